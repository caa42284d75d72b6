import { isDeepStrictEqual } from 'node:util'
import { brokenContract } from './errors.js'
import { isThenable } from './maybe-promise.js'
import { classWithPrivateState } from './private-state.js'
import { sharedByCopies } from './shared.js'

const VERDICT: unique symbol = Symbol.for('sumerish-gherkin/verdict')

/** What `equal` gives. A check returns it in place of a boolean. */
export interface Verdict {
  readonly [VERDICT]: true
}

export interface Comparison extends Verdict {
  readonly holds: boolean
  readonly actual: unknown
  readonly expected: unknown
}

/** What `equal` has made since the running definition was called. */
export const recent = sharedByCopies<{ comparisons?: Comparison[] }>('comparisons', () => ({}))

/** Compares as `assert.deepStrictEqual` does, and keeps both sides so that a failure shows them. */
export function equal(actual: unknown, expected: unknown): Verdict {
  if (arguments.length !== 2)
    throw brokenContract('equal() takes two values: the actual one and the expected one.')
  // A promise equals nothing, so a negated step would pass.
  if (isThenable(actual) || isThenable(expected))
    throw brokenContract('equal() was given a promise. Await it first.')
  const comparison: Comparison = {
    [VERDICT]: true,
    holds: isDeepStrictEqual(actual, expected),
    actual,
    expected,
  }
  const opaque = comparison.holds ? classWithPrivateState(actual, expected) : undefined
  if (opaque !== undefined) {
    throw brokenContract(
      `equal() can't see the private state of a ${opaque}, so any two would be equal. Compare what they expose.`,
    )
  }
  recent.comparisons?.push(comparison)
  return comparison
}

export function isComparison(value: unknown): value is Comparison {
  return (value as Partial<Verdict> | null | undefined)?.[VERDICT] === true
}
