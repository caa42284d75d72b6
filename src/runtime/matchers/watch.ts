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

/**
 * How many milliseconds a matcher gets before it is also asked for the opposite: twice the quickest
 * look so far, within limits. On a slow machine every matcher is slow, which is no sign of waiting.
 */
export function patienceAfter(quickestLook: number): number {
  return Math.min(MOST_PATIENCE, Math.max(LEAST_PATIENCE, 2 * quickestLook))
}

/**
 * `confirm`, but a matcher that retries is kept from waiting until it holds. It looks only once if
 * it can, and otherwise races its opposite.
 */
export function confirmWithoutWaiting(
  call: MatcherCall,
  wanted: boolean,
  lifetime: StepLifetime,
  patience: number,
): MaybePromise<Outcome> {
  const race = (): MaybePromise<Outcome> => raceTheOpposite(call, wanted, lifetime, patience)
  const singleLook = withoutRetrying(call)
  if (!singleLook) return race()
  return andThen(confirm(singleLook, wanted), (seen) => {
    if (seen.truth === wanted || hasSeenThePage(seen)) return seen
    // The single look saw nothing, so the page may be loading.
    return andThen(race(), (outcome) => {
      const hasOppositeWon = outcome.truth === !wanted
      // The opposite wins by passing, so only the single look has a message to show.
      return hasOppositeWon ? { ...outcome, rejection: seen.rejection } : outcome
    })
  })
}

/**
 * Asks a matcher for the wanted answer. If that takes more than `patience` milliseconds, it asks
 * for the opposite too, and gives the answer that comes first.
 */
function raceTheOpposite(
  call: MatcherCall,
  wanted: boolean,
  lifetime: StepLifetime,
  patience: number,
): MaybePromise<Outcome> {
  const answer = confirm(call, wanted)
  if (!(answer instanceof Promise)) return answer
  const deadline = lifetime.clock.now() + patience
  return lifetime.until(deadline, answer).then((answerInTime) => {
    if (answerInTime !== LATE) return answerInTime
    // The opposite counts only if it passes. Its failure proves nothing: a bad selector fails too.
    const opposite = Promise.resolve(confirm(call, !wanted)).then((seen) =>
      seen.truth === !wanted ? seen : answer,
    )
    return Promise.race([answer, opposite])
  })
}
