// A matcher such as toHaveText needs its element. Without one it holds neither with nor without `.not`.
import type { Outcome } from '../verdicts/verdict.js'
import { isOfPlaywright } from './expectation.js'
import type { MatcherCall } from './matcher-call.js'

/** In the words of Playwright and of WebdriverIO. */
const NO_ELEMENT = /element\(s\) not found|element wasn't found/

export function foundNoElement({ rejection }: Outcome): boolean {
  return NO_ELEMENT.test(rejection?.message ?? '')
}

export function withAdviceOnMissingElement(outcome: Outcome): Outcome {
  if (!foundNoElement(outcome)) return outcome
  const doubt = {
    message: 'There is no such element, and this matcher needs one even with -no.',
    remedy:
      'Put the text into the locator, and ask whether that shows, as in verdict(expect(locator.filter({ hasText }))).toBeVisible().',
  }
  return { ...outcome, doubt }
}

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
