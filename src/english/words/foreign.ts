// Tells English from other languages, where the same letters mean other things.
import { withoutQuotedValues } from '../../parser/step/quotes.js'
import { LINKS } from './word-lists.js'
import { isEnglish } from './word.js'

const ONLY_ENGLISH = /^(?:the|should|is|are|not|has|have|with)$/
const ONLY_FOREIGN =
  /^(?:le|la|les|un|une|je|el|los|las|una|der|das|ein|eine|ich|ist|het|een|um|uma|eu|il|di|de|est)$/

/** It goes by how many of a phrase's words the lexicon has. */
export function isForeign(phrase: string): boolean {
  const words =
    withoutQuotedValues(phrase)
      .toLowerCase()
      .match(/\p{L}+/gu) ?? []
  if (words.some((word) => ONLY_ENGLISH.test(word))) return false
  const telling = words.filter(
    (word) => !/^[a-z]{1,2}$/.test(word) || /^(?:i|my|to|of)$/.test(word),
  )
  const known = telling.filter(
    (word) => /^[a-z]+$/.test(word) && (word.length < 3 || LINKS.has(word) || isEnglish(word)),
  )
  return known.length < (words.some((word) => ONLY_FOREIGN.test(word)) ? 1 : 0.5) * telling.length
}
