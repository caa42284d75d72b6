// The other values that a check is asked with.
import { capitalise } from '../text/capitalise.js'

/**
 * It goes in front of a text. In the middle it could spoil a name such as `{user}`, which would
 * then stand for nothing on both sides of a comparison. At the end, `startsWith` would not see it.
 */
const MARK = 'zz'

const OPPOSITES = new Map(
  [
    ['true', 'false'],
    ['yes', 'no'],
    ['on', 'off'],
  ].flatMap(([first = '', second = '']) => [
    [first, second],
    [second, first],
  ]),
)

/**
 * The other texts to try in place of a text. A number stays a number and JSON stays JSON, since a
 * check that fails to parse a text has not compared it.
 */
export function changedTexts(text: string): string[] {
  const numbers = changedNumbers(text)
  if (numbers.length > 0) return numbers
  const documents = changedJson(text)
  if (documents.length > 0) return documents
  // A check may well read "false" and "zzfalse" alike, or take the digits out of "$105".
  return [MARK + text, ...oppositeOf(text), ...withOtherDigits(text)]
}

function oppositeOf(text: string): string[] {
  const opposite = OPPOSITES.get(text.toLowerCase())
  if (opposite === undefined) return []
  if (text === text.toUpperCase()) return [opposite.toUpperCase()]
  return [text === text.toLowerCase() ? opposite : capitalise(opposite)]
}

/** A text such as a date or a price, with its first digits as low and as high as their count allows. */
function withOtherDigits(text: string): string[] {
  const lowest = text.replace(/\d+/, (digits) => '1'.padEnd(digits.length, '0'))
  const highest = text.replace(/\d+/, (digits) => '9'.repeat(digits.length))
  return [lowest, highest].filter((other) => other !== text)
}

/** In JSON: a text, with its colon if it is a key, or else a number or a boolean. */
const JSON_TOKEN = /"(?:[^"\\]|\\.)*"(\s*:)?|-?\d[\d.eE+-]*|true|false/g
const MAX_JSON_VALUES = 4

/** A JSON object or array with one of its first values changed. Any other text has no such changes. */
function changedJson(text: string): string[] {
  if (!isJsonDocument(text)) return []
  const values = [...text.matchAll(JSON_TOKEN)].filter(([, colon]) => colon === undefined)
  return values.slice(0, MAX_JSON_VALUES).flatMap(({ 0: value, index }) => {
    const isText = value.startsWith('"')
    const others = isText
      ? [`"${MARK}${value.slice(1)}`]
      : [...oppositeOf(value), ...changedNumbers(value)]
    return others.map((other) => text.slice(0, index) + other + text.slice(index + value.length))
  })
}

function isJsonDocument(text: string): boolean {
  try {
    return typeof JSON.parse(text) === 'object'
  } catch {
    return false
  }
}

/**
 * The other numbers to try in place of a number: just above and below it, and far off on each side.
 * "At least 3" then meets a number that it doesn't hold for. Any other text has no such numbers.
 */
export function changedNumbers(text: string): string[] {
  const [, whole, decimals = ''] = /^([+-]?\d*)(\.\d+)?(?:[Ee][+-]?\d+)?$/.exec(text) ?? []
  if (whole === undefined || !/\d/.test(whole + decimals)) return []
  // A BigInt keeps every digit of a long number. `.5` has no whole part.
  const number = /\d/.test(whole) ? BigInt(whole) : 0n
  const size = number < 0n ? -number : number
  const far = 1000n * size + 1_000_000n
  return [number + 1n, number - 1n, number + far, number - far].map(
    (other) => `${other}${decimals}`,
  )
}

/**
 * The row in which to change a column's cell: the last where that cell isn't empty, since an empty
 * cell often means "any". The first row is left alone as a header, unless it is the only row.
 */
export function rowToChange(rows: readonly (readonly string[])[], column: number): number {
  const lastFilled = rows.findLastIndex((row) => row[column] !== '')
  return lastFilled > 0 ? lastFilled : rows.length - 1
}
