// Values that say the same thing in different types, such as '7' and 7.
import { types } from 'node:util'

/** For two values that aren't identical, of which at most one is an object. */
export function differOnlyInType(a: unknown, b: unknown): boolean {
  // Of one type, only 0 and -0 say the same. '7' and '07' are different texts.
  if (typeof a === typeof b && typeof a !== 'object') return a === b
  const theirs = spellingsOf(b)
  return spellingsOf(a).some((spelling) => theirs.includes(spelling))
}

/** The texts that a value could be read from. */
function spellingsOf(value: unknown): string[] {
  if (value === undefined || value === null) return ['null', 'undefined']
  if (typeof value === 'boolean') return [String(value), String(Number(value))]
  if (typeof value === 'number' || typeof value === 'bigint') return [String(value)]
  if (typeof value === 'string') return spellingsOfText(value.trim())
  if (types.isDate(value)) return [String(value.getTime()), String(value)]
  if (value instanceof Error) return [value.message, String(value)]
  if (typeof value !== 'object' || Array.isArray(value)) return []
  // As a URL, a Buffer, a boxed number or a decimal from a library gives them.
  return ['valueOf', 'toJSON', 'toString'].flatMap((name) => {
    const convert: unknown = Reflect.get(value, name)
    const converted: unknown = typeof convert === 'function' ? convert.call(value) : value
    return Object(converted) === converted ? [] : spellingsOf(converted)
  })
}

function spellingsOfText(text: string): string[] {
  const number = /^\d{4}-\d\d-\d\d/.test(text) ? Date.parse(text) : Number(text)
  return text === '' || Number.isNaN(number) ? [text] : [text, String(number)]
}
