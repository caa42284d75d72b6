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
  /** The text as each Examples row fills it in. */
  readonly rows: readonly string[]
  /** The Examples cells in which each `"` gets a backslash. */
  readonly escapedCells: readonly TableCell[]
}

/** A stretch of a value: text of the step's own, or a placeholder with its cell. */
interface Piece {
  readonly text: string
  readonly cell?: TableCell
}

/**
 * Spells each of a step's values for its Sumerish text, or says why that can't be done. `types` are
 * the parameter types that the values will have.
 */
export function carryValues(
  step: SuiteStep,
  rows: readonly WordedRow[],
  types: readonly string[],
): CarriedValue[] | Reason {
  const piecesByRow = rows.map((row) => splitValues(step.node.text, row))
  if (piecesByRow.includes(undefined)) return 'placeholder'
  // One step's text serves all its rows, so each row must split into the same pieces.
  const printPieces = (values: Piece[][] = []): string =>
    JSON.stringify(values.map((pieces) => pieces.map(({ text }) => text)))
  const distinctSplits = new Set(piecesByRow.map((values) => printPieces(values)))
  if (distinctSplits.size > 1) return 'placeholder'

  const carried = types.map((type, position) => {
    const valueInRows = rows.flatMap(({ wording }, rowIndex) => {
      const value = wording.values[position]
      const pieces = piecesByRow[rowIndex]?.[position] ?? []
      return value ? { value, pieces } : []
    })
    return carryValue(step, type, valueInRows)
  })
  return carried.every((value) => value !== undefined) ? carried : 'value'
}

/**
 * Splits each of a row's values at its placeholders: `Dr <name>` has the pieces `Dr `, `<name>` and
 * an empty end. It gives `undefined` if some placeholder is not wholly inside a value.
 */
function splitValues(
  template: string,
  { text, substitutions, wording }: WordedRow,
): Piece[][] | undefined {
  const unplaced = [...substitutions]
  const piecesByValue = wording.values.map((value) => {
    const pieces: Piece[] = []
    let copiedUpTo = value.start
    for (const { start, end, placeholder, cell } of [...unplaced]) {
      const isInValue = start >= copiedUpTo && end <= value.end
      if (!isInValue) break
      pieces.push({ text: text.slice(copiedUpTo, start) })
      pieces.push({ text: template.slice(placeholder.start, placeholder.end), cell })
      copiedUpTo = end
      unplaced.shift()
    }
    pieces.push({ text: text.slice(copiedUpTo, value.end) })
    return pieces
  })
  return unplaced.length === 0 ? piecesByValue : undefined
}

/** One way to write a value in a step. */
interface Spelling {
  readonly quote: string
  /** Rewrites the step's own text within the value. */
  readonly spellText: (text: string) => string
  /** Whether each `"` in the value's Examples cells gets a backslash too. */
  readonly escapesCells?: boolean
}

const asItIs = (text: string): string => text

/**
 * Escapes text to stand between two of `quote`. A backslash before the `other` quote is doubled, or
 * Cucumber would drop it.
 */
function escapeQuotes(text: string, quote: string, other: string): string {
  return text.replaceAll(`\\${other}`, `\\\\${other}`).replaceAll(quote, `\\${quote}`)
}

/** A number as JavaScript prints it: `+.50` gives `0.5`. */
function normaliseNumber(text: string): string {
  return text === '' ? text : String(Number(text))
}

/** The plainest first. */
const QUOTED_SPELLINGS: readonly Spelling[] = [
  { quote: '"', spellText: asItIs },
  { quote: "'", spellText: asItIs },
  { quote: '"', spellText: (text) => escapeQuotes(text, '"', "'") },
  { quote: "'", spellText: (text) => escapeQuotes(text, "'", '"') },
  { quote: '"', spellText: (text) => escapeQuotes(text, '"', "'"), escapesCells: true },
]
const BARE_SPELLINGS: readonly Spelling[] = [
  { quote: '', spellText: asItIs },
  { quote: '', spellText: normaliseNumber },
]

