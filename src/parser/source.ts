import { applyEdits, type Edit } from '../text/edits.js'

/** A stretch of one line. Lines and columns start at 1, and columns count UTF-16 units. */
export interface Place {
  readonly line: number
  readonly column: number
  readonly endColumn: number
}

export interface LineEdit extends Place {
  readonly text: string
}

const BYTE_ORDER_MARK = '\uFEFF'
const LONE_CR = /\r(?!\n)/g

/** Whether lines end in CR alone. One stray CR in an LF file is text, as it is to Cucumber. */
export function hasCrLineEnds(text: string): boolean {
  if (!text.includes('\r')) return false
  const loneCrCount = text.match(LONE_CR)?.length ?? 0
  const lfCount = text.split('\n').length - 1
  return loneCrCount > lfCount
}

/** A file's text as an editor shows it, with a way to edit the original in place. */
export class Source {
  /** Without a byte-order mark, and with LF for lone CR. Offsets differ by the mark alone. */
  readonly text: string
  private split: string[] | undefined

  constructor(private readonly original: string) {
    const text = original.startsWith(BYTE_ORDER_MARK) ? original.slice(1) : original
    this.text = hasCrLineEnds(text) ? text.replace(LONE_CR, '\n') : text
  }

  get lines(): readonly string[] {
    this.split ??= this.text.split(/\r?\n/)
    return this.split
  }

  line(number: number): string {
    return this.lines[number - 1] ?? ''
  }

  /** The place of a line's text, without the spaces around it. */
  placeOfLine(line: number): Place {
    const text = this.line(line)
    const column = text.length - text.trimStart().length + 1
    return { line, column, endColumn: column + text.trim().length }
  }

  /** The original text with edits that don't overlap. Every other character stays. */
  edit(edits: readonly LineEdit[]): string {
    return applyEdits(this.original, this.toOffsets(edits))
  }

  /** The same edits, by their offsets in the original text. */
  private toOffsets(edits: readonly LineEdit[]): Edit[] {
    const markLength = this.original.length - this.text.length
    const converted: Edit[] = []
    let line = 1
    let lineStart = 0
    for (const edit of edits.toSorted((a, b) => a.line - b.line)) {
      for (; line < edit.line; line++) lineStart = this.text.indexOf('\n', lineStart) + 1
      // Columns start at 1, so column 0 would be just before the line's start.
      const columnZero = markLength + lineStart - 1
      const start = columnZero + edit.column
      const end = columnZero + edit.endColumn
      converted.push({ start, end, text: edit.text })
    }
    return converted
  }
}
