import { types } from 'node:util'
import { isLiteral, isObject } from './verdicts/literals.js'

/**
 * A deep copy of lists, literals, Maps, Sets, Dates and Buffers. Anything else stays itself, also
 * inside those: a page, or a literal with methods, works only as the original.
 */
export function copyData(value: unknown, copies = new Map<object, unknown>()): unknown {
  if (!isObject(value)) return value
  if (copies.has(value)) return copies.get(value)
  const copyOf = (inner: unknown): unknown => copyData(inner, copies)
  const remember = <Copy>(copy: Copy): Copy => {
    copies.set(value, copy)
    return copy
  }
  const prototype = Reflect.getPrototypeOf(value)

  if (Buffer.isBuffer(value)) return remember(Buffer.from(value))
  if (prototype === Date.prototype || types.isTypedArray(value))
    return remember(structuredClone(value))
  if (prototype === Set.prototype) {
    const set = remember(new Set())
    for (const member of value as Set<unknown>) set.add(copyOf(member))
    return set
  }
  if (prototype === Map.prototype) {
    const map = remember(new Map())
    for (const [key, inner] of value as Map<unknown, unknown>) map.set(key, copyOf(inner))
    return map
  }
  const isList = prototype === Array.prototype
  if (!isList && !(isLiteral(value) && hasOnlyData(value))) return value
  const copy = remember(isList ? [] : (Object.create(prototype) as object))
  for (const key of Reflect.ownKeys(value)) {
    const { enumerable = false } = Reflect.getOwnPropertyDescriptor(value, key) ?? {}
    const inner = copyOf(Reflect.get(value, key))
    if (isList && key === 'length') Reflect.set(copy, key, inner)
    else
      Object.defineProperty(copy, key, {
        value: inner,
        enumerable,
        writable: true,
        configurable: true,
      })
  }
  return copy
}

function hasOnlyData(literal: object): boolean {
  const fields = Object.values(Object.getOwnPropertyDescriptors(literal))
  return fields.every((field) => 'value' in field && typeof field.value !== 'function')
}
