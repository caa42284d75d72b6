// What `expect(x)` gives in Playwright, Jest, Vitest and WebdriverIO, and what can be learnt from it.
import { brokenContract } from '../errors.js'
import { isThenable } from '../maybe-promise.js'
import type { MatcherReport } from '../scenario.js'

export type Expectation = Record<string, unknown>

/** Vitest builds on chai, which keeps an expectation's state here. Its `.not` sets a flag for good. */
function flagsOf(expectation: Expectation): { negate?: boolean; object?: unknown } | undefined {
  return '__flags' in expectation ? (expectation.__flags as object) : undefined
}

export function keepsState(expectation: Expectation): boolean {
  return flagsOf(expectation) !== undefined
}

export function isOfWebdriverIO(expectation: Expectation): boolean {
  return 'toBeElementsArrayOfSize' in expectation
}

export function isOfPlaywright(expectation: Expectation): boolean {
  return 'toMatchAriaSnapshot' in expectation
}

export function requireUsable(expectation: Expectation, name: string): void {
  if (Object(expectation) !== expectation || !('not' in expectation) || isChai(expectation, name)) {
    throw brokenContract(
      'verdict() takes just what expect(x) of Playwright, Jest, Vitest or WebdriverIO gives. Put any .not after it.\nchai and node:assert have no such .not: keep their assertions, and give the definition { plain: true }.',
    )
  }
  if (name === 'toPass')
    throw brokenContract(
      'verdict() refuses toPass, whose negation passes on any error.\nReturn the inner verdict, and give the step -will.',
    )
}

/** So is an expectation of Vitest's whose `.not` has been used. */
function isChai(expectation: Expectation, name: string): boolean {
  const flags = flagsOf(expectation)
  return (
    name === 'to' || (flags !== undefined && (flags.negate === true || !('toBe' in expectation)))
  )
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
  const witness = Object.defineProperty(function Witness() {}, Symbol.hasInstance, {
    value(value: unknown) {
      subject = { value }
      return true
    },
  })
  const ask = (): void => {
    try {
      const result: unknown = toBeInstanceOf.call(expectation, witness)
      if (isThenable(result)) result.then(undefined, () => undefined)
    } catch {
      // It fails where the expectation is negated already, and has been shown the subject all the same.
    }
  }
  report?.unlisted(ask)
  if (!subject) ask()
  return subject
}
