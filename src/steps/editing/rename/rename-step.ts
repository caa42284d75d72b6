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

/** Gives the pieces of a text's new wording, or `undefined` for a text that is to stay. */
export type Reworder = (text: string) => Piece[] | undefined

/**
 * The edits for one step: to its text, or else to its Examples cells. Undefined, if no edit would
 * give every row of an outline its new text.
 */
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
  const wantedTexts = reworded.map(({ row, pieces }) =>
    pieces ? printPieces(pieces, row.text) : row.text,
  )
  if (reworded.every(({ pieces }) => !pieces)) return []

  // Each row suggests a new text for the outline's step. Take one that comes out right for all
  // rows.
  const templates = new Set(
    reworded.flatMap(({ row, pieces }) => (pieces ? templateOf(node.text, row, pieces) : [])),
  )
  const text = [...templates].find((template) =>
    expand(template, examples).every((row, at) => row.text === wantedTexts[at]),
  )
  if (text !== undefined) return [{ ...place, text }]
  // No such text exists, so the cells hold words of the pattern, and they must change instead.
  const edits: LineEdit[] = []
  for (const [at, row] of rows.entries()) {
    const wanted = wantedTexts[at] ?? ''
    if (row.text === wanted) continue
    const edit = editOfCell(source, block, node.text, row, wanted)
    if (!edit) return undefined
    edits.push(edit)
  }
  return edits
}

/**
 * One row's new wording as the text of the outline's step. What the row copies from its old text is
 * copied from the template instead, so that it keeps its `<placeholders>`.
 */
function templateOf(template: string, row: Expansion, pieces: readonly Piece[]): string {
  const toTemplate = ({ start, end }: Range): Range => ({
    start: toTemplateOffset(row, start),
    end: toTemplateOffset(row, end),
  })
  const piecesOfTemplate = pieces.map((piece) =>
    typeof piece === 'string' ? piece : toTemplate(piece),
  )
  return printPieces(piecesOfTemplate, template)
}

/**
 * The edit of one Examples cell that gives a row the `wanted` text. The cell must hold all the
 * difference, and nothing else in the scenario may use its column.
 */
function editOfCell(
  source: Source,
  block: Block,
  template: string,
  row: Expansion,
  wanted: string,
): LineEdit | undefined {
  // As JSON, the steps can be searched together with their tables and doc strings.
  const stepsAsJson = JSON.stringify(block.steps.map(({ node }) => node))
  for (const { start, end, cell, placeholder } of row.substitutions) {
    const before = row.text.slice(0, start)
    const after = row.text.slice(end)
    const placeholderText = template.slice(placeholder.start, placeholder.end)
    // Escaped as in JSON, but without the quotes around it.
    const placeholderInJson = JSON.stringify(placeholderText).slice(1, -1)
    const holdsAllDifference = wanted.startsWith(before) && wanted.slice(start).endsWith(after)
    if (!holdsAllDifference) continue
    const timesUsed = stepsAsJson.split(placeholderInJson).length - 1
    if (timesUsed !== 1) continue
    const value = wanted.slice(start, wanted.length - after.length)
    // Gherkin trims a cell, so a value can't start or end with a space.
    if (value !== value.trim()) continue
    // In a cell, a backslash, a bar and a line end must be escaped.
    const escaped = value.replace(/[\\|]/g, '\\$&').replaceAll('\n', '\\n')
    return { ...placeOfCell(source, cell), text: escaped }
  }
  return undefined
}
