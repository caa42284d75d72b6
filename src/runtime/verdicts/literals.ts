// Lists and literals, as against the instances of a class.

export function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null
}

/** Whether a value is an object such as `{ a: 1 }`, and no instance of a class. */
export function isLiteral(value: unknown): value is Record<PropertyKey, unknown> {
  if (!isObject(value)) return false
  const prototype = Reflect.getPrototypeOf(value)
  if (prototype === null || prototype === Object.prototype) return true
  // Another realm, such as a `vm` context, has an `Object.prototype` of its own.
  return Reflect.getPrototypeOf(prototype) === null && Object.hasOwn(prototype, 'isPrototypeOf')
}

export function isCollection(value: unknown): value is Iterable<unknown> {
  return Array.isArray(value) || value instanceof Map || value instanceof Set
}
