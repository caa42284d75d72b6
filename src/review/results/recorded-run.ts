// Reads the messages of one run, from cucumber-js or from playwright-bdd.
import { TimeConversion, type Envelope } from '@cucumber/messages'
import type * as Messages from '@cucumber/messages'
import { Query } from '@cucumber/query'
import { addTo } from '../../text/lists.js'
import { withCommas } from '../../text/plurals.js'
import type { Attachment, RunStatus, ScenarioResult, StepResult } from '../model.js'
import { fingerprintOf } from './fingerprint.js'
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
const TEXT = /^text\/|[/+](?:json|xml)(?:;|$)/
const MAX_TEXT = 20_000

/** Lines that are no messages are passed over, since steps may print to the same output. */
export function readRun(lines: Iterable<string>): RecordedRun | Unusable {
  const query = new Query()
  const seen = {
    started: [] as number[],
    finished: [] as Messages.TestRunFinished[],
    attempts: [] as Messages.TestCaseStarted[],
    any: false,
  }
  try {
    for (const line of lines) {
      const envelope = parseLine(line)
      if (!envelope) continue
      query.update(envelope)
      const { meta, source, testRunStarted, testRunFinished, testCaseStarted } = envelope
      seen.any ||= [meta, source, testRunStarted].some((message) => typeof message === 'object')
      if (testRunStarted) seen.started.push(timeOf(testRunStarted))
      if (testRunFinished) seen.finished.push(testRunFinished)
      if (testCaseStarted) seen.attempts.push(testCaseStarted)
    }
    if (!seen.any) return 'foreign'
    if (seen.finished.length < Math.max(1, seen.started.length)) return 'cut-off'
    const attempts = new Map<string, Messages.TestCaseStarted[]>()
    for (const attempt of seen.attempts) addTo(attempts, attempt.testCaseId, attempt)
    const cases = [...attempts.values()].map((all) => caseOf(query, all))
    const started = Math.min(...seen.started)
    const finished = Math.max(...seen.finished.map(timeOf))
    const hasValidTimes =
      Number.isFinite(started + finished) && !Number.isNaN(new Date(finished).getTime())
    if (!hasValidTimes) return 'damaged'
    return { started, finished, cases, problems: problemsOf(query, seen.finished, cases) }
  } catch {
    // Whatever a message lacks, the result would be a guess.
    return 'damaged'
  }
}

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
function caseOf(query: Query, attempts: readonly Messages.TestCaseStarted[]): RecordedCase {
  const inOrder = attempts.toSorted((a, b) => a.attempt - b.attempt)
  const last = required(inOrder.pop())
  const pickle = required(query.findPickleBy(last))
  const { scenario, examples, example } = required(query.findLineageBy(pickle))
  const valuesOf = ({ cells }: Messages.TableRow): string[] => cells.map(({ value }) => value)
  const row = example && {
    columns: valuesOf(required(examples?.tableHeader)),
    cells: valuesOf(example),
  }
  const written = pickle.steps.map((step) => required(query.findStepBy(step)))
  const contents = written.map(({ keyword, text, dataTable, docString }) => ({
    keyword,
    text,
    cells: dataTable?.rows.map(valuesOf),
    docString: docString?.content,
  }))
  const steps = stepsOfAttempt(query, last, pickle)
  // A lost line could have held the failure.
  if (!hasFinished(query, last)) throw new RangeError('The scenario did not finish.')
  // playwright-bdd writes `[chromium]:features/a.feature`.
  const [, project = null, path = ''] = /^(?:\[(.*?)\]:)?(.*)/s.exec(pickle.uri) ?? []
  return {
    path,
    project,
    name: required(scenario).name,
    line: (example ?? required(scenario)).location.line,
    rowIndex: example
      ? required(scenario)
          .examples.flatMap(({ tableBody }) => tableBody)
          .indexOf(example)
      : -1,
    fingerprint: fingerprintOf(contents, row),
    status: worstOf(steps.map(({ status }) => status)) ?? 'skipped',
    milliseconds: Math.round(
      TimeConversion.durationToMilliseconds(required(query.findTestCaseDurationBy(last))),
    ),
    steps,
    retries: inOrder.flatMap((attempt) => {
      const failed = stepsOfAttempt(query, attempt, pickle).find(({ status }) => isFailure(status))
      return {
        line: null,
        text: failed?.text ?? '',
        status: failed?.status ?? 'unknown',
        message: failed?.message ?? null,
        attachments: failed?.attachments ?? [],
      }
    }),
  }
}

