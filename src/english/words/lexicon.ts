import { WORDS_BY_USAGE } from './lexicon.generated.js'
import { canBe, UNKNOWN_WORD, type Usage } from './word-class.js'
import { MODERN_WORDS } from './word-lists.js'

let usages: Map<string, Usage> | undefined

/** `word` is in lower case. */
export function usageOf(word: string): Usage {
  if (!usages) {
    usages = new Map()
    for (const [usage, words] of [...WORDS_BY_USAGE, ...MODERN_WORDS]) {
      for (const one of words.split(' ')) usages.set(one, usage)
    }
  }
  return usages.get(word) ?? UNKNOWN_WORD
}

export function canBeVerb(word: string): boolean {
  return canBe(usageOf(word), 'verb')
}
