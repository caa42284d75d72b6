// Reads the messages of one run, from cucumber-js or from playwright-bdd.
import { TimeConversion, type Envelope } from '@cucumber/messages'
import type * as Messages from '@cucumber/messages'
import { Query } from '@cucumber/query'
import { addTo } from '../../text/lists.js'
import { withCommas } from '../../text/plurals.js'
import type { Attachment, RunStatus, ScenarioResult, StepResult } from '../model.js'
import { fingerprintOf, type StepContent } from './fingerprint.js'
import { isFailure, OUTCOMES, worstOf } from './outcomes.js'

export interface RecordedRun {
  /** In milliseconds since 1970. */
  readonly started: number
  readonly finished: number
  readonly problems: readonly string[]
  readonly cases: readonly RecordedCase[]
}

export interface RecordedCase extends Omit<ScenarioResult, 'stale' | 'steps'> {
  /** From the folder that the runner ran in. */
  readonly path: string
  readonly name: string
  /** Its place among its outline's rows, or -1 for a scenario without Examples. */
  readonly rowIndex: number
  readonly fingerprint: string
  /** `index` is a step's place among those that were run, the Backgrounds' included. A hook has none. */
  readonly steps: readonly (StepResult & { readonly index: number | undefined })[]
}

/** `foreign` is no stream of messages at all. In a `damaged` one, some are missing or wrong. */
export type Unusable = 'foreign' | 'cut-off' | 'damaged'

const IMAGE = /^image\/(?:png|jpeg|gif|webp)$/
/** Media types such as `text/plain`, `application/json` and `image/svg+xml`. */
const TEXT = /^text\/|[/+](?:json|xml)(?:;|$)/
const MAX_TEXT = 20_000

/**
 * A run's results, from the lines that Cucumber's `message` format wrote, or why they can't be used.
 * Lines that are no messages are passed over, since steps may print to the same output.
 */
export function readRun(lines: Iterable<string>): RecordedRun | Unusable {
  const query = new Query()
  // A file can hold several runs, one after another.
  const startTimes: number[] = []
  const ends: Messages.TestRunFinished[] = []
  const attemptsByCase = new Map<string, Messages.TestCaseStarted[]>()
  let isFromCucumber = false
  try {
    for (const line of lines) {
      const envelope = parseLine(line)
      if (!envelope) continue
      query.update(envelope)
      const { meta, source, testRunStarted, testRunFinished, testCaseStarted } = envelope
      const openingMessages = [meta, source, testRunStarted]
      if (openingMessages.some((message) => typeof message === 'object')) isFromCucumber = true
      if (testRunStarted) startTimes.push(timeOf(testRunStarted))
      if (testRunFinished) ends.push(testRunFinished)
      if (testCaseStarted) addTo(attemptsByCase, testCaseStarted.testCaseId, testCaseStarted)
    }
    if (!isFromCucumber) return 'foreign'
    if (ends.length === 0 || ends.length < startTimes.length) return 'cut-off'

    const cases = [...attemptsByCase.values()].map((attempts) => readCase(query, attempts))
    const started = Math.min(...startTimes)
    const finished = Math.max(...ends.map(timeOf))
    const hasValidTimes = Number.isFinite(started) && !Number.isNaN(new Date(finished).getTime())
    if (!hasValidTimes) return 'damaged'
    return { started, finished, cases, problems: problemsOf(query, ends, cases) }
  } catch {
    // Whatever a message lacks, the result would be a guess.
    return 'damaged'
  }
}

/** The message on a line, or `undefined` if the line is no JSON object. */
function parseLine(line: string): Envelope | undefined {
  try {
    return line.startsWith('{') ? (JSON.parse(line) as Envelope) : undefined
  } catch {
    return undefined
  }
}

function timeOf({ timestamp }: { readonly timestamp: Messages.Timestamp }): number {
  return TimeConversion.timestampToMillisecondsSinceEpoch(timestamp)
}

/** Throws where a message is missing, which makes `readRun` call the run damaged. */
function required<T>(value: T | undefined): T {
  if (value === undefined) throw new RangeError('A message is missing.')
  return value
}

