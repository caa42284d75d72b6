// The plugin's lint. It has a thread of its own, so that it runs while Cucumber loads the support code.
import { parentPort, workerData } from 'node:worker_threads'
import { countSeverity, type FileResult } from '../../lint/finding.js'
import { countOf } from '../../text/plurals.js'
import { printable } from '../../text/terminal-safe.js'
import { realPathOf } from '../../workspace/find-files.js'
import { Project } from '../../workspace/project.js'
import { openLint } from '../../workspace/set-up-lint.js'
import { UserError } from '../../workspace/user-error.js'

export interface LintRequest {
  readonly cwd: string
  readonly paths: readonly string[]
  /** In place of the configuration's. */
  readonly language: string | undefined
}

export interface LintAnswer {
  /** The dialect in which files without a header were read. */
  readonly language: string | undefined
  readonly notices: readonly string[]
  /** Empty, where there is no finding. */
  readonly report: string
  /** Why the run must not go on. */
  readonly refusal: string | undefined
}

async function lint({ cwd, paths, language }: LintRequest): Promise<LintAnswer> {
  const notices: string[] = []
  try {
    const project = new Project(cwd, { language })
    const run = await openLint(project, (notice) => notices.push(printable(notice)))
    const results = run.lintSuite(paths, new Map(paths.map((path) => [realPathOf(path), path])))
    if (run.failures[0]) throw run.failures[0]
    const findings = results.flatMap((result) => result.findings)
    const errors = countSeverity(findings, 'error')
    return {
      language: project.language,
      notices,
      report: findings.length === 0 ? '' : await reportOn(results),
      refusal:
        errors > 0 ? `Sumerish found ${countOf(errors, 'error')}, so no step was run.` : undefined,
    }
  } catch (error) {
    if (!(error instanceof UserError)) throw error
    return { language, notices, report: '', refusal: error.message }
  }
}

async function reportOn(results: readonly FileResult[]): Promise<string> {
  const { stylish } = await import('../../lint/formats/stylish.js')
  return [...stylish(results, { colour: false })].join('')
}

parentPort?.postMessage(await lint(workerData as LintRequest))
