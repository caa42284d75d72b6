// Showing that a matcher's verdict is false, for a `-no` step. Mostly the matcher's `.not` does
// that. But `.not.toThrow('Sold out')` passes on any other error, and `.not.toContainText([a, b])`
// while `a` shows. Those are shown to be false in another way.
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
type Deny = (call: MatcherCall) => MaybePromise<Outcome>

const FALSE: Outcome = { truth: false, isMatched: true }

export function disprove(call: MatcherCall, deny: Deny): MaybePromise<Outcome> {
  if (call.unwrap === 'rejects' || (!call.unwrap && call.name.startsWith('toThrow')))
    return outcomeOfSuccess(call)
  const parts = callsForEachPart(call)
  if (parts.length > 1) return noneOf(parts, deny)
  const denied = deny(call)
  if (!(denied instanceof Promise)) return denied
  return denied.then(async (outcome) => {
    if (outcome.truth !== false) return withAdviceOnMissingElement(outcome)
    if (call.unwrap || !isOfWebdriverIO(call.expectation)) return outcome
    return callsForEachElement(call).then((calls) => noneOf(calls, deny), rejected)
  })
}

/** "It fails with this error" is false only where the call succeeds. Any other error may be an accident. */
function outcomeOfSuccess({ expectation, report, unwrap }: MatcherCall): MaybePromise<Outcome> {
  const subject = subjectOf(expectation, report)?.value
  const isCall = typeof subject === 'function'
  let result = subject
  try {
    if (isCall) result = (subject as () => unknown)()
  } catch (thrown) {
    return failed(thrown)
  }
  if (!isThenable(result)) return isCall && !unwrap ? FALSE : notACall(result, unwrap)
  const settled = Promise.resolve(result).then(() => FALSE, failed)
  return unwrap ? settled : unawaited('toThrow', result)
}

function failed(thrown: unknown): Outcome {
  const doubt = {
    message: 'The call failed, and with -no it must succeed.',
    remedy: 'To expect another error, check for that one in a step without -no.',
  }
  return { ...rejected(thrown), doubt }
}

function notACall(value: unknown, unwrap: MatcherCall['unwrap']): Outcome {
  const doubt = unwrap
    ? {
        message: '.rejects was given no promise.',
        remedy: "Pass the call to expect(), and don't await it.",
      }
    : {
        message: 'toThrow was given no function.',
        remedy: 'Pass expect() a function that makes the call.',
      }
  return { truth: 'neither', doubt, seen: formatValue(value) }
}

/** For a matcher that looks for several things, a call for each of them. */
function callsForEachPart(call: MatcherCall): MatcherCall[] {
  const [expected, ...options] = call.values
  return partsOf(expected, call).map((part) => ({ ...call, values: [part, ...options] }))
}

function partsOf(expected: unknown, { expectation, name }: MatcherCall): unknown[] {
  if (name === 'toContainText' && isOfPlaywright(expectation) && Array.isArray(expected))
    return expected.map((text: unknown) => [text])
  if (name === 'toContainClass' && typeof expected === 'string') return expected.trim().split(/\s+/)
  return itemsSoughtBy(expected)
}

function noneOf(calls: readonly MatcherCall[], deny: Deny): MaybePromise<Outcome> {
  return andThen(allOf(calls.map(deny)), (outcomes) => {
    const notFalse = outcomes.find(({ truth }) => truth !== false)
    if (!notFalse) return FALSE
    const doubt = notFalse.doubt ?? {
      message: `Its matcher is about ${calls.length} things, and with -no it must be false of each.`,
      remedy: 'To check just one of them, give the matcher only that.',
    }
    return { ...notFalse, truth: 'neither', doubt }
  })
}
