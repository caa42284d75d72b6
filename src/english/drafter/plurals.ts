// Tells a plural noun from a word that only looks like one.
import { FALSE_PLURALS, SHORT_PLURALS } from '../words/grammar-words.js'
import { singular } from '../words/inflect.js'
import { usageOf } from '../words/lexicon.js'
import { NAMES } from '../words/word-lists.js'
import { toRoot } from './chains.js'
import { isGrammarWord, looksLikeName, type Token } from './tokens.js'

/** As in "address", "status", "analysis" and "analytics". */
const SINGULAR_ENDING = /(?:ss|us|is|ics)$/

export function isPlural(token: Token): boolean {
  return toSingular(token) !== undefined
}

/**
 * The singular of a plural: "user" for "users", and "URL" for "URLs". Undefined for any other
 * token.
 */
export function toSingular(token: Token): string | undefined {
  if (!couldBePlural(token)) return undefined
  const root = toRoot(token)
  const endsInCapital = /\p{Lu}$/u.test(root)
  if (endsInCapital) return undefined

  const isPluralAcronym = /\p{Lu}s$/u.test(root)
  const guess = isPluralAcronym ? root.slice(0, -1) : singular(root)
  if (guess === root) return undefined

  // A word that the lexicon lists as it stands is a plural only if its singular is a usual noun.
  if (looksLikeName(token) && !usageOf(guess).usual.includes('noun')) return undefined
  const isWordOfItsOwn = usageOf(token.word).usual.length > 0
  if (isWordOfItsOwn && !usageOf(guess).usual.includes('noun')) return undefined
  return guess
}

function couldBePlural({ type, word }: Token): boolean {
  if (type !== 'word' || isGrammarWord(word)) return false
  if (SINGULAR_ENDING.test(word) || FALSE_PLURALS.has(word) || NAMES.has(word)) return false
  // Most shorter words in -s are no plurals: "gas", "yes".
  return word.length >= 4 || SHORT_PLURALS.has(word)
}
