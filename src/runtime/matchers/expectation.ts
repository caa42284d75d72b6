// What `expect(x)` gives in Playwright, Jest, Vitest and WebdriverIO, and what can be learnt from it.
import { brokenContract } from '../errors.js'
import { ignoreRejection, isThenable } from '../maybe-promise.js'
import type { MatcherReport } from '../scenario.js'

export type Expectation = Record<string, unknown>

/**
 * The state of an expectation of chai's or of Vitest's, which builds on chai: its subject as
 * `object`, and whether `.not` has been used. Other libraries have no such flags.
 */
function flagsOf(expectation: Expectation): { negate?: boolean; object?: unknown } | undefined {
  return '__flags' in expectation ? (expectation.__flags as object) : undefined
}

/** Whether using an expectation changes it for good, as Vitest's `.not` and `.resolves` do. */
export function keepsState(expectation: Expectation): boolean {
  return flagsOf(expectation) !== undefined
}

/** Tells WebdriverIO's `expect` by a matcher that no other library has. */
export function isOfWebdriverIO(expectation: Expectation): boolean {
  return 'toBeElementsArrayOfSize' in expectation
}

/** Tells Playwright's `expect` by a matcher that no other library has. */
export function isOfPlaywright(expectation: Expectation): boolean {
  return 'toMatchAriaSnapshot' in expectation
}

/** Throws unless `verdict()` can negate the matcher `name` of this expectation. */
export function requireUsable(expectation: Expectation, name: string): void {
  const hasNot = Object(expectation) === expectation && 'not' in expectation
  if (!hasNot || isChaiOrNegated(expectation, name)) {
    throw brokenContract(
      'verdict() takes just what expect(x) of Playwright, Jest, Vitest or WebdriverIO gives. Put any .not after it.\nchai and node:assert have no such .not: keep their assertions, and give the definition { plain: true }.',
    )
  }
  if (name === 'toPass')
    throw brokenContract(
      'verdict() refuses toPass, whose negation passes on any error.\nReturn the inner verdict, and give the step -will.',
    )
}

/** Whether an expectation is used as chai's, or is Vitest's and has had its `.not` used already. */
function isChaiOrNegated(expectation: Expectation, name: string): boolean {
  // As in `expect(x).to.equal(y)`.
  if (name === 'to') return true
  const flags = flagsOf(expectation)
  if (!flags) return false
  const isVitest = 'toBe' in expectation
  return !isVitest || flags.negate === true
}

export interface Subject {
  readonly value: unknown
}

/**
 * The `x` of `expect(x)`. Only Vitest shows it. The others are asked whether it is an instance of a
 * class that notes what it is tested on. Under `expect.poll` that would start a poll, so this is
 * only for an expectation that is known not to be one.
 */
export function subjectOf(
  expectation: Expectation,
  report: MatcherReport | undefined,
): Subject | undefined {
  const flags = flagsOf(expectation)
  if (flags) return { value: flags.object }
  const { toBeInstanceOf } = expectation
  if (typeof toBeInstanceOf !== 'function') return undefined

  let subject: Subject | undefined
  const noteSubject = (value: unknown): boolean => {
    subject = { value }
    return true
  }
  // `x instanceof Witness` calls `noteSubject(x)`.
  const witness = Object.defineProperty(function Witness() {}, Symbol.hasInstance, {
    value: noteSubject,
  })
  const ask = (): void => {
    try {
      const result: unknown = toBeInstanceOf.call(expectation, witness)
      if (isThenable(result)) ignoreRejection(result)
    } catch {
      // The matcher fails if the expectation is negated, but the witness has seen the subject by then.
    }
  }
  // The user didn't write this matcher, so it is kept out of the runner's report if that is possible.
  report?.unlisted(ask)
  if (!subject) ask()
  return subject
}
