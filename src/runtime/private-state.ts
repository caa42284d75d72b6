import { types } from 'node:util'

/**
 * The class of an object in `actual` whose state deep equality can't see, such as one with
 * `#private` fields. Any two of those compare as equal. One that is in `expected` too is itself.
 */
export function classWithPrivateState(actual: unknown, expected: unknown): string | undefined {
  if (actual === expected) return undefined
  const shared = objectsIn(expected)
  return [...objectsIn(actual)].find((object) => !shared.has(object) && hasPrivateState(object))
    ?.constructor.name
}

function objectsIn(root: unknown): Set<object> {
  const found = new Set<object>()
  const add = (value: unknown): void => {
    if (typeof value === 'object' && value !== null && !ArrayBuffer.isView(value)) found.add(value)
  }
  add(root)
  // A Set's iterator also visits what is added on the way.
  for (const object of found) {
    for (const value of Object.values(object)) add(value)
    if (types.isMap(object) || types.isSet(object)) for (const entry of object) add(entry)
  }
  return found
}

const TRANSPARENT = [
  Array.isArray,
  types.isDate,
  types.isRegExp,
  types.isMap,
  types.isSet,
  types.isNativeError,
  types.isBoxedPrimitive,
  types.isAnyArrayBuffer,
]

function hasPrivateState(object: object): boolean {
  const prototypes: object[] = []
  for (let one: unknown = Object.getPrototypeOf(object); one; one = Object.getPrototypeOf(one))
    prototypes.push(one)
  // The last is Object's own.
  const classes = prototypes.slice(0, -1).map(({ constructor }) => String(constructor))
  if (classes.length === 0 || TRANSPARENT.some((is) => is(object))) return false
  return (
    Object.keys(object).length === 0 ||
    classes.some((source) => /\bthis\.#|__(?:classP|p)rivate/.test(source))
  )
}
