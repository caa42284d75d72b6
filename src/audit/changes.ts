// The other values that a check is asked with.

/**
 * It goes in front of a text. In the middle it could spoil a name such as `{user}`, which would
 * then stand for nothing on both sides of a comparison. At the end, `startsWith` would not see it.
 */
const MARK = 'zz'

/** The other texts to try in place of a text. If it reads as a number, other numbers follow. */
export function changedTexts(text: string): string[] {
  return [MARK + text, ...changedNumbers(text)]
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
