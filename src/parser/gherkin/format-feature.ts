// Indents a feature and aligns its tables. Comments stay as they are, and no line is added or removed.
import type * as Gherkin from '@cucumber/messages'
import stringWidth from 'string-width'
import type { FeatureFile } from './feature.js'
import { sectionsIn, type Section } from './sections.js'
import type { LineEdit, Source } from '../source.js'

/**
 * The edits that format a feature. `unit` is one level of indentation. In Markdown indentation has
 * a meaning, so nothing is changed there.
 */
export function formatFeature(
  { source, document, markdown }: FeatureFile,
  unit: string,
): LineEdit[] {
  if (markdown || !document?.feature) return []
  const layout = new Layout(source, unit)
  layout.section(document.feature, 0)
  return [...layout.lines].flatMap(([line, text]) => editOf(line, source.line(line), text) ?? [])
}

/** One level of indentation as a feature has it: a tab, four spaces, or else two. */
export function indentUnitOf({ source, document }: FeatureFile): string {
  const [firstSection] = document?.feature ? sectionsIn(document.feature) : []
  const line = source.line(firstSection?.location.line ?? 0)
  const indent = line.slice(0, indentOf(line))
  return ['\t', '    '].includes(indent) ? indent : '  '
}

class Layout {
  /** The new text of each line that is laid out. */
  readonly lines = new Map<number, string>()

  constructor(
    private readonly source: Source,
    private readonly unit: string,
  ) {}

  /** Lays out a feature, rule, scenario, Background or Examples, with all that is in it. */
  section(section: Section, level: number): void {
    const tags = 'tags' in section ? section.tags : []
    for (const tag of tags) this.indent(tag.location.line, level)
    this.indent(section.location.line, level)
    this.description(section, level + 1)
    const steps = 'steps' in section ? section.steps : []
    for (const { location, dataTable, docString } of steps) {
      this.indent(location.line, level + 1)
      if (dataTable) this.table(dataTable.rows, level + 2)
      if (docString) this.docString(docString, level + 2)
    }
    const isExamples = 'tableBody' in section
    if (isExamples && section.tableHeader)
      this.table([section.tableHeader, ...section.tableBody], level + 1)
    for (const child of sectionsIn(section)) this.section(child, level + 1)
  }

  private indent(line: number, level: number): void {
    this.lines.set(line, this.unit.repeat(level) + this.source.line(line).trimStart())
  }

  /**
   * Indents a section's description. It moves as a whole, since the indentation within it may be
   * Markdown.
   */
  private description({ location, description }: Section, level: number): void {
    const { source } = this
    // The parser gives a description no place. It is the next lines that are neither blank nor comments.
    const lineCount = description.split('\n').filter((text) => text.trim() !== '').length
    const lines: number[] = []
    let margin = Infinity
    for (let line = location.line + 1; line <= source.lines.length; line++) {
      if (lines.length === lineCount) break
      const text = source.line(line)
      const isBlankOrComment = /^\s*(?:#|$)/.test(text)
      if (isBlankOrComment) continue
      lines.push(line)
      margin = Math.min(margin, indentOf(text))
    }
    for (const line of lines) this.shift(line, margin, level)
  }

  /**
   * Indents a doc string. Its content starts at the column of its opening marker, and so moves with
   * that marker.
   */
  private docString({ location, delimiter }: Gherkin.DocString, level: number): void {
    const { source } = this
    const opening = location.line
    let closing = opening + 1
    while (!source.line(closing).trimStart().startsWith(delimiter)) closing++

    const margin = indentOf(source.line(opening))
    const markerMoves = source.line(opening).slice(0, margin) !== this.unit.repeat(level)
    if (markerMoves) {
      for (let line = opening + 1; line < closing; line++) this.shift(line, margin, level)
    }
    this.indent(opening, level)
    this.indent(closing, level)
  }

  /** Replaces up to `margin` characters of a line's indentation with that of `level`. */
  private shift(line: number, margin: number, level: number): void {
    const text = this.source.line(line)
    const rest = text.slice(Math.min(margin, indentOf(text)))
    this.lines.set(line, rest === '' ? '' : this.unit.repeat(level) + rest)
  }

  /** Indents a table, and pads each cell to the width of its column. */
  private table(rows: readonly Gherkin.TableRow[], level: number): void {
    // The cells come from the lines, since the parser has undone their escapes.
    const writtenRows = rows.map(({ location: { line } }) => ({
      line,
      ...splitRow(this.source.line(line)),
    }))
    const widths: number[] = []
    for (const { cells } of writtenRows) {
      for (const [column, cell] of cells.entries())
        widths[column] = Math.max(widths[column] ?? 0, stringWidth(cell))
    }
    for (const { line, cells, trailing } of writtenRows) {
      const padded = cells.map((cell, column) => {
        const padding = ' '.repeat((widths[column] ?? 0) - stringWidth(cell))
        return ` ${cell}${padding} |`
      })
      this.lines.set(line, `${this.unit.repeat(level)}|${padded.join('')}${trailing}`)
    }
  }
}

/** The trimmed cells of a table's line, as they are written, and any text after its last `|`. */
function splitRow(line: string): { cells: string[]; trailing: string } {
  const afterFirstBar = line.trimStart().slice(1)
  // Each cell with its closing `|`. An escaped `\|` closes no cell.
  const cellsWithBars = afterFirstBar.match(/(?:\\[^]|[^|\\])*\|/gy) ?? []
  const cells = cellsWithBars.map((cell) => cell.slice(0, -1).replace(/^[ \t]+|[ \t]+$/g, ''))
  const trailing = afterFirstBar.slice(cellsWithBars.join('').length).trimEnd()
  return { cells, trailing }
}

function indentOf(text: string): number {
  return text.length - text.trimStart().length
}

/**
 * The edit that gives a line its new text. Where only the indentation differs it replaces only
 * that, so the cursor stays in its place.
 */
function editOf(line: number, old: string, text: string): LineEdit | undefined {
  if (old === text) return undefined
  const keptLength = old.trimStart() === text.trimStart() ? old.trimStart().length : 0
  return {
    line,
    column: 1,
    endColumn: old.length - keptLength + 1,
    text: text.slice(0, text.length - keptLength),
  }
}
