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

  /** Nothing, for a line outside any fence. */
  read(line: string): FencedLine | undefined {
    // A fence in a block quote ends with the quote, even without a closing marker.
    if (this.open?.inBlockQuote && !/^\s*>/.test(line)) this.open = undefined
    const { open } = this
    if (!open) {
      this.open = this.fenceOpenedBy(line)
      return this.open && { tag: this.open.tag, contentStart: undefined }
    }
    const start = open.inBlockQuote ? (/^[\s>]*/.exec(line)?.[0].length ?? 0) : 0
    if (!this.closes(line.slice(start), open)) return { tag: open.tag, contentStart: start }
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
   * What looks like a fence is only text in a comment, or in an indented block outside a list.
   * This also notes whether the lines that follow are in a comment or a list.
   */
  private hidesFences(line: string): boolean {
    const hides = this.inComment || (!this.inList && line.startsWith('    '))
    this.inComment = (this.inComment || /^\s*<!--/.test(line)) && !line.includes('-->')
    if (/^ ?\S/.test(line)) this.inList = /^ ?(?:[-*+]|\d+[.)])\s/.test(line)
    return hides
  }

  /** Markdown takes a longer marker too, but nothing after it. Gherkin takes only the same one. */
  private closes(line: string, { marker }: Fence): boolean {
    if (this.syntax !== 'markdown') return OPENINGS[this.syntax].exec(line)?.[2] === marker
    return line.trim().startsWith(marker) && /^(?:`+|~+)$/.test(line.trim())
  }
}
