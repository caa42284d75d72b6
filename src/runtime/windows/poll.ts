// One look of a step that calls its check again and again, and the pause after it.
import { toError } from '../errors.js'
import { runCheck, type Check } from '../run-check.js'
import { settingOf } from '../settings.js'
import type { LATE } from '../step-lifetime.js'
import type { Outcome } from '../verdicts/verdict.js'
import { ALLOWANCE, callLimitOf } from './window.js'

export interface Poll {
  /** What the check said or threw. */
  readonly result: Outcome | Error | typeof LATE
  readonly startedAt: number
  readonly finishedAt: number
  /** When the call had to finish. */
  readonly deadline: number
}

/**
 * Makes one look: calls a check, and notes its result and its times. It waits for the call until
 * the window has ended or the call's own limit has passed, whichever is later.
 */
export async function poll(check: Check, windowEnd: number, patience?: number): Promise<Poll> {
  const { lifetime, definition, scenario } = check
  const startedAt = lifetime.clock.now()
  const callEnd = startedAt + callLimitOf(definition, scenario.settings)
  const deadline = Math.max(windowEnd, callEnd) + ALLOWANCE
  const result = await lifetime.until(deadline, tryCheck(check, patience))
  // A function that blocks can't be cut short, so only `finishedAt` shows that it was late.
  return { result, startedAt, finishedAt: lifetime.clock.now(), deadline }
}

/** Calls a check, and gives its outcome or else the error that it threw. */
async function tryCheck(check: Check, patience: number | undefined): Promise<Outcome | Error> {
  try {
    return await runCheck(check, { isRepeated: true, patience })
  } catch (thrown) {
    return toError(thrown, check.definition.caller)
  }
}

/** Sleeps for the interval between two looks, but not past the end of the window. */
export function pause({ lifetime, scenario }: Check, windowEnd: number): Promise<unknown> {
  const nextLook = lifetime.clock.now() + settingOf(scenario.settings, 'interval')
  return lifetime.until(Math.min(windowEnd, nextLook))
}
