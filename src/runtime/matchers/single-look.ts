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

/** The same call without its retrying. Nothing, where it isn't known how to ask for that. */
export function withoutRetrying(call: MatcherCall): MatcherCall | undefined {
  const position = positionOfOptions(call)
  if (position === -1 || !isOfPlaywright(call.expectation)) return undefined
  const options = { ...(call.values[position] as object | undefined), timeout: 1 }
  return { ...call, values: [...call.values.slice(0, position), options] }
}

function positionOfOptions({ name, values: [, second] }: MatcherCall): number {
  if (name !== 'toHaveAttribute') return BY_COUNT_OF_VALUES.findIndex((names) => names.test(name))
  return typeof second === 'string' || second instanceof RegExp ? 2 : 1
}

/** Whether a single look has failed on what it saw. It also fails, unseeing, while a page loads. */
export function hasSeenThePage(outcome: Outcome): boolean {
  const failure = outcome.rejection as { matcherResult?: { actual?: unknown } } | undefined
  return failure?.matcherResult?.actual !== undefined || foundNoElement(outcome)
}
