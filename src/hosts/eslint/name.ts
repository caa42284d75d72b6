// Splits a camelCase name into its root and its suffixes.
import { COLLISIONS } from '../../parser/step/loose-words.js'
import { toSuffix, type Suffix } from '../../parser/step/suffixes.js'
import { capitalise } from '../../text/capitalise.js'

export interface Name {
  readonly root: string
  readonly suffixes: readonly Suffix[]
}

/** A capitalised word, or the lone `Q`, but not the end of an acronym such as `FAQ`. */
const LAST_WORD = /\p{Lu}\p{Ll}+$|(?<!\p{Lu})Q$/u

/**
 * Splits a camelCase name into its root and the suffixes that end it: `itemsEnWill` gives `items`,
 * with `en` and `will`. The root keeps at least one word.
 */
export function readName(name: string): Name {
  const suffixes: Suffix[] = []
  let root = name
  // A CONSTANT has no words in this sense.
  if (!/\p{Ll}/u.test(name)) return { root, suffixes }
  for (;;) {
    // Each round moves the root's last word to the suffixes, until that word is no suffix.
    const word = LAST_WORD.exec(root)?.[0] ?? ''
    const suffix = toSuffix(word)
    const rest = root.slice(0, -word.length)
    const followsWord = /[\p{L}\d]$/u.test(rest)
    if (!suffix || !followsWord) break
    // In `signIn` and `toDo`, the last word is part of the root.
    const wordBefore = /\p{Lu}?\p{Ll}+$/u.exec(rest)?.[0] ?? ''
    const pair = `${wordBefore}-${word}`.toLowerCase()
    if (COLLISIONS.some((collision) => collision === pair)) break
    suffixes.unshift(suffix)
    root = rest
  }
  return { root, suffixes }
}

/** A suffix as it is written in a camelCase name: `Will` for `-will`. */
export function wordOf(suffix: Suffix): string {
  return capitalise(suffix)
}
