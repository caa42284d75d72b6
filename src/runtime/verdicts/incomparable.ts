// Two things of different sorts, such as a locator and a text. No state of the system would make
// them equal, so that they differ says nothing.
import { types } from 'node:util'
import type { Problem } from '../../text/problem.js'
import { isAsymmetric } from './asymmetric.js'
import { isCollection, isLiteral, isObject } from './literals.js'

/**
 * Whether two values are of such different sorts that they could never be equal. `extent` says
 * whether they are the `whole` sides of a comparison, or a `part` inside those.
 */
export function areIncomparable(a: unknown, b: unknown, extent: 'whole' | 'part'): boolean {
  const isMissing = [a, b].some((side) => side === undefined || side === null)
  if (isMissing || isAsymmetric(a) || isAsymmetric(b)) return false
  return isOfOtherSort(a, b, extent) || isOfOtherSort(b, a, extent)
}

/**
 * One direction of `areIncomparable`: whether `value` is an object that could never equal `other`.
 */
function isOfOtherSort(value: unknown, other: unknown, extent: 'whole' | 'part'): boolean {
  if (!isObject(value) || standsForOneValue(value)) return false
  const isData = isLiteral(value) || isCollection(value)
  // Against a primitive. Inside data, a field may well be a text at one time and a list at another.
  if (!isObject(other)) return !isData || extent === 'whole'
  if (isData || Symbol.iterator in value) return false
  // An instance, such as a locator, is no list. Nor is it a literal with which it shares no field.
  if (Array.isArray(other)) return true
  const keys = isLiteral(other) ? Object.keys(other) : []
  return keys.length > 0 && !keys.some((key) => key in value)
}

/**
 * Whether an object wraps a single value, as a Date, a URL, a Buffer, an error or a library's
 * decimal does.
 */
function standsForOneValue(object: object): boolean {
  if (object instanceof Error || object instanceof URLSearchParams) return true
  if (types.isDate(object) || types.isRegExp(object) || ArrayBuffer.isView(object)) return true
  return ['valueOf', 'toJSON'].some((name) => {
    const convert: unknown = Reflect.get(object, name)
    return typeof convert === 'function' && !isObject(convert.call(object))
  })
}

/** The problem with comparing two incomparable values. `where` is empty, or such as ` at .total`. */
export function doubtAboutIncomparable(where: string): Problem {
  return {
    message: `The two sides are different sorts of thing${where}, so they could never be equal.`,
    remedy:
      'Compare what the object holds, such as its text or its length. For a locator, use a matcher such as toHaveText.',
  }
}
