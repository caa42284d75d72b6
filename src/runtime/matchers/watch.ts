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

  // That the opposite fails proves nothing: it also fails on a bad selector.
  const seesOpposite = async (): Promise<Outcome> => {
    const outcome = await confirm(call, !direction)
    return outcome.truth === !direction ? outcome : wanted
  }
  // A single look can also run out of time on a page that is only slow.
  const seesNoElement = async (): Promise<Outcome> => {
    const singleLook = withoutRetrying(call)
    const outcome = singleLook && (await confirm(singleLook, direction))
    return outcome && foundNoElement(outcome) ? outcome : wanted
  }
  return lifetime
    .until(lifetime.clock.now() + patience, wanted)
    .then((prompt) =>
      prompt === LATE ? Promise.race([wanted, seesOpposite(), seesNoElement()]) : prompt,
    )
}
