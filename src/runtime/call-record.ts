// What happens during one call of a definition's function. It follows the call through its awaits,
// so a call that outlives its step can't add to the record of another.
import { AsyncLocalStorage } from 'node:async_hooks'
import type { Scenario } from './scenario.js'
import { sharedByCopies } from './shared-by-copies.js'
import type { StepLifetime } from './step-lifetime.js'
import type { MadeVerdict } from './verdicts/verdict.js'

/** What a step wants of its check. A matcher can only confirm, so it is told which answer to look for. */
export interface Question {
  /** The answer that makes the step pass. False, where a `-no` step inverts the check. */
  readonly wanted: boolean
  /** The step calls its check again and again. */
  readonly isRepeated: boolean
  /**
   * Under `[for]`, where a matcher must not wait out a change: the milliseconds after which one
   * that hasn't answered is also asked for the opposite.
   */
  readonly patience?: number | undefined
}

export interface CallRecord {
  readonly scenario: Scenario
  readonly lifetime: StepLifetime
  /** What the step asks of a check. A doer is asked nothing. */
  readonly question: Question | undefined
  /** Each verdict that was made. */
  readonly verdicts: MadeVerdict[]
  /** What `pending()` or `skipped()` threw, in case the function catches it. */
  signal?: Error
}

const records = sharedByCopies('calls', () => new AsyncLocalStorage<CallRecord>())

/** Runs `call` so that all it does, even after an `await`, finds `record` with `recordOfThisCall`. */
export function recordCall<T>(record: CallRecord, call: () => T): T {
  return records.run(record, call)
}

/** The record of the definition's function that is running. Outside any, there is no record. */
export function recordOfThisCall(): CallRecord | undefined {
  return records.getStore()
}
