import { printWindow } from '../../parser/step/header.js'
import { checkFailure, type CheckFailure } from '../check-failure.js'
import { isBrokenContract } from '../errors.js'
import { describeError } from '../format-value.js'
import type { Check } from '../run-check.js'
import { statusOf } from '../status.js'
import { LATE } from '../step-lifetime.js'
import { pause, poll } from './poll.js'
import { ALLOWANCE, windowOf } from './window.js'

/**
 * `[by]`: calls a check again and again until it holds, and throws if no call has held by the end
 * of the window. A check that throws is tried again too.
 */
export async function waitUntilItHolds(check: Check): Promise<void> {
  const { request, definition, scenario, lifetime, wanted } = check
  const window = windowOf(definition, request, scenario.settings)
  const end = lifetime.clock.now() + window
  let seen: CheckFailure['seen'] = 'it had not finished when the window ended'
  let lastError: Error | undefined
  for (;;) {
    const { result, startedAt, finishedAt } = await poll(check, end)
    const isLate = finishedAt > end + ALLOWANCE
    if (result instanceof Error) {
      if (isBrokenContract(result)) throw result
      const endsScenario = statusOf(result) !== undefined || scenario.wasSkipped?.() === true
      // A late `skipped()` must not turn a failure into a run that passes.
      if (endsScenario && !isLate) throw result
      if (!endsScenario) {
        seen = result
        lastError = result
      }
    } else if (result !== LATE) {
      const holds = result.truth === wanted
      if (holds && !isLate) return
      seen = holds ? 'it held only after the window had ended' : result
    }
    const wasLastLook = isLate || result === LATE || startedAt >= end
    if (wasLastLook) break
    await pause(check, end)
  }
  const advice =
    lastError && lastError !== seen
      ? `An earlier call threw ${describeError(lastError)}`
      : undefined
  throw checkFailure(check, {
    headline: `did not come true within ${printWindow(window)}.`,
    advice,
    seen,
    cause: lastError,
  })
}
