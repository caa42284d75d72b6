import { resolve } from 'node:path'
import { hidesSteps } from '../../lint/finding.js'
import { SuiteDefinitions } from '../../steps/binding/suite-definitions.js'
import { printPlace, type Doubt } from '../../steps/definitions/source-definition.js'
import { Modules } from '../../steps/discovery/modules.js'
import { addStubs, type StubStyle } from '../../steps/stubs/add-to-file.js'
import { planStubs } from '../../steps/stubs/plan-stubs.js'
import type { Stub } from '../../steps/stubs/stub.js'
import { excerpt } from '../../text/excerpt.js'
import { listOf } from '../../text/lists.js'
import { countOf } from '../../text/plurals.js'
import { isCode } from '../../workspace/files/file-kinds.js'
import { addFile, realPathOf, statOf, type FileSet } from '../../workspace/files/find-files.js'
import { readText } from '../../workspace/files/read-file.js'
import { rewriteFile, writeFile } from '../../workspace/files/write-file.js'
import { suitesOf } from '../../workspace/project/choose-projects.js'
import type { Runner } from '../../workspace/project/config-schema.js'
import { ImportResolver } from '../../workspace/project/import-resolver.js'
import { styleFor } from '../../workspace/project/module-style.js'
import { ProjectLint } from '../../workspace/project/project-lint.js'
import type { Overrides, Project } from '../../workspace/project/project.js'
import { tellWhatIsUnchecked, tellWhatIsUnread } from '../../workspace/project/set-up-lint.js'
import { supportFilesOf } from '../../workspace/runners/cucumber-config.js'
import { runnerForStubs, stubStyleFor } from '../../workspace/runners/stub-style.js'
import { UserError } from '../../workspace/user-error.js'
import { complain, EXIT, notify, print } from './output.js'

export interface StubsOptions extends Overrides {
  readonly out?: string
  readonly js?: boolean
}

export async function stubs(paths: readonly string[], options: StubsOptions): Promise<void> {
  const { out, js = false } = options
  if (out !== undefined) checkOut(out, js)
  const [{ project, files: named }, other] = suitesOf(process.cwd(), options, paths, notify)
  if (other)
    throw new UserError(
      `These features belong to several projects, such as ${listOf(
        [project, other.project].map(({ root }) => project.nameOf(root) || '.'),
        'and',
      )}. Give the paths of one, or run the command in its folder.`,
    )
  const files = project.withoutIgnored(named, notify)
  const definitionFiles = project.definitionPaths('allow')
  if (out !== undefined && statOf(out)) addFile(definitionFiles, realPathOf(out), resolve(out))
  const definitions = new SuiteDefinitions(
    project.readDefinitions(definitionFiles),
    new ImportResolver(project, definitionFiles).resolve,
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

  const path = resolve(
    project.isNested && out === undefined ? project.root : '.',
    out ?? (js ? 'steps.js' : 'steps.ts'),
  )
  const { runner, notice } = runnerForStubs(project, definitions)
  if (notice !== undefined && planned.length > 0) notify(notice)
  const style = stubStyleFor(path, project, definitions, runner)
  const unchecked = new Map<Doubt, number>()
  for (const { doubt } of uses.filter(({ sound }) => sound).map((use) => definitions.bind(use)))
    if (doubt) unchecked.set(doubt, (unchecked.get(doubt) ?? 0) + 1)
  tellWhatIsUnchecked(unchecked, notify)
  if (planned.length === 0)
    notify(
      unchecked.size > 0
        ? 'Whether stubs are needed is unknown, so none was written.'
        : 'There are no stubs to write.',
    )
  else if (out === undefined) await print([addStubs({ path, text: '' }, planned, style)])
  else {
    write(out, planned, style)
    if (runner !== 'playwright-bdd') tellIfNotLoaded(out, project, runner)
  }
}

/** Stubs in a file that nothing loads would leave their steps undefined. */
function tellIfNotLoaded(out: string, project: Project, runner: Runner): void {
  const real = realPathOf(resolve(out))
  const isReached = (files: FileSet): boolean =>
    files.has(real) ||
    new Modules(project.readDefinitions(files), new ImportResolver(project, files).resolve)
      .loaded()
      .some(({ file }) => realPathOf(resolve(file.path)) === real)
  const loaded = runner === 'cucumber' ? supportFilesOf(project.root) : undefined
  if (loaded && !isReached(loaded))
    notify(
      `Cucumber won't load ${out}. Choose a name that its 'import' or 'require' setting takes in, or add this one there.`,
    )
  else if (project.hasSteps && !isReached(project.definitionPaths('allow')))
    notify(
      `${out} is not among the 'steps', so 'sumerish lint' won't see its definitions. Add it there.`,
    )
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
