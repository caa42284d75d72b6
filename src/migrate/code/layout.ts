// Lays new code out as its file does, for a project without a formatter.
import type { Node } from 'oxc-parser'
import { childrenOf } from '../../steps/discovery/parse-code.js'
import { CodeStyle } from '../../steps/editing/code-style.js'
import type { CodeFile, DefinitionCall } from '../../steps/editing/find-call.js'
import type { Edit } from '../../text/edits.js'
import { widthOf } from './stand-ins.js'

const USUAL_WIDTHS = [80, 100]
const MAX_WIDTH = 120

export class Layout extends CodeStyle {
  /** `function (`, or `function(`. */
  readonly functionOpening: string
  private readonly width: number
  private readonly trailingComma: string
  private readonly insideBraces: string

  /** `text` is the file's text before the migration, whose lines show how long a line may be. */
  constructor(
    private readonly code: CodeFile,
    text = code.text,
  ) {
    super(code)
    // A line that is only a pattern or a text can't be broken, so it says nothing of the file's limit.
    const lines = text.split(/\r?\n/).filter((line) => !/^\s*[/'"`]/.test(line))
    const longest = lines.reduce((most, line) => Math.max(most, line.length), 0)
    this.width = USUAL_WIDTHS.find((width) => longest <= width) ?? MAX_WIDTH
    // Where the file doesn't show it: the styles with semicolons mostly have trailing commas too.
    this.trailingComma = (hasTrailingCommas(code) ?? this.habits.semicolon === ';') ? ',' : ''
    this.insideBraces = /\b(?:import|const) \{\w/.test(text) ? '' : ' '
    this.functionOpening = /\bfunction\(/.test(text) ? 'function(' : 'function ('
  }

  /** Entries in braces, on one line. */
  braces(entries: readonly string[]): string {
    if (entries.length === 0) return '{}'
    return `{${this.insideBraces}${entries.join(', ')}${this.insideBraces}}`
  }

  /** Entries in braces, each on a line of its own. `newLine` leads to the closing brace. */
  openBraces(entries: readonly string[], newLine: string, lastComma = this.trailingComma): string {
    const inner = newLine + this.habits.indent
    return `{${inner}${entries.join(`,${inner}`)}${lastComma}${newLine}}`
  }

  /** Entries in braces: on one line if that fits between `before` and `after`. */
  fitBraces(entries: readonly string[], newLine: string, before: string, after: string): string {
    const closed = this.braces(entries)
    return this.fits(before, closed, after) ? closed : this.openBraces(entries, newLine)
  }

  /** Whether some code fits into the line that `before` starts and `after` ends. */
  fits(before: string, code: string, after: string): boolean {
    const lineStart = before.slice(before.lastIndexOf('\n') + 1)
    const [lineEnd = ''] = after.split(/\r?\n/)
    return widthOf(lineStart + code + lineEnd) <= this.width
  }

  /** Whether a call has its arguments on lines of their own. */
  isSpread({ call, pattern }: DefinitionCall): boolean {
    return this.sourceOf({ start: call.callee.end, end: pattern.start }).includes('\n')
  }

  /** The edits that move a function's later lines along with its first, which is to follow `newLine`. */
  reindent(code: Node, newLine: string): Edit[] {
    const from = this.newLineAt(code.start).slice(this.lineEnd.length)
    const to = newLine.slice(this.lineEnd.length)
    if (from === to) return []
    const texts = textsIn(code)
    // The start of each line that isn't empty.
    const lineStarts = [...this.sourceOf(code).matchAll(/\n(?![\r\n])/g)]
    return lineStarts
      .map(({ index }) => code.start + index + 1)
      .filter((start) => !texts.some((text) => text.start < start && start < text.end))
      .filter((start) => this.code.text.startsWith(from, start))
      .map((start) => ({ start, end: start + from.length, text: to }))
  }
}

/** The literals in which a line's indentation is a part of the text. */
function textsIn(node: Node): Node[] {
  const isText = node.type === 'TemplateLiteral' || node.type === 'Literal'
  return isText ? [node] : childrenOf(node).flatMap(textsIn)
}

/** Whether the first list that spans lines ends in a comma. Undefined if the file has no such list. */
function hasTrailingCommas({ parents, text }: CodeFile): boolean | undefined {
  for (const node of parents.keys()) {
    if (node.type !== 'ObjectExpression' && node.type !== 'ArrayExpression') continue
    const afterLast = text.slice(childrenOf(node).at(-1)?.end ?? node.end, node.end)
    if (afterLast.includes('\n')) return afterLast.startsWith(',')
  }
  return undefined
}
