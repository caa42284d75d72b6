import { foldCase } from '../../parser/step/characters.js'
import type { Shape } from './pattern.js'

/** A stretch of letters that have an ASCII letter among their cases. */
export const ASCII_LETTERS = /[\wßẞİı]+/g

/** A match of `ASCII_LETTERS` in lower-case ASCII: `Straße` gives `strasse`. */
export function foldToAscii(word: string): string {
  return /[ßẞİı]/.test(word)
    ? word.replace(/[İı]/g, 'i').toLowerCase().replaceAll('ß', 'ss')
    : word.toLowerCase()
}

export function wordsOf(text: string): string[] {
  return (text.match(ASCII_LETTERS) ?? []).map(foldToAscii)
}

/** The words that every step of a family has. Only ASCII ones: others have too many spellings. */
export function requiredWords(shape: Shape): string[] {
  return shape
    .flatMap(({ stem }) => stem)
    .filter(({ type }) => type === 'word')
    .map(({ text }) => foldCase(text))
    .filter((word) => /^\w+$/.test(word))
}

/** Narrows many patterns down to the few that could match a step, so that the rest never run. */
export class WordIndex<T> {
  private readonly entriesByWord = new Map<string, { item: T; words: readonly string[] }[]>()
  private readonly itemsWithoutWords: T[] = []

  /** `words` are those without which the item can't match. */
  add(item: T, words: readonly string[]): void {
    // An item is listed under just one of its words: the word with the shortest list so far.
    const size = (word: string): number => this.entriesByWord.get(word)?.length ?? 0
    const rarest = words.toSorted((a, b) => size(a) - size(b))[0]
    if (rarest === undefined) this.itemsWithoutWords.push(item)
    else if (size(rarest) === 0) this.entriesByWord.set(rarest, [{ item, words }])
    else this.entriesByWord.get(rarest)?.push({ item, words })
  }

  /** The items whose required words are all in the text. */
  candidates(text: string): T[] {
    const present = new Set(wordsOf(text))
    const found = [...this.itemsWithoutWords]
    for (const word of present) {
      for (const { item, words } of this.entriesByWord.get(word) ?? []) {
        if (words.every((required) => present.has(required))) found.push(item)
      }
    }
    return found
  }
}
