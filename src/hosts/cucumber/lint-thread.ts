// The plugin's lint. It has a thread of its own, so that it runs while Cucumber loads the support
// code. It goes by that code's source first, and starts again where the run turns out otherwise.
import { once } from 'node:events'
import { resolve } from 'node:path'
import { parentPort, workerData } from 'node:worker_threads'
import { countSeverity, mergeResults, type FileResult, type Finding } from '../../lint/finding.js'
import {
  agreesWithLoaded,
  type LoadedDefinitions,
} from '../../steps/discovery/loaded-definitions.js'
import { countOf } from '../../text/plurals.js'
import { printable } from '../../text/terminal-safe.js'
import { isCode } from '../../workspace/files/file-kinds.js'
import { realPathOf } from '../../workspace/files/find-files.js'
import { suitesOf } from '../../workspace/project/choose-projects.js'
import type { ProjectLint } from '../../workspace/project/project-lint.js'
import { openLint } from '../../workspace/project/set-up-lint.js'
import { translateResults } from '../../workspace/project/translate-results.js'
import { UserError } from '../../workspace/user-error.js'
import type { LineRange } from './idle-lines.js'

/** What is known before the support code loads. */
export interface RunPaths {
  readonly cwd: string
  readonly features: readonly string[]
  readonly support: readonly string[]
}

/** What is known once it has, and the features are parsed. */
export interface RunFacts {
  /** The dialect of the files without a header, if there are any. */
  readonly language: string | undefined
  /** Nothing, where the support code was loaded beforehand. */
  readonly loaded: LoadedDefinitions | undefined
  /** For each file, the parts that will not run. Nothing, where all will. */
  readonly idle: ReadonlyMap<string, readonly LineRange[]> | undefined
}

export interface LintAnswer {
  readonly notices: readonly string[]
  /** Empty, where there is no finding. */
  readonly report: string
  /** Why the run must not go on. */
  readonly refusal: string | undefined
}

const { cwd, features, support } = workerData as RunPaths

interface Attempt {
  readonly runs: ProjectLint[]
  readonly parts: (readonly FileResult[])[]
  readonly notices: string[]
  failure?: UserError | undefined
}

/** Lints the run's features with the facts that are known so far, which at first are none. */
async function lint({ language, loaded }: Partial<RunFacts>): Promise<Attempt> {
  const attempt: Attempt = { runs: [], parts: [], notices: [] }
  const notify = (notice: string): void => void attempt.notices.push(printable(notice))
  try {
    // Given no paths, `suitesOf` would take the configuration's features, which this run leaves out.
    const suites = features.length > 0 ? suitesOf(cwd, { language }, features, notify) : []
    for (const { project, paths, files } of suites) {
      const ofRun = {
        files: new Map(support.filter(isCode).map((path) => [realPathOf(path), path])),
        loaded,
      }
      const run = await openLint(project, notify, { ofRun })
      attempt.runs.push(run)
      attempt.parts.push(await translateResults(run.lintSuite(paths, files), run))
      attempt.failure ??= run.failures[0]
    }
  } catch (error) {
    if (!(error instanceof UserError)) throw error
    attempt.failure = error
  }
  return attempt
}

/** Whether a lint that went by the source had the same dialect and definitions as the run. */
function agreesWithRun(
  { project, options: { definitions } }: ProjectLint,
  { language, loaded }: RunFacts,
): boolean {
  if (language !== undefined && language !== (project.language ?? 'en')) return false
  return !definitions || !loaded || agreesWithLoaded(definitions.found, loaded)
}

/** A draft under `@wip` must not stop the other scenarios, and another profile may load its definitions. */
function withoutIdleParts(result: FileResult, idle: RunFacts['idle']): FileResult {
  const ranges = idle?.get(resolve(cwd, result.path))
  if (!ranges) return result
  const isInRunningPart = ({ line }: Finding): boolean =>
    !ranges.some(({ start, end }) => start <= line && line < end)
  return { ...result, findings: result.findings.filter(isInRunningPart) }
}

async function answerFor(
  { parts, notices, failure }: Attempt,
  { idle }: RunFacts,
): Promise<LintAnswer> {
  if (failure) return { notices, report: '', refusal: failure.message }
  const results = mergeResults(parts).map((result) => withoutIdleParts(result, idle))
  const findings = results.flatMap((result) => result.findings)
  if (findings.length === 0) return { notices, report: '', refusal: undefined }
  const { stylish } = await import('../../lint/formats/stylish.js')
  const errors = countSeverity(findings, 'error')
  return {
    notices,
    report: [...stylish(results, { colour: false })].join(''),
    refusal:
      errors > 0 ? `Sumerish found ${countOf(errors, 'error')}, so no step was run.` : undefined,
  }
}

if (parentPort) {
  const early = await lint({})
  const [facts] = (await once(parentPort, 'message')) as [RunFacts]
  const attempt = early.runs.every((run) => agreesWithRun(run, facts)) ? early : await lint(facts)
  parentPort.postMessage(await answerFor(attempt, facts))
}