/** The plainest spelling of one value that gives the function, in every row, what it got before. */
function carryValue(
  step: SuiteStep,
  type: string,
  rows: readonly { readonly value: WordedValue; readonly pieces: readonly Piece[] }[],
): CarriedValue | undefined {
  // Every row has the same pieces, but for their cells.
  const stepPieces = rows[0]?.pieces ?? []
  // A value that was a `{string}` already has its quotes in its text.
  const needsQuotes = type === 'string' && rows[0]?.value.argument.type !== 'string'
  const spellings = needsQuotes ? QUOTED_SPELLINGS : BARE_SPELLINGS
  for (const spelling of spellings) {
    const rowTexts = rows.map(({ pieces }) => spellInRow(pieces, spelling))
    const keepsValues = rows.every(({ value }, index) =>
      givesValue(rowTexts[index] ?? '', type, value),
    )
    if (!keepsValues) continue

    const text = spellInStep(stepPieces, spelling)
    if (!spelling.escapesCells) return { text, rows: rowTexts, escapedCells: [] }
    const sharesCells = stepPieces.some((piece) => piece.cell && isUsedElsewhere(piece.text, step))
    if (sharesCells) return undefined
    const cells = rows.flatMap(({ pieces }) => pieces.flatMap(({ cell }) => cell ?? []))
    const escapedCells = cells.filter(({ value }) => value.includes('"'))
    return { text, rows: rowTexts, escapedCells }
  }
  return undefined
}

/** A value with its placeholders, as in `"Dr <name>"`. */
function spellInStep(pieces: readonly Piece[], { quote, spellText }: Spelling): string {
  const spelt = pieces.map(({ text, cell }) => (cell ? text : spellText(text)))
  return quote + spelt.join('') + quote
}

/** A value with the cells of one row filled in, as in `"Dr Who"`. */
function spellInRow(
  pieces: readonly Piece[],
  { quote, spellText, escapesCells }: Spelling,
): string {
  const spelt = pieces.map(({ text, cell }) => {
    if (!cell) return spellText(text)
    return escapesCells ? cell.value.replaceAll('"', '\\"') : cell.value
  })
  return quote + spelt.join('') + quote
}

const QUOTED = new RegExp(`^(?:${QUOTED_VALUE})$`)
const PLAIN_NUMBER = /^-?\d+(?:\.\d+)?$/

/** Whether `text`, read as the parameter type `type`, gives the function the value that it got before. */
function givesValue(text: string, type: string, { argument, isDigits }: WordedValue): boolean {
  const { value, isCustom } = argument
  // A value of the project's own type stands bare, where a "not" would read as the step's negation.
  if (isCustom) return text === value && countNegations(text) === 0
  if (type === 'string') return QUOTED.test(text) && unquote(text) === (value ?? '')
  if (!PLAIN_NUMBER.test(text)) return false
  if (typeof value !== 'number') {
    // Digits that were text are read as an `{int}` and printed again, which a huge number doesn't survive.
    const losesDigits = isDigits && !Number.isSafeInteger(Number(text))
    return text === String(value) && !losesDigits
  }
  // A Sumerish check refuses a whole number that is too large to be exact.
  const isWholeType = type === 'int' || type === 'long'
  const isRounded = isWholeType && Math.abs(value) > Number.MAX_SAFE_INTEGER
  return Object.is(Number(text), value) && !isRounded
}

/** What Cucumber's `{string}` makes of a quoted value. */
function unquote(text: string): string {
  return text.slice(1, -1).replaceAll('\\"', '"').replaceAll("\\'", "'")
}

/** Whether a placeholder stands twice in its outline, so that its cells can't be changed for one place. */
function isUsedElsewhere(placeholder: string, { block: { node } }: SuiteStep): boolean {
  const texts = node.steps.flatMap(({ text, docString, dataTable }) => {
    const cells = dataTable?.rows.flatMap((row) => row.cells) ?? []
    return [text, docString?.content, docString?.mediaType, ...cells.map(({ value }) => value)]
  })
  const wholeOutline = [node.name, ...texts].join('\n')
  const uses = wholeOutline.split(placeholder).length - 1
  return uses > 1
}
