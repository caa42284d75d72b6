import { inspect } from 'node:util'
import { errorAt, type Site } from './caller.js'

const BROKEN = Symbol.for('sumerish-gherkin/broken')

/** A broken contract. Waiting would not mend it, so it ends a `-will` step at once. */
export function broken(message: string, site?: Site): Error {
  const error = site ? errorAt(site, message) : new Error(message)
  return Object.defineProperty(error, BROKEN, { value: true })
}

export function isBroken(thrown: unknown): boolean {
  return thrown instanceof Error && BROKEN in thrown
}

/** Cucumber takes a thrown `undefined` or `null` for success in some places. */
export function toError(thrown: unknown): Error {
  return thrown instanceof Error ? thrown : new Error(`The definition threw ${show(thrown)}.`)
}

export function show(value: unknown): string {
  return inspect(value, { depth: 6, breakLength: 90, maxStringLength: 2000 })
}
