// `[for]`: every call must hold, the last of them one that started once the window had ended.
import { printWindow } from '../../parser/step/header.js'
import { checkFailure } from '../check-failure.js'
import { LEAST_PATIENCE } from '../matchers/watch.js'
import type { Check } from '../run-check.js'
import { LATE } from '../step-lifetime.js'
import { leavesOf, type Outcome } from '../verdicts/verdict.js'
import { pause, poll, type Poll } from './poll.js'
import { ALLOWANCE, callLimitOf, windowOf } from './window.js'

interface Watch {
  readonly check: Check
  readonly window: number
  readonly start: number
}

export async function holdThroughout(check: Check): Promise<void> {
  const { request, definition, scenario, lifetime } = check
  const window = windowOf(definition, request, scenario.settings)
  const watch = { check, window, start: lifetime.clock.now() }
  const end = watch.start + window
  let quickestLook: number | undefined
  for (;;) {
    // On a slow machine every matcher is slow, and none need be doubted for that.
    const look = await poll(check, end, Math.max(LEAST_PATIENCE, 2 * (quickestLook ?? 0)))
    const outcome = requireAnswer(watch, look)
    if (outcome.truth !== check.wanted)
      throw didNotHold(watch, look, outcome, quickestLook === undefined)
    requireWatched(watch, look, outcome)
    if (look.startedAt >= end) return
    quickestLook = Math.min(quickestLook ?? Infinity, look.finishedAt - look.startedAt)
    await pause(check, end)
  }
}

function requireAnswer({ check, window }: Watch, { result, finishedAt, deadline }: Poll): Outcome {
  if (result instanceof Error) throw result
  // An answer that doesn't hold says more than that it was late.
  if (result !== LATE && (finishedAt <= deadline || result.truth !== check.wanted)) return result
  const limit = callLimitOf(check.definition, check.scenario.settings)
  throw checkFailure(check, {
    headline: `had to hold for ${printWindow(window)}, but could not be checked to the end.`,
    advice: 'If the check is only slow, give it a longer timeout option.',
    seen: `a call had not finished after ${printWindow(limit)}`,
  })
}

function didNotHold(watch: Watch, look: Poll, outcome: Outcome, isFirst: boolean): Error {
  const { check, window } = watch
  const { head, step } = check.request
  const when = isFirst ? 'at the first look' : timeOfLook(watch, look)
  const mayMeanStops = head.negated && !step.header?.windowWord && outcome.doubt === undefined
  return checkFailure(check, {
    headline: `had to hold for ${printWindow(window)}, but didn't ${when}.`,
    advice: mayMeanStops
      ? "-no-will means never. To wait until something is no longer so, start the step with a window such as '[by 5s]: '."
      : undefined,
    seen: outcome,
  })
}

function timeOfLook({ start, window }: Watch, { finishedAt }: Poll): string {
  const after = `after ${printWindow(Math.round(finishedAt - start))}`
  const isAfterWindow = finishedAt > start + window + ALLOWANCE
  return isAfterWindow ? `${after}, when its last look came back` : after
}

/** Any look may take this many milliseconds, so that a short window bears a busy machine. */
const ALWAYS_ALLOWED = 500
/** An assertion or a matcher waits until it holds, so a long look has most likely waited something out. */
const MOST_FOR_AN_ASSERTION = 1000

/** Nothing is watched while a look is out, so none may take more than half of the window. */
function requireWatched({ check, window }: Watch, look: Poll, outcome: Outcome): void {
  const { definition, scenario } = check
  const asserts = definition.plain || leavesOf(outcome).some(({ isMatched }) => isMatched)
  const share = Math.min(window / 2, asserts ? MOST_FOR_AN_ASSERTION : Infinity)
  const raised =
    definition.options.timeout === undefined ? 0 : callLimitOf(definition, scenario.settings)
  const longest = Math.max(ALWAYS_ALLOWED, share, raised)
  const took = look.finishedAt - look.startedAt
  if (took <= longest + ALLOWANCE) return
  throw checkFailure(check, {
    headline: `had to hold for ${printWindow(window)}, but too much of that time went unwatched.`,
    advice:
      'An assertion that retries waits out what must not happen: return its verdict instead. If the check is only slow, give it a timeout option, which raises the limit.',
    seen: `one look took ${printWindow(Math.round(took))}, and the limit is ${printWindow(longest)}`,
  })
}
