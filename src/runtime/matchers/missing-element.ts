// A matcher such as toHaveText needs its element. Without one it holds neither with nor without `.not`.
import type { Outcome } from '../verdicts/verdict.js'

/** In the words of Playwright and of WebdriverIO. */
const NO_ELEMENT = /element\(s\) not found|element wasn't found/

/** Whether a matcher has failed because its element isn't on the page. */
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
