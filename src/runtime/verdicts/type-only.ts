// Values that say the same thing in different types, such as '7' and 7.
import { types } from 'node:util'

/**
 * Whether two values say the same thing, as '7' and 7 do. They must not be identical, and at most
 * one may be an object.
 */
export function differOnlyInType(a: unknown, b: unknown): boolean {
  // Of one type, only 0 and -0 say the same. '7' and '07' are different texts.
  if (typeof a === typeof b && typeof a !== 'object') return a === b
  const spellingsOfB = spellingsOf(b)
  return spellingsOf(a).some((spelling) => spellingsOfB.includes(spelling))
}

/** The texts that could stand for a value: 'true' and '1', for `true`. */
function spellingsOf(value: unknown): string[] {
  if (value === undefined || value === null) return ['null', 'undefined']
  if (typeof value === 'boolean') return [String(value), String(Number(value))]
  if (typeof value === 'number' || typeof value === 'bigint') return [String(value)]
  if (typeof value === 'string') return spellingsOfText(value.trim())
  if (types.isDate(value)) return [String(value.getTime()), String(value)]
  if (value instanceof Error) return [value.message, String(value)]
  if (typeof value !== 'object' || Array.isArray(value)) return []
  // A URL, a Buffer, a boxed number or a library's decimal converts itself to a primitive.
  return ['valueOf', 'toJSON', 'toString'].flatMap((name) => {
    const convert: unknown = Reflect.get(value, name)
    if (typeof convert !== 'function') return []
    const converted: unknown = convert.call(value)
    const isPrimitive = Object(converted) !== converted
    return isPrimitive ? spellingsOf(converted) : []
  })
}

/**
 * A text, and the number that it stands for, if any: '07' and '7'. A date stands for its
 * milliseconds.
 */
function spellingsOfText(text: string): string[] {
  const isIsoDate = /^\d{4}-\d\d-\d\d/.test(text)
  const number = isIsoDate ? Date.parse(text) : Number(text)
  return text === '' || Number.isNaN(number) ? [text] : [text, String(number)]
}
