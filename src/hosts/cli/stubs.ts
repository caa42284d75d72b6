import { resolve } from 'node:path'
import { hidesSteps } from '../../lint/finding.js'
import { SuiteDefinitions } from '../../steps/binding/suite-definitions.js'
import { printPlace } from '../../steps/discovery/source-definition.js'
import { addStubs, type StubStyle } from '../../steps/stubs/add-to-file.js'
import { planStubs } from '../../steps/stubs/plan-stubs.js'
import type { Stub } from '../../steps/stubs/stub.js'
import { excerpt } from '../../text/excerpt.js'
import { countOf } from '../../text/plurals.js'
import { addFile, realPathOf, statOf } from '../../workspace/find-files.js'
import { styleFor } from '../../workspace/module-style.js'
import { ProjectLint } from '../../workspace/project-lint.js'
import { isCode, Project, type Overrides } from '../../workspace/project.js'
import { readText } from '../../workspace/read-file.js'
import { stubStyleFor } from '../../workspace/runner.js'
import { tellWhatIsUnread } from '../../workspace/set-up-lint.js'
import { UserError } from '../../workspace/user-error.js'
import { rewriteFile, writeFile } from '../../workspace/write-file.js'
import { complain, EXIT, notify, print } from './output.js'

export interface StubsOptions extends Overrides {
  readonly out?: string
  readonly js?: boolean
}

export async function stubs(paths: readonly string[], options: StubsOptions): Promise<void> {
  const { out, js = false } = options
  if (out !== undefined) checkOut(out, js)
  const project = new Project(process.cwd(), options)
  const files = project.withoutIgnored(project.featureFiles(paths), notify)
  const definitionFiles = project.definitionPaths('allow')
  if (out !== undefined && statOf(out)) addFile(definitionFiles, realPathOf(out), resolve(out))
  const definitions = new SuiteDefinitions(
    project.readDefinitions(definitionFiles),
    project.readImport,
  )
  const [broken] = definitions.unparsed
  if (broken)
    throw new UserError(
      `${printPlace(broken.place)} doesn't parse: ${broken.message}. Fix it first, so that no stub repeats a definition.`,
    )

  tellWhatIsUnread(definitions, notify)
  // A pattern is refused for what is an error by default, so a project's own levels don't count.
  const run = new ProjectLint(project, notify, { rules: {}, keepParsed: true })
  const results = files.flatMap((path) => run.lintFile(path) ?? [])
  const uses = results.flatMap((result) => result.uses ?? [])
  const { stubs: planned, blocked } = planStubs(uses, definitions.valid)

  const unread = results.filter(({ findings }) => findings.some(hidesSteps))
  const faulty = new Set(
    uses
      .filter((use) => !use.sound && definitions.bind(use).status === 'undefined')
      .map(({ text }) => text),
  )
  for (const { message } of run.failures) complain(message)
  for (const { path } of unread)
    notify(`${path} could not be read in full. 'sumerish lint' says why.`)
  if (faulty.size > 0) {
    notify(
      `No stub for ${countOf(faulty.size, 'step')} with errors, such as ${excerpt([...faulty][0] ?? '')}. 'sumerish lint' shows them.`,
    )
  }
  for (const text of blocked) {
    notify(
      `No stub for ${excerpt(text)}: its pattern would be too long, or also match a step that another definition serves. Reword it.`,
    )
  }
  const incomplete = unread.length + faulty.size + blocked.length > 0
  process.exitCode = run.failures.length > 0 ? EXIT.failure : incomplete ? EXIT.findings : EXIT.ok

  const path = resolve(out ?? (js ? 'steps.js' : 'steps.ts'))
  const style = stubStyleFor(path, project, definitions)
  if (planned.length === 0) notify('There are no stubs to write.')
  else if (out !== undefined) write(out, planned, style)
  else await print([addStubs({ path, text: '' }, planned, style)])
}

function checkOut(out: string, js: boolean): void {
  if (statOf(out)?.isDirectory())
    throw new UserError(`--out ${out} is a folder. Name a file in it.`)
  if (!isCode(out))
    throw new UserError(`--out ${out} is not a file of code. End its name in .ts or .js.`)
  if (js && styleFor(resolve(out)).typed)
    throw new UserError(`--js asks for JavaScript, but ${out} is TypeScript. Drop one of them.`)
}

function write(out: string, planned: readonly Stub[], style: StubStyle): void {
  const old = statOf(out) && readText(out)
  const text = addStubs({ path: out, text: old?.text ?? '' }, planned, style)
  if (old) rewriteFile(out, old, text)
  else writeFile(out, [text])
  notify(`Added ${countOf(planned.length, 'stub')} to ${out}.`)
}
