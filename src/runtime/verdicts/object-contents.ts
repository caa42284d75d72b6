// What an object shows of itself, in one form for arrays, Maps, Dates, URLs, errors and the rest.
import { types } from 'node:util'

export type FieldKey = string | symbol

export interface ObjectContents {
  readonly kind: 'record' | 'ordered' | 'unordered'
  /** The one value that a Date, URL, regular expression or boxed primitive stands for. */
  readonly scalar?: unknown
  /** A list's items, a Set's members, or a Map's entries. */
  readonly items: readonly unknown[]
  /** A field that isn't enumerable is no data, but it can still tell two objects apart. */
  readonly fields: ReadonlyMap<FieldKey, { readonly value: unknown; readonly isData: boolean }>
}

/** The built-in classes whose state is read here in full. */
export const READABLE_CLASSES =
  /^(?:Object|Array|Map|Set|Date|RegExp|URL|URLSearchParams|Headers|Buffer|DataView|Number|String|Boolean|BigInt|Symbol|(?:Shared)?ArrayBuffer|TypedArray|\w+\d+(?:Clamped)?Array|DOMException|\w*Error)$/

const ERROR_DATA: readonly FieldKey[] = ['name', 'message', 'cause', 'errors']

/** Takes an object apart into what can be compared: a single value, items and fields. */
export function contentsOfObject(object: object): ObjectContents {
  if (object instanceof URL)
    return {
      kind: 'record',
      scalar: object.href,
      items: [],
      fields: fieldsOf(object, isNodeInternal),
    }
  if (object instanceof URLSearchParams || object instanceof Headers)
    return { kind: 'ordered', items: [...object], fields: fieldsOf(object, isNodeInternal) }
  const bytes = itemsOfBinary(object)
  if (bytes) return { kind: 'ordered', items: bytes, fields: new Map() }
  if (Array.isArray(object))
    return { kind: 'ordered', items: Array.from(object), fields: fieldsOf(object, isIndexOrLength) }
  const fields = fieldsOf(object)
  // Each test is made twice: `instanceof` sees through a Proxy, and `types` into another realm.
  if (object instanceof Set || object instanceof Map || types.isSet(object) || types.isMap(object))
    return { kind: 'unordered', items: [...object], fields }
  if (object instanceof Error || types.isNativeError(object)) {
    // Errors count as equal wherever they were made.
    fields.delete('stack')
    for (const key of ERROR_DATA)
      if (key in object) fields.set(key, { value: Reflect.get(object, key), isData: true })
  }
  // Sinon's fake Dates each have a hidden `constructor`, which a real Date lacks.
  if (fields.get('constructor')?.isData === false) fields.delete('constructor')
  return { kind: 'record', scalar: scalarOf(object), items: [], fields }
}

/** The single value that a Date, a regular expression or a boxed primitive stands for. */
function scalarOf(object: object): unknown {
  if (object instanceof Date || types.isDate(object)) return object.getTime()
  if (object instanceof RegExp || types.isRegExp(object)) return String(object)
  return types.isBoxedPrimitive(object) ? object.valueOf() : undefined
}

/**
 * The numbers in a typed array, or the bytes of an ArrayBuffer or DataView. Undefined for any other
 * object.
 */
function itemsOfBinary(object: object): unknown[] | undefined {
  if (types.isTypedArray(object)) return Array.from<unknown>(object)
  if (types.isAnyArrayBuffer(object)) return Array.from(new Uint8Array(object))
  if (!types.isDataView(object)) return undefined
  return Array.from(new Uint8Array(object.buffer, object.byteOffset, object.byteLength))
}

/** Node keeps the inner state of a URL or of Headers under symbols. */
const isNodeInternal = (key: FieldKey): boolean => typeof key === 'symbol'
const isIndexOrLength = (key: FieldKey): boolean => /^(?:\d+|length)$/.test(String(key))

/** An object's own fields, by their keys. Those that are enumerable count as data. */
function fieldsOf(
  object: object,
  isLeftOut: (key: FieldKey) => boolean = () => false,
): Map<FieldKey, { value: unknown; isData: boolean }> {
  const keys = Reflect.ownKeys(object).filter((key) => !isLeftOut(key))
  return new Map(
    keys.map((key) => [
      key,
      {
        value: Reflect.get(object, key) as unknown,
        isData: Object.prototype.propertyIsEnumerable.call(object, key),
      },
    ]),
  )
}
