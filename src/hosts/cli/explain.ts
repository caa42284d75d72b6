import { toGlossary } from '../../english/words/word.js'
import { explanationText } from '../../explain/explain-text.js'
import { explainStep } from '../../explain/explain.js'
import { MAX_STEP_LENGTH } from '../../limits.js'
import { STEP_TOO_LONG } from '../../lint/rules/file/size-limit.js'
import { toSettings } from '../../lint/settings.js'
import type { Role } from '../../parser/step/head.js'
import { parseStep } from '../../parser/step/parse-step.js'
import type { SuiteDefinitions } from '../../steps/binding/suite-definitions.js'
import { toJson } from '../../text/safe-json.js'
import { Project, type Overrides } from '../../workspace/project/project.js'
import { openLint } from '../../workspace/project/set-up-lint.js'
import { UserError } from '../../workspace/user-error.js'
import { EXIT, print, useColour } from './output.js'

export interface ExplainOptions extends Overrides {
  readonly format: 'text' | 'json'
}

/** `sumerish explain`: prints a step's parts, findings, reading and definition. */
export async function explain(words: readonly string[], options: ExplainOptions): Promise<void> {
  const { role, text } = splitOffKeyword(words.join(' ').trim())
  if (text === '')
    throw new UserError(
      `The step is empty. Give one, such as: sumerish explain 'Cart-me Empty-no-is'`,
    )
  if (text.length > MAX_STEP_LENGTH) throw new UserError(STEP_TOO_LONG.message)
  const project = new Project(process.cwd(), options)
  const { config } = project
  const step = parseStep(text)
  const explanation = explainStep(
    step,
    role,
    toSettings(config.rules),
    toGlossary(config.glossary),
    await definitionsOf(project),
  )
  const hasErrors = explanation.findings.some(({ severity }) => severity === 'error')
  process.exitCode = hasErrors ? EXIT.findings : EXIT.ok
  if (options.format === 'json') await print([`${toJson(explanation, 2)}\n`])
  else await print([explanationText(step, explanation, useColour())])
}

/**
 * Parts a step from the keyword that it may have been pasted with. `Then Cart-is` has the role
 * Then, while `And Cart-is` and `Cart-is` have no role.
 */
function splitOffKeyword(line: string): { role: Role | undefined; text: string } {
  const [keyword = '', role] = /^(?:(Given|When|Then)|And|But|\*)\s+/.exec(line) ?? []
  return { role: role as Role | undefined, text: line.slice(keyword.length) }
}

/** Reads the project's step definitions. Undefined if the project doesn't say where they are. */
async function definitionsOf(project: Project): Promise<SuiteDefinitions | undefined> {
  if (!project.hasSteps) return undefined
  // With `updating`, a baseline that is named but missing is no error.
  const lint = await openLint(project, () => undefined, { missing: 'allow', updating: true })
  return lint.options.definitions
}
