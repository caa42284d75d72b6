// A step in the words of another pattern. Its header, values, negation, tense and ending stay as written.
import { headOf } from '../../../parser/step/head.js'
import { parseStep } from '../../../parser/step/parse-step.js'
import { slotOf, TENSE_SLOT } from '../../../parser/step/suffixes.js'
import { withJoiner, type Range } from '../../../parser/step/syntax.js'
import type { Shape } from '../../patterns/pattern.js'

/** New text, or a range of the old text to copy. */
export type Piece = string | Range

/**
 * The pieces of a step's text in the words of `shape`. `values` are where the text has the values
 * of its old pattern.
 */
export function reword(text: string, values: readonly Range[], shape: Shape): Piece[] {
  const step = parseStep(text)
  const headSegments = headOf(step)?.chain.segments ?? []
  const keptSuffixes = headSegments.filter(
    ({ suffix }) => suffix && (suffix === 'no' || suffix === 'pl' || slotOf(suffix) === TENSE_SLOT),
  )
  let nextValue = 0
  const chains = shape.flatMap(({ stem, suffixes, isHead }, at): Piece[] => {
    // The step's own suffixes and those of the new pattern, merged in the order of their slots.
    const tail = [
      ...(isHead ? keptSuffixes : []).map((segment) => ({
        slot: slotOf(segment.suffix ?? 'no'),
        piece: withJoiner(segment),
      })),
      ...suffixes.map((suffix) => ({ slot: slotOf(suffix), piece: `-${suffix}` })),
    ].sort((a, b) => a.slot - b.slot)
    return [
      at === 0 ? '' : ' ',
      ...stem.flatMap(({ type, text: word }, index) => [
        index === 0 ? '' : '-',
        type === 'parameter' ? (values[nextValue++] ?? '') : word,
      ]),
      ...tail.map(({ piece }) => piece),
    ]
  })
  const header = { start: 0, end: step.header ? (step.chains[0]?.start ?? 0) : 0 }
  const ending = { start: text.length - step.ending.length, end: text.length }
  return joinNeighbours([header, ...chains, ending])
}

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
