// Asking one of Playwright's matchers to look once, without retrying.
import type { Outcome } from '../verdicts/verdict.js'
import { isOfPlaywright } from './expectation.js'
import type { MatcherCall } from './matcher-call.js'
import { foundNoElement } from './missing-element.js'

/** Playwright's matchers that retry, by how many values come before their options. */
const BY_COUNT_OF_VALUES = [
  /^toBe(?:Attached|Checked|Disabled|Editable|Empty|Enabled|Focused|Hidden|InViewport|Visible)$/,
  /^to(?:Contain(?:Class|Text)|Have(?:Accessible\w+|Class|Count|Id|Role|Text|Title|URL|Values?)|MatchAriaSnapshot)$/,
  /^toHave(?:CSS|JSProperty)$/,
]

/**
 * The same call with `{ timeout: 1 }`, so that it looks only once. Undefined, for any matcher but
 * Playwright's retrying ones.
 */
export function withoutRetrying(call: MatcherCall): MatcherCall | undefined {
  const position = positionOfOptions(call)
  if (position === -1 || !isOfPlaywright(call.expectation)) return undefined
  const options = { ...(call.values[position] as object | undefined), timeout: 1 }
  return { ...call, values: [...call.values.slice(0, position), options] }
}

/** The index of the options among a retrying matcher's arguments, or -1 for any other matcher. */
function positionOfOptions({ name, values }: MatcherCall): number {
  if (name === 'toHaveAttribute') {
    // It takes `(name, options)` or `(name, value, options)`.
    const hasValue = typeof values[1] === 'string' || values[1] instanceof RegExp
    return hasValue ? 2 : 1
  }
  return BY_COUNT_OF_VALUES.findIndex((names) => names.test(name))
}

/**
 * Whether a failed single look did see the page: Playwright reports an actual value, or a missing
 * element. While a page loads, a look fails without having seen anything.
 */
export function hasSeenThePage(outcome: Outcome): boolean {
  const failure = outcome.rejection as { matcherResult?: { actual?: unknown } } | undefined
  return failure?.matcherResult?.actual !== undefined || foundNoElement(outcome)
}
