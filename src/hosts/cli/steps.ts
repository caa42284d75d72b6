import { toGlossary } from '../../english/words/word.js'
import { stepsAsMarkdown, stepsAsText } from '../../explain/list-steps-text.js'
import { listSteps } from '../../explain/list-steps.js'
import { SuiteDefinitions } from '../../steps/binding/suite-definitions.js'
import { countOf } from '../../text/plurals.js'
import { toJson } from '../../text/safe-json.js'
import { ProjectLint } from '../../workspace/project/project-lint.js'
import { Project, type Overrides } from '../../workspace/project/project.js'
import { openDefinitions, tellWhatIsUnread } from '../../workspace/project/set-up-lint.js'
import { notify, print, useColour } from './output.js'

export interface StepsOptions extends Overrides {
  readonly format: 'text' | 'markdown' | 'json'
}

/** `sumerish steps`: lists the families that the project defines, or those that have the words. */
export async function steps(words: readonly string[], options: StepsOptions): Promise<void> {
  const project = new Project(process.cwd(), options)
  const { definitions } = openDefinitions(
    SuiteDefinitions,
    project,
    project.definitionPaths('allow'),
  )
  tellWhatIsUnread(definitions, notify)
  const lint = new ProjectLint(project, () => undefined, { rules: {}, keepParsed: true })
  const uses = [...project.wholeSuite().values()].flatMap((path) => lint.lintFile(path)?.uses ?? [])
  const families = listSteps(definitions, uses, toGlossary(project.config.glossary), words)

  if (options.format === 'json') await print([`${toJson({ steps: families }, 2)}\n`])
  else if (options.format === 'markdown') await print(stepsAsMarkdown(families))
  else await print(stepsAsText(families, useColour()))

  const { sumerish, native } = definitions.valid
  if (sumerish.length === 0)
    notify(
      "No Sumerish definition was found. Check 'steps' in the configuration, or start with 'sumerish translate'.",
    )
  else if (families.length === 0) notify('No step has all those words.')
  if (native.length > 0)
    notify(
      `Not listed: ${countOf(native.length, 'English definition')}. 'sumerish migrate' moves such definitions.`,
    )
}
