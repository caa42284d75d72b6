import { WORDS_BY_CLASSES } from './lexicon.generated.js'
import { MODERN_WORDS } from './word-lists.js'

let classes: Map<string, string> | undefined

/**
 * The classes of a word in lower case, as letters: Noun, Verb, Adjective, adveRb. The usual ones
 * are in capitals, commonest first. `p` marks a person and `u` a noun that isn't counted. Empty
 * for a word that isn't known.
 */
export function classesOf(word: string): string {
  if (!classes) {
    classes = new Map()
    for (const [letters, words] of [
      ...Object.entries(WORDS_BY_CLASSES),
      ...Object.entries(MODERN_WORDS),
    ]) {
      for (const one of words.split(' ')) classes.set(one, letters)
    }
  }
  return classes.get(word) ?? ''
}

export function canBeVerb(word: string): boolean {
  return /v/i.test(classesOf(word))
}