/** The result of one scenario or Examples row. The last attempt counts, and the others are its retries. */
function readCase(query: Query, attempts: readonly Messages.TestCaseStarted[]): RecordedCase {
  const inOrder = attempts.toSorted((a, b) => a.attempt - b.attempt)
  const lastAttempt = required(inOrder.at(-1))
  const earlierAttempts = inOrder.slice(0, -1)
  // A lost line could have held the failure.
  if (!hasFinished(query, lastAttempt)) throw new RangeError('The scenario did not finish.')

  // A pickle is a scenario as Cucumber runs it. Its lineage is where it stands in the feature file.
  const pickle = required(query.findPickleBy(lastAttempt))
  const lineage = required(query.findLineageBy(pickle))
  const scenario = required(lineage.scenario)
  const { example: row, examples } = lineage
  const allRows = scenario.examples.flatMap(({ tableBody }) => tableBody)
  const rowContent = row
    ? { columns: cellsOf(required(examples?.tableHeader)), cells: cellsOf(row) }
    : undefined
  // playwright-bdd puts its project before the path: `[chromium]:features/a.feature`.
  const [, project = null, path = ''] = /^(?:\[(.*?)\]:)?(.*)/s.exec(pickle.uri) ?? []
  const steps = stepsOfAttempt(query, lastAttempt, pickle)
  const duration = required(query.findTestCaseDurationBy(lastAttempt))
  return {
    path,
    project,
    name: scenario.name,
    line: (row ?? scenario).location.line,
    rowIndex: row ? allRows.indexOf(row) : -1,
    fingerprint: fingerprintOf(writtenStepsOf(query, pickle), rowContent),
    status: worstOf(steps.map(({ status }) => status)) ?? 'skipped',
    milliseconds: Math.round(TimeConversion.durationToMilliseconds(duration)),
    steps,
    retries: earlierAttempts.map((attempt) => failedStepOf(query, attempt, pickle)),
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

/** The step or hook at which an attempt failed. If none did, the result is blank and `unknown`. */
function failedStepOf(
  query: Query,
  attempt: Messages.TestCaseStarted,
  pickle: Messages.Pickle,
): StepResult {
  const failed = stepsOfAttempt(query, attempt, pickle).find(({ status }) => isFailure(status))
  if (!failed) return { line: null, text: '', status: 'unknown', message: null, attachments: [] }
  const { text, status, message, attachments } = failed
  return { line: null, text, status, message, attachments }
}

/** Whether every step of an attempt has its result, and no further attempt was to follow. */
function hasFinished(query: Query, attempt: Messages.TestCaseStarted): boolean {
  const { testSteps } = required(query.findTestCaseBy(attempt))
  if (query.findTestStepsFinishedBy(attempt).length < testSteps.length) return false
  return !required(query.findTestCaseFinishedBy(attempt)).willBeRetried
}

/** The results of an attempt's steps, and of those hooks that failed or attached something. */
function stepsOfAttempt(
  query: Query,
  attempt: Messages.TestCaseStarted,
  pickle: Messages.Pickle,
): RecordedCase['steps'] {
  return query
    .findTestStepFinishedAndTestStepBy(attempt)
    .flatMap<RecordedCase['steps'][number]>(([finished, testStep]) => {
      const result = finished.testStepResult
      const status = statusOf(result)
      const attachments = query.findAttachmentsBy(finished).map(attachmentOf)
      const step = query.findPickleStepBy(testStep)
      if (step) {
        const index = pickle.steps.indexOf(step)
        const text = `${required(query.findStepBy(step)).keyword}${step.text}`
        return { index, line: null, text, status, message: messageOf(result), attachments }
      }

      if (!isFailure(status) && attachments.length === 0) return []
      const hookName = query.findHookBy(testStep)?.name
      return {
        index: undefined,
        line: null,
        text: hookName ? `Hook: ${hookName}` : 'Hook',
        // A hook that was skipped must not make its scenario count as skipped.
        status: isFailure(status) ? status : 'passed',
        message: messageOf(result),
        attachments,
      }
    })
}

/** Cucumber's `PASSED` as `passed`, and so on. A status that a review lacks is `unknown`. */
function statusOf({ status }: Messages.TestStepResult): RunStatus {
  const name = status.toLowerCase()
  return Object.hasOwn(OUTCOMES, name) ? (name as RunStatus) : 'unknown'
}

/** The error message of a step, a hook or a run, if it has one. */
function messageOf({
  message,
  exception,
}: Pick<Messages.TestStepResult, 'message' | 'exception'>): string | null {
  const text = message ?? exception?.message
  return text ? tidyText(text) : null
}

/** The text without a terminal's colours or Windows line ends, and cut where it is very long. */
function tidyText(text: string): string {
  // eslint-disable-next-line no-control-regex -- that is what a colour starts with
  const colourless = text.replace(/\x1b\[[\d;]*m/g, '').replaceAll('\r\n', '\n')
  const excess = colourless.length - MAX_TEXT
  if (excess <= 0) return colourless
  return `${colourless.slice(0, MAX_TEXT)}\n… and ${withCommas(excess)} more characters`
}

/** An attachment as a review shows it: as text, as an image, or else by its name and type alone. */
function attachmentOf({
  mediaType,
  fileName,
  body,
  contentEncoding,
  url,
}: Messages.Attachment): Attachment {
  const nameAndType = { mediaType, name: fileName ?? null }
  const isBase64 = (contentEncoding as string) === 'BASE64'
  const isOnlyALink = url !== undefined && body === ''
  if (isOnlyALink) return { ...nameAndType, text: tidyText(url) }
  if (!isBase64) return { ...nameAndType, text: tidyText(body) }
  const isMalformed = /[^\w+/=]/.test(body)
  if (isMalformed) return nameAndType
  if (IMAGE.test(mediaType)) return { ...nameAndType, image: body }
  if (!TEXT.test(mediaType)) return nameAndType
  const bytes = Uint8Array.from(atob(body), (character) => character.charCodeAt(0))
  return { ...nameAndType, text: tidyText(new TextDecoder().decode(bytes)) }
}

/** The messages of what failed outside any scenario: a BeforeAll or AfterAll hook, or the run itself. */
function problemsOf(
  query: Query,
  ends: readonly Messages.TestRunFinished[],
  cases: readonly RecordedCase[],
): string[] {
  const results = [...query.findAllTestRunHookFinished().map(({ result }) => result), ...ends]
  const problems = results.flatMap((result) => messageOf(result) ?? [])
  if (problems.length > 0) return problems
  const hasRunFailed = ends.some(({ success }) => !success)
  const hasFailedScenario = cases.some(({ status }) => isFailure(status))
  return hasRunFailed && !hasFailedScenario
    ? ['The run failed, though none of its scenarios did.']
    : []
}
