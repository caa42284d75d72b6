// Code fences in Markdown, and the doc strings of Gherkin, which are fences too.

export type FenceSyntax = 'markdown' | 'gherkin' | 'gherkin-in-markdown'

/** A line that opens or closes a fence, or stands inside one. */
export interface FencedLine {
  /** The word after the opening marker, in lower case. */
  readonly tag: string
  /** Where the line's content starts. The lines with the markers have none. */
  readonly contentStart: number | undefined
}

interface Fence {
  readonly marker: string
  readonly tag: string
  readonly inBlockQuote: boolean
}

/**
 * A line that opens a fence, as its indent, its marker and its tag. In Markdown, the `>` of a block
 * quote or a list's bullet may stand before the marker.
 */
const OPENINGS: Readonly<Record<FenceSyntax, RegExp>> = {
  markdown: /^([\s>]*)(?:(?:[-*+]|\d+[.)])\s+)?(`{3,}(?!.*`)|~{3,})\s*(\S*)/,
  gherkin: /^(\s*)("""|```)\s*(\S*)/,
  'gherkin-in-markdown': /^(\s*)(`{3,})\s*(\S*)/,
}

/** Tells fenced lines from the others. Give it the lines in order. */
export class FenceScanner {
  private open: Fence | undefined
  private inComment = false
  private inList = false

  constructor(private readonly syntax: FenceSyntax) {}

  /** Takes the next line, and says which fence it belongs to. Gives undefined outside any fence. */
  read(line: string): FencedLine | undefined {
    // A fence in a block quote ends with the quote, even without a closing marker.
    if (this.open?.inBlockQuote && !/^\s*>/.test(line)) this.open = undefined
    const { open } = this
    if (!open) {
      this.open = this.fenceOpenedBy(line)
      return this.open ? { tag: this.open.tag, contentStart: undefined } : undefined
    }
    const quoteMarks = open.inBlockQuote ? /^[\s>]*/.exec(line)?.[0] : undefined
    const contentStart = quoteMarks?.length ?? 0
    if (!this.closes(line.slice(contentStart), open)) return { tag: open.tag, contentStart }
    this.open = undefined
    return { tag: open.tag, contentStart: undefined }
  }

  private fenceOpenedBy(line: string): Fence | undefined {
    const isHidden = this.syntax === 'markdown' && this.hidesFences(line)
    const [, indent = '', marker, tag = ''] = OPENINGS[this.syntax].exec(line) ?? []
    if (marker === undefined || isHidden) return undefined
    return { marker, tag: tag.toLowerCase(), inBlockQuote: indent.includes('>') }
  }

  /**
   * Whether a fence's marker on this line would be only text, as it is in a comment, or in an
   * indented block outside a list. This also notes whether the lines that follow are in a comment
   * or a list.
   */
  private hidesFences(line: string): boolean {
    const isIndentedBlock = !this.inList && line.startsWith('    ')
    const hides = this.inComment || isIndentedBlock

    const opensComment = /^\s*<!--/.test(line)
    this.inComment = (this.inComment || opensComment) && !line.includes('-->')
    // An indented or blank line stays in its list. Any other is in one if it starts as `- ` or `1. `.
    const isUnindented = /^ ?\S/.test(line)
    if (isUnindented) this.inList = /^ ?(?:[-*+]|\d+[.)])\s/.test(line)
    return hides
  }

  /**
   * Whether a line closes the fence. Gherkin needs the marker that opened it. Markdown takes a
   * longer marker too, but nothing after it.
   */
  private closes(line: string, { marker }: Fence): boolean {
    if (this.syntax === 'markdown') {
      const text = line.trim()
      return text.startsWith(marker) && /^(?:`+|~+)$/.test(text)
    }
    const [, , markerOnLine] = OPENINGS[this.syntax].exec(line) ?? []
    return markerOnLine === marker
  }
}
