// Steps with `-will`. They keep their own time, and the runner's timeout is off for them.
import { printWindow } from '../parser/step/header.js'
import type { Request } from '../steps/binding/step-use.js'
import { callDefinition, type Call } from './call-definition.js'
import { errorAt } from './caller.js'
import { checkFailure, type Failure } from './check-failure.js'
import { CloseWatch } from './close-watch.js'
import { nameOf, type Definition } from './definition.js'
import { isBrokenContract, toError } from './errors.js'
import { describeError } from './format-value.js'
import { runCheck, type Check } from './run-check.js'
import { settingOf, type Settings } from './settings.js'
import { statusOf } from './status.js'
import { LATE } from './step-run.js'
import { leavesOf, type Outcome, type Question } from './verdicts/verdict.js'

/** The last call starts as the window ends, so that a late change is seen. It has this long. */
const ALLOWANCE = 25

/** One call of a check. */
interface Poll {
  /** What it said or threw. */
  readonly result: Outcome | Error | typeof LATE
  readonly startedAt: number
  readonly finishedAt: number
  /** When it was due. */
  readonly deadline: number
}

/** Calls a check once, and waits for it until the window has ended and the call's own limit too. */
async function poll(check: Check, end: number, question: Question): Promise<Poll> {
  const { run, definition, scenario } = check
  const startedAt = run.clock.now()
  const deadline = Math.max(end, startedAt + callLimitOf(definition, scenario.settings)) + ALLOWANCE
  const result = await run.until(deadline, tryCheck(check, question))
  // A function that blocks can't be cut short, but it can be found late.
  return { result, startedAt, finishedAt: run.clock.now(), deadline }
}

async function tryCheck(check: Check, question: Question): Promise<Outcome | Error> {
  try {
    return await runCheck(check, question)
  } catch (thrown) {
    return toError(thrown, check.definition.caller)
  }
}

function pause({ run, scenario }: Check, end: number): Promise<unknown> {
  return run.until(Math.min(end, run.clock.now() + settingOf(scenario.settings, 'interval')))
}

/** How long one call of a check is awaited. By default a matcher that retries for 5 s fits. */
function callLimitOf(
  { options: { timeout = -1 } }: Definition,
  settings: Partial<Settings>,
): number {
  return timeout < 0 ? 2 * settingOf(settings, 'within') : timeout
}

function windowOf(
  { side, options: { timeout } }: Definition,
  { step, head }: Request,
  settings: Partial<Settings>,
): number {
  const within = settingOf(settings, 'within')
  if (step.header?.window !== undefined) return step.header.window
  if (side === 'doer') return timeout !== undefined && timeout < 0 ? Infinity : (timeout ?? within)
  return head.negated ? settingOf(settings, 'steadyFor') : Math.max(within, timeout ?? 0)
}

/** After its window, a step may await a call that is still out, a look for the opposite, a last call, and its matchers. */
export function longestWait(
  definition: Definition,
  request: Request,
  settings: Partial<Settings>,
): number {
  return (
    windowOf(definition, request, settings) + 4 * (callLimitOf(definition, settings) + ALLOWANCE)
  )
}

/** `-will`: some call must hold, and have finished by the end of the window. */
export async function waitUntilTrue(check: Check): Promise<void> {
  const { request, definition, scenario, run, wanted } = check
  const window = windowOf(definition, request, scenario.settings)
  const end = run.clock.now() + window
  let seen: Failure['seen'] = 'it had not finished when the window ended'
  let cause: Error | undefined
  for (;;) {
    const { result, startedAt, finishedAt } = await poll(check, end, { direction: wanted })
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

const NEVER =
  "-no-will means never. To wait until something is gone, use a positive root, as in 'Spinner-gone-will'."

/** `-no-will`: every call must hold, the last of them one that started once the window had ended. */
export async function holdThroughout(check: Check): Promise<void> {
  const { request, definition, scenario, run, wanted } = check
  const window = windowOf(definition, request, scenario.settings)
  const start = run.clock.now()
  const end = start + window
  const had = `had to hold for ${printWindow(window)}`
  let isFirst = true

  const unfinished = (): Error =>
    checkFailure(check, {
      headline: `${had}, but could not be checked to the end.`,
      advice: 'If the check is only slow, give it a longer timeout option.',
      seen: `a call had not finished after ${printWindow(callLimitOf(definition, scenario.settings))}`,
    })

  /** Fails the step unless the call came back in time, with only outcomes that are acceptable. */
  async function look(
    question: Question,
    isAcceptable: (leaf: Outcome) => boolean,
  ): Promise<Poll & { result: Outcome }> {
    const call = await poll(check, end, question)
    const { result, finishedAt, deadline } = call
    if (result instanceof Error) throw result
    const leaves = result === LATE ? [] : leavesOf(result)
    const wrong = leaves.find((leaf) => !isAcceptable(leaf))
    if (result !== LATE && wrong) {
      const after = `after ${printWindow(Math.round(finishedAt - start))}`
      const when =
        isFirst && !wrong.isMatched
          ? 'at the first look'
          : finishedAt > end + ALLOWANCE
            ? `${after}, when its last look came back`
            : after
      const advice = wrong.truth === 'neither' ? undefined : NEVER
      throw checkFailure(check, {
        headline: `${had}, but didn't ${when}.`,
        advice,
        seen: wrong.isMatched ? wrong : result,
      })
    }
    if (result !== LATE && finishedAt <= deadline) return { ...call, result }
    throw unfinished()
  }

  const holds = ({ truth }: Outcome): boolean => truth === wanted
  const watch = new CloseWatch(run, end)
  for (;;) {
    // A matcher that retries would wait out what only flashes, so it first looks for the opposite.
    let call = await look(
      { direction: !wanted, repeat: watch.repeat },
      (leaf) => holds(leaf) || leaf.rejection !== undefined,
    )
    // That it then fails proves nothing: it also fails on a bad selector.
    if (leavesOf(call.result).some(({ isMatched }) => isMatched))
      call = await look({ direction: wanted }, holds)
    if (call.startedAt >= end) break
    isFirst = false
    await pause(check, end)
  }
  const limit = run.clock.now() + callLimitOf(definition, scenario.settings)
  const rest = await run.until(limit, watch.all())
  if (rest === LATE) throw unfinished()
  const wrong = rest.find(({ truth }) => truth === !wanted)
  if (wrong)
    throw checkFailure(check, { headline: `${had}, but didn't.`, advice: NEVER, seen: wrong })
}

/** A doer under `-will` is called once, and has the window to finish. */
export async function runWithin(doer: Definition, call: Call): Promise<unknown> {
  const { request, scenario, run } = call
  const window = windowOf(doer, request, scenario.settings)
  const deadline = run.clock.now() + window + ALLOWANCE
  const result = await run.until(deadline, Promise.resolve(callDefinition(doer, call)))
  if (result !== LATE && run.clock.now() <= deadline) return result
  const remedy =
    "Give the step a longer window, such as '[30s]: ', or the definition a timeout option."
  throw errorAt(
    doer.caller,
    `${nameOf(doer)} did not finish within ${printWindow(window)}.\n${remedy}`,
  )
}
