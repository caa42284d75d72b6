// The edits that give a step, or each row of an outline's, its new words.
import {
  placeOfCell,
  placeOfStep,
  type Block,
  type FeatureStep,
} from '../../../parser/gherkin/feature.js'
import {
  expand,
  isTemplate,
  toTemplateOffset,
  type Expansion,
} from '../../../parser/gherkin/outline.js'
import type { LineEdit, Source } from '../../../parser/source.js'
import type { Range } from '../../../parser/step/syntax.js'
import { printPieces, type Piece } from './reword.js'

/** The pieces of a text's new wording. Nothing, for a text that is to stay. */
export type Reworder = (text: string) => Piece[] | undefined

/** Nothing, where no edit would give every row its text. */
export function renameStep(
  source: Source,
  block: Block,
  step: FeatureStep,
  reworder: Reworder,
): LineEdit[] | undefined {
  const { node, examples } = step
  const rows = isTemplate(step) ? expand(node.text, examples) : []
  const place = placeOfStep(source, node)
  if (rows.length === 0) {
    const pieces = reworder(node.text)
    return pieces ? [{ ...place, text: printPieces(pieces, node.text) }] : []
  }
  const reworded = rows.map((row) => ({ row, pieces: reworder(row.text) }))
  const wanted = reworded.map(({ row, pieces }) =>
    pieces ? printPieces(pieces, row.text) : row.text,
  )
  if (reworded.every(({ pieces }) => !pieces)) return []

  const templates = new Set(
    reworded.flatMap(({ row, pieces }) => (pieces ? templateOf(node.text, row, pieces) : [])),
  )
  const text = [...templates].find((template) =>
    expand(template, examples).every((row, at) => row.text === wanted[at]),
  )
  if (text !== undefined) return [{ ...place, text }]
  // The cells hold words of the pattern.
  const edits = rows.flatMap((row, at) =>
    row.text === wanted[at] ? [] : [editOfCell(source, block, node.text, row, wanted[at] ?? '')],
  )
  return edits.every((edit) => edit !== undefined) ? edits : undefined
}

/** The outline's text that one row suggests. */
function templateOf(template: string, row: Expansion, pieces: readonly Piece[]): string {
  const toTemplate = ({ start, end }: Range): Range => ({
    start: toTemplateOffset(row, start),
    end: toTemplateOffset(row, end),
  })
  return printPieces(
    pieces.map((piece) => (typeof piece === 'string' ? piece : toTemplate(piece))),
    template,
  )
}

/** Changes the one cell that holds all the difference, if nothing else in the scenario uses its column. */
function editOfCell(
  source: Source,
  block: Block,
  template: string,
  row: Expansion,
  wanted: string,
): LineEdit | undefined {
  const written = JSON.stringify(block.steps.map(({ node }) => node))
  for (const { start, end, cell, placeholder } of row.substitutions) {
    const before = row.text.slice(0, start)
    const after = row.text.slice(end)
    const name = JSON.stringify(template.slice(placeholder.start, placeholder.end)).slice(1, -1)
    const fits = wanted.startsWith(before) && wanted.slice(start).endsWith(after)
    if (!fits || written.split(name).length !== 2) continue
    const value = wanted.slice(start, wanted.length - after.length)
    if (value !== value.trim()) continue
    return {
      ...placeOfCell(source, cell),
      text: value.replace(/[\\|]/g, '\\$&').replaceAll('\n', '\\n'),
    }
  }
  return undefined
}
