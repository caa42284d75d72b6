// Tells English from other languages, where the same letters mean other things.
import { withoutQuotedValues } from '../../parser/step/quotes.js'
import { LINKS, ONLY_ENGLISH, ONLY_FOREIGN, SHORT_ENGLISH_WORDS } from './word-lists.js'
import { isEnglish } from './word.js'

/**
 * Whether a phrase is in another language than English, by how many of its words the lexicon has.
 */
export function isForeign(phrase: string): boolean {
  const text = withoutQuotedValues(phrase).toLowerCase()
  const words = text.match(/\p{L}+/gu) ?? []
  if (words.some((word) => ONLY_ENGLISH.has(word))) return false

  const telling = words.filter(tellsLanguage)
  const english = telling.filter(looksEnglish)
  // With a word such as "le" or "der" in it, a phrase is English only if all its words could be.
  const hasForeignWord = words.some((word) => ONLY_FOREIGN.has(word))
  const shareNeeded = hasForeignWord ? 1 : 0.5
  return english.length < shareNeeded * telling.length
}

/** Whether a word is evidence of a language. Most words of one or two letters could be of any. */
function tellsLanguage(word: string): boolean {
  const isShort = /^[a-z]{1,2}$/.test(word)
  return !isShort || SHORT_ENGLISH_WORDS.has(word)
}

function looksEnglish(word: string): boolean {
  if (!/^[a-z]+$/.test(word)) return false
  return SHORT_ENGLISH_WORDS.has(word) || LINKS.has(word) || isEnglish(word)
}
