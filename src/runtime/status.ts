export type Status = 'pending' | 'skipped'

// Not a class: this module can be loaded twice.
const STATUS = Symbol.for('sumerish-gherkin/status')

/** Ends the step as pending: its definition is still to be written. */
export function pending(): never {
  throw statusSignal('pending')
}

/** Ends the step as skipped, and with it the rest of the scenario. */
export function skipped(): never {
  throw statusSignal('skipped')
}

export function statusSignal(status: Status): Error {
  const message = `${status}() works only in a definition from sumerish-gherkin/cucumber. Here, return '${status}'.`
  return Object.assign(new Error(message), { [STATUS]: status })
}

export function statusOf(thrown: unknown): Status | undefined {
  return (thrown as { [STATUS]?: Status } | null | undefined)?.[STATUS]
}
