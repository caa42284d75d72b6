// Finds a promise, or anything else that can be awaited, where a value was meant.
import { isThenable } from '../maybe-promise.js'
import { isAsymmetric } from './asymmetric.js'
import { isCollection, isLiteral, isObject } from './literals.js'

/** It looks through lists and literals, and not into instances: a page has promises of its own. */
export function holdsThenable(root: unknown): boolean {
  const found = new Set([root])
  // A Set's iterator also visits what is added on the way.
  for (const value of found) {
    if (isThenable(value)) return true
    for (const inner of contentsOf(value)) found.add(inner)
  }
  return false
}

function contentsOf(value: unknown): Iterable<unknown> {
  if (isCollection(value)) return value
  if (isAsymmetric(value)) return [value.sample]
  return isLiteral(value) ? Object.values(value) : []
}

/** Whether `actual` has one at a place that `expected` asks about. That may be inside an instance. */
export function meetsThenable(
  actual: unknown,
  expected: unknown,
  seen = new Set<object>(),
): boolean {
  if (isThenable(actual)) return true
  const wanted = isAsymmetric(expected) ? expected.sample : expected
  if (!isObject(actual) || !isObject(wanted) || actual === wanted || seen.has(wanted)) return false
  if (ArrayBuffer.isView(wanted)) return false
  seen.add(wanted)
  return Object.entries(wanted).some(([key, inner]) =>
    meetsThenable(Reflect.get(actual, key), inner, seen),
  )
}
