// What a matcher would judge without complaint, although its answer then proves nothing.
import { isThenable } from '../maybe-promise.js'
import { areIncomparable, doubtAboutIncomparable } from '../verdicts/incomparable.js'
import { isLiteral } from '../verdicts/literals.js'
import { holdsThenable, meetsThenable } from '../verdicts/thenables.js'
import type { Outcome } from '../verdicts/verdict.js'

interface Matcher {
  readonly name: string
  readonly values: readonly unknown[]
}

/** These don't look at what their subject holds, so a list of promises is as good as any other. */
const SHALLOW =
  /^(?:toBe(?:Defined|Undefined|Null|Truthy|Falsy|TypeOf)?|toHaveLength|toHaveProperty)$/
const EQUALITY = /^(?:toBe|toEqual|toStrictEqual)$/

/**
 * An outcome of neither, if the `x` of `expect(x)` is unfit for the matcher: it is a promise that
 * wasn't awaited, or could never equal the expected value. A fit subject gives `undefined`.
 */
export function outcomeOfUnfitSubject(subject: unknown, matcher: Matcher): Outcome | undefined {
  // Even a promise can be asked for its class.
  if (matcher.name === 'toBeInstanceOf') return undefined
  if (judgesThenable(subject, matcher)) return unawaited('expect()', subject)
  const [expected] = matcher.values
  const canNeverBeEqual = EQUALITY.test(matcher.name) && areIncomparable(subject, expected, 'whole')
  if (!canNeverBeEqual) return undefined
  const sides = { actual: subject, expected }
  return { truth: 'neither', doubt: doubtAboutIncomparable(''), sides }
}

/**
 * Whether the matcher would judge a promise: the subject itself, or one inside it that the matcher
 * looks at.
 */
function judgesThenable(subject: unknown, { name, values }: Matcher): boolean {
  if (isThenable(subject)) return true
  if (name === 'toHaveProperty') {
    const [path, value] = values
    return meetsThenable(subject, nestedAt(path, value))
  }
  if (SHALLOW.test(name)) return false
  if (holdsThenable(subject)) return true
  const [expected] = values
  const isComparedWithEachItem = name === 'toContainEqual' && Array.isArray(subject)
  return meetsThenable(subject, isComparedWithEachItem ? subject.map(() => expected) : expected)
}

/** An object that has a value at a path: `{ cart: { total: 5 } }`, for `cart.total` and 5. */
function nestedAt(path: unknown, value: unknown): unknown {
  // A path is a list of keys, or a text such as `items[0].name`.
  const keys = Array.isArray(path) ? path : (String(path).match(/[^.[\]]+/g) ?? [])
  return keys.reduceRight((inner: unknown, key) => ({ [String(key)]: inner }), value)
}

/**
 * The outcome where `receiver`, such as `expect()` or a matcher, was given a promise in place of
 * its value.
 */
export function unawaited(receiver: string, value: unknown): Outcome {
  return {
    truth: 'neither',
    doubt: {
      message: `${receiver} was given a promise, and not its value.`,
      remedy: 'Await it first.',
    },
    description: describeUnawaited(value),
  }
}

/**
 * Words for a value that wasn't awaited. Printing it would show only the inner workings of Node or
 * of a library.
 */
function describeUnawaited(value: unknown): string {
  if (!isThenable(value)) return 'a value with a promise inside it'
  if (value instanceof Promise || isLiteral(value)) return 'a promise'
  return `an object that can be awaited, of the class ${value.constructor.name}`
}
