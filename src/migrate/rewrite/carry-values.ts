// Writes a step's values in Sumerish, so that each reaches its function as it did.
import type { TableCell } from '@cucumber/messages'
import { countNegations } from '../../english/words/negation.js'
import { QUOTED_VALUE } from '../../parser/step/quotes.js'
import type { Reason } from '../reasons.js'
import type { StepRow, SuiteStep } from '../survey/suite-steps.js'
import type { WordedValue, Wording } from '../survey/wording.js'

export interface WordedRow extends StepRow {
  readonly wording: Wording
}

export interface CarriedValue {
  /** As it will stand in the step. It may hold placeholders. */
  readonly text: string
  /** What that comes to in each row. */
  readonly rows: readonly string[]
  /** The Examples cells in which each `"` gets a backslash. */
  readonly escapedCells: readonly TableCell[]
}

/** A stretch of a value: text of the step's own, or a placeholder with its cell. */
interface Piece {
  readonly text: string
  readonly cell?: TableCell
}

/** `types` are the parameter types that the values will have. */
export function carryValues(
  step: SuiteStep,
  rows: readonly WordedRow[],
  types: readonly string[],
): CarriedValue[] | Reason {
  const split = rows.map((row) => piecesOf(step.node.text, row))
  const shapeOf = (values: Piece[][] | undefined): string =>
    JSON.stringify(values?.map((pieces) => pieces.map(({ text }) => text)))
  // One step's text serves all its rows, so each row must split into the same pieces.
  const first = shapeOf(split[0])
  if (split.some((values) => !values || shapeOf(values) !== first)) return 'placeholder'
  const carried = types.map((type, position) =>
    carryValue(
      step,
      type,
      rows.flatMap(({ wording }, row) => {
        const value = wording.values[position]
        return value ? { value, pieces: split[row]?.[position] ?? [] } : []
      }),
    ),
  )
  return carried.every((value) => value !== undefined) ? carried : 'value'
}

/** The pieces of each value. Nothing, where a placeholder reaches outside the values. */
function piecesOf(
  template: string,
  { text, substitutions, wording }: WordedRow,
): Piece[][] | undefined {
  const left = [...substitutions]
  const values = wording.values.map(({ start, end }) => {
    const pieces: Piece[] = []
    let copied = start
    for (let next = left[0]; next && next.start >= copied && next.end <= end; next = left[0]) {
      const { placeholder, cell } = next
      pieces.push(
        { text: text.slice(copied, next.start) },
        { text: template.slice(placeholder.start, placeholder.end), cell },
      )
      copied = next.end
      left.shift()
    }
    return [...pieces, { text: text.slice(copied, end) }]
  })
  return left.length === 0 ? values : undefined
}

interface Spelling {
  readonly quote: string
  readonly ofText: (text: string) => string
  readonly escapesCells?: boolean
}

const asItIs = (text: string): string => text
/** Escapes `quote`, and doubles a backslash before the `other` quote, which Cucumber would drop. */
const escaping = (quote: string, other: string) => (text: string) =>
  text.replaceAll(`\\${other}`, `\\\\${other}`).replaceAll(quote, `\\${quote}`)

/** The plainest first. */
const QUOTED_SPELLINGS: readonly Spelling[] = [
  { quote: '"', ofText: asItIs },
  { quote: "'", ofText: asItIs },
  { quote: '"', ofText: escaping('"', "'") },
  { quote: "'", ofText: escaping("'", '"') },
  { quote: '"', ofText: escaping('"', "'"), escapesCells: true },
]
const BARE_SPELLINGS: readonly Spelling[] = [
  { quote: '', ofText: asItIs },
  { quote: '', ofText: (text) => (text === '' ? text : String(Number(text))) },
]

/** The plainest spelling of one value that gives the function, in every row, what it got before. */
function carryValue(
  step: SuiteStep,
  type: string,
  rows: readonly { readonly value: WordedValue; readonly pieces: readonly Piece[] }[],
): CarriedValue | undefined {
  const template = rows[0]?.pieces ?? []
  const needsQuotes = type === 'string' && rows[0]?.value.argument.type !== 'string'
  for (const spelling of needsQuotes ? QUOTED_SPELLINGS : BARE_SPELLINGS) {
    const filled = rows.map(({ pieces }) => spellInRow(pieces, spelling))
    const keepsValues = rows.every(({ value }, row) => givesValue(filled[row] ?? '', type, value))
    if (!keepsValues) continue

    const text = spellInStep(template, spelling)
    if (!spelling.escapesCells) return { text, rows: filled, escapedCells: [] }
    const sharesCells = template.some((piece) => piece.cell && isUsedElsewhere(piece.text, step))
    if (sharesCells) return undefined
    const cells = rows.flatMap(({ pieces }) => pieces.flatMap(({ cell }) => cell ?? []))
    return { text, rows: filled, escapedCells: cells.filter(({ value }) => value.includes('"')) }
  }
  return undefined
}

/** A value with its placeholders, as in `"Dr <name>"`. */
function spellInStep(pieces: readonly Piece[], { quote, ofText }: Spelling): string {
  const spelt = pieces.map(({ text, cell }) => (cell ? text : ofText(text)))
  return quote + spelt.join('') + quote
}

/** A value with the cells of one row filled in, as in `"Dr Who"`. */
function spellInRow(pieces: readonly Piece[], { quote, ofText, escapesCells }: Spelling): string {
  const spelt = pieces.map(({ text, cell }) => {
    if (!cell) return ofText(text)
    return escapesCells ? cell.value.replaceAll('"', '\\"') : cell.value
  })
  return quote + spelt.join('') + quote
}

const QUOTED = new RegExp(`^(?:${QUOTED_VALUE})$`)

/** Whether `text`, read as the parameter type `type`, gives the function the value that it got before. */
function givesValue(text: string, type: string, { argument, isDigits }: WordedValue): boolean {
  const { value, isCustom } = argument
  if (isCustom) return text === value && countNegations(text) === 0
  if (type === 'string')
    return (
      QUOTED.test(text) &&
      text.slice(1, -1).replaceAll('\\"', '"').replaceAll("\\'", "'") === (value ?? '')
    )
  if (!/^-?\d+(?:\.\d+)?$/.test(text)) return false
  if (typeof value !== 'number')
    return text === String(value) && (!isDigits || Number.isSafeInteger(Number(text)))
  // A check refuses a whole number that has been rounded.
  const isRounded = Math.abs(value) > Number.MAX_SAFE_INTEGER && /^(?:int|long)$/.test(type)
  return Object.is(Number(text), value) && !isRounded
}

/** Whether a placeholder stands twice in its outline, so that its cells can't be changed for one place. */
function isUsedElsewhere(placeholder: string, { block: { node } }: SuiteStep): boolean {
  const texts = node.steps.flatMap(({ text, docString, dataTable }) => [
    text,
    docString?.content,
    docString?.mediaType,
    ...(dataTable?.rows.flatMap(({ cells }) => cells.map(({ value }) => value)) ?? []),
  ])
  const uses = [node.name, ...texts].join('\n').split(placeholder).length - 1
  return uses > 1
}
