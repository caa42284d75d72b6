// The `actual` and `expected` of a failure, which reporters print in full and compare line by line.
import { isDeepStrictEqual } from 'node:util'
import { inspectWithoutStacks } from './format-value.js'

const MAX_CHARACTERS = 2000
const LINES_BEFORE = 3
const MAX_LINES = 20

interface Sides {
  readonly actual: unknown
  readonly expected: unknown
}

/**
 * The two sides as a reporter should diff them. Small data stays as it is. Anything else is
 * printed, and cut to the lines around the first difference.
 */
export function sidesToDiff({ actual, expected }: Sides): Sides {
  if (isSmallData(actual) && isSmallData(expected)) return { actual, expected }
  const actualLines = printAsLines(actual)
  const expectedLines = printAsLines(expected)
  let firstDifference = actualLines.findIndex((line, index) => line !== expectedLines[index])
  if (firstDifference === -1) firstDifference = actualLines.length
  const start = Math.max(0, firstDifference - LINES_BEFORE)
  const cut = (lines: readonly string[]): string =>
    lines.slice(start, start + MAX_LINES).join('\n') + '\n'
  return { actual: cut(actualLines), expected: cut(expectedLines) }
}

/**
 * Whether a reporter can show a value as it is: it is short, and loses nothing as JSON. Reporters
 * go through JSON, where a Map is `{}`.
 */
export function isSmallData(value: unknown): boolean {
  if (typeof value !== 'object' && typeof value !== 'string') return true
  try {
    const json = JSON.stringify(value)
    return json.length <= MAX_CHARACTERS && isDeepStrictEqual(JSON.parse(json), value)
  } catch {
    return false
  }
}

/**
 * A value printed in full, as lines. A long line is cut into several, so that a difference near its
 * end still shows.
 */
function printAsLines(value: unknown): string[] {
  const options = {
    depth: 6,
    compact: false,
    sorted: true,
    maxArrayLength: null,
    maxStringLength: null,
  }
  // A Buffer would print on one line, and only its first bytes.
  const printable = Buffer.isBuffer(value) ? new Uint8Array(value) : value
  const text = typeof value === 'string' ? value : inspectWithoutStacks(printable, options)
  // Up to 100 characters of a line, or an empty line.
  return text.match(/.{1,100}|^$/gmu) ?? []
}
