import { printWindow } from '../../parser/step/header.js'
import { checkFailure, type CheckFailure } from '../check-failure.js'
import { isBrokenContract } from '../errors.js'
import { describeError } from '../format-value.js'
import type { Check } from '../run-check.js'
import { statusOf } from '../status.js'
import { LATE } from '../step-lifetime.js'
import { pause, poll } from './poll.js'
import { ALLOWANCE, windowOf } from './window.js'

/** `[by]`: some call must hold, and have finished by the end of the window. */
export async function waitUntilItHolds(check: Check): Promise<void> {
  const { request, definition, scenario, lifetime, wanted } = check
  const window = windowOf(definition, request, scenario.settings)
  const end = lifetime.clock.now() + window
  let seen: CheckFailure['seen'] = 'it had not finished when the window ended'
  let cause: Error | undefined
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
        cause = result
      }
    } else if (result !== LATE) {
      const holds = result.truth === wanted
      if (holds && !isLate) return
      seen = holds ? 'it held only after the window had ended' : result
    }
    if (isLate || result === LATE || startedAt >= end) break
    await pause(check, end)
  }
  const advice =
    cause && cause !== seen ? `An earlier call threw ${describeError(cause)}` : undefined
  throw checkFailure(check, {
    headline: `did not come true within ${printWindow(window)}.`,
    advice,
    seen,
    cause,
  })
}
