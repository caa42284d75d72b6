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

function matchersWith(expectation: Expectation, modifiers: Modifiers): object {
  return new Proxy(
    {},
    {
      get(_, name) {
        // It is no promise and no verdict itself.
        if (typeof name === 'symbol' || name === 'then') return undefined
        if (name === 'not')
          return matchersWith(expectation, { ...modifiers, negated: !modifiers.negated })
        if (name === 'resolves' || name === 'rejects')
          return matchersWith(expectation, { ...modifiers, unwrap: name })
        requireUsable(expectation, name)
        return function matcher(...values: unknown[]): Verdict {
          const record = requireRecord()
          requireFirstUse(expectation)
          const report = record.scenario.matcherReport
          const invoke = report?.atCallerOf(matcher) ?? invokeDirectly
          const call = { ...modifiers, expectation, name, values, invoke, report }
          const { question, lifetime } = record
          const made = verdictOf(question ? new MatcherLook(call, question, lifetime) : UNASKED)
          record.verdicts.push(made)
          return made
        }
      },
    },
  )
}

const invokeDirectly: Invoke = (method, holder, values) => Reflect.apply(method, holder, values)

/** A doer asks nothing. It fails for having made a verdict, once it has returned. */
const UNASKED: Look = {
  outcome: { truth: 'neither' },
  wasLeftRunning: false,
  finishedAt: undefined,
  claim: () => undefined,
  again: () => ({ truth: 'neither' }),
}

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
