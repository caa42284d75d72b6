// A thing with the words that lead into it, and those words in English.
import type { Suffix } from '../../parser/step/suffixes.js'
import { singular } from '../words/inflect.js'
import { isMostly } from '../words/word-class.js'
import {
  ATTRIBUTES,
  DEFINITE_ADJECTIVES,
  INDEFINITE_LINKS,
  INSERTING_VERBS,
  MEANS,
  MOMENTS,
  ORDERING_VERBS,
  POINTS,
  SET_PHRASES_WITHOUT_ARTICLE,
  SURFACES,
} from '../words/word-lists.js'
import { joinPhrases } from './join-phrases.js'
import { isOrdinal } from './link-words.js'
import { findLastWord, hasName, lastWordText, type Noun } from './noun.js'
import { printNoun } from './print-noun.js'

/** A day in quotes: "2025-03-14", "14 March" or "Monday". */
const DAY = /^"(?:\d{1,4}[-/]\d\d?[-/]\d{1,4}|\d\d? [A-Z][a-z]+(?: \d{4})?|[A-Z][a-z]+day)"$/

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
  const isList =
    word === 'list' &&
    /^(?:wait|waiting|guest|mailing|shopping)$/.test(noun.items.at(-2)?.text ?? '')
  const isDate = word === '' && DAY.test(noun.items[0]?.text ?? '')
  if (SURFACES.has(word) || isList || isDate) return 'on'
  if (POINTS.has(word)) return 'at'
  // A value by itself, as in "at 5" or "at "9:30"".
  const isTimeOrNumber = word === '' && /\d:\d\d|^\d/.test(noun.items[0]?.text ?? '')
  return isTimeOrNumber ? 'at' : 'in'
}

/**
 * Prints a thing behind its link, with the article that suits the link: "to the cart", "as an
 * admin", "per day". `verb` is the base form of the sentence's verb.
 */
export function printLinked({ link, noun }: LinkedNoun, verb = ''): string {
  if (!noun) return link
  const lastLinkWord = link.split(' ').at(-1) ?? ''
  const fittedLink = link === 'to' && INSERTING_VERBS.has(verb) ? 'into' : link
  if (takesNoArticle(lastLinkWord, noun, verb))
    return joinPhrases(fittedLink, printNoun(noun).replace(/^the /, ''))
  // A thing has only one of each attribute: "with the password", but "with a coupon".
  const isOneOfMany = lastLinkWord === 'with' && !ATTRIBUTES.has(lastWordText(noun))
  const isIndefinite = (INDEFINITE_LINKS.has(lastLinkWord) || isOneOfMany) && !isSingledOut(noun)
  return joinPhrases(fittedLink, printNoun(noun, isIndefinite ? 'a' : 'the'))
}

/** Whether a link and its thing make a set phrase: "per day", "by card", "as safe", "before tax". */
function takesNoArticle(link: string, noun: Noun, verb: string): boolean {
  if (link === 'per') return true
  const word = findLastWord(noun)
  if (!word || hasName(noun)) return false
  if (link === 'by' || link === 'via')
    return (
      link === 'via' ||
      MEANS.has(word.text.toLowerCase()) ||
      (ORDERING_VERBS.has(verb) && !word.isPerson)
    )
  // A plural after these means any of its kind: "I search for desserts".
  if (noun.isMany && /^(?:about|against|for)$/.test(link)) return true
  if (noun.items.length > 1) return false
  if (link === 'as') return isMostly(word, 'adjective') && !word.isPerson
  const isMoment = (link === 'before' || link === 'after') && MOMENTS.has(word.text)
  return isMoment || SET_PHRASES_WITHOUT_ARTICLE.has(`${link} ${word.text}`)
}

/** Whether a name or its first word says which thing is meant: "the user "bob"", "the 2nd". */
export function isSingledOut(noun: Noun): boolean {
  const first = noun.items[0]?.text ?? ''
  return hasName(noun) || isOrdinal(first) || DEFINITE_ADJECTIVES.has(first)
}
