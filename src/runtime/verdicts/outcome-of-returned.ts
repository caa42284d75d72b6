// How all that a check has returned comes out.
import { allOf, andThen, type MaybePromise } from '../maybe-promise.js'
import { isVerdict, itemsOf, lookOf, outcomeOfList, type Look, type Outcome } from './verdict.js'

/** Matchers that finish within this many milliseconds of each other have seen one moment. */
const ONE_MOMENT = 100

/**
 * The outcome of what a check has returned: a boolean, a verdict or a list of them. While one async
 * matcher waited, what another had seen may have ended, so that the two never held together. So a
 * matcher that finished well before the last is asked again.
 */
export function outcomeOfReturned(returned: unknown): MaybePromise<Outcome> {
  const looks = itemsOf(returned).flatMap((item) => lookOf(item) ?? [])
  const runningLooks = looks.filter((look) => look.outcome instanceof Promise)
  const firstOutcome = combineOutcomes(returned, (look) => look.outcome)
  if (runningLooks.length < 2) return firstOutcome

  return andThen(firstOutcome, (outcome) => {
    if (outcome.truth === 'neither') return outcome
    // A matcher that can't be asked again has no `finishedAt`.
    const lastFinish = Math.max(...runningLooks.flatMap(({ finishedAt }) => finishedAt ?? []))
    const isOutdated = (look: Look): boolean =>
      runningLooks.includes(look) &&
      look.finishedAt !== undefined &&
      look.finishedAt < lastFinish - ONE_MOMENT
    return combineOutcomes(returned, (look) => (isOutdated(look) ? look.again() : look.outcome))
  })
}

/**
 * One outcome for a boolean, a verdict or a nested list of them. `outcomeOfLook` gives each
 * matcher's.
 */
function combineOutcomes(
  returned: unknown,
  outcomeOfLook: (look: Look) => MaybePromise<Outcome>,
): MaybePromise<Outcome> {
  if (Array.isArray(returned)) {
    const outcomes = returned.map((item) => combineOutcomes(item, outcomeOfLook))
    return andThen(allOf(outcomes), outcomeOfList)
  }
  if (!isVerdict(returned)) return { truth: returned === true }
  return 'look' in returned ? outcomeOfLook(returned.look) : returned.outcome
}
