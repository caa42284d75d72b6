// Indents a feature and aligns its tables. Comments stay as they are, and no line is added or removed.
import type * as Gherkin from '@cucumber/messages'
import stringWidth from 'string-width'
import type { FeatureFile } from '../../parser/gherkin/feature.js'
import { sectionsIn, type Section } from '../../parser/gherkin/sections.js'
import type { LineEdit, Source } from '../../parser/source.js'

/** `unit` is one level of indentation. In Markdown that has a meaning, so nothing is changed there. */
export function formatFeature(
  { source, document, markdown }: FeatureFile,
  unit: string,
): LineEdit[] {
  if (markdown || !document?.feature) return []
  const layout = new Layout(source, unit)
  layout.section(document.feature, 0)
  return [...layout.lines].flatMap(([line, text]) => editOf(line, source.line(line), text) ?? [])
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
    for (const { location } of [...('tags' in section ? section.tags : []), section])
      this.indent(location.line, level)
    this.description(section, level + 1)
    for (const { location, dataTable, docString } of 'steps' in section ? section.steps : []) {
      this.indent(location.line, level + 1)
      if (dataTable) this.table(dataTable.rows, level + 2)
      if (docString) this.docString(docString, level + 2)
    }
    if ('tableBody' in section && section.tableHeader)
      this.table([section.tableHeader, ...section.tableBody], level + 1)
    for (const child of sectionsIn(section)) this.section(child, level + 1)
  }

  private indent(line: number, level: number): void {
    this.lines.set(line, this.unit.repeat(level) + this.source.line(line).trimStart())
  }

  /** A description moves as a whole, since the indentation within it may be Markdown. */
  private description({ location, description }: Section, level: number): void {
    // The parser gives a description no place. It is the next lines that are neither blank nor comments.
    const count = description.split('\n').filter((text) => text.trim() !== '').length
    const lines: number[] = []
    const { source } = this
    for (let line = location.line + 1; lines.length < count && line <= source.lines.length; line++)
      if (/^\s*[^\s#]/.test(source.line(line))) lines.push(line)
    const least = lines.reduce(
      (smallest, line) => Math.min(smallest, indentOf(source.line(line))),
      Infinity,
    )
    for (const line of lines) this.shift(line, least, level)
  }

  /** A doc string's content starts at the column of its opening marker, and so moves with that marker. */
  private docString({ location, delimiter }: Gherkin.DocString, level: number): void {
    const { source } = this
    const margin = indentOf(source.line(location.line))
    const moves = source.line(location.line).slice(0, margin) !== this.unit.repeat(level)
    let line = location.line + 1
    for (; !source.line(line).trimStart().startsWith(delimiter); line++)
      if (moves) this.shift(line, margin, level)
    this.indent(location.line, level)
    this.indent(line, level)
  }

  /** Replaces up to `margin` characters of a line's indentation with that of `level`. */
  private shift(line: number, margin: number, level: number): void {
    const text = this.source.line(line)
    const rest = text.slice(Math.min(margin, indentOf(text)))
    this.lines.set(line, rest === '' ? '' : this.unit.repeat(level) + rest)
  }

  /** The cells come from the lines, since the parser has undone their escapes. */
  private table(rows: readonly Gherkin.TableRow[], level: number): void {
    const widths: number[] = []
    const split = rows.map(({ location: { line } }) => {
      const text = this.source.line(line).trimStart().slice(1)
      // Each cell as it is written, with its closing `|`. An escaped `\|` closes none.
      const written = text.match(/(?:\\[^]|[^|\\])*\|/gy) ?? []
      const cells = written.map((cell) => cell.slice(0, -1).replace(/^[ \t]+|[ \t]+$/g, ''))
      for (const [at, cell] of cells.entries())
        widths[at] = Math.max(widths[at] ?? 0, stringWidth(cell))
      return { line, cells, rest: text.slice(written.join('').length).trimEnd() }
    })
    for (const { line, cells, rest } of split) {
      const padded = cells.map(
        (cell, at) => ` ${cell}${' '.repeat((widths[at] ?? 0) - stringWidth(cell))} |`,
      )
      this.lines.set(line, `${this.unit.repeat(level)}|${padded.join('')}${rest}`)
    }
  }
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
  const kept = old.trimStart() === text.trimStart() ? old.trimStart().length : 0
  return {
    line,
    column: 1,
    endColumn: old.length - kept + 1,
    text: text.slice(0, text.length - kept),
  }
}
