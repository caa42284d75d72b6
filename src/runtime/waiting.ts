// `-will` steps keep their own time. Cucumber's timeout is off for them.
import { printWindow } from '../parser/step/header.js'
import { callDefinition, type Call } from './call-definition.js'
import { failure, look, type Check, type Look } from './run-check.js'
import { before, LATE, now, pause } from './clock.js'
import { nameOf, type Definition } from './definition.js'
import { isBroken, toError } from './errors.js'
import { setting } from './settings.js'
import { errorAt } from './caller.js'
import { state } from './state.js'
import { statusOf } from './status.js'

/** The last call starts as the window ends, so that a late change is seen. It has this long. */
const LAST_CALL = 25

/** A call's outcome, and whether it came within the window. */
interface Outcome {
  readonly result: Look | Error
  readonly inTime: boolean
}

/** Calls a check one call at a time until the window ends. A call that is still out then is left. */
async function* outcomes(check: Check, window: number): AsyncGenerator<Outcome> {
  const { scenario } = check
  const { step } = scenario
  const end = now() + window
  // An uncaught exception can end the step while this still runs.
  while (state.current === scenario && scenario.step === step) {
    const isLast = now() >= end
    const deadline = Math.max(end, now()) + LAST_CALL
    const result = await before(deadline, attempt(check))
    if (result === LATE) return
    // A function that blocks can't be cut short, but it can be found late.
    yield { result, inTime: now() <= deadline }
    if (isLast || now() >= end) return
    await pause(Math.min(setting('interval'), end - now()))
  }
}

async function attempt(check: Check): Promise<Look | Error> {
  try {
    return await look(check)
  } catch (thrown) {
    if (isBroken(thrown) || statusOf(thrown)) throw thrown
    return toError(thrown)
  }
}

export async function eventually(check: Check): Promise<void> {
  const window = check.request.step.header?.window ?? setting('within')
  let seen: Look | string = 'it had not finished when the window ended'
  let thrown: Error | undefined
  for await (const { result, inTime } of outcomes(check, window)) {
    if (result instanceof Error) [thrown, seen] = [result, `it threw ${String(result)}`]
    else if (!result.holds) seen = result
    else if (inTime) return
    else seen = 'it held only after the window had ended'
  }
  const earlier =
    thrown && typeof seen !== 'string' ? `\nAn earlier call threw ${String(thrown)}` : ''
  throw failure(check, `did not come true within ${printWindow(window)}.${earlier}`, seen, thrown)
}

export async function never(check: Check): Promise<void> {
  const window = check.request.step.header?.window ?? setting('steadyFor')
  const start = now()
  let finished = 0
  for await (const { result, inTime } of outcomes(check, window)) {
    if (result instanceof Error) throw result
    if (!result.holds) {
      const when = finished === 0 ? 'at the first look' : `after ${Math.round(now() - start)}ms`
      const advice =
        "-no-will means never. To wait until something is gone, use a positive root, as in 'Spinner-gone-will'."
      throw failure(
        check,
        `had to hold for ${printWindow(window)}, but was false ${when}.\n${advice}`,
        result,
      )
    }
    if (inTime) finished++
  }
  if (finished > 0) return
  throw failure(
    check,
    `could not be checked within ${printWindow(window)}.`,
    'no call finished in that time',
  )
}

/** A doer under `-will` is called once, and has the window to finish. */
export async function inTime(doer: Definition, call: Call): Promise<unknown> {
  const window = call.request.step.header?.window ?? doer.options.timeout ?? setting('within')
  const deadline = window < 0 ? Infinity : now() + window
  const result = await before(deadline, Promise.resolve(callDefinition(doer, call)))
  if (result !== LATE) return result
  const remedy =
    "Give the step a longer window, such as '[30s]: ', or the definition a timeout option."
  throw errorAt(
    doer.site,
    `${nameOf(doer)} did not finish within ${printWindow(window)}.\n${remedy}`,
  )
}
