// A noun in English, with its article, plural, count and names.
import { listOf } from '../../text/lists.js'
import { chooseIndefiniteArticle, plural, singular } from '../words/inflect.js'
import { canBe } from '../words/word-class.js'
import {
  AMOUNTS,
  DETERMINERS,
  DISTRIBUTIVE_QUANTIFIERS,
  INDEFINITE_ADJECTIVES,
  PROCESSES,
  QUANTIFIERS_WITHOUT_ARTICLE,
} from '../words/word-lists.js'
import { isIntransitive, type Word } from '../words/word.js'
import { joinPhrases } from './join-phrases.js'
import { isOrdinal } from './link-words.js'
import {
  bareNoun,
  findCount,
  findLastWord,
  findNames,
  hasName,
  isPlural,
  isProperName,
  lastWordText,
  without,
  type Noun,
} from './noun.js'

export type Article = 'the' | 'a' | 'no'

/**
 * A noun in English: "the order", "my 2 items", "no error". The wanted article is left out where
 * English has none, or has "my" or "this" in its place.
 */
export function printNoun(noun: Noun, wanted: Article = 'the'): string {
  const owned = splitOffOwner(noun)
  // An owner makes a thing definite: "the size of the file", never "a size of the file".
  if (owned) return printNoun(owned, wanted === 'a' ? 'the' : wanted)

  const amount = splitOffAmount(noun)
  if (amount) return printNoun(amount, wanted === 'the' ? 'a' : wanted)

  const { leadingPhrase, quantifier, isMine, trailingPhrases } = noun
  const body = printBody(noun)
  const article = noun.isDenied ? 'no' : wanted
  if (/^me$/i.test(body) && article !== 'no')
    return joinPhrases(leadingPhrase, quantifier, 'me', ...trailingPhrases)
  if (isMine && body === 'self') {
    const not = article === 'no' ? 'not' : undefined
    return joinPhrases(leadingPhrase, not, quantifier, 'myself', ...trailingPhrases)
  }
  if (article === 'no') {
    const ofMine = isMine ? 'of mine' : undefined
    return joinPhrases(leadingPhrase, 'no', quantifier, body, ofMine, ...trailingPhrases)
  }
  return joinPhrases(
    leadingPhrase,
    quantifier,
    chooseDeterminer(noun, article, body),
    body,
    ...trailingPhrases,
  )
}

/**
 * Moves an owner at the start of a noun behind it: `File-"a"-size` is "the size of the file "a"".
 * An owner ends at a name that stands between two words. Gives undefined for a noun without one.
 */
function splitOffOwner(noun: Noun): Noun | undefined {
  const { items, isMine, trailingPhrases } = noun
  const isWordAt = (at: number): boolean => items[at]?.type === 'word'
  const nameAt = items.findLastIndex(
    ({ type }, at) => type === 'name' && isWordAt(at - 1) && isWordAt(at + 1),
  )
  if (nameAt === -1) return undefined
  const owner = printNoun({ ...bareNoun(items.slice(0, nameAt + 1)), isMine })
  return {
    ...noun,
    items: items.slice(nameAt + 1),
    isMine: false,
    trailingPhrases: [`of ${owner}`, ...trailingPhrases],
  }
}

/** Moves an amount behind its thing: `Balance-5` is "a balance of 5". Undefined for any other noun. */
function splitOffAmount(noun: Noun): Noun | undefined {
  const [value, other] = findNames(noun)
  const isAmount = value?.type === 'number' || /^"[$€£¥]\d/.test(value?.text ?? '')
  if (!value || !isAmount || other || noun.isMany || !AMOUNTS.has(lastWordText(noun)))
    return undefined
  return {
    ...without(noun, [value]),
    trailingPhrases: [`of ${value.text}`, ...noun.trailingPhrases],
  }
}

/**
 * Prints a noun's count, words and names, in that order: `Test-result-en-2` is "2 test results".
 */
