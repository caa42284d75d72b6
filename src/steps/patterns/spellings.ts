// The spellings that a family's expression must accept. Cucumber tries every expression on every
// step, so where the run's steps are known beforehand, it pays to leave out those that none uses.
import { FINAL_PUNCTUATION, foldCase } from '../../parser/step/characters.js'
import { FILLERS } from '../../parser/step/loose-words.js'
import { SUFFIX_NAMES } from '../../parser/step/suffixes.js'
import type { Shape } from './pattern.js'
import { ASCII_LETTERS, foldToAscii, requiredWords } from './word-index.js'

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

/** For a family that no step uses. */
export const NO_SPELLING: Spellings = {
  casesOf: () => [],
  hasHeader: false,
  hasLooseSpacing: false,
}

/** For each word in lower case, the letter cases in which it occurs. */
type Cases = ReadonlyMap<string, readonly string[]>

function casesIn(words: readonly string[]): Cases {
  const cases = new Map<string, string[]>()
  for (const word of words) {
    const known = cases.get(foldToAscii(word))
    if (known) known.push(word)
    else cases.set(foldToAscii(word), [word])
  }
  return cases
}

interface Line {
  readonly cases: Cases
  readonly hasHeader: boolean
  readonly hasLooseSpacing: boolean
}

const ASCII_WORD = /^\w+$/
const LOOSE_SPACING = new RegExp(`,|\\s\\s|[^\\S ]|[${FINAL_PUNCTUATION} ]$|^ `)
/** A placeholder that touches a word or another placeholder can make a word that no line shows. */
const JOINS_WORDS = /[\wßẞİı>]<|>[\wßẞİı]/

/**
 * What the steps of some feature files can look like. It reads lines and parses no Gherkin, so it
 * holds in every dialect. It may take in too much, such as a description, but never too little.
 */
export class SpellingsInUse {
  private readonly linesByWord = new Map<string, Line[]>()
  /** An outline may make words that no line shows, so every spelling must be accepted. */
  private hasHiddenWords = false

  constructor(features: Iterable<string>) {
    const seen = new Set<string>()
    for (const feature of features) {
      const lines = feature.split('\n').map((line) => line.trim())
      // `\n` in a cell is a line break, so the word after it counts with and without its `n`.
      const cells = lines.filter((line) => line.startsWith('|')).join(' ')
      const cellWords = [
        ...new Set(`${cells} ${cells.replaceAll('\\n', ' ')}`.match(ASCII_LETTERS)),
      ]
      for (const line of lines) {
        const isTemplate = cells !== '' && /<.*>/.test(line)
        if (isTemplate && JOINS_WORDS.test(line) && hasColumn(line, cells))
          this.hasHiddenWords = true
        if (isTemplate) {
          // Added even if it is repeated, since each feature has its own cells.
          this.add(line, cellWords)
        } else if (!seen.has(line)) {
          seen.add(line)
          this.add(line, undefined)
        }
      }
    }
  }

  /** The spellings of the lines that have all the words of a family. */
  of(shape: Shape): Spellings {
    const required = requiredWords(shape)
    const [linesOfRarestWord] = required
      .map((word) => this.linesByWord.get(word) ?? [])
      .sort((a, b) => a.length - b.length)
    if (this.hasHiddenWords || !linesOfRarestWord) return ALL_SPELLINGS
    const lines = linesOfRarestWord.filter(({ cases }) => required.every((word) => cases.has(word)))
    if (lines.length === 0) return NO_SPELLING
    return {
      casesOf(word) {
        const lowerCase = foldCase(word)
        if (!ASCII_WORD.test(lowerCase)) return undefined
        const found = new Set<string>()
        for (const { cases } of lines) for (const one of cases.get(lowerCase) ?? []) found.add(one)
        return [...found]
      },
      hasHeader: lines.some(({ hasHeader }) => hasHeader),
      hasLooseSpacing: lines.some(({ hasLooseSpacing }) => hasLooseSpacing),
    }
  }

  /** With `cellWords`, the line is a step of an outline, into which any of those may come. */
  private add(text: string, cellWords: readonly string[] | undefined): void {
    const line = {
      cases: casesIn([...(text.match(ASCII_LETTERS) ?? []), ...(cellWords ?? [])]),
      hasHeader: cellWords !== undefined || text.includes('['),
      hasLooseSpacing: cellWords !== undefined || LOOSE_SPACING.test(text),
    }
    for (const word of line.cases.keys()) {
      const lines = this.linesByWord.get(word) ?? []
      this.linesByWord.set(word, lines)
      lines.push(line)
    }
  }
}

/**
 * How a pattern spells the words of the grammar: a suffix in lower case, and a filler not at all.
 */
const OWN_WORDS = new Map<string, readonly string[]>([
  ...SUFFIX_NAMES.map((name): [string, string[]] => [name, [name]]),
  ...FILLERS.map((word): [string, string[]] => [word, []]),
])

/** A family's words as its pattern has them, and nothing else. Most steps are spelled just so. */
export class SpellingOfPattern implements Spellings {
  readonly hasHeader = false
  readonly hasLooseSpacing = false
  private readonly cases: Cases

  constructor(shape: Shape) {
    const words = shape.flatMap(({ stem }) => stem).filter(({ type }) => type === 'word')
    this.cases = casesIn(words.map(({ text }) => text))
  }

  readonly casesOf = (word: string): readonly string[] | undefined =>
    ASCII_WORD.test(word)
      ? (OWN_WORDS.get(word.toLowerCase()) ?? this.cases.get(word.toLowerCase()))
      : undefined

  /** Whether the expression for this spelling says of a text what the general one would. */
  covers(text: string): boolean {
    if (text.includes('[') || LOOSE_SPACING.test(text)) return false
    if (/[ßẞİı]/.test(text)) return false
    // A word with no listed cases, such as one in a value, may be in any case.
    return (text.match(ASCII_LETTERS) ?? []).every(
      (word) => this.casesOf(word)?.includes(word) !== false,
    )
  }
}

/** Whether a line has a placeholder, and not just markup such as `<b>`. */
function hasColumn(line: string, cells: string): boolean {
  const columns = cells.split('|').map((cell) => `<${cell.trim()}>`)
  // With an escape in the cells, the split can't be trusted, so any `<...>` may be a placeholder.
  return cells.includes('\\') || columns.some((column) => line.includes(column))
}
