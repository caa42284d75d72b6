import { resolve } from 'node:path'
import { hidesSteps } from '../../lint/finding.js'
import type { CheckedUse } from '../../steps/binding/step-use.js'
import { SuiteDefinitions } from '../../steps/binding/suite-definitions.js'
import { printPlace, type Doubt } from '../../steps/definitions/source-definition.js'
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
import { suitesOf, type Suite } from '../../workspace/project/choose-projects.js'
import type { Runner } from '../../workspace/project/config-schema.js'
import { styleFor } from '../../workspace/project/module-style.js'
import { ProjectLint } from '../../workspace/project/project-lint.js'
import type { Overrides, Project } from '../../workspace/project/project.js'
import {
  openDefinitions,
  tellWhatIsUnchecked,
  tellWhatIsUnread,
} from '../../workspace/project/set-up-lint.js'
import { supportFilesOf } from '../../workspace/runners/cucumber-config.js'
import { runnerForStubs, stubStyleFor } from '../../workspace/runners/stub-style.js'
import { UserError } from '../../workspace/user-error.js'
import { complain, exitCodeFor, notify, print } from './output.js'

export interface StubsOptions extends Overrides {
  readonly out?: string
  readonly js?: boolean
}

/**
 * `sumerish stubs`: prints a definition for each undefined step, or adds them to the `--out` file.
 */
export async function stubs(paths: readonly string[], options: StubsOptions): Promise<void> {
  const { out, js = false } = options
  if (out !== undefined) refuseWrongOutFile(out, js)
  const { project, files: namedFiles } = onlySuite(paths, options)
  const files = project.withoutIgnored(namedFiles, notify)
  const definitions = existingDefinitions(project, out)

  // A pattern is refused for what is an error by default, so a project's own levels don't count.
  const lint = new ProjectLint(project, notify, { rules: {}, keepParsed: true })
  const results = files.flatMap((path) => lint.lintFile(path) ?? [])
  const uses = results.flatMap((result) => result.uses ?? [])
  const { stubs: planned, blocked } = planStubs(uses, definitions.valid)

  const unreadFiles = results
    .filter(({ findings }) => findings.some(hidesSteps))
    .map(({ path }) => path)
  const faulty = faultyUndefinedSteps(uses, definitions)
  for (const { message } of lint.failures) complain(message)
  tellWhatGetsNoStub(unreadFiles, faulty, blocked)
  process.exitCode = exitCodeFor({
    hasFailed: lint.failures.length > 0,
    hasFindings: unreadFiles.length + faulty.length + blocked.length > 0,
  })

  const path = pathOfStubs(project, options)
  const { runner, notice } = runnerForStubs(project, definitions)
  if (notice !== undefined && planned.length > 0) notify(notice)
  const style = stubStyleFor(path, project, definitions, runner)
  const unchecked = countDoubts(uses, definitions)
  tellWhatIsUnchecked(unchecked, notify)
  if (planned.length === 0) {
    if (unchecked.size > 0) notify('Whether stubs are needed is unknown, so none was written.')
    else notify('There are no stubs to write.')
    return
  }
  if (out === undefined) {
    await print([addStubs({ path, text: '' }, planned, style)])
    return
  }
  addStubsToFile(out, planned, style)
  if (runner !== 'playwright-bdd') tellIfNotLoaded(out, project, runner)
}

/**
 * The one suite that the paths name. Features of several projects are refused, since all the stubs
 * go into one file.
 */
function onlySuite(paths: readonly string[], overrides: Overrides): Suite {
  const [suite, other] = suitesOf(process.cwd(), overrides, paths, notify)
  if (!other) return suite
  const names = [suite, other].map(({ project }) => suite.project.nameOf(project.root) || '.')
  throw new UserError(
    `These features belong to several projects, such as ${listOf(names, 'and')}. Give the paths of one, or run the command in its folder.`,
  )
}

/**
 * Reads the definitions that no stub may repeat. Unlike a lint, it also reads them where `steps` is
 * not set, and in the `--out` file.
 */
