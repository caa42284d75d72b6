// The habits of a file of code, which new code follows, and edits that leave the rest as it is.
import type { Range } from '../../parser/step/syntax.js'
import { isTypeScript } from '../definitions/source-definition.js'
import { stringLiteral } from '../stubs/parameters.js'
import type { CodeFile } from './find-call.js'
import { habitsOf } from './read-habits.js'

export interface CodeEdit extends Range {
  readonly text: string
}

export class CodeStyle {
  readonly isTyped: boolean
  readonly lineEnd: string
  readonly semicolon: string
  /** One level. */
  readonly indent: string
  private readonly quote: string

  constructor(private readonly file: CodeFile) {
    const { path, text, parsed } = file
    const { quote, semicolon, indent } = habitsOf(text, parsed.program)
    this.isTyped = isTypeScript(path)
    this.lineEnd = text.includes('\r\n') ? '\r\n' : '\n'
    this.semicolon = semicolon
    this.indent = indent
    this.quote = quote
  }

  string(text: string): string {
    return stringLiteral(text, this.quote)
  }

  sourceOf({ start, end }: Range): string {
    return this.file.text.slice(start, end)
  }

  /** What starts a new line that is indented as the one at an offset. */
  newLineAt(offset: number): string {
    const line = this.file.text.slice(this.file.text.lastIndexOf('\n', offset - 1) + 1, offset)
    return this.lineEnd + (/^[ \t]*/.exec(line)?.[0] ?? '')
  }
}

/** The edits must not overlap. */
export function applyEdits(text: string, edits: readonly CodeEdit[]): string {
  let result = ''
  let copied = 0
  for (const edit of edits.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
    result += text.slice(copied, edit.start) + edit.text
    copied = edit.end
  }
  return result + text.slice(copied)
}
