// Writes new code in the habits of the file that it is for.
import type { Range } from '../../parser/step/syntax.js'
import { isTypeScript } from '../definitions/source-definition.js'
import { stringLiteral } from '../stubs/parameters.js'
import type { CodeFile } from './find-call.js'
import type { Habits } from './habits.js'
import { habitsOf } from './read-habits.js'

export class CodeStyle {
  readonly isTyped: boolean
  readonly lineEnd: string
  readonly habits: Habits

  constructor(private readonly file: CodeFile) {
    const { path, text, parsed } = file
    this.isTyped = isTypeScript(path)
    this.lineEnd = text.includes('\r\n') ? '\r\n' : '\n'
    this.habits = habitsOf(text, parsed.program)
  }

  /** A text as a string literal, in the file's own quotes. */
  string(text: string): string {
    return stringLiteral(text, this.habits.quote)
  }

  sourceOf({ start, end }: Range): string {
    return this.file.text.slice(start, end)
  }

  /** A line end, followed by the indentation of the line that `offset` is in. */
  newLineAt(offset: number): string {
    const { text } = this.file
    const lineStart = text.lastIndexOf('\n', offset - 1) + 1
    const indentation = /^[ \t]*/.exec(text.slice(lineStart, offset))?.[0] ?? ''
    return this.lineEnd + indentation
  }
}