function existingDefinitions(project: Project, out: string | undefined): SuiteDefinitions {
  const files = project.definitionPaths('allow')
  if (out !== undefined && statOf(out)) addFile(files, realPathOf(out), resolve(out))
  const { definitions } = openDefinitions(SuiteDefinitions, project, files)
  const [broken] = definitions.unparsed
  if (broken)
    throw new UserError(
      `${printPlace(broken.place)} doesn't parse: ${broken.message}. Fix it first, so that no stub repeats a definition.`,
    )
  tellWhatIsUnread(definitions, notify)
  return definitions
}

/** The texts of the steps that have errors and no definition, each once. */
function faultyUndefinedSteps(
  uses: readonly CheckedUse[],
  definitions: SuiteDefinitions,
): string[] {
  const faulty = uses.filter((use) => !use.sound && definitions.bind(use).status === 'undefined')
  return [...new Set(faulty.map(({ text }) => text))]
}

function tellWhatGetsNoStub(
  unreadFiles: readonly string[],
  faultySteps: readonly string[],
  blockedSteps: readonly string[],
): void {
  for (const path of unreadFiles)
    notify(`${path} could not be read in full. 'sumerish lint' says why.`)
  const [example] = faultySteps
  if (example !== undefined) {
    notify(
      `No stub for ${countOf(faultySteps.length, 'step')} with errors, such as ${excerpt(example)}. 'sumerish lint' shows them.`,
    )
  }
  for (const text of blockedSteps) {
    notify(
      `No stub for ${excerpt(text)}: its pattern would be too long, or also match a step that another definition serves. Reword it.`,
    )
  }
}

/** The file that the stubs are written for. Printed stubs need one too, to take their style from. */
function pathOfStubs(project: Project, { out, js }: StubsOptions): string {
  if (out !== undefined) return resolve(out)
  const folder = project.isNested ? project.root : '.'
  return resolve(folder, js ? 'steps.js' : 'steps.ts')
}

/** For each doubt, how many steps it leaves unchecked. Steps with errors don't count. */
function countDoubts(
  uses: readonly CheckedUse[],
  definitions: SuiteDefinitions,
): Map<Doubt, number> {
  const counts = new Map<Doubt, number>()
  for (const use of uses.filter(({ sound }) => sound)) {
    const { doubt } = definitions.bind(use)
    if (doubt) counts.set(doubt, (counts.get(doubt) ?? 0) + 1)
  }
  return counts
}

/**
 * Warns if Cucumber or the linter won't load the `out` file, since its stubs would then leave their
 * steps undefined.
 */
function tellIfNotLoaded(out: string, project: Project, runner: Runner): void {
  const real = realPathOf(resolve(out))
  // Whether `out` is one of the files, or a module that they load.
  const isReached = (files: FileSet): boolean => {
    if (files.has(real)) return true
    const { modules } = openDefinitions(SuiteDefinitions, project, files).definitions
    return modules.loaded().some(({ file }) => realPathOf(resolve(file.path)) === real)
  }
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

function refuseWrongOutFile(out: string, js: boolean): void {
  if (statOf(out)?.isDirectory())
    throw new UserError(`--out ${out} is a folder. Name a file in it.`)
  if (!isCode(out))
    throw new UserError(`--out ${out} is not a file of code. End its name in .ts or .js.`)
  if (js && styleFor(resolve(out)).typed)
    throw new UserError(`--js asks for JavaScript, but ${out} is TypeScript. Drop one of them.`)
}

/** Adds stubs to the `out` file in its own encoding, or makes that file. */
function addStubsToFile(out: string, planned: readonly Stub[], style: StubStyle): void {
  const old = statOf(out) ? readText(out) : undefined
  const text = addStubs({ path: out, text: old?.text ?? '' }, planned, style)
  if (old) rewriteFile(out, old, text)
  else writeFile(out, [text])
  notify(`Added ${countOf(planned.length, 'stub')} to ${out}.`)
}
