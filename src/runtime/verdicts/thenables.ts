// Finds a promise, or anything else that can be awaited, where a value was meant.
import { isThenable } from '../maybe-promise.js'
import { isAsymmetric } from './asymmetric.js'
import { isCollection, isLiteral, isObject } from './literals.js'

/**
 * Whether a value is a promise, or has one at any depth of its collections and literals. Instances
 * aren't searched: a page has promises of its own.
 */
export function holdsThenable(root: unknown): boolean {
  const toVisit = new Set([root])
  // A Set's iterator also visits what is added on the way.
  for (const value of toVisit) {
    if (isThenable(value)) return true
    for (const inner of contentsOf(value)) toVisit.add(inner)
  }
  return false
}

/**
 * The values directly inside a collection, a literal or a matcher such as
 * `expect.objectContaining`.
 */
function contentsOf(value: unknown): Iterable<unknown> {
  if (isCollection(value)) return value
  if (isAsymmetric(value)) return [value.sample]
  return isLiteral(value) ? Object.values(value) : []
}

/**
 * Whether `actual` has a promise at a place that `expected` asks about, even inside an instance.
 * `{ total: 5 }` asks about `actual.total`.
 */
export function meetsThenable(
  actual: unknown,
  expected: unknown,
  seen = new Set<object>(),
): boolean {
  if (isThenable(actual)) return true
  const wanted = isAsymmetric(expected) ? expected.sample : expected
  if (!isObject(actual) || !isObject(wanted) || actual === wanted || seen.has(wanted)) return false
  // Bytes are no promises, and there may be millions of them.
  if (ArrayBuffer.isView(wanted)) return false
  seen.add(wanted)
  return Object.entries(wanted).some(([key, inner]) =>
    meetsThenable(Reflect.get(actual, key), inner, seen),
  )
}
