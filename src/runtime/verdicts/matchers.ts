// `verdict(expect(x)).toBe(y)`: a matcher of Playwright, Jest, Vitest or WebdriverIO as a verdict.
// A throw is never inverted, since a closed page throws just as a missing element does. For `-no`
// the matcher is called with `.not` toggled, and must pass.
import { recordOfThisCall } from '../call-record.js'
import { brokenContract } from '../errors.js'
import { andThen, isThenable, orElse, type MaybePromise } from '../maybe-promise.js'
import { VERDICT, type MadeVerdict, type Outcome, type Question, type Verdict } from './verdict.js'

/** A matcher with up to four overloads. A mapped type alone would keep only the last. */
type Deferred<Matcher> = Matcher extends {
  (...values: infer A): unknown
  (...values: infer B): unknown
  (...values: infer C): unknown
  (...values: infer D): unknown
}
  ? ((...values: A) => Verdict) &
      ((...values: B) => Verdict) &
      ((...values: C) => Verdict) &
      ((...values: D) => Verdict)
  : never

type Verdicts<Matchers> = {
  readonly [Name in keyof Matchers]: Name extends 'not' | 'resolves' | 'rejects'
    ? Verdicts<Matchers[Name]>
    : Deferred<Matchers[Name]>
}

type Expectation = Record<string, unknown>

interface Path {
  readonly negated: boolean
  readonly unwraps: readonly string[]
}

/**
 * The matchers of `expect(x)`, each giving a verdict for a check to return. The matcher is called
 * only then, with or without `.not` as the step asks.
 */
export function verdict<Matchers extends { readonly not: unknown }>(
  matchers: Matchers,
): Verdicts<Matchers> {
  return matchersAt(matchers, { negated: false, unwraps: [] }) as Verdicts<Matchers>
}

function matchersAt(expectation: Expectation, path: Path): object {
  return new Proxy(
    {},
    {
      get(_, name) {
        // It is no promise and no verdict itself.
        if (typeof name === 'symbol' || name === 'then') return undefined
        if (name === 'not') return matchersAt(expectation, { ...path, negated: !path.negated })
        if (name === 'resolves' || name === 'rejects')
          return matchersAt(expectation, { ...path, unwraps: [name] })
        requireUsable(expectation, name)
        return (...values: unknown[]) =>
          defer((question) => ask(expectation, path, name, values, question))
      },
    },
  )
}

function defer(ask: (question: Question) => MaybePromise<Outcome>): Verdict {
  const record = recordOfThisCall()
  if (!record)
    throw brokenContract(
      'verdict() works only in a Sumerish check, which returns it. Here it would check nothing.\nUse expect() alone.',
    )
  const made: MadeVerdict = { [VERDICT]: true, ask }
  record.verdicts.push(made)
  return made
}

function requireUsable(expectation: Expectation, name: string): void {
  // Vitest builds on chai, whose `.not` sets a flag and never clears it.
  const flags = (Object(expectation) as { __flags?: { negate?: boolean } }).__flags
  if (
    Object(expectation) !== expectation ||
    !('not' in expectation) ||
    flags?.negate ||
    name === 'to' ||
    (flags && !('toBe' in expectation))
  ) {
    throw brokenContract(
      'verdict() takes just what expect(x) of Playwright, Jest, Vitest or WebdriverIO gives. Put any .not after it.\nchai and node:assert have no such .not: keep their assertions, and give the definition { plain: true }.',
    )
  }
  if (name === 'toPass')
    throw brokenContract(
      'verdict() refuses toPass, whose negation passes on any error.\nReturn the inner verdict, and give the step -will.',
    )
}

const UNAWAITED: Outcome = {
  truth: 'neither',
  doubt: {
    message: 'expect() was given a promise, and its matcher judged that.',
    remedy: 'Await it first.',
  },
}

/** Only Vitest shows what it was given. The others are asked. */
function wasGivenPromise(expectation: Expectation): boolean {
  const flags = ('__flags' in expectation ? expectation.__flags : undefined) as
    { object?: unknown } | undefined
  if (flags) return isThenable(flags.object)
  const { toBeInstanceOf } = expectation.not as { toBeInstanceOf?: (type: unknown) => unknown }
  try {
    toBeInstanceOf?.(Promise)
    return false
  } catch {
    return true
  }
}

const asked = new WeakSet<Expectation>()

function ask(
  expectation: Expectation,
  { negated, unwraps }: Path,
  name: string,
  values: readonly unknown[],
  { direction, repeat }: Question,
): MaybePromise<Outcome> {
  if (asked.has(expectation))
    throw brokenContract(
      'One expect(x) was used for two verdicts, and may remember the .not of the first.\nCall expect(x) anew for each.',
    )
  asked.add(expectation)
  const keys = direction === negated ? [...unwraps, 'not'] : unwraps
  const holder = keys.reduce((outer, key) => outer[key] as Expectation, expectation)
  const matcher = holder[name]
  if (typeof matcher !== 'function')
    throw brokenContract(`expect(x) has no matcher '${name}'.\nCheck its spelling.`)
  const callMatcher = (): MaybePromise<Outcome> =>
    orElse<Outcome>(
      () => {
        const result: unknown = matcher.apply(holder, values)
        if (!isThenable(result) && name !== 'toBeInstanceOf' && wasGivenPromise(expectation))
          return UNAWAITED
        return andThen(isThenable(result) ? Promise.resolve(result) : result, () => ({
          truth: direction,
          isMatched: true,
        }))
      },
      (thrown) => ({
        truth: 'neither',
        isMatched: true,
        rejection: thrown instanceof Error ? thrown : new Error(String(thrown)),
      }),
    )
  // A promise settles once, and Vitest's matchers keep state from call to call.
  const canRepeat = unwraps.length === 0 && !('__flags' in expectation)
  return repeat && canRepeat ? repeat(callMatcher) : callMatcher()
}
