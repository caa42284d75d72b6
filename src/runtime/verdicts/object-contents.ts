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

export function contentsOfObject(object: object): ObjectContents {
  const none = { kind: 'record', items: [], fields: new Map() } as const
  if (object instanceof URL)
    return { ...none, scalar: object.href, fields: fieldsOf(object, isNodesOwn) }
  if (object instanceof URLSearchParams || object instanceof Headers)
    return { kind: 'ordered', items: [...object], fields: fieldsOf(object, isNodesOwn) }
  const bytes = itemsOfBinary(object)
  if (bytes) return { ...none, kind: 'ordered', items: bytes }
  if (Array.isArray(object))
    return { kind: 'ordered', items: Array.from(object), fields: fieldsOf(object, isIndexOrLength) }
  const fields = fieldsOf(object, () => false)
  // `instanceof` sees through a Proxy, and `types` into another realm.
  if (object instanceof Set || object instanceof Map || types.isSet(object) || types.isMap(object))
    return { kind: 'unordered', items: [...object], fields }
  if (object instanceof Error || types.isNativeError(object)) {
    // Two errors that say the same were never made on the same line.
    fields.delete('stack')
    for (const key of ERROR_DATA)
      if (key in object) fields.set(key, { value: Reflect.get(object, key), isData: true })
  }
  // Sinon's fake Dates each have one.
  if (fields.get('constructor')?.isData === false) fields.delete('constructor')
  return { ...none, scalar: scalarOf(object), fields }
}

function scalarOf(object: object): unknown {
  if (object instanceof Date || types.isDate(object)) return object.getTime()
  if (object instanceof RegExp || types.isRegExp(object)) return String(object)
  return types.isBoxedPrimitive(object) ? object.valueOf() : undefined
}

function itemsOfBinary(object: object): unknown[] | undefined {
  if (types.isTypedArray(object)) return Array.from<unknown>(object)
  if (types.isAnyArrayBuffer(object)) return Array.from(new Uint8Array(object))
  if (!types.isDataView(object)) return undefined
  return Array.from(new Uint8Array(object.buffer, object.byteOffset, object.byteLength))
}

const isNodesOwn = (key: FieldKey): boolean => typeof key === 'symbol'
const isIndexOrLength = (key: FieldKey): boolean => /^(?:\d+|length)$/.test(String(key))

function fieldsOf(
  object: object,
  isLeftOut: (key: FieldKey) => boolean,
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
