// Steps with `-will`. They keep their own time, and the runner's timeout is off for them.
import { printWindow } from '../parser/step/header.js'
import { callDefinition, type Call } from './call-definition.js'
import { errorAt } from './caller.js'
import { checkFailure, type Failure } from './check-failure.js'
import { nameOf, type Definition } from './definition.js'
import { isBrokenContract, toError } from './errors.js'
import { describeError } from './format-value.js'
import { runCheck, type Check } from './run-check.js'
import { settingOf } from './settings.js'
import { statusOf } from './status.js'
import { LATE } from './step-run.js'
import type { Outcome } from './verdicts/verdict.js'

/** The last call starts as the window ends, so that a late change is seen. It has this long. */
const ALLOWANCE = 25

/** One call of a check. */
interface Poll {
  /** What it said or threw. */
  readonly result: Outcome | Error | typeof LATE
  readonly finishedAt: number
  /** When it was due. */
  readonly deadline: number
}

/** Calls a check, one call at a time, up to and including one that starts once the window has ended. */
async function* pollCheck(check: Check, end: number, callLimit: number): AsyncGenerator<Poll> {
  const { run, scenario } = check
  for (;;) {
    const startedAt = run.clock.now()
    const deadline = Math.max(end, startedAt + callLimit) + ALLOWANCE
    const result = await run.until(deadline, tryCheck(check))
    // A function that blocks can't be cut short, but it can be found late.
    const finishedAt = run.clock.now()
    yield { result, finishedAt, deadline }
    if (startedAt >= end) return
    await run.until(Math.min(end, finishedAt + settingOf(scenario.settings, 'interval')))
  }
}

async function tryCheck(check: Check): Promise<Outcome | Error> {
  try {
    return await runCheck(check)
  } catch (thrown) {
    return toError(thrown, check.definition.caller)
  }
}

/** How long a call is awaited beyond the window. By default a matcher that retries for 5 s fits. */
function callLimitOf({ definition, scenario }: Check): number {
  const { timeout = -1 } = definition.options
  return timeout < 0 ? 2 * settingOf(scenario.settings, 'within') : timeout
}

/** `-will`: some call must hold, and have finished by the end of the window. */
export async function waitUntilTrue(check: Check): Promise<void> {
  const { request, definition, scenario, run, wanted } = check
  const usual = Math.max(settingOf(scenario.settings, 'within'), definition.options.timeout ?? 0)
  const window = request.step.header?.window ?? usual
  const end = run.clock.now() + window
  let seen: Failure['seen'] = 'it had not finished when the window ended'
  let cause: Error | undefined
  for await (const { result, finishedAt } of pollCheck(check, end, callLimitOf(check))) {
    const isLate = finishedAt > end + ALLOWANCE
    if (result instanceof Error) {
      if (isBrokenContract(result)) throw result
      // A late `skipped()` must not turn a failure into a run that passes.
      if (!statusOf(result)) seen = cause = result
      else if (!isLate) throw result
    } else if (result !== LATE) {
      if (result.truth === wanted && !isLate) return
      seen = result.truth === wanted ? 'it held only after the window had ended' : result
    }
    if (isLate || result === LATE) break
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

const NEVER =
  "-no-will means never. To wait until something is gone, use a positive root, as in 'Spinner-gone-will'."

/** `-no-will`: every call must hold, the last of them one that started once the window had ended. */
export async function holdThroughout(check: Check): Promise<void> {
  const { request, scenario, run, wanted } = check
  const window = request.step.header?.window ?? settingOf(scenario.settings, 'steadyFor')
  const start = run.clock.now()
  const had = `had to hold for ${printWindow(window)}`
  let isFirst = true
  for await (const { result, finishedAt, deadline } of pollCheck(
    check,
    start + window,
    callLimitOf(check),
  )) {
    if (result instanceof Error) throw result
    if (result !== LATE && result.truth !== wanted) {
      const when = isFirst
        ? 'at the first look'
        : `after ${printWindow(Math.round(finishedAt - start))}`
      const [was, advice] =
        result.truth === 'neither' ? ['neither true nor false'] : ['false', NEVER]
      throw checkFailure(check, {
        headline: `${had}, but was ${was} ${when}.`,
        advice,
        seen: result,
      })
    }
    if (result === LATE || finishedAt > deadline) {
      throw checkFailure(check, {
        headline: `${had}, but could not be checked to the end.`,
        advice: 'If the check is only slow, give it a longer timeout option.',
        seen: `a call had not finished after ${printWindow(callLimitOf(check))}`,
      })
    }
    isFirst = false
  }
}

/** A doer under `-will` is called once, and has the window to finish. */
export async function runWithin(doer: Definition, call: Call): Promise<unknown> {
  const { request, scenario, run } = call
  const window =
    request.step.header?.window ?? doer.options.timeout ?? settingOf(scenario.settings, 'within')
  const deadline = window < 0 ? Infinity : run.clock.now() + window + ALLOWANCE
  const result = await run.until(deadline, Promise.resolve(callDefinition(doer, call)))
  if (result !== LATE && run.clock.now() <= deadline) return result
  const remedy =
    "Give the step a longer window, such as '[30s]: ', or the definition a timeout option."
  throw errorAt(
    doer.caller,
    `${nameOf(doer)} did not finish within ${printWindow(window)}.\n${remedy}`,
  )
}
