// Has the project's own runner run the suite twice, and gives the record of what was seen.
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import type { Note, Run } from '../../audit/notes.js'
import type { AuditRecord } from '../../audit/record.js'
import { countOf } from '../../text/plurals.js'
import type { Runner } from '../project/config-schema.js'
import type { Project } from '../project/project.js'
import { UserError } from '../user-error.js'
import { auditCommands } from './audit-commands.js'
import { AuditFolder, FOLDER_VARIABLE } from './audit-folder.js'
import { watchForChangedFiles } from './changed-files.js'
import { runCommand, type Ending } from './run-command.js'
import { surveyFeatures } from './survey-features.js'

export interface AuditOptions {
  readonly runner: Runner
  /** The user's arguments for the runner. */
  readonly args: readonly string[]
  readonly signal: AbortSignal
  readonly notify: (notice: string) => void
  /** Told as each run begins. `countFinished` gives how many scenarios it has finished so far. */
  readonly onRun: (run: Run, countFinished: () => number) => void
}

export interface FinishedAudit {
  readonly record: AuditRecord
  /** The end of what the runner has printed in the first run. */
  readonly output: string
}

/** Throws a `UserError` if the runner doesn't start or doesn't finish, and the signal's reason on an abort. */
export async function runAudit(project: Project, options: AuditOptions): Promise<FinishedAudit> {
  const folder = new AuditFolder(mkdtempSync(join(tmpdir(), 'sumerish-audit-')))
  try {
    return await runIn(folder, project, options)
  } finally {
    rmSync(folder.path, { recursive: true, force: true, maxRetries: 3 })
  }
}

async function runIn(
  folder: AuditFolder,
  project: Project,
  { runner, args, signal, notify, onRun }: AuditOptions,
): Promise<FinishedAudit> {
  const { cwd } = project
  const commands = auditCommands(runner, cwd, args, folder.path)
  const env = environmentOfRunner(folder)
  const execute = async (command: readonly string[]): Promise<Ending> => {
    const ending = await runCommand(command, { cwd, env, signal })
    signal.throwIfAborted()
    return ending
  }
  const runSuite = (run: Run): Promise<Ending> => {
    folder.writeBrief({ run, root: cwd })
    onRun(run, () => countResults(folder.readNotes('results'), run))
    return execute(commands.run)
  }
  const didNotStart = ({ output }: Ending): UserError =>
    new UserError(`${commands.name} ran no scenario, so nothing was audited. It said:\n${output}`)

  const { scenarioCount, stepTexts } = surveyFeatures(project)
  folder.writeStepTexts(stepTexts)
  notify(`Running your suite twice with ${commands.name}: as written, and without its actions.`)
  const prepared = commands.prepare ? await execute(commands.prepare) : undefined
  if (prepared?.hasSucceeded === false) throw didNotStart(prepared)

  const describeChangedFiles = watchForChangedFiles(cwd)
  const first = await runSuite('as-written')
  const firstCount = countResults(folder.readNotes('results'), 'as-written')
  const hasSumerishStep = folder.hasNotes('probes')
  if (firstCount === 0 && !hasSumerishStep && !first.hasSucceeded) throw didNotStart(first)
  const second = hasSumerishStep ? await runSuite('without-actions') : undefined
  const changedFiles = describeChangedFiles()
  if (changedFiles !== undefined) notify(changedFiles)

  const notes = folder.readNotes()
  const secondCount = countResults(notes, 'without-actions')
  if (second && secondCount < firstCount)
    throw new UserError(
      `Without the actions, ${commands.name} stopped after ${secondCount} of ${countOf(firstCount, 'scenario')}, so nothing was judged. If the suite can't do without an action, give its definition { audit: false }. The runner said:\n${second.output}`,
    )
  const hasArguments = args.length > 0
  const record = { scenarioCount, hasArguments, hasRunnerFailed: !first.hasSucceeded, notes }
  return { record, output: first.output }
}

/** This process's environment with the audit's folder, and without what would publish a report. */
function environmentOfRunner(folder: AuditFolder): NodeJS.ProcessEnv {
  const leftOut = ['CUCUMBER_PUBLISH_ENABLED', 'CUCUMBER_PUBLISH_TOKEN', 'PW_TEST_REPORTER']
  const inherited = Object.entries(process.env).filter(([name]) => !leftOut.includes(name))
  return { ...Object.fromEntries(inherited), [FOLDER_VARIABLE]: folder.path }
}

function countResults(notes: readonly Note[], run: Run): number {
  return notes.filter((note) => note.kind === 'result' && note.run === run).length
}
