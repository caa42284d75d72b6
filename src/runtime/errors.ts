import { inspect } from 'node:util'
import { errorAt, type Caller } from './caller.js'

const BROKEN_CONTRACT = Symbol.for('sumerish-gherkin/broken')

/** A broken contract. Waiting would not fix it, so it ends a `-will` step at once. */
export function brokenContract(message: string, caller?: Caller): Error {
  const error = caller ? errorAt(caller, message) : new Error(message)
  return Object.defineProperty(error, BROKEN_CONTRACT, { value: true })
}

export function isBrokenContract(thrown: unknown): boolean {
  return thrown instanceof Error && BROKEN_CONTRACT in thrown
}

/** Cucumber takes a thrown `undefined` or `null` for success in some places. */
export function toError(thrown: unknown): Error {
  return thrown instanceof Error
    ? thrown
    : new Error(`The definition threw ${formatValue(thrown)}.`)
}

export function formatValue(value: unknown): string {
  return inspect(value, { depth: 6, breakLength: 90, maxStringLength: 2000 })
}
