import { types } from 'node:util'
import { isLiteral, isObject } from './verdicts/literals.js'

/**
 * A deep copy of lists, literals, Maps, Sets, Dates and Buffers. Anything else stays itself, also
 * inside those: a page, or a literal with methods, works only as the original.
 */
export function copyData(value: unknown, copies = new Map<object, object>()): unknown {
  if (!isObject(value)) return value
  const known = copies.get(value)
  if (known) return known
  const copy = startCopy(value)
  if (!copy) return value
  // The copy is noted before it is filled, since the value may hold itself.
  copies.set(value, copy)
  fillCopy(copy, value, (inner) => copyData(inner, copies))
  return copy
}

/**
 * The start of a copy: an empty list, literal, Map or Set, or else a whole Date or Buffer. Any
 * other object is not to be copied, and gives `undefined`.
 */
function startCopy(value: object): object | undefined {
  const prototype = Reflect.getPrototypeOf(value)
  if (Buffer.isBuffer(value)) return Buffer.from(value)
  if (prototype === Date.prototype || types.isTypedArray(value)) return structuredClone(value)
  if (prototype === Set.prototype) return new Set()
  if (prototype === Map.prototype) return new Map()
  if (prototype === Array.prototype) return new Array<unknown>((value as unknown[]).length)
  return isLiteral(value) && hasOnlyData(value) ? (Object.create(prototype) as object) : undefined
}

/** Fills an empty Set, Map, list or literal with copies of what the original holds. */
function fillCopy(copy: object, original: object, copyOf: (inner: unknown) => unknown): void {
  if (copy instanceof Set) {
    for (const member of original as Set<unknown>) copy.add(copyOf(member))
  } else if (copy instanceof Map) {
    for (const [key, inner] of original as Map<unknown, unknown>) copy.set(key, copyOf(inner))
  } else if (Array.isArray(copy) || isLiteral(copy)) {
    // A list has its `length` already.
    const missingKeys = Reflect.ownKeys(original).filter((key) => !Object.hasOwn(copy, key))
    for (const key of missingKeys) {
      const enumerable = Object.prototype.propertyIsEnumerable.call(original, key)
      const value = copyOf(Reflect.get(original, key))
      Object.defineProperty(copy, key, { value, enumerable, writable: true, configurable: true })
    }
  }
}

/** Whether a literal has no getters, setters or methods. */
function hasOnlyData(literal: object): boolean {
  const fields = Object.values(Object.getOwnPropertyDescriptors(literal))
  return fields.every((field) => 'value' in field && typeof field.value !== 'function')
}
