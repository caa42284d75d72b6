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

/** Small, plain data stays as it is. Anything else becomes the stretch of text where the two part. */
export function sidesToDiff({ actual, expected }: Sides): Sides {
  if (isSmallData(actual) && isSmallData(expected)) return { actual, expected }
  const left = linesOf(actual)
  const right = linesOf(expected)
  const parting = left.findIndex((line, index) => line !== right[index])
  const start = Math.max(0, (parting === -1 ? left.length : parting) - LINES_BEFORE)
  const stretchOf = (lines: readonly string[]): string =>
    `${lines.slice(start, start + MAX_LINES).join('\n')}\n`
  return { actual: stretchOf(left), expected: stretchOf(right) }
}

/** Reporters go through JSON, where a Map is `{}`. */
export function isSmallData(value: unknown): boolean {
  if (typeof value !== 'object' && typeof value !== 'string') return true
  try {
    const json = JSON.stringify(value)
    return json.length <= MAX_CHARACTERS && isDeepStrictEqual(JSON.parse(json), value)
  } catch {
    return false
  }
}

/** A long line is cut into several, so that a difference near its end still shows. */
function linesOf(value: unknown): string[] {
  const options = {
    depth: 6,
    compact: false,
    sorted: true,
    maxArrayLength: null,
    maxStringLength: null,
  }
  const text =
    typeof value === 'string'
      ? value
      : inspectWithoutStacks(Buffer.isBuffer(value) ? new Uint8Array(value) : value, options)
  return text.match(/.{1,100}|^$/gmu) ?? []
}
