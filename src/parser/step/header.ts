// The header that may open a step, such as `[Checkout/2s]:`.
import type { Header, HeaderPart } from './syntax.js'

const HEADER = /^(\s*\[)([^[\]]*)\]:?/
const WINDOW = /^(\d+(?:\.\d+)?)(ms|s|m)$/i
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
  return {
    start: opening.length - 1,
    end: whole.length,
    text: whole,
    parts,
    window: parts.find((part) => part.milliseconds !== undefined)?.milliseconds,
    scope: scope.length > 0 ? scope.map((part) => part.text).join('/') : undefined,
  }
}

function parsePart(raw: string, offset: number): HeaderPart {
  const text = raw.trim()
  const start = offset + raw.indexOf(text)
  const [, amount, unit = ''] = WINDOW.exec(text) ?? []
  const scale = MILLISECONDS[unit.toLowerCase()]
  const milliseconds = scale === undefined ? undefined : withoutFloatNoise(Number(amount) * scale)
  return { start, end: start + text.length, text, milliseconds }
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
