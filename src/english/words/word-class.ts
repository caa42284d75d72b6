export type WordClass = 'noun' | 'verb' | 'adjective' | 'adverb'

/** How English uses a word. For a word that isn't known, both lists are empty. */
export interface Usage {
  /** The classes that it has in everyday text, commonest first. */
  readonly usual: readonly WordClass[]
  /** The classes that only a dictionary lists. */
  readonly rare?: readonly WordClass[]
  readonly isPerson?: boolean | undefined
  readonly isPlaceName?: boolean | undefined
  readonly isUncountable?: boolean | undefined
}

export const UNKNOWN_WORD: Usage = { usual: [] }

export function isKnown(usage: Usage): boolean {
  return likelyClassesOf(usage).length > 0
}

export function canBe({ usual, rare = [] }: Usage, wordClass: WordClass): boolean {
  return usual.includes(wordClass) || rare.includes(wordClass)
}

/** Whether `wordClass` is the word's commonest class in everyday text. */
export function isMostly({ usual }: Usage, wordClass: WordClass): boolean {
  return usual[0] === wordClass
}

/** A word's usual classes or, if everyday text lacks the word, those that a dictionary lists. */
export function likelyClassesOf({ usual, rare = [] }: Usage): readonly WordClass[] {
  return usual.length > 0 ? usual : rare
}
