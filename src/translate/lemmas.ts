// The words that carry a sentence's meaning, in their base forms, so that two can be compared.
import { isGrammarWord } from '../english/drafter/tokens.js'
import { baseOf, baseOfPast, baseOfThird, singular } from '../english/words/inflect.js'
import { remembering } from '../text/remember.js'

const WORD = /\p{L}[\p{L}\p{M}\p{Nd}]*/gu
/** What stands between the words of a name from code: `ShoppingCart`. */
const BEFORE_INNER_CAPITAL = /(?<=\p{Ll})(?=\p{Lu})/gu

const lemmaOf = remembering((word) => {
  const noun = baseOfThird(word) ?? singular(word)
  return baseOfPast(noun) ?? baseOf(noun, 'ing') ?? noun
})

/** "The orders were shipped" gives "order" and "ship". */
export function lemmasOf(words: string): Set<string> {
  const plain = words.replace(/['’]s\b/g, '').replace(BEFORE_INNER_CAPITAL, ' ')
  const all = plain.toLowerCase().match(WORD) ?? []
  return new Set(all.filter((word) => !isGrammarWord(word)).map(lemmaOf))
}

/** The lemmas that only the first set has. */
export function lemmasMissing(from: ReadonlySet<string>, other: ReadonlySet<string>): string[] {
  return [...from].filter((lemma) => !other.has(lemma))
}
