import { WORDS_BY_USAGE } from './lexicon.generated.js'
import { canBe, UNKNOWN_WORD, type Usage } from './word-class.js'
import { MODERN_WORDS } from './word-lists.js'

let usages: Map<string, Usage> | undefined

/** How English uses a word: as a noun, a verb and so on. `word` must be in lower case. */
export function usageOf(word: string): Usage {
  usages ??= indexUsages()
  return usages.get(word) ?? UNKNOWN_WORD
}

/** The usage of each known word. The modern words come last, to overrule the generated lexicon. */
function indexUsages(): Map<string, Usage> {
  const index = new Map<string, Usage>()
  for (const [usage, words] of [...WORDS_BY_USAGE, ...MODERN_WORDS]) {
    for (const word of words.split(' ')) index.set(word, usage)
  }
  return index
}

export function canBeVerb(word: string): boolean {
  return canBe(usageOf(word), 'verb')
}
