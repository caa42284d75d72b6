// Substitutes Examples rows into an outline's steps, as Cucumber does.
import type { Examples, TableCell, TableRow } from '@cucumber/messages'
import type { Range, Segment, Step } from '../step/syntax.js'
import type { FeatureStep } from './feature.js'

/** Where a cell's value went. The range is in the expanded text. */
export interface Substitution extends Range {
  readonly cell: TableCell
  /** The range of `<name>` in the step's own text. */
  readonly placeholder: Range
}

/** A step's text as Cucumber runs it for one Examples row. */
export interface Expansion {
  readonly text: string
  readonly examples: Examples
  readonly row: TableRow
  readonly substitutions: readonly Substitution[]
}

/** Whether the step's text can differ from row to row. */
export function isTemplate(step: FeatureStep): boolean {
  return step.examples.length > 0 && step.node.text.includes('<')
}

export function columnsOf(examples: Examples): string[] {
  return examples.tableHeader?.cells.map((cell) => cell.value) ?? []
}

/**
 * An outline's step as it runs for each Examples row, with the row's cells in place of its
 * placeholders.
 */
export function expand(template: string, tables: readonly Examples[]): Expansion[] {
  return tables.flatMap((examples) => {
    const names = columnsOf(examples).map((column) => `<${column}>`)
    const placeholders = findPlaceholders(template, names)
    return examples.tableBody.map((row) => ({
      examples,
      row,
      ...substitute(template, names, placeholders, row),
    }))
  })
}

/** Every distinct text that Cucumber runs for a step. */
export function textsOf(step: FeatureStep): string[] {
  if (!isTemplate(step)) return [step.node.text]
  return [...new Set(expand(step.node.text, step.examples).map(({ text }) => text))]
}

/** The offset in the step's own text that an offset in an expansion came from. */
export function toTemplateOffset({ substitutions }: Expansion, offset: number): number {
  const previous = substitutions.findLast(({ start }) => start <= offset)
  if (!previous) return offset
  // An offset inside a cell's value goes to the start of its placeholder.
  return offset < previous.end
    ? previous.placeholder.start
    : previous.placeholder.end + offset - previous.end
}

interface Placeholder extends Range {
  readonly column: number
}

/** Where the columns' names stand in a step. `names` have their brackets, as in `<price>`. */
function findPlaceholders(template: string, names: readonly string[]): Placeholder[] {
  const found: Placeholder[] = []
  for (let start = template.indexOf('<'); start !== -1;) {
    const column = names.findIndex((name) => template.startsWith(name, start))
    // A `<` that opens no column's name is stepped over.
    const end = start + (names[column]?.length ?? 1)
    if (column !== -1) found.push({ start, end, column })
    start = template.indexOf('<', end)
  }
  return found
}

/** The step's text with one row's cells in place of its placeholders, and where each cell went. */
function substitute(
  template: string,
  names: readonly string[],
  placeholders: readonly Placeholder[],
  row: TableRow,
): Pick<Expansion, 'text' | 'substitutions'> {
  const substitutions: Substitution[] = []
  let text = ''
  let copied = 0
  for (const placeholder of placeholders) {
    const cell = row.cells[placeholder.column]
    if (!cell) continue
    text += template.slice(copied, placeholder.start)
    const start = text.length
    text += cell.value
    substitutions.push({ start, end: text.length, cell, placeholder })
    copied = placeholder.end
  }
  text += template.slice(copied)
  const first = substitutions[0]
  // Without a `<` left in the text, no cell can have brought in a placeholder.
  if (!first || !text.includes('<')) return { text, substitutions }

  // Cucumber replaces column by column, so one cell can bring in a later column's placeholder.
  const replaced = names.reduce(
    (result, name, column) => result.replaceAll(name, () => row.cells[column]?.value ?? name),
    template,
  )
  if (replaced === text) return { text, substitutions }
  // The single cells can no longer be traced, so the whole text is put down to the first.
  const placeholder = { start: 0, end: template.length }
  const whole = { start: 0, end: replaced.length, cell: first.cell, placeholder }
  return { text: replaced, substitutions: [whole] }
}

/** Whether an offset in the step's text lies inside a quoted value. */
export function isQuotedAt({ chains }: Step, offset: number): boolean {
  const chain = chains.find(({ end }) => offset < end)
  const holds = ({ type, start, end }: Segment): boolean =>
    type === 'string' && start < offset && offset < end
  return chain?.segments.some(holds) ?? false
}
