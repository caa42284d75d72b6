// A step in the words of another pattern. Its header, values, negation, tense and ending stay as written.
import { headOf } from '../../../parser/step/head.js'
import { parseStep } from '../../../parser/step/parse-step.js'
import { slotOf, TENSE_SLOT } from '../../../parser/step/suffixes.js'
import { withJoiner, type Range, type Step } from '../../../parser/step/syntax.js'
import type { Shape } from '../../patterns/pattern.js'

/** New text, or a range of the old text to copy. */
export type Piece = string | Range

/**
 * The pieces of a step's text in the words of `shape`. `values` are where the text has the values
 * of its old pattern.
 */
export function reword(text: string, values: readonly Range[], shape: Shape): Piece[] {
  const step = parseStep(text)
  const headerEnd = step.header ? (step.chains[0]?.start ?? 0) : 0
  const pieces: Piece[] = [{ start: 0, end: headerEnd }]
  const unusedValues = [...values]
  for (const [chainIndex, { stem, suffixes, isHead }] of shape.entries()) {
    if (chainIndex > 0) pieces.push(' ')
    for (const [segmentIndex, segment] of stem.entries()) {
      if (segmentIndex > 0) pieces.push('-')
      if (segment.type === 'parameter') pieces.push(unusedValues.shift() ?? '')
      else pieces.push(segment.text)
    }
    // The step's own suffixes and those of the new pattern, merged in the order of their slots.
    const kept = isHead ? suffixesToKeep(step) : []
    const added = suffixes.map((suffix) => ({ slot: slotOf(suffix), piece: `-${suffix}` }))
    const merged = [...kept, ...added].sort((a, b) => a.slot - b.slot)
    pieces.push(...merged.map(({ piece }) => piece))
  }
  pieces.push({ start: text.length - step.ending.length, end: text.length })
  return joinNeighbours(pieces)
}

/** The `-no`, `-pl` and tense of a step's head, which belong to the step and not to its family. */
function suffixesToKeep(step: Step): { slot: number; piece: Piece }[] {
  const segments = headOf(step)?.chain.segments ?? []
  return segments.flatMap((segment) => {
    const { suffix } = segment
    if (!suffix) return []
    const isKept = suffix === 'no' || suffix === 'pl' || slotOf(suffix) === TENSE_SLOT
    return isKept ? [{ slot: slotOf(suffix), piece: withJoiner(segment) }] : []
  })
}

/** Joins pieces into a text. Each range is copied from the `old` text. */
export function printPieces(pieces: readonly Piece[], old: string): string {
  return pieces
    .map((piece) => (typeof piece === 'string' ? piece : old.slice(piece.start, piece.end)))
    .join('')
}

/**
 * Drops empty pieces, and joins ranges that touch. One Examples cell can hold several ranges, as
 * `no-is` does, and must be copied whole.
 */
function joinNeighbours(pieces: readonly Piece[]): Piece[] {
  const joined: Piece[] = []
  for (const piece of pieces) {
    const last = joined.at(-1)
    const isEmpty = typeof piece === 'string' ? piece === '' : piece.start === piece.end
    if (isEmpty) continue
    const areBothRanges = typeof piece !== 'string' && typeof last === 'object'
    if (areBothRanges && last.end === piece.start)
      joined.splice(-1, 1, { start: last.start, end: piece.end })
    else joined.push(piece)
  }
  return joined
}
