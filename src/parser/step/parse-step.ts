import { FINAL_PUNCTUATION, WORD } from './characters.js'
import { parseHeader } from './header.js'
import { Enclosures, isSingleQuote } from './quotes.js'
import { toSuffix, type Suffix } from './suffixes.js'
import type { Chain, OtherSegment, Segment, Step } from './syntax.js'

/** The brackets that mark a parameter: `{}` in a pattern, `<>` in an outline. */
export type Brackets = '{}' | '<>'

export const LOOK_ALIKE_DASH = /[\u2010-\u2015\u2212]/
const NUMBER = /^[-\u2010-\u2015\u2212]?\d+(?:\.\d+)?$/
const SPACE = /\s/

/**
 * Splits any text into a header, chains and segments, in linear time. It accepts too much on
 * purpose: what the grammar refuses becomes an `invalid` segment, for the linter to explain.
 */
export function parseStep(text: string): Step {
  return new Scanner(text, undefined).step()
}

/** Like `parseStep`, where a name in brackets may stand for a segment. */
export function parseTemplate(text: string, brackets: Brackets): Step {
  return new Scanner(text, brackets).step()
}

class Scanner {
  private index = 0
  /** Where the final punctuation starts. */
  private readonly limit: number
  private readonly enclosures: Enclosures

  constructor(
    private readonly text: string,
    private readonly brackets: Brackets | undefined,
  ) {
    const length = text.trimEnd().length
    // A mark that stands alone, or after a space, is a faulty chain and no final punctuation.
    const endsInMark = length > 1 && FINAL_PUNCTUATION.includes(text.charAt(length - 1))
    const hasFinalPunctuation = endsInMark && !this.isSpace(length - 2)
    this.limit = hasFinalPunctuation ? length - 1 : length
    this.enclosures = new Enclosures(text)
  }

  /** Reads the whole text: its header, then chains up to the final punctuation. */
  step(): Step {
    const { text } = this
    const header = parseHeader(text)
    const chains: Chain[] = []
    this.index = header?.end ?? 0
    while (this.index < this.limit) {
      const gapStart = this.index
      if (chains.length > 0 && text[this.index] === ',') this.index++
      while (this.isSpace(this.index)) this.index++
      chains.push(this.chain(text.slice(gapStart, this.index)))
    }
    return { text, header, chains, ending: text.slice(this.index) }
  }

  /** Reads the chain at the index. `gap` is the spaces and comma that came before it. */
  private chain(gap: string): Chain {
    const start = this.index
    const segments: [Segment, ...Segment[]] = [this.segment('')]
    const suffixes: Suffix[] = []
    let rootLength = 1
    while (this.isDash(this.index)) {
      const joiner = this.text.charAt(this.index)
      this.index++
      const segment = this.segment(joiner)
      segments.push(segment)
      if (segment.suffix) suffixes.push(segment.suffix)
      else if (suffixes.length === 0) rootLength++
    }
    return { start, end: this.index, gap, segments, rootLength, suffixes }
  }

  /** Reads the segment at the index. `joiner` is the hyphen before it, and empty for a chain's first. */
  private segment(joiner: string): Segment {
    const start = this.index
    const scanned = this.scan({ startsChain: joiner === '' })
    const end = this.index
    const text = this.text.slice(start, end)
    if (scanned === 'word') {
      // A chain's first word is a root, even if it spells a suffix.
      const suffix = joiner === '' ? undefined : toSuffix(text)
      if (suffix) return { type: 'suffix', start, end, text, joiner, suffix }
    }
    return { type: scanned ?? typeByText(text), start, end, text, joiner, suffix: undefined }
  }

  /**
   * Moves the index to the end of the segment. Gives the segment's type if it is just an ASCII
   * word, a quoted value or a parameter. For anything else the caller must look at the text.
   */
  private scan({
    startsChain,
  }: {
    readonly startsChain: boolean
  }): OtherSegment['type'] | undefined {
    const { text, limit } = this
    const start = this.index
    let type: OtherSegment['type'] | undefined
    // Most segments are ASCII words, which need no closer look. A dash before a digit is a sign.
    while (isAsciiLetter(text.charCodeAt(this.index))) this.index++
    if (this.index > start) type = 'word'
    else if (this.isDash(start) && isDigit(text.charCodeAt(start + 1))) this.index++
    while (this.index < limit && !this.isDash(this.index) && !this.isSpace(this.index)) {
      const character = text.charAt(this.index)
      const atStart = this.index === start
      // A comma alone is a faulty chain and not a gap, or the scan would stand still.
      const isFirstOfChain = startsChain && atStart
      if (character === ',' && !isFirstOfChain && this.commaEndsChain(this.index)) break
      const end = this.enclosureEnd(character, atStart)
      const enclosed = character === this.brackets?.[0] ? 'parameter' : 'string'
      // The type stands only if nothing more follows in the segment.
      type = end !== undefined && atStart ? enclosed : undefined
      this.index = end ?? this.index + 1
    }
    return type
  }

  /** The offset after the parameter or quoted value that opens at the index, if one does and closes. */
  private enclosureEnd(character: string, atStart: boolean): number | undefined {
    if (character === this.brackets?.[0]) {
      return this.enclosures.after(this.brackets.charAt(1), this.index + 1)
    }
    // Inside a segment, a single quote is an apostrophe.
    return atStart || !isSingleQuote(character) ? this.enclosures.quoteEnd(this.index) : undefined
  }

  /** Whether the comma at this offset parts two chains, as it does before a space: `Tea, Milk`. */
  private commaEndsChain(comma: number): boolean {
    return comma + 1 < this.limit && this.isSpace(comma + 1)
  }

  /**
   * Whether a hyphen (0x2d) or a look-alike is at the index. For speed, ASCII is settled by its
   * code.
   */
  private isDash(index: number): boolean {
    const code = this.text.charCodeAt(index)
    return code === 0x2d || (code > 0x7f && LOOK_ALIKE_DASH.test(this.text.charAt(index)))
  }

  /**
   * Whether white space is at the index. For speed, printable ASCII is settled by its code: 0x20 is
   * the space.
   */
  private isSpace(index: number): boolean {
    const code = this.text.charCodeAt(index)
    return code === 0x20 || ((code < 0x20 || code > 0x7f) && SPACE.test(this.text.charAt(index)))
  }
}

function typeByText(text: string): OtherSegment['type'] {
  if (NUMBER.test(text)) return 'number'
  return WORD.test(text) ? 'word' : 'invalid'
}

function isAsciiLetter(code: number): boolean {
  // The codes of a to z, and of A to Z.
  return (code >= 0x61 && code <= 0x7a) || (code >= 0x41 && code <= 0x5a)
}

function isDigit(code: number): boolean {
  // The codes of 0 to 9.
  return code >= 0x30 && code <= 0x39
}
