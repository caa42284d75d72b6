import { resolve } from 'node:path'
import { isEnglishStep } from '../../grammar/english-step.js'
import { hidesSteps } from '../../lint/finding.js'
import { toSettings } from '../../lint/settings.js'
import { TwinFamilies } from '../../lint/twin-families.js'
import { checkForTwin } from '../../lint/twin-lint.js'
import type { CheckedUse } from '../../steps/binding/step-use.js'
import type { SuiteDefinitions } from '../../steps/binding/suite-definitions.js'
import type { Doubt } from '../../steps/definitions/source-definition.js'
import { addStubs, type StubStyle } from '../../steps/stubs/add-to-file.js'
import { planStubs } from '../../steps/stubs/plan-stubs.js'
import type { Stub } from '../../steps/stubs/stub.js'
import { excerpt } from '../../text/excerpt.js'
import { countOf } from '../../text/plurals.js'
import { describeProblem, type Problem } from '../../text/problem.js'
import { statOf } from '../../workspace/files/find-files.js'
import { readText } from '../../workspace/files/read-file.js'
import { rewriteFile, writeFile } from '../../workspace/files/write-file.js'
import { styleFor } from '../../workspace/project/module-style.js'
import { ProjectLint, type LintedFile } from '../../workspace/project/project-lint.js'
import type { Overrides, Project } from '../../workspace/project/project.js'
import { tellWhatIsUnchecked } from '../../workspace/project/set-up-lint.js'
import { runnerForStubs, stubStyleFor } from '../../workspace/runners/stub-style.js'
import { UserError } from '../../workspace/user-error.js'
import { complain, exitCodeFor, notify, print } from './output.js'
import {
  existingDefinitions,
  onlySuite,
  refuseWrongOutFile,
  tellIfNotLoaded,
} from './stub-files.js'

export interface StubsOptions extends Overrides {
  readonly out?: string
  readonly js?: boolean
}

/**
 * `sumerish stubs`: prints a definition for each undefined step, or adds them to the `--out` file.
 */
export async function stubs(paths: readonly string[], options: StubsOptions): Promise<void> {
  const { out, js = false } = options
  if (out !== undefined) refuseWrongOutFile('--out', out)
  if (out !== undefined && js && styleFor(resolve(out)).typed)
    throw new UserError(`--js asks for JavaScript, but ${out} is TypeScript. Drop one of them.`)
  const { project, files: namedFiles } = onlySuite(paths, options)
  const files = project.withoutIgnored(namedFiles, notify)
  const definitions = existingDefinitions(project, out)

  // A pattern is refused for what is an error by default, so a project's own levels don't count.
  const lint = new ProjectLint(project, notify, { rules: {}, keepParsed: true })
  const results = files.flatMap((path) => lint.lintFile(path) ?? [])
  const uses = results.flatMap((result) => result.uses ?? [])
  const twins = findUndefinedTwins(results, definitions)
  const skipsTwins = toSettings(project.config.rules).severities.has('twin-step')
  const isSkipped = ({ text }: CheckedUse): boolean => skipsTwins && twins.has(text)
  const wanted = uses.map((use) => (isSkipped(use) ? { ...use, sound: false } : use))
  const { stubs: planned, blocked } = planStubs(wanted, definitions.valid)

  const unreadFiles = results
    .filter(({ findings }) => findings.some(hidesSteps))
    .map(({ path }) => path)
  const faulty = faultyUndefinedSteps(uses, definitions)
  for (const { message } of lint.failures) complain(message)
  tellWhatGetsNoStub(unreadFiles, faulty, blocked)
  for (const [text, problem] of twins) {
    const opening = skipsTwins ? 'No stub for' : 'There is a stub for'
    notify(`${opening} ${excerpt(text)}. ${describeProblem(problem)}`)
  }
  process.exitCode = exitCodeFor({
    hasFailed: lint.failures.length > 0,
    hasFindings: unreadFiles.length + faulty.length + blocked.length > 0 || uses.some(isSkipped),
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

/** The steps without a definition whose form has to give way to a twin, by their texts. */
function findUndefinedTwins(
  results: readonly LintedFile[],
  definitions: SuiteDefinitions,
): Map<string, Problem> {
  const documents = results.flatMap(({ path, document }) =>
    document ? [[path, document] as const] : [],
  )
  const families = new TwinFamilies(definitions, () => documents)
  const twins = new Map<string, Problem>()
  for (const use of results.flatMap(({ uses }) => uses ?? [])) {
    const isUndefined = use.sound && definitions.bind(use).status === 'undefined'
    const problem = isUndefined ? checkForTwin(families, use.text, [use.text]) : undefined
    if (problem) twins.set(use.text, problem)
  }
  return twins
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
  const english = faultySteps.filter((text) => isEnglishStep(text))
  const withErrors = faultySteps.filter((text) => !isEnglishStep(text))
  if (english[0] !== undefined) {
    notify(
      `No stub for ${countOf(english.length, 'step')} in English, such as ${excerpt(english[0])}. 'sumerish translate --write' rewrites such steps, and adds their stubs.`,
    )
  }
  if (withErrors[0] !== undefined) {
    notify(
      `No stub for ${countOf(withErrors.length, 'step')} with errors, such as ${excerpt(withErrors[0])}. 'sumerish lint' shows how to mend them.`,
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

/** Adds stubs to the `out` file in its own encoding, or makes that file. */
function addStubsToFile(out: string, planned: readonly Stub[], style: StubStyle): void {
  const old = statOf(out) ? readText(out) : undefined
  const text = addStubs({ path: out, text: old?.text ?? '' }, planned, style)
  if (old) rewriteFile(out, old, text)
  else writeFile(out, [text])
  notify(`Added ${countOf(planned.length, 'stub')} to ${out}.`)
}
