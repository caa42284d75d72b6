// A thing with the words that lead into it, and those words in English.
import type { Suffix } from '../../parser/step/suffixes.js'
import { singular } from '../words/inflect.js'
import { INDEFINITE_LINKS, POINTS, SURFACES } from '../words/word-lists.js'
import { joinPhrases } from './join-phrases.js'
import { isOrdinal } from './link-words.js'
import { hasName, lastWordText, type Noun } from './noun.js'
import { printNoun } from './print-noun.js'

/** As in "to my cart" and "with the password". */
export interface LinkedNoun {
  readonly link: string
  readonly noun: Noun | undefined
  /** The link comes from a suffix such as `-in`. */
  readonly isPlace?: boolean
  /** It stands before the head. */
  readonly isBefore?: boolean
}

/**
 * The preposition for `-go`, `-ex`, `-re` or `-in`. For `-in` it depends on the thing: "on the
 * page".
 */
export function choosePreposition(place: Suffix, noun: Noun | undefined): string {
  if (place === 'go') return 'to'
  if (place === 'ex') return 'from'
  if (place !== 'in') return 'about'
  if (!noun) return 'in'

  const word = singular(lastWordText(noun).toLowerCase())
  if (SURFACES.has(word)) return 'on'
  if (POINTS.has(word)) return 'at'
  // A value by itself, as in "at 5" or "at "9:30"".
  const isTimeOrNumber = word === '' && /\d:\d\d|^\d/.test(noun.items[0]?.text ?? '')
  return isTimeOrNumber ? 'at' : 'in'
}

/**
 * Prints a thing behind its link, with the article that suits the link: "to the cart", "as an
 * admin", "per day".
 */
export function printLinked({ link, noun }: LinkedNoun): string {
  if (!noun) return link
  if (link === 'per') return joinPhrases(link, printNoun(noun).replace(/^the /, ''))
  const lastLinkWord = link.split(' ').at(-1) ?? ''
  const isIndefinite = INDEFINITE_LINKS.has(lastLinkWord) && !isSingledOut(noun)
  return joinPhrases(link, printNoun(noun, isIndefinite ? 'a' : 'the'))
}

/** Whether a name or an ordinal says which thing is meant: "the user "bob"", "the 2nd". */
function isSingledOut(noun: Noun): boolean {
  return hasName(noun) || isOrdinal(noun.items[0]?.text ?? '')
}
