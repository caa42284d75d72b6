// One call of a matcher. A throw is never inverted, since a closed page throws just as a missing
// element does. For the answer "false", the matcher is called with `.not` toggled, and must pass.
import { brokenContract } from '../errors.js'
import { andThen, isThenable, type MaybePromise } from '../maybe-promise.js'
import type { Invoke, MatcherReport } from '../scenario.js'
import type { Outcome } from '../verdicts/verdict.js'
import { keepsState, subjectOf, type Expectation } from './expectation.js'
import { outcomeOfUnfitSubject } from './unfit-subject.js'

/** What the user has written between `verdict(...)` and the matcher's name. */
export interface Modifiers {
  readonly negated: boolean
  readonly unwrap: 'resolves' | 'rejects' | undefined
}

export interface MatcherCall extends Modifiers {
  readonly expectation: Expectation
  readonly name: string
  readonly values: readonly unknown[]
  readonly invoke: Invoke
  readonly report: MatcherReport | undefined
}

/** The outcome is `direction` where the matcher confirms that, and otherwise neither. */
export function confirm(call: MatcherCall, direction: boolean): MaybePromise<Outcome> {
  const { expectation, negated, unwrap, name, values, invoke } = call
  const unwrapped = unwrap ? (expectation[unwrap] as Expectation) : expectation
  const holder = direction === negated ? (unwrapped.not as Expectation) : unwrapped
  const matcher = holder[name]
  if (typeof matcher !== 'function')
    throw brokenContract(`expect(x) has no matcher '${name}'.\nCheck its spelling.`)

  const confirmed: Outcome = { truth: direction, isMatched: true }
  let result: unknown
  try {
    result = invoke(matcher as () => unknown, holder, values)
  } catch (thrown) {
    return doubtOfSubject(call) ?? rejected(thrown)
  }
  if (!isThenable(result)) return doubtOfSubject(call) ?? confirmed
  return Promise.resolve(result).then(
    () =>
      unwrap === 'resolves'
        ? andThen(doubtOfResolved(call), (doubt) => doubt ?? confirmed)
        : confirmed,
    rejected,
  )
}

function doubtOfSubject(call: MatcherCall): Outcome | undefined {
  const subject = call.unwrap ? undefined : subjectOf(call.expectation, call.report)
  return subject && outcomeOfUnfitSubject(subject.value, call)
}

/** Only a real promise can be asked for its value once more, without starting any work anew. */
function doubtOfResolved(call: MatcherCall): MaybePromise<Outcome | undefined> {
  const subject = subjectOf(call.expectation, call.report)?.value
  // Vitest has by now put the value in place of its promise.
  if (keepsState(call.expectation)) return outcomeOfUnfitSubject(subject, call)
  if (!(subject instanceof Promise)) return undefined
  return subject.then((value) => outcomeOfUnfitSubject(value, call))
}

export function rejected(thrown: unknown): Outcome {
  const rejection = thrown instanceof Error ? thrown : new Error(String(thrown))
  return { truth: 'neither', isMatched: true, rejection }
}
