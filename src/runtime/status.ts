// Ending a step as pending or skipped.
import { recordOfThisCall } from './call-record.js'
import { withoutOurFrames } from './errors.js'

export type Status = 'pending' | 'skipped'

// Marks a signal. A class would not do, since this module can be loaded twice.
const STATUS = Symbol.for('sumerish-gherkin/status')

/** Ends the step as pending: its definition is still to be written. */
export function pending(): never {
  throw statusSignal('pending')
}

/** Ends the step as skipped, and with it the rest of the scenario. */
export function skipped(): never {
  throw statusSignal('skipped')
}

/**
 * The error that is thrown to end a step with a status. The running call notes it too, in case the
 * function catches it. Its message shows only outside a Sumerish definition, where nothing knows it
 * for a signal.
 */
export function statusSignal(status: Status): Error {
  const message = `${status}() works only in a Sumerish definition. Here, return '${status}'.`
  const signal = Object.assign(withoutOurFrames(new Error(message)), { [STATUS]: status })
  const record = recordOfThisCall()
  if (record) record.signal ??= signal
  return signal
}

/** The status that a thrown value signals, if it comes from `pending()` or `skipped()`. */
export function statusOf(thrown: unknown): Status | undefined {
  return (thrown as { [STATUS]?: Status } | null | undefined)?.[STATUS]
}
