// The header that may open a step, such as `[Checkout/2s]:`.
import type { Header, HeaderPart, WindowWord } from './syntax.js'

/** As in `[Checkout/2s]:`. It captures all up to the `[`, and what is inside the brackets. */
const HEADER = /^(\s*\[)([^[\]]*)\]:?/
/** As in `2s`, `by 500ms` and `for 1.5m`. It captures the word, the amount and the unit. */
const WINDOW = /^(?:(by|for)\s+)?(\d+(?:\.\d+)?)(ms|s|m)$/
const MILLISECONDS: Readonly<Record<string, number>> = { ms: 1, s: 1000, m: 60_000 }

/**
 * Reads the `[...]` that opens a step, however wrong its parts are. The rule `context-first` judges
 * them.
 */
export function parseHeader(text: string): Header | undefined {
  const match = HEADER.exec(text)
  if (!match) return undefined
  const [whole, opening = '', inside = ''] = match
  let offset = opening.length
  const parts = inside.split('/').map((raw) => {
    const part = parsePart(raw, offset)
    offset += raw.length + 1
    return part
  })
  const scope = parts.filter((part) => part.milliseconds === undefined)
  const window = parts.find((part) => part.milliseconds !== undefined)
  return {
    start: opening.length - 1,
    end: whole.length,
    text: whole,
    parts,
    window: window?.milliseconds,
    windowWord: window ? splitWindow(window.text)?.word : undefined,
    scope: scope.length > 0 ? scope.map((part) => part.text).join('/') : undefined,
  }
}

/**
 * Reads one of the parts between a header's slashes. `offset` is where `raw` starts in the step.
 */
function parsePart(raw: string, offset: number): HeaderPart {
  const text = raw.trim()
  const start = offset + raw.indexOf(text)
  const { amount, unit = '' } = splitWindow(text) ?? {}
  const scale = MILLISECONDS[unit]
  const milliseconds = scale === undefined ? undefined : withoutFloatNoise(Number(amount) * scale)
  return { start, end: start + text.length, text, milliseconds }
}

interface WrittenWindow {
  readonly word: WindowWord | undefined
  readonly amount: string
  readonly unit: string
}

/**
 * Splits a window such as `for 2s` into its word, amount and unit. Any other text gives undefined.
 */
function splitWindow(text: string): WrittenWindow | undefined {
  const match = WINDOW.exec(text.toLowerCase())
  if (!match) return undefined
  const [, word, amount = '', unit = ''] = match
  return { word: word as WindowWord | undefined, amount, unit }
}

/** A header's window in the unit that it was written in. */
export function writtenWindow(header: Header | undefined): WrittenWindow | undefined {
  const window = header?.parts.find((part) => part.milliseconds !== undefined)
  return window ? splitWindow(window.text) : undefined
}

/** A window as a header would spell it. */
export function printWindow(milliseconds: number): string {
  if (milliseconds < 1000) return `${milliseconds}ms`
  return milliseconds % 60_000 === 0
    ? `${milliseconds / 60_000}m`
    : `${withoutFloatNoise(milliseconds / 1000)}s`
}

/** Rounds away the error of floating point, by which 2.01 times 1000 is 2009.9999999999998. */
function withoutFloatNoise(number: number): number {
  return Number(number.toPrecision(12))
}
