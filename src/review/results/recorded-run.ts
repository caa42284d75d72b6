// Reads the runs in a stream of messages, from cucumber-js or from playwright-bdd.
import type { Envelope } from '@cucumber/messages'
import { isFailure } from './outcomes.js'
import { readCase, statusOf, type RecordedCase } from './recorded-case.js'
import { required, RunMessages, timeOf } from './run-messages.js'

export interface RecordedRun {
  /** In milliseconds since 1970. */
  readonly started: number
  readonly finished: number
  readonly problems: readonly string[]
  readonly cases: readonly RecordedCase[]
}

export interface MessageLine {
  readonly text: string
  /** Gives the text again, without having kept it. */
  readonly readAgain: () => string
}

export interface Unusable {
  /** `foreign` is no stream of messages at all. In a `damaged` one, some are missing or wrong. */
  readonly fault: 'foreign' | 'cut-off' | 'damaged'
  /** What cut the run off, where the messages tell. */
  readonly cause?: string | undefined
}

/**
 * The runs that Cucumber's `message` format wrote, one after another, or why they can't be used.
 * Lines that are no messages are passed over, since steps may print to the same output.
 */
export function readRuns(lines: Iterable<MessageLine>): RecordedRun[] | Unusable {
  let current = new RunMessages()
  const all = [current]
  for (const { text, readAgain } of lines) {
    const envelope = parseLine(text)
    if (!envelope) continue
    const opensRun = typeof envelope.meta === 'object' || envelope.testRunStarted !== undefined
    if (opensRun && current.start) {
      current = new RunMessages()
      all.push(current)
    }
    try {
      current.add(envelope, readAgain)
    } catch {
      return { fault: 'damaged' }
    }
  }
  if (!all.some(({ isFromCucumber }) => isFromCucumber)) return { fault: 'foreign' }
  try {
    const unfinished = all.find(({ end }) => !end)
    if (!unfinished) return all.map(toRun)
    return { fault: 'cut-off', cause: unfinished.parseErrors[0] ?? failedHooksOf(unfinished)[0] }
  } catch {
    // Whatever a message lacks, the result would be a guess.
    return { fault: 'damaged' }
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

function toRun(messages: RunMessages): RecordedRun {
  const cases = [...messages.attemptsByCase.values()].map((starts) => readCase(messages, starts))
  const started = timeOf(required(messages.start))
  const finished = timeOf(required(messages.end))
  if ([started, finished].some((time) => Number.isNaN(new Date(time).getTime())))
    throw new RangeError('A time is wrong.')
  return { started, finished, cases, problems: problemsOf(messages, cases) }
}

/** What failed outside any scenario: a BeforeAll or AfterAll hook, or the run itself. */
function problemsOf(messages: RunMessages, cases: readonly RecordedCase[]): string[] {
  const end = required(messages.end)
  const ofRun = end.success ? null : messages.messageOf(end)
  const problems = [...messages.parseErrors, ...failedHooksOf(messages), ...(ofRun ? [ofRun] : [])]
  const isExplained = problems.length > 0 || cases.some(({ status }) => isFailure(status))
  if (end.success || isExplained) return problems
  return ['Its runner called it failed, though none of its scenarios failed.']
}

const HOOK_KINDS: Readonly<Record<string, string>> = {
  BEFORE_TEST_RUN: 'A BeforeAll hook',
  AFTER_TEST_RUN: 'An AfterAll hook',
}

function failedHooksOf(messages: RunMessages): string[] {
  const { query } = messages
  const failed = query
    .findAllTestRunHookFinished()
    .filter(({ result }) => isFailure(statusOf(result)))
  return failed.map((finished) => {
    const kind = HOOK_KINDS[query.findHookBy(finished)?.type ?? ''] ?? 'A hook'
    return `${kind} failed: ${messages.messageOf(finished.result) ?? 'it gave no message.'}`
  })
}