/** Whether every step of an attempt has its result, and no further attempt was to follow. */
function hasFinished(query: Query, attempt: Messages.TestCaseStarted): boolean {
  const { testSteps } = required(query.findTestCaseBy(attempt))
  if (query.findTestStepsFinishedBy(attempt).length < testSteps.length) return false
  return !required(query.findTestCaseFinishedBy(attempt)).willBeRetried
}

function stepsOfAttempt(
  query: Query,
  attempt: Messages.TestCaseStarted,
  pickle: Messages.Pickle,
): RecordedCase['steps'] {
  return query.findTestStepFinishedAndTestStepBy(attempt).flatMap(([finished, testStep]) => {
    const step = query.findPickleStepBy(testStep)
    const result = finished.testStepResult
    const name = result.status.toLowerCase()
    const status = (Object.hasOwn(OUTCOMES, name) ? name : 'unknown') as RunStatus
    const attachments = query.findAttachmentsBy(finished).map(attachmentOf)
    const isHook = !step
    if (isHook && !isFailure(status) && attachments.length === 0) return []
    const hookName = query.findHookBy(testStep)?.name
    const hookText = hookName ? `Hook: ${hookName}` : 'Hook'
    return {
      index: step && pickle.steps.indexOf(step),
      line: null,
      text: step ? `${required(query.findStepBy(step)).keyword}${step.text}` : hookText,
      // A hook that was skipped says nothing of the steps.
      status: step || isFailure(status) ? status : 'passed',
      message: messageOf(result),
      attachments,
    }
  })
}

function messageOf({
  message,
  exception,
}: Pick<Messages.TestStepResult, 'message' | 'exception'>): string | null {
  const text = message ?? exception?.message
  return text ? readable(text) : null
}

/** Without a terminal's colours, and cut where it is very long. */
function readable(text: string): string {
  // eslint-disable-next-line no-control-regex -- that is what a colour starts with
  const colourless = text.replace(/\x1b\[[\d;]*m/g, '').replaceAll('\r\n', '\n')
  return colourless.length > MAX_TEXT
    ? `${colourless.slice(0, MAX_TEXT)}\n… and ${withCommas(colourless.length - MAX_TEXT)} more characters`
    : colourless
}

function attachmentOf({
  mediaType,
  fileName,
  body,
  contentEncoding,
  url,
}: Messages.Attachment): Attachment {
  const common = { mediaType, name: fileName ?? null }
  const isBase64 = (contentEncoding as string) === 'BASE64'
  const isOnlyALink = url !== undefined && body === ''
  if (isOnlyALink) return { ...common, text: readable(url) }
  if (!isBase64) return { ...common, text: readable(body) }
  const isMalformed = /[^\w+/=]/.test(body)
  if (isMalformed) return common
  if (IMAGE.test(mediaType)) return { ...common, image: body }
  if (!TEXT.test(mediaType)) return common
  const bytes = Uint8Array.from(atob(body), (character) => character.charCodeAt(0))
  return { ...common, text: readable(new TextDecoder().decode(bytes)) }
}

/** The messages of what failed outside any scenario: a BeforeAll or AfterAll hook, or the run itself. */
function problemsOf(
  query: Query,
  ends: readonly Messages.TestRunFinished[],
  cases: readonly RecordedCase[],
): string[] {
  const results = [...query.findAllTestRunHookFinished().map(({ result }) => result), ...ends]
  const problems = results.flatMap((result) => messageOf(result) ?? [])
  const isUnexplained =
    ends.some(({ success }) => !success) && !cases.some(({ status }) => isFailure(status))
  return problems.length === 0 && isUnexplained
    ? ['The run failed, though none of its scenarios did.']
    : problems
}
