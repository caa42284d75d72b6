import { constants } from 'node:os'
import { resolve } from 'node:path'
import { Evidence } from '../../audit/evidence.js'
import type { Run } from '../../audit/notes.js'
import { noticeOfPart, whyNothingToAudit, whyRed } from '../../audit/outcome.js'
import type { AuditRecord } from '../../audit/record.js'
import { summarise } from '../../audit/summary.js'
import type { FileResult } from '../../lint/finding.js'
import { isAuditRule } from '../../lint/rules/audit.js'
import { countOf } from '../../text/plurals.js'
import { auditResults } from '../../workspace/audit/audit-results.js'
import { readRecord, writeRecord } from '../../workspace/audit/record-file.js'
import { runAudit, type FinishedAudit } from '../../workspace/audit/run-audit.js'
import { BaselineFile } from '../../workspace/project/baseline-file.js'
import { Project, type Overrides } from '../../workspace/project/project.js'
import { runnerOf } from '../../workspace/runners/choose-runner.js'
import { UserError } from '../../workspace/user-error.js'
import {
  refuseConflictOfBaselineFlags,
  saveBaseline,
  tellIfBaselineIsStale,
} from './keep-baseline.js'
import { checkOutput, tellTotals, writeLintReport, type ReportOptions } from './lint-report.js'
import { complain, EXIT, exitCodeFor, notify } from './output.js'
import { Progress } from './progress.js'

export interface AuditFlags extends Overrides, ReportOptions {
  readonly updateBaseline?: boolean
  readonly record?: string
  readonly from?: readonly string[]
}

/** `sumerish audit`: runs the suite twice, or reads the records of such runs, and reports. */
export async function audit(args: readonly string[], options: AuditFlags): Promise<void> {
  const project = new Project(process.cwd(), options)
  refuseBadOptions(project, args, options)
  // A faulty baseline is refused before the suite has taken its time.
  const baseline = options.record === undefined ? openBaseline(project, options) : undefined
  if (options.from) {
    const records = options.from.map((path) => readRecord(path, project.cwd))
    await report({ project, records, baseline }, options)
    return
  }
  const finished = await runUnlessInterrupted(project, args)
  if (!finished) return
  const { record, output } = finished
  if (options.record === undefined)
    await report({ project, records: [record], baseline, output }, options)
  else saveRecord(options.record, finished, project)
}

function refuseBadOptions(project: Project, args: readonly string[], options: AuditFlags): void {
  const { from = [], output, record } = options
  if (from.length > 0 && args.length > 0)
    throw new UserError('--from runs nothing, so it takes no arguments for the runner.')
  refuseConflictOfBaselineFlags(options)
  if (record !== undefined) checkOutput('--record', record, project, undefined)
  if (output === undefined) return
  checkOutput('--output', output, project, undefined)
  if (from.some((path) => resolve(path) === resolve(output)))
    throw new UserError(`--output ${output} names a record. Choose another name.`)
}

function openBaseline(
  project: Project,
  { updateBaseline = false }: AuditFlags,
): BaselineFile | undefined {
  const path = project.baselinePath({ updating: updateBaseline })
  return path === undefined ? undefined : new BaselineFile(project, path, updateBaseline)
}

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const
const REDRAW_MS = 500
const RUN_TITLES: Record<Run, string> = {
  'as-written': 'Run 1 of 2, as written',
  'without-actions': 'Run 2 of 2, without the actions',
}

/** Runs the audit with a line of progress. After an interrupt it sets the exit code, and gives nothing. */
async function runUnlessInterrupted(
  project: Project,
  args: readonly string[],
): Promise<FinishedAudit | undefined> {
  const { runner, notice } = runnerOf(project.cwd, project.runner)
  if (notice !== undefined) notify(notice)
  const interruption = new AbortController()
  const interrupt = (name: NodeJS.Signals): void => {
    // As a shell reports a process that the signal has ended.
    process.exitCode = 128 + constants.signals[name]
    interruption.abort()
  }
  const progress = new Progress(process.stderr)
  const tell = (text: string): void => {
    progress.clear()
    notify(text)
  }
  let redrawing: NodeJS.Timeout | undefined
  const onRun = (run: Run, countFinished: () => number): void => {
    if (!process.stderr.isTTY) return
    const draw = (): void => {
      progress.show(`${RUN_TITLES[run]}: ${countOf(countFinished(), 'scenario')} done`)
    }
    clearInterval(redrawing)
    redrawing = setInterval(draw, REDRAW_MS)
    draw()
  }

  for (const name of SIGNALS) process.on(name, interrupt)
  const { signal } = interruption
  try {
    return await runAudit(project, { runner, args, signal, notify: tell, onRun })
  } catch (error) {
    if (!signal.aborted) throw error
    return undefined
  } finally {
    for (const name of SIGNALS) process.off(name, interrupt)
    clearInterval(redrawing)
    progress.clear()
    if (signal.aborted) complain('Interrupted, so nothing was audited.')
  }
}

