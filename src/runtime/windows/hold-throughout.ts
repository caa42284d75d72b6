// `[for]`: every call must hold, the last of them one that started once the window had ended.
import { printWindow } from '../../parser/step/header.js'
import { checkFailure } from '../check-failure.js'
import { LEAST_PATIENCE, patienceAfter } from '../matchers/watch.js'
import type { Check } from '../run-check.js'
import { LATE } from '../step-lifetime.js'
import { leavesOf, type Outcome } from '../verdicts/verdict.js'
import { pause, poll, type Poll } from './poll.js'
import { ALLOWANCE, callLimitOf, windowOf } from './window.js'

const ADVICE_ON_SLOW_LOOKS = `An assertion, or a read such as locator.textContent(), waits out a change. Return a matcher's verdict instead, as in verdict(expect(locator)).toHaveText(text).
Only if the check waits for nothing and is just slow, give it a longer timeout option.`

/**
 * A `[for]` step under way. `window` is its length, and `start` its time on the clock, in
 * milliseconds.
 */
interface Watch {
  readonly check: Check
  readonly window: number
  readonly start: number
}

/**
 * Calls a check again and again until its window has ended, and throws at the first look that
 * doesn't hold.
 */
export async function holdThroughout(check: Check): Promise<void> {
  const { request, definition, scenario, lifetime } = check
  const window = windowOf(definition, request, scenario.settings)
  const watch = { check, window, start: lifetime.clock.now() }
  const end = watch.start + window
  const durations = { quickest: Infinity, slowest: 0 }
  for (;;) {
    const isFirst = durations.quickest === Infinity
    const patience = isFirst ? LEAST_PATIENCE : patienceAfter(durations.quickest)
    const look = await poll(check, end, patience)
    const outcome = requireAnswer(watch, look)
    if (outcome.truth !== check.wanted) {
      const when = isFirst ? 'at the first look' : timeOfLook(watch, look)
      throw didNotHold(watch, outcome, when)
    }

    const took = look.finishedAt - look.startedAt
    durations.quickest = Math.min(durations.quickest, took)
    durations.slowest = Math.max(durations.slowest, took)
    requireQuickLooks(watch, durations, outcome)
    // Only a look that starts after the window shows that the check has held to the very end.
    if (look.startedAt >= end) return
    await pause(check, end)
  }
}

/** The outcome of a look. Throws if the check threw, or didn't answer by its deadline. */
function requireAnswer({ check, window }: Watch, { result, finishedAt, deadline }: Poll): Outcome {
  if (result instanceof Error) throw result
  if (result !== LATE) {
    const isInTime = finishedAt <= deadline
    // A late answer that doesn't hold fails the step too, and with a more useful message.
    if (isInTime || result.truth !== check.wanted) return result
  }
  const limit = callLimitOf(check.definition, check.scenario.settings)
  throw checkFailure(check, {
    headline: `had to hold for ${printWindow(window)}, but could not be checked to the end.`,
    advice: ADVICE_ON_SLOW_LOOKS,
    seen: `a call had not finished after ${printWindow(limit)}`,
  })
}

/** The error for a look that didn't hold. `when` is such as "after 300ms". */
function didNotHold({ check, window }: Watch, outcome: Outcome, when: string): Error {
  const { head, step } = check.request
  // Without `by` or `for`, the author of a `-no-will` step may have meant "stops being true".
  const mayMeanStops = head.negated && !step.header?.windowWord && outcome.doubt === undefined
  return checkFailure(check, {
    headline: `had to hold for ${printWindow(window)}, but didn't ${when}.`,
    advice: mayMeanStops
      ? "-no-will means never. To wait until something is no longer so, start the step with a window such as '[by 5s]: '."
      : undefined,
    seen: outcome,
  })
}

/** When a look finished, for a message: "after 300ms". */
function timeOfLook({ start, window }: Watch, { finishedAt }: Poll): string {
  const after = `after ${printWindow(Math.round(finishedAt - start))}`
  const isAfterWindow = finishedAt > start + window + ALLOWANCE
  return isAfterWindow ? `${after}, when its last look came back` : after
}

/** In milliseconds. Any look may take this long, so that a short window bears a busy machine. */
const ALWAYS_ALLOWED = 500
/** A matcher gets longer, since it is also asked for the opposite while it waits. */
const ALLOWED_TO_A_MATCHER = 1000

/**
 * Throws if the slowest look took so long that a change could have gone unseen. No look may take
 * more than half of the window. Nor may it take far longer than the quickest, since it has then
 * most likely waited out a change, as an assertion does. A `timeout` option raises the limit.
 */
function requireQuickLooks(
  { check, window }: Watch,
  { quickest, slowest }: { readonly quickest: number; readonly slowest: number },
  outcome: Outcome,
): void {
  const { definition, scenario } = check
  const hasMatcher = leavesOf(outcome).some(({ isFromMatcher }) => isFromMatcher)
  const margin = hasMatcher ? ALLOWED_TO_A_MATCHER : ALWAYS_ALLOWED
  let limit = Math.min(window / 2, quickest + margin)
  limit = Math.max(limit, ALWAYS_ALLOWED)
  if (definition.options.timeout !== undefined)
    limit = Math.max(limit, callLimitOf(definition, scenario.settings))
  if (slowest <= limit + ALLOWANCE) return
  throw checkFailure(check, {
    headline: `had to hold for ${printWindow(window)}, but too much of that time went unwatched.`,
    advice: ADVICE_ON_SLOW_LOOKS,
    seen: `one look took ${printWindow(Math.round(slowest))}, and the limit is ${printWindow(Math.round(limit))}`,
  })
}
