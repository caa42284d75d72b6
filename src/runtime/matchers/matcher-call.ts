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

/**
 * Calls a matcher so that it passes if the verdict is as `wanted`, which may take a `.not`. If it
 * passes, the outcome is `wanted`. If it throws, or its subject is unfit, the outcome is neither.
 */
export function confirm(call: MatcherCall, wanted: boolean): MaybePromise<Outcome> {
  const { expectation, negated, unwrap, name, values, invoke } = call
  const unwrapped = unwrap ? (expectation[unwrap] as Expectation) : expectation
  // The user's own `.not` and a step that wants "false" cancel out.
  const needsNot = wanted ? negated : !negated
  const holder = needsNot ? (unwrapped.not as Expectation) : unwrapped
  const matcher = holder[name]
  if (typeof matcher !== 'function')
    throw brokenContract(`expect(x) has no matcher '${name}'.\nCheck its spelling.`)

  const confirmed: Outcome = { truth: wanted, isFromMatcher: true }
  let result: unknown
  try {
    result = invoke(matcher as () => unknown, holder, values)
  } catch (thrown) {
    return doubtAboutSubject(call) ?? rejected(thrown)
  }
  if (!isThenable(result)) return doubtAboutSubject(call) ?? confirmed
  const onPassed = (): MaybePromise<Outcome> => {
    if (unwrap !== 'resolves') return confirmed
    return andThen(doubtAboutResolvedValue(call), (doubt) => doubt ?? confirmed)
  }
  return Promise.resolve(result).then(onPassed, rejected)
}

/** An outcome of neither, if the `x` of `expect(x)` is unfit to be judged, as a promise is. */
function doubtAboutSubject(call: MatcherCall): Outcome | undefined {
  // Under `.resolves` and `.rejects`, the subject is meant to be a promise.
  if (call.unwrap) return undefined
  const subject = subjectOf(call.expectation, call.report)
  return subject ? outcomeOfUnfitSubject(subject.value, call) : undefined
}

/** Under `.resolves`: an outcome of neither, if the promise's value is unfit to be judged. */
function doubtAboutResolvedValue(call: MatcherCall): MaybePromise<Outcome | undefined> {
  const subject = subjectOf(call.expectation, call.report)?.value
  // Vitest has by now put the value in place of its promise.
  if (keepsState(call.expectation)) return outcomeOfUnfitSubject(subject, call)
  // Only a real promise can be asked for its value once more. Another thenable might redo its work.
  if (!(subject instanceof Promise)) return undefined
  return subject.then((value) => outcomeOfUnfitSubject(value, call))
}

/** The outcome of a matcher that has thrown. It is neither, since the throw may be an accident. */
export function rejected(thrown: unknown): Outcome {
  const rejection = thrown instanceof Error ? thrown : new Error(String(thrown))
  return { truth: 'neither', isFromMatcher: true, rejection }
}