/** For `--record`. A shard is not judged alone, since another shard may clear its checks. */
function saveRecord(path: string, { record, output }: FinishedAudit, project: Project): void {
  writeRecord(path, record, project.cwd)
  const evidence = new Evidence(record.notes)
  const count = countOf(evidence.scenarios.size, 'scenario')
  notify(
    `Recorded ${count} in ${path}. 'sumerish audit --from <files>' judges the records together.`,
  )
  const redness = whyRed([record], evidence)
  if (redness === undefined) return
  complain(`${redness} The runner said:\n${output}`)
  process.exitCode = EXIT.failure
}

interface Audited {
  readonly project: Project
  readonly records: readonly AuditRecord[]
  readonly baseline: BaselineFile | undefined
  /** What the runner has printed, if it has just run. */
  readonly output?: string
}

/** Judges the records, writes the report and the summary, and sets the exit code. */
async function report(audited: Audited, options: AuditFlags): Promise<void> {
  const { project, records, baseline, output } = audited
  const evidence = new Evidence(records.flatMap(({ notes }) => notes))
  const summary = summarise(evidence)
  const emptiness = whyNothingToAudit(evidence)
  if (emptiness !== undefined) {
    // The first line counts the checks, and the rest says what was not audited.
    for (const line of summary.slice(1)) notify(line)
    throw new UserError(`Nothing was audited. ${emptiness}`)
  }

  const redness = whyRed(records, evidence)
  const part = noticeOfPart(records, evidence)
  const hasEveryScenarioPassed = [...evidence.scenarios.values()].every(
    (scenario) => scenario.hasPassedAsWritten,
  )
  const isComplete = hasEveryScenarioPassed && redness === undefined && part === undefined
  // A project may leave out scenarios for good, as with `not @wip` in its profile.
  const isUsualRun = isComplete || records.every(({ hasArguments }) => !hasArguments)
  const allResults = auditResults(project, evidence, { isComplete })
  const results = allResults.map((result) => baseline?.filter(result) ?? result)
  process.exitCode = EXIT.failure
  await writeLintReport(results, options)
  for (const line of summary) notify(line)
  if (part !== undefined) notify(part)
  const acceptedCount = countFindings(allResults) - countFindings(results)
  if (acceptedCount > 0 && !options.updateBaseline)
    notify(`The baseline hides ${countOf(acceptedCount, 'finding')}. Add --no-baseline to see all.`)
  const passes = tellTotals(results, options)
  if (redness !== undefined) {
    // The summary names each scenario that fails. Any other failure is only in the runner's output.
    const isExplained = output === undefined || !hasEveryScenarioPassed
    throw new UserError(isExplained ? redness : `${redness} It said:\n${output}`)
  }
  if (baseline) keepBaseline(baseline, project, { ...options, isUsualRun })
  process.exitCode = exitCodeFor({ hasFailed: false, hasFindings: !passes })
}

function countFindings(results: readonly FileResult[]): number {
  return results.flatMap(({ findings }) => findings).length
}

/** Saves the baseline, or says that it is stale. Lint's entries stay, and so do all where arguments chose a part. */
function keepBaseline(
  baseline: BaselineFile,
  project: Project,
  {
    updateBaseline,
    isUsualRun,
  }: { readonly updateBaseline?: boolean; readonly isUsualRun: boolean },
): void {
  // A monorepo's packages can share a baseline.
  const isOfThisProject = (path: string): boolean => !project.keyOf(path).startsWith('../')
  const wasChecked = (path: string, rule: string): boolean =>
    isUsualRun && isAuditRule(rule) && isOfThisProject(path)
  const run = { baseline, project, wasChecked }
  if (updateBaseline) saveBaseline(run)
  else tellIfBaselineIsStale(run, 'audit')
}
