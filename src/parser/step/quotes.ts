/** For each opening quote, the characters that may close it, best first. */
const QUOTES = new Map<string, readonly string[]>([
  ['"', ['"', '”']],
  ["'", ["'", '’']],
  ['“', ['”', '"']],
  ['”', ['”']],
  ['„', ['“”']],
  ['‘', ['’', "'"]],
])

/** The source of a regular expression for a value in straight quotes. */
export const QUOTED_VALUE = String.raw`"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'`

export function withoutQuotedValues(text: string): string {
  return text.replace(new RegExp(QUOTED_VALUE, 'g'), '')
}

export function isQuote(character: string): boolean {
  return QUOTES.has(character)
}

/**
 * Whether a character can be an apostrophe too. It then opens a quote only at the start of a
 * segment.
 */
export function isSingleQuote(character: string): boolean {
  return character === "'" || character === '‘'
}

/** Finds where quotes and parameters close, from left to right through one text. */
export class Enclosures {
  // A search that once ran to the end would do so again. Remembering that keeps parsing linear.
  private missingClosers: Set<string> | undefined

  constructor(private readonly text: string) {}

  /** The offset after the quoted text that opens at `start`, if one does and it closes. */
  quoteEnd(start: number): number | undefined {
    for (const closers of QUOTES.get(this.text.charAt(start)) ?? []) {
      const end = this.after(closers, start + 1)
      if (end !== undefined) return end
    }
    return undefined
  }

  /**
   * The offset after the next character, from `from` on, that is among `closers` and is not
   * escaped.
   */
  after(closers: string, from: number): number | undefined {
    if (this.missingClosers?.has(closers)) return undefined
    for (let index = from; index < this.text.length; index++) {
      const character = this.text.charAt(index)
      if (character === '\\') index++
      else if (closers.includes(character)) return index + 1
    }
    this.missingClosers ??= new Set()
    this.missingClosers.add(closers)
    return undefined
  }
}
