// The result of one scenario or Examples row, from a run's messages.
import { TimeConversion } from '@cucumber/messages'
import type * as Messages from '@cucumber/messages'
import type { Query } from '@cucumber/query'
import type { RunStatus } from '../model.js'
import {
  judge,
  judgeAsPlaywright,
  type Attempt,
  type RecordedStep,
  type Verdict,
} from './attempts.js'
import { fingerprintOf, type StepContent } from './fingerprint.js'
import { isFailure, OUTCOMES, worstOf } from './outcomes.js'
import { required, type RunMessages } from './run-messages.js'

export interface RecordedCase extends Verdict {
  /** From the folder that the runner ran in. */
  readonly path: string
  readonly project: string | null
  readonly name: string
  readonly line: number
  /** Its place among its outline's rows, or -1 for a scenario without Examples. */
  readonly rowIndex: number
  readonly fingerprint: string
}

export function readCase(
  messages: RunMessages,
  starts: readonly Messages.TestCaseStarted[],
): RecordedCase {
  const { query } = messages
  // A pickle is a scenario as Cucumber runs it. Its lineage is where it stands in the feature file.
  const pickle = required(query.findPickleBy(required(starts[0])))
  const lineage = required(query.findLineageBy(pickle))
  const scenario = required(lineage.scenario)
  const { example: row, examples } = lineage
  const allRows = scenario.examples.flatMap(({ tableBody }) => tableBody)
  const rowContent = row
    ? { columns: cellsOf(required(examples?.tableHeader)), cells: cellsOf(row) }
    : undefined
  // playwright-bdd puts its project before the path: `[chromium]:features/a.feature`.
  const [, project = null, path = ''] = /^(?:\[(.*?)\]:)?(.*)/s.exec(pickle.uri) ?? []

  const inOrder = starts.toSorted((a, b) => a.attempt - b.attempt)
  const attempts = inOrder.map((start) => readAttempt(messages, start, pickle))
  const verdict = messages.isFromPlaywright
    ? judgeAsPlaywright([required(attempts[0]), ...attempts.slice(1)], {
        tags: pickle.tags.map(({ name }) => name),
        hasRunPassed: messages.end?.success === true,
      })
    : judge(required(attempts.at(-1)), attempts.slice(0, -1))
  return {
    ...verdict,
    path,
    project,
    name: scenario.name,
    line: (row ?? scenario).location.line,
    rowIndex: row ? allRows.indexOf(row) : -1,
    fingerprint: fingerprintOf(writtenStepsOf(query, pickle), rowContent),
  }
}

function cellsOf({ cells }: Messages.TableRow): string[] {
  return cells.map(({ value }) => value)
}

/** A scenario's steps as the feature file had them at the time of the run, placeholders and all. */
function writtenStepsOf(query: Query, pickle: Messages.Pickle): StepContent[] {
  return pickle.steps.map((step) => {
    const { keyword, text, dataTable, docString } = required(query.findStepBy(step))
    return { keyword, text, cells: dataTable?.rows.map(cellsOf), docString: docString?.content }
  })
}

const UNFINISHED: Attempt = {
  status: 'unknown',
  milliseconds: 0,
  steps: [
    {
      index: undefined,
      line: null,
      text: 'Never finished',
      status: 'unknown',
      message: 'The run ended without this scenario. Its worker may have crashed.',
      attachments: [],
    },
  ],
}

/** An attempt with the results of its steps, and of those hooks that failed or attached something. */
function readAttempt(
  messages: RunMessages,
  start: Messages.TestCaseStarted,
  pickle: Messages.Pickle,
): Attempt {
  const { query } = messages
  const hasDied = messages.end?.success === false && !query.findTestCaseFinishedBy(start)
  if (hasDied) return UNFINISHED
  const finishedSteps = query.findTestStepFinishedAndTestStepBy(start)
  // A lost line could have held the failure.
  if (finishedSteps.length < required(query.findTestCaseBy(start)).testSteps.length)
    throw new RangeError('The scenario did not finish.')

  const statuses: RunStatus[] = []
  const steps = finishedSteps.flatMap<RecordedStep>(([finished, testStep]) => {
    const status = statusOf(finished.testStepResult)
    const message = messages.messageOf(finished.testStepResult)
    const attachments = messages.attachmentsOf(finished)
    const step = query.findPickleStepBy(testStep)
    // playwright-bdd calls a hook skipped that only another attempt had need of.
    const isIdleHook = !step && status === 'skipped' && messages.isFromPlaywright
    if (!isIdleHook) statuses.push(status)
    if (step) {
      const text = `${required(query.findStepBy(step)).keyword}${step.text}`
      return { index: pickle.steps.indexOf(step), line: null, text, status, message, attachments }
    }
    if (!isFailure(status) && attachments.length === 0) return []
    const hookName = query.findHookBy(testStep)?.name
    const text = hookName ? `Hook: ${hookName}` : 'Hook'
    return { index: undefined, line: null, text, status, message, attachments }
  })
  const duration = required(query.findTestCaseDurationBy(start))
  const worst = worstOf(statuses) ?? 'skipped'
  // The hooks around a scenario without steps show nothing about it.
  const status = worst === 'passed' && pickle.steps.length === 0 ? 'skipped' : worst
  return {
    status,
    steps,
    milliseconds: Math.round(TimeConversion.durationToMilliseconds(duration)),
  }
}

/** Cucumber's `PASSED` as `passed`, and so on. A status that a review lacks is `unknown`. */
export function statusOf({ status }: Messages.TestStepResult): RunStatus {
  const name = status.toLowerCase()
  return Object.hasOwn(OUTCOMES, name) ? (name as RunStatus) : 'unknown'
}
