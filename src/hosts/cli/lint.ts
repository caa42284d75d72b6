import { resolve } from 'node:path'
import { mergeResults, type FileResult } from '../../lint/finding.js'
import { countOf } from '../../text/plurals.js'
import { isCode } from '../../workspace/files/file-kinds.js'
import { contentsOf } from '../../workspace/files/read-file.js'
import { projectOfFile, suitesToLint } from '../../workspace/project/choose-projects.js'
import type { ProjectLint } from '../../workspace/project/project-lint.js'
import type { Overrides } from '../../workspace/project/project.js'
import { openLint, tellWhatIsUnchecked } from '../../workspace/project/set-up-lint.js'
import { translateResults } from '../../workspace/project/translate-results.js'
import { UserError } from '../../workspace/user-error.js'
import {
  refuseConflictOfBaselineFlags,
  saveBaseline,
  tellIfBaselineIsStale,
} from './keep-baseline.js'
import { checkOutput, tellTotals, writeLintReport, type ReportOptions } from './lint-report.js'
import { complain, exitCodeFor, notify } from './output.js'
import { Progress } from './progress.js'

export interface LintFlags extends Overrides, ReportOptions {
  readonly fix?: boolean
  readonly updateBaseline?: boolean
  readonly stdinFilename?: string
}

/**
 * `sumerish lint`: lints each project that the paths name, or standard input, and writes one
 * report.
 */
export async function lint(paths: readonly string[], options: LintFlags): Promise<void> {
  const { stdinFilename, output, updateBaseline = false } = options
  refuseConflicts(paths, options)
  const progress = new Progress(process.stderr)
  const tell = (notice: string): void => {
    progress.clear()
    notify(notice)
  }
  const stdinPath = stdinFilename === undefined ? undefined : resolve(stdinFilename)
  // A suite without `files` stands for standard input.
  const suites =
    stdinPath === undefined
      ? suitesToLint(process.cwd(), options, paths, tell)
      : [{ project: projectOfFile(process.cwd(), options, stdinPath), paths, files: undefined }]
  if (output !== undefined) {
    for (const { project, files } of suites) checkOutput('--output', output, project, files)
    if (options.format === undefined) tellIfNamedLikePage(output)
  }

  const suiteOptions = { fix: options.fix, onFile: progress.update.bind(progress) }
  const resultsOfEach: (readonly FileResult[])[] = []
  let hasFailed = false
  for (const { project, paths: ownPaths, files } of suites) {
    const projectLint = await openLint(project, tell, { updating: updateBaseline })
    const linted = files
      ? projectLint.lintSuite(ownPaths, files, suiteOptions)
      : await lintStandardInput(projectLint, stdinPath ?? '')
    resultsOfEach.push(await translateResults(linted, projectLint))
    progress.clear()
    tellHowItWent(projectLint)
    if (projectLint.failures.length > 0) hasFailed = true
    if (!files) continue
    if (files.size === 0 && !ownPaths.some(isCode))
      notify('The paths name no file, so nothing was linted.')
    keepBaseline(projectLint, options)
  }
  const results = mergeResults(resultsOfEach)
  const passes = tellTotals(results, options)
  const isClean = results.every(({ findings }) => findings.length === 0)
  if (isClean && output === undefined && process.stderr.isTTY && !updateBaseline)
    notify(`No findings in ${countOf(results.length, 'file')}.`)
  process.exitCode = exitCodeFor({ hasFailed, hasFindings: !passes })
  await writeLintReport(results, options)
}

/** Throws if the options contradict each other or the paths. */
function refuseConflicts(paths: readonly string[], options: LintFlags): void {
  if (options.stdinFilename !== undefined && paths.length > 0) {
    throw new UserError('--stdin-filename lints standard input, so it takes no paths.')
  }
  refuseConflictOfBaselineFlags(options)
}

/** Warns that an output named `.html` won't be HTML, since only a review makes a page. */
function tellIfNamedLikePage(output: string): void {
  if (/\.html?$/i.test(output))
    notify(`${output} will be plain text. For a page, use 'sumerish review --out ${output}'.`)
}

/** Says what was fixed, which files failed, and how many steps went unchecked. */
function tellHowItWent({ fixed, failures, linter }: ProjectLint): void {
  if (fixed.length > 0 && process.stderr.isTTY) notify(`Fixed ${countOf(fixed.length, 'file')}.`)
  for (const { message } of failures) complain(message)
  tellWhatIsUnchecked(linter.bindings?.unchecked, notify)
}

/** Lints standard input as if it were the file at `path`. */
async function lintStandardInput(projectLint: ProjectLint, path: string): Promise<FileResult[]> {
  const { buffer } = await import('node:stream/consumers')
  const contents = contentsOf(await buffer(process.stdin))
  return projectLint.project.isIgnored(path) ? [] : [projectLint.lintContents(path, contents)]
}

/** Saves the baseline for `--update-baseline`, unless a file has failed. Otherwise says if it is stale. */
function keepBaseline(projectLint: ProjectLint, { updateBaseline }: LintFlags): void {
  const { options, project, wasChecked, failures } = projectLint
  if (!options.baseline) return
  const run = { baseline: options.baseline, project, wasChecked }
  if (!updateBaseline) tellIfBaselineIsStale(run, 'lint')
  else if (failures.length === 0) saveBaseline(run)
  else
    throw new UserError(
      `${project.nameOf(run.baseline.path)} was left as it is, since not every file could be linted.`,
    )
}
