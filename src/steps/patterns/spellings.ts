// The spellings that a family's expression must accept. Cucumber tries every expression on every
// step, so where the run's steps are known beforehand, it pays to leave out those that none uses.
import { requiredWords } from '../binding/word-index.js'
import type { Shape } from './pattern.js'

export interface Spellings {
  /** The letter cases in which a word occurs. Nothing, where it may be any. */
  readonly casesOf: (word: string) => readonly string[] | undefined
  readonly hasHeader: boolean
  /** Commas, final punctuation, and any space but one between chains. */
  readonly hasLooseSpacing: boolean
}

export const ALL_SPELLINGS: Spellings = {
  casesOf: () => undefined,
  hasHeader: true,
  hasLooseSpacing: true,
}

interface Line {
  readonly words: readonly string[]
  readonly lowerCase: ReadonlySet<string>
  readonly hasHeader: boolean
  readonly hasLooseSpacing: boolean
}

const WORD = /\w+/g
/** A placeholder that touches a word or another placeholder can make a word that no line shows. */
const JOINS_WORDS = /[\w>]<|>\w/

/**
 * What the steps of some feature files can look like. It reads lines and parses no Gherkin, so it
 * holds in every dialect. It may take in too much, such as a description, but never too little.
 */
export class SpellingsInUse {
  private readonly byWord = new Map<string, Line[]>()
  private isUnknown = false

  constructor(features: Iterable<string>) {
    const seen = new Set<string>()
    for (const feature of features) {
      const lines = feature.split('\n').map((line) => line.trim())
      // `\n` in a cell is a line break, so the word after it counts with and without its `n`.
      const cells = lines.filter((line) => line.startsWith('|')).join(' ')
      const cellWords = [...new Set(`${cells} ${cells.replaceAll('\\n', ' ')}`.match(WORD))]
      for (const line of lines) {
        const isTemplate = cells !== '' && /<.*>/.test(line)
        if (isTemplate && JOINS_WORDS.test(line) && hasColumn(line, cells)) this.isUnknown = true
        if (isTemplate || seen.size < seen.add(line).size)
          this.add(line, isTemplate ? cellWords : undefined)
      }
    }
  }

  /** The spellings of the lines that have all the words of a family. */
  of(shape: Shape): Spellings {
    const required = requiredWords(shape)
    const [rarest] = required
      .map((word) => this.byWord.get(word) ?? [])
      .sort((a, b) => a.length - b.length)
    if (this.isUnknown || !rarest) return ALL_SPELLINGS
    const lines = rarest.filter(({ lowerCase }) => required.every((word) => lowerCase.has(word)))
    const words = [...new Set(lines.flatMap((line) => line.words))]
    return {
      casesOf: (word) =>
        /^\w+$/.test(word)
          ? words.filter((one) => one.toLowerCase() === word.toLowerCase())
          : undefined,
      hasHeader: lines.some(({ hasHeader }) => hasHeader),
      hasLooseSpacing: lines.some(({ hasLooseSpacing }) => hasLooseSpacing),
    }
  }

  /** With `cellWords`, the line is a step of an outline, into which any of those may come. */
  private add(text: string, cellWords: readonly string[] | undefined): void {
    const words = [...(text.match(WORD) ?? []), ...(cellWords ?? [])]
    const line = {
      words,
      lowerCase: new Set(words.map((word) => word.toLowerCase())),
      hasHeader: cellWords !== undefined || text.includes('['),
      hasLooseSpacing: cellWords !== undefined || /,|\s\s|[^\S ]|[.?!]$/.test(text),
    }
    for (const word of line.lowerCase) {
      const lines = this.byWord.get(word) ?? []
      this.byWord.set(word, lines)
      lines.push(line)
    }
  }
}

/** Whether a line has a placeholder, and not just markup such as `<b>`. */
function hasColumn(line: string, cells: string): boolean {
  const columns = cells.split('|').map((cell) => `<${cell.trim()}>`)
  return cells.includes('\\') || columns.some((column) => line.includes(column))
}
