// A matcher that retries waits until it holds. Under `[for]` it would wait out just what the step
// must see. So one that doesn't answer at once is doubted, and the first to know the answer gives it.
import type { MaybePromise } from '../maybe-promise.js'
import { LATE, type StepLifetime } from '../step-lifetime.js'
import type { Outcome } from '../verdicts/verdict.js'
import { confirm, type MatcherCall } from './matcher-call.js'
import { foundNoElement, withoutRetrying } from './missing-element.js'

/** In milliseconds. A matcher that holds in a browser answers sooner than this. */
export const LEAST_PATIENCE = 40

export function withoutWaitingOut(
  call: MatcherCall,
  direction: boolean,
  lifetime: StepLifetime,
  patience: number,
): MaybePromise<Outcome> {
  const wanted = confirm(call, direction)
  if (!(wanted instanceof Promise)) return wanted

  return lifetime.until(lifetime.clock.now() + patience, wanted).then((prompt) => {
    if (prompt !== LATE) return prompt
    const singleLook = lookOnce(call, direction)
    const opposite = Promise.resolve(confirm(call, !direction))
    return Promise.race([
      wanted,
      // A single look can also fail because the page is slow, so only a missing element counts.
      singleLook.then((outcome) => (outcome && foundNoElement(outcome) ? outcome : wanted)),
      opposite.then(async (outcome) => {
        // That the opposite fails proves nothing: it also fails on a bad selector.
        if (outcome.truth !== !direction) return wanted
        // A matcher that passes has no message. The single look has the locator, and what it saw.
        return { ...outcome, rejection: (await singleLook)?.rejection }
      }),
    ])
  })
}

async function lookOnce(call: MatcherCall, direction: boolean): Promise<Outcome | undefined> {
  const once = withoutRetrying(call)
  return once && confirm(once, direction)
}
