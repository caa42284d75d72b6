// What happens during one call of a definition's function. It follows the call through its awaits,
// so a call that outlives its step can't add to the record of another.
import { AsyncLocalStorage } from 'node:async_hooks'
import { sharedByCopies } from './shared.js'
import type { MadeVerdict } from './verdicts/verdict.js'

export interface CallRecord {
  /** Each verdict that was made. */
  readonly verdicts: MadeVerdict[]
  /** What `pending()` or `skipped()` threw, in case the function catches it. */
  signal?: Error
}

const records = sharedByCopies('calls', () => new AsyncLocalStorage<CallRecord>())

export function recordCall<T>(record: CallRecord, call: () => T): T {
  return records.run(record, call)
}

/** Nothing, outside a definition's function. */
export function recordOfThisCall(): CallRecord | undefined {
  return records.getStore()
}
