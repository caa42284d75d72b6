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
  /** When it was due. */
  readonly deadline: number
}

/** Calls a check once, and waits for it until the window has ended and the call's own limit too. */
export async function poll(check: Check, end: number, patience?: number): Promise<Poll> {
  const { lifetime, definition, scenario } = check
  const startedAt = lifetime.clock.now()
  const deadline = Math.max(end, startedAt + callLimitOf(definition, scenario.settings)) + ALLOWANCE
  const result = await lifetime.until(deadline, tryCheck(check, patience))
  // A function that blocks can't be cut short, but it can be found late.
  return { result, startedAt, finishedAt: lifetime.clock.now(), deadline }
}

async function tryCheck(check: Check, patience: number | undefined): Promise<Outcome | Error> {
  try {
    return await runCheck(check, { isRepeated: true, patience })
  } catch (thrown) {
    return toError(thrown, check.definition.caller)
  }
}

export function pause({ lifetime, scenario }: Check, end: number): Promise<unknown> {
  return lifetime.until(
    Math.min(end, lifetime.clock.now() + settingOf(scenario.settings, 'interval')),
  )
}