function printBody(noun: Noun): string {
  const lastWord = findLastWord(noun)
  const count = findCount(noun)
  const names = findNames(noun)
  const { items } = without(noun, count ? [...names, count] : names)
  const words = items.map((item) => (item === lastWord ? agreeInNumber(lastWord, noun) : item.text))
  const nameTexts = names.map(({ text }) => text)
  const printedNames = noun.isMany ? listOf(nameTexts, 'and') : nameTexts.join(' ')
  return joinPhrases(count?.text, ...words, printedNames)
}

/** Puts a noun's last word in the singular or the plural, as its count or its `-en` asks. */
function agreeInNumber(word: Word, noun: Noun): string {
  if (findCount(noun)?.text === '1') return word.isPlural ? singular(word.text) : word.text
  if (!noun.isMany || word.isPlural) return word.text
  // An English ending would be wrong on a word in another script.
  const isAscii = /^[ -~]+$/.test(word.text)
  return isAscii ? plural(word.text) : `${word.text} (plural)`
}

/** The word before a noun's `body`: "my", "this", "the", "a" or "an". Some nouns take none. */
function chooseDeterminer(noun: Noun, article: 'the' | 'a', body: string): string | undefined {
  if (noun.isMine) return DISTRIBUTIVE_QUANTIFIERS.has(noun.quantifier ?? '') ? 'one of my' : 'my'
  const word = findLastWord(noun)
  if (!word || isAlreadyDetermined(noun)) return undefined
  if (noun.items[0]?.text === 'own') return 'their'
  if (article === 'the' && isNumbered(noun)) return undefined
  if (noun.standsForArgument) return isPlural(noun) ? 'these' : 'this'

  const standsAlone = noun.items.length === 1 && !noun.isMany
  if (standsAlone && article === 'the' && namesProcess(word)) return undefined
  if (standsAlone && namesQuality(word)) return undefined

  if (article === 'the' && !isNewToReader(noun)) return 'the'
  const isAmount = noun.trailingPhrases.some((phrase) => /^of "?[$€£¥-]?\d/.test(phrase))
  if (isSuperlative(noun)) return 'the'
  if (isPlural(noun) || (word.isUncountable && !isAmount)) return undefined
  return chooseIndefiniteArticle(body)
}

/** Whether a noun has no room for an article: "3 items", "another user", "each order". */
function isAlreadyDetermined(noun: Noun): boolean {
  return (
    findCount(noun) !== undefined ||
    isProperName(noun) ||
    DETERMINERS.has(noun.items[0]?.text ?? '') ||
    QUANTIFIERS_WITHOUT_ARTICLE.has(noun.quantifier ?? '')
  )
}

/** Whether a noun starts with a word such as "highest". */
function isSuperlative({ items: [first, second] }: Noun): boolean {
  if (first?.type !== 'word' || !second || canBe(first, 'noun')) return false
  return first.text.endsWith('est') && !/^(?:honest|modest)$/.test(first.text)
}

/** Whether a number is a thing's name, which makes it definite by itself: "seat 3". */
function isNumbered(noun: Noun): boolean {
  const [name, other] = findNames(noun)
  const isShort =
    noun.items.length <= 3 && !isOrdinal(noun.items[0]?.text ?? '') && lastWordText(noun) !== 'of'
  return name?.type === 'number' && !other && !noun.isMany && isShort
}

/** Whether a word names a process, which takes no article: "checkout", "shopping". */
function namesProcess({ text, verb }: Word): boolean {
  const isPhrasal = verb !== undefined && verb.particle !== ''
  return (isPhrasal && isIntransitive(verb)) || PROCESSES.has(text)
}

/** Whether a word is known and can be no noun, so that it takes no article: "visible". */
function namesQuality(word: Word): boolean {
  return !canBe(word, 'noun') && (canBe(word, 'adjective') || canBe(word, 'adverb'))
}

/** Whether a noun starts with a word that asks for "a" in place of "the": "a new order". */
function isNewToReader(noun: Noun): boolean {
  const first = noun.items[0]?.text ?? ''
  if (!INDEFINITE_ADJECTIVES.has(first) || hasName(noun)) return false
  return !isPlural(noun) || first === 'insufficient' || first === 'invalid'
}
