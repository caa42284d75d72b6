// `-will` steps keep their own time. Cucumber's timeout is off for them.
import { printWindow } from '../parser/step/header.js'
import { callDefinition, type Call } from './call-definition.js'
import { errorAt } from './caller.js'
import { before, LATE, now, pause } from './clock.js'
import { nameOf, type Definition } from './definition.js'
import { isBrokenContract, toError } from './errors.js'
import { checkFailure, runCheck, type Check, type CheckResult } from './run-check.js'
import { setting } from './settings.js'
import { state } from './state.js'
import { statusOf } from './status.js'

/** The last call starts as the window ends, so that a late change is seen. It has this long. */
const LAST_CALL = 25

/** A call's outcome, and whether it came within the window. */
interface Outcome {
  readonly result: CheckResult | Error
  readonly inTime: boolean
}

/** Calls a check one call at a time until the window ends. A call that is still out then is left. */
async function* pollCheck(check: Check, window: number): AsyncGenerator<Outcome> {
  const { scenario } = check
  const { step } = scenario
  const end = now() + window
  // An uncaught exception can end the step while this still runs.
  while (state.current === scenario && scenario.step === step) {
    const isLast = now() >= end
    const deadline = Math.max(end, now()) + LAST_CALL
    const result = await before(deadline, tryCheck(check))
    if (result === LATE) return
    // A function that blocks can't be cut short, but it can be found late.
    yield { result, inTime: now() <= deadline }
    if (isLast || now() >= end) return
    await pause(Math.min(setting('interval'), end - now()))
  }
}

async function tryCheck(check: Check): Promise<CheckResult | Error> {
  try {
    return await runCheck(check)
  } catch (thrown) {
    if (isBrokenContract(thrown) || statusOf(thrown)) throw thrown
    return toError(thrown)
  }
}

export async function waitUntilTrue(check: Check): Promise<void> {
  const window = check.request.step.header?.window ?? setting('within')
  let seen: CheckResult | string = 'it had not finished when the window ended'
  let thrown: Error | undefined
  for await (const { result, inTime } of pollCheck(check, window)) {
    if (result instanceof Error) [thrown, seen] = [result, `it threw ${String(result)}`]
    else if (!result.holds) seen = result
    else if (inTime) return
    else seen = 'it held only after the window had ended'
  }
  const earlier =
    thrown && typeof seen !== 'string' ? `\nAn earlier call threw ${String(thrown)}` : ''
  throw checkFailure(
    check,
    `did not come true within ${printWindow(window)}.${earlier}`,
    seen,
    thrown,
  )
}

export async function holdThroughout(check: Check): Promise<void> {
  const window = check.request.step.header?.window ?? setting('steadyFor')
  const start = now()
  let finished = 0
  for await (const { result, inTime } of pollCheck(check, window)) {
    if (result instanceof Error) throw result
    if (!result.holds) {
      const when = finished === 0 ? 'at the first look' : `after ${Math.round(now() - start)}ms`
      const advice =
        "-no-will means never. To wait until something is gone, use a positive root, as in 'Spinner-gone-will'."
      throw checkFailure(
        check,
        `had to hold for ${printWindow(window)}, but was false ${when}.\n${advice}`,
        result,
      )
    }
    if (inTime) finished++
  }
  if (finished > 0) return
  throw checkFailure(
    check,
    `could not be checked within ${printWindow(window)}.`,
    'no call finished in that time',
  )
}

/** A doer under `-will` is called once, and has the window to finish. */
export async function runWithin(doer: Definition, call: Call): Promise<unknown> {
  const window = call.request.step.header?.window ?? doer.options.timeout ?? setting('within')
  const deadline = window < 0 ? Infinity : now() + window
  const result = await before(deadline, Promise.resolve(callDefinition(doer, call)))
  if (result !== LATE) return result
  const remedy =
    "Give the step a longer window, such as '[30s]: ', or the definition a timeout option."
  throw errorAt(
    doer.caller,
    `${nameOf(doer)} did not finish within ${printWindow(window)}.\n${remedy}`,
  )
}
