// The header that may open a step, such as `[Checkout/2s]:`.
import type { Header, HeaderPart, WindowWord } from './syntax.js'

const HEADER = /^(\s*\[)([^[\]]*)\]:?/
const WINDOW = /^(?:(by|for)\s+)?(\d+(?:\.\d+)?)(ms|s|m)$/
const MILLISECONDS: Readonly<Record<string, number>> = { ms: 1, s: 1000, m: 60_000 }

/** Reads a leading `[...]`, however wrong its parts are. `context-first` judges them. */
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
    windowWord: window && splitWindow(window.text)?.word,
    scope: scope.length > 0 ? scope.map((part) => part.text).join('/') : undefined,
  }
}

/** One of the parts between a header's slashes. `offset` is where `raw` starts in the step. */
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

/** `for 2s` as its word, amount and unit, in lower case. Nothing, where the text is no window. */
function splitWindow(text: string): WrittenWindow | undefined {
  const match = WINDOW.exec(text.toLowerCase())
  if (!match) return undefined
  const [, word, amount = '', unit = ''] = match
  return { word: word as WindowWord | undefined, amount, unit }
}

/** A header's window in the unit that it was written in. */
export function writtenWindow(header: Header | undefined): WrittenWindow | undefined {
  const window = header?.parts.find((part) => part.milliseconds !== undefined)
  return window && splitWindow(window.text)
}

/** A window as a header would spell it. */
export function printWindow(milliseconds: number): string {
  if (milliseconds < 1000) return `${milliseconds}ms`
  return milliseconds % 60_000 === 0
    ? `${milliseconds / 60_000}m`
    : `${withoutFloatNoise(milliseconds / 1000)}s`
}

/** 2.01 times 1000 is 2009.9999999999998. */
function withoutFloatNoise(number: number): number {
  return Number(number.toPrecision(12))
}
