// How all that a check has returned comes out.
import { allOf, andThen, type MaybePromise } from '../maybe-promise.js'
import { isVerdict, itemsOf, outcomeOfList, type Look, type Outcome } from './verdict.js'

/** Matchers that finish within this many milliseconds of each other have seen one moment. */
const ONE_MOMENT = 100

/** `returned` is a boolean, a verdict or a list of them. */
export function outcomeOfReturned(returned: unknown): MaybePromise<Outcome> {
  const atWork = itemsOf(returned).flatMap((item) => {
    const look = isVerdict(item) && 'look' in item ? item.look : undefined
    return look?.outcome instanceof Promise ? look : []
  })
  const first = outcomeOf(returned, (look) => look.outcome)
  if (atWork.length < 2) return first

  // While one matcher waited, what another had seen may have ended. Then the two never held together.
  return andThen(first, (outcome) => {
    if (outcome.truth === 'neither') return outcome
    const lastFinish = Math.max(...atWork.map(({ finishedAt }) => finishedAt ?? -Infinity))
    const isOutdated = (look: Look): boolean =>
      atWork.includes(look) && (look.finishedAt ?? Infinity) < lastFinish - ONE_MOMENT
    return outcomeOf(returned, (look) => (isOutdated(look) ? look.again() : look.outcome))
  })
}

function outcomeOf(
  returned: unknown,
  outcomeOfLook: (look: Look) => MaybePromise<Outcome>,
): MaybePromise<Outcome> {
  if (Array.isArray(returned))
    return andThen(allOf(returned.map((item) => outcomeOf(item, outcomeOfLook))), outcomeOfList)
  if (!isVerdict(returned)) return { truth: returned === true }
  return 'look' in returned ? outcomeOfLook(returned.look) : returned.outcome
}
