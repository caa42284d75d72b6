// Showing that a matcher's verdict is false, for a `-no` step. Mostly the matcher's `.not` does
// that. But `.not.toThrow('Sold out')` passes on any other error, and `.not.toContainText([a, b])`
// while `a` shows. Those are shown to be false in another way.
import type { Problem } from '../../text/problem.js'
import { formatValue } from '../format-value.js'
import { allOf, andThen, isThenable, type MaybePromise } from '../maybe-promise.js'
import { itemsSoughtBy } from '../verdicts/asymmetric.js'
import type { Outcome } from '../verdicts/verdict.js'
import { isOfPlaywright, isOfWebdriverIO, subjectOf } from './expectation.js'
import { rejected, type MatcherCall } from './matcher-call.js'
import { withAdviceOnMissingElement } from './missing-element.js'
import { unawaited } from './unfit-subject.js'
import { callsForEachElement } from './webdriverio-elements.js'

/** Calls a matcher with `.not`. */
type CallWithNot = (call: MatcherCall) => MaybePromise<Outcome>

const FALSE: Outcome = { truth: false, isFromMatcher: true }

/**
 * Tries to show that a matcher's verdict is false. The outcome is false if that succeeds, and
 * otherwise neither.
 */
export function disprove(call: MatcherCall, callWithNot: CallWithNot): MaybePromise<Outcome> {
  const expectsRejection = call.unwrap === 'rejects'
  const expectsThrow = !call.unwrap && call.name.startsWith('toThrow')
  if (expectsRejection || expectsThrow) return disproveFailure(call)

  const callsForItems = callsForEachSoughtItem(call)
  if (callsForItems.length > 1) return disproveEach(callsForItems, callWithNot)

  const denied = callWithNot(call)
  if (!(denied instanceof Promise)) return denied
  return denied.then(async (outcome) => {
    if (outcome.truth !== false) return withAdviceOnMissingElement(outcome)
    if (call.unwrap || !isOfWebdriverIO(call.expectation)) return outcome
    // WebdriverIO's `.not` may have passed on one element out of several.
    return callsForEachElement(call).then((calls) => disproveEach(calls, callWithNot), rejected)
  })
}

/**
 * Disproves `toThrow` or `.rejects`, by running what `expect` was given. "It fails with this error"
 * is false only if it succeeds, since any other error may be an accident.
 */
function disproveFailure({ expectation, report, unwrap }: MatcherCall): MaybePromise<Outcome> {
  const subject = subjectOf(expectation, report)?.value
  const isFunction = typeof subject === 'function'
  let result = subject
  try {
    if (isFunction) result = (subject as () => unknown)()
  } catch (thrown) {
    return outcomeOfFailedCall(thrown)
  }
  const expectsRejection = unwrap === 'rejects'
  if (isThenable(result)) {
    // This also handles the rejection of a promise that `toThrow` was given by mistake.
    const settled = Promise.resolve(result).then(() => FALSE, outcomeOfFailedCall)
    return expectsRejection ? settled : unawaited('toThrow', result)
  }
  if (expectsRejection)
    return { truth: 'neither', doubt: NO_PROMISE, description: formatValue(result) }
  if (!isFunction) return { truth: 'neither', doubt: NO_FUNCTION, description: formatValue(result) }
  return FALSE
}

/** The outcome where a `-no` step needed a call to succeed, and the call threw. */
function outcomeOfFailedCall(thrown: unknown): Outcome {
  const doubt = {
    message: 'The call failed, and with -no it must succeed.',
    remedy: 'To expect another error, check for that one in a step without -no.',
  }
  return { ...rejected(thrown), doubt }
}

const NO_PROMISE: Problem = {
  message: '.rejects was given no promise.',
  remedy: "Pass the call to expect(), and don't await it.",
}

const NO_FUNCTION: Problem = {
  message: 'toThrow was given no function.',
  remedy: 'Pass expect() a function that makes the call.',
}

/**
 * Splits a matcher that seeks several things: `toContainClass('a b')` gives a call for `a` and one
 * for `b`.
 */
function callsForEachSoughtItem(call: MatcherCall): MatcherCall[] {
  const [expected, ...options] = call.values
  return splitExpected(expected, call).map((item) => ({ ...call, values: [item, ...options] }))
}

/**
 * An expected value for each thing that is sought: each text of `toContainText([a, b])`, each class
 * of `toContainClass('a b')`, or each item of `expect.arrayContaining([a, b])`. For any other
 * matcher the list is empty.
 */
function splitExpected(expected: unknown, { expectation, name }: MatcherCall): unknown[] {
  if (name === 'toContainText' && isOfPlaywright(expectation) && Array.isArray(expected))
    return expected.map((text: unknown) => [text])
  if (name === 'toContainClass' && typeof expected === 'string') return expected.trim().split(/\s+/)
  return itemsSoughtBy(expected)
}

/** False, if every one of the calls passes with `.not`. Otherwise neither true nor false. */
function disproveEach(
  calls: readonly MatcherCall[],
  callWithNot: CallWithNot,
): MaybePromise<Outcome> {
  return andThen(allOf(calls.map(callWithNot)), (outcomes) => {
    const notFalse = outcomes.find(({ truth }) => truth !== false)
    if (!notFalse) return FALSE
    const doubt = notFalse.doubt ?? {
      message: `Its matcher is about ${calls.length} things, and with -no it must be false of each.`,
      remedy: 'To check just one of them, give the matcher only that.',
    }
    return { ...notFalse, truth: 'neither', doubt }
  })
}
