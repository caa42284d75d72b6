// `verdict(expect(x)).toBe(y)`: a matcher of Playwright, Jest, Vitest or WebdriverIO as a verdict.
import { recordOfThisCall, type CallRecord } from '../call-record.js'
import { brokenContract } from '../errors.js'
import type { Invoke } from '../scenario.js'
import { VERDICT, type Look, type MadeVerdict, type Verdict } from '../verdicts/verdict.js'
import { requireUsable, type Expectation } from './expectation.js'
import type { Modifiers } from './matcher-call.js'
import { MatcherLook } from './matcher-look.js'

/** The verdict of an async matcher can be awaited, to hold the check until the matcher has finished. */
type VerdictFor<Result> =
  Result extends PromiseLike<unknown> ? Verdict & PromiseLike<Verdict> : Verdict

/** A matcher with up to four overloads. A mapped type alone would keep only the last. */
type Deferred<Matcher> = Matcher extends {
  (...values: infer A): unknown
  (...values: infer B): unknown
  (...values: infer C): unknown
  (...values: infer D): infer Result
}
  ? ((...values: A) => VerdictFor<Result>) &
      ((...values: B) => VerdictFor<Result>) &
      ((...values: C) => VerdictFor<Result>) &
      ((...values: D) => VerdictFor<Result>)
  : never

type Verdicts<Matchers> = {
  readonly [Name in keyof Matchers]: Name extends 'not' | 'resolves' | 'rejects'
    ? Verdicts<Matchers[Name]>
    : Deferred<Matchers[Name]>
}

/**
 * The matchers of `expect(x)`, each giving a verdict for a check to return. The matcher is called
 * at once, with or without `.not` as the step asks.
 */
export function verdict<Matchers extends { readonly not: unknown }>(
  matchers: Matchers,
): Verdicts<Matchers> {
  return matchersWith(matchers, { negated: false, unwrap: undefined }) as Verdicts<Matchers>
}

/**
 * A stand-in for `expect(x)`. `.not`, `.resolves` and `.rejects` add to the modifiers, and any
 * other name is a matcher that gives a verdict.
 */
function matchersWith(expectation: Expectation, modifiers: Modifiers): object {
  const get = (_: object, name: string | symbol): object | undefined => {
    // The stand-in must not be taken for a promise, nor for a verdict, which a symbol marks.
    if (typeof name === 'symbol' || name === 'then') return undefined
    if (name === 'not')
      return matchersWith(expectation, { ...modifiers, negated: !modifiers.negated })
    if (name === 'resolves' || name === 'rejects')
      return matchersWith(expectation, { ...modifiers, unwrap: name })
    requireUsable(expectation, name)
    return matcherGivingVerdict(expectation, modifiers, name)
  }
  return new Proxy({}, { get })
}

/** The `toBe` of `verdict(expect(x)).toBe(y)`. It calls the real matcher, and records its verdict. */
function matcherGivingVerdict(
  expectation: Expectation,
  modifiers: Modifiers,
  name: string,
): (...values: unknown[]) => Verdict {
  return function matcher(...values) {
    const { scenario, question, lifetime, verdicts } = requireRecord()
    requireFirstUse(expectation)
    const report = scenario.matcherReport
    // The runner's report should show the user's line as the place of the matcher.
    const invoke = report?.atCallerOf(matcher) ?? invokeDirectly
    const call = { ...modifiers, expectation, name, values, invoke, report }
    const look = question ? new MatcherLook(call, question, lifetime) : UNASKED
    const made = verdictOf(look)
    verdicts.push(made)
    return made
  }
}

const invokeDirectly: Invoke = (method, holder, values) => Reflect.apply(method, holder, values)

/**
 * The look of a matcher in a doer, which is never called. The doer fails for it once it has
 * returned.
 */
const UNASKED: Look = {
  outcome: { truth: 'neither' },
  wasLeftRunning: false,
  finishedAt: undefined,
  claim: () => undefined,
  again: () => ({ truth: 'neither' }),
}

/**
 * The verdict that holds a look. While the matcher is still at work, the verdict can also be
 * awaited. That gives a verdict without `then`, or else the `await` would never end.
 */
function verdictOf(look: Look): MadeVerdict {
  const finished: MadeVerdict = { [VERDICT]: true, look }
  if (!(look.outcome instanceof Promise)) return finished
  const awaitable: MadeVerdict & PromiseLike<Verdict> = {
    ...finished,
    then(onFinished, onFailed) {
      look.claim()
      return Promise.resolve(look.outcome)
        .then(() => finished)
        .then(onFinished, onFailed)
    },
  }
  return awaitable
}

/** The record of the running definition's call. Throws outside a definition. */
function requireRecord(): CallRecord {
  const record = recordOfThisCall()
  if (record) return record
  throw brokenContract(
    'verdict() works only in a Sumerish check, which returns it. Here it would check nothing.\nUse expect() alone.',
  )
}

const used = new WeakSet<Expectation>()

function requireFirstUse(expectation: Expectation): void {
  if (used.has(expectation))
    throw brokenContract(
      'One expect(x) was used for two verdicts, and may remember the .not of the first.\nCall expect(x) anew for each.',
    )
  used.add(expectation)
}
