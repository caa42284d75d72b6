// A matcher that retries waits until it holds. Under `[for]` it would wait out just what the step
// must see. So it is asked to look only once. Where that isn't possible, or tells nothing, a matcher
// that doesn't answer at once is also asked for the opposite, and the first answer counts.
import { andThen, type MaybePromise } from '../maybe-promise.js'
import { LATE, type StepLifetime } from '../step-lifetime.js'
import type { Outcome } from '../verdicts/verdict.js'
import { confirm, type MatcherCall } from './matcher-call.js'
import { hasSeenThePage, withoutRetrying } from './single-look.js'

/** In milliseconds. A matcher that holds in a browser answers sooner than this. */
export const LEAST_PATIENCE = 40
/** A change that is shorter than the patience can be waited out, so one slow look must not stretch it far. */
const MOST_PATIENCE = 80

/** On a slow machine every matcher is slow, and none need be doubted for that. */
export function patienceAfter(quickestLook: number): number {
  return Math.min(MOST_PATIENCE, Math.max(LEAST_PATIENCE, 2 * quickestLook))
}

export function withoutWaitingOut(
  call: MatcherCall,
  direction: boolean,
  lifetime: StepLifetime,
  patience: number,
): MaybePromise<Outcome> {
  const race = (): MaybePromise<Outcome> => raceTheOpposite(call, direction, lifetime, patience)
  const singleLook = withoutRetrying(call)
  if (!singleLook) return race()
  return andThen(confirm(singleLook, direction), (seen) => {
    if (seen.truth === direction || hasSeenThePage(seen)) return seen
    // The page may be loading. If the opposite wins, only the single look has a message to show.
    return andThen(race(), (outcome) =>
      outcome.truth === !direction ? { ...outcome, rejection: seen.rejection } : outcome,
    )
  })
}

function raceTheOpposite(
  call: MatcherCall,
  direction: boolean,
  lifetime: StepLifetime,
  patience: number,
): MaybePromise<Outcome> {
  const wanted = confirm(call, direction)
  if (!(wanted instanceof Promise)) return wanted
  return lifetime.until(lifetime.clock.now() + patience, wanted).then((prompt) => {
    if (prompt !== LATE) return prompt
    // That the opposite fails proves nothing: it also fails on a bad selector.
    const opposite = Promise.resolve(confirm(call, !direction)).then((seen) =>
      seen.truth === !direction ? seen : wanted,
    )
    return Promise.race([wanted, opposite])
  })
}
