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

/** Nothing, where the subject is fit to be judged. */
export function outcomeOfUnfitSubject(subject: unknown, matcher: Matcher): Outcome | undefined {
  const { name, values } = matcher
  if (name === 'toBeInstanceOf') return undefined
  if (judgesThenable(subject, matcher)) return unawaited('expect()', subject)
  if (!EQUALITY.test(name) || !areIncomparable(subject, values[0], 'whole')) return undefined
  const sides = { actual: subject, expected: values[0] }
  return { truth: 'neither', doubt: doubtAboutIncomparable(''), sides }
}

function judgesThenable(subject: unknown, { name, values: [first, second] }: Matcher): boolean {
  if (isThenable(subject)) return true
  if (name === 'toHaveProperty') return meetsThenable(subject, nestedAt(first, second))
  if (SHALLOW.test(name)) return false
  const expected =
    name === 'toContainEqual' && Array.isArray(subject) ? subject.map(() => first) : first
  return holdsThenable(subject) || meetsThenable(subject, expected)
}

/** `{ cart: { total: 5 } }`, for the path `cart.total` and the value 5. */
function nestedAt(path: unknown, value: unknown): unknown {
  const keys = Array.isArray(path) ? path : (String(path).match(/[^.[\]]+/g) ?? [])
  return keys.reduceRight((inner: unknown, key) => ({ [String(key)]: inner }), value)
}

export function unawaited(receiver: string, value: unknown): Outcome {
  return {
    truth: 'neither',
    doubt: {
      message: `${receiver} was given a promise, and not its value.`,
      remedy: 'Await it first.',
    },
    seen: describeUnawaited(value),
  }
}

/** Printing it would show the inner workings of Node or of a library, and not its value. */
function describeUnawaited(value: unknown): string {
  if (!isThenable(value)) return 'a value with a promise inside it'
  if (value instanceof Promise || isLiteral(value)) return 'a promise'
  return `an object that can be awaited, of the class ${value.constructor.name}`
}
