// A noun in English, with its article, plural, count and names.
import { listOf } from '../../text/lists.js'
import { chooseIndefiniteArticle, plural, singular } from '../words/inflect.js'
import { canBe, isKnown } from '../words/word-class.js'
import {
  DETERMINERS,
  DISTRIBUTIVE_QUANTIFIERS,
  INDEFINITE_ADJECTIVES,
  PROCESSES,
  QUANTIFIERS_WITHOUT_ARTICLE,
} from '../words/word-lists.js'
import { isIntransitive, type Word } from '../words/word.js'
import {
  bareNoun,
  findCount,
  findLastWord,
  findNames,
  isPlural,
  isProperName,
  without,
  type Noun,
} from './noun.js'
import { spaced } from './spaced.js'

export type Article = 'the' | 'a' | 'no'

/** The wanted article is left out where English has none, or has "my" or "this" in its place. */
export function printNoun(noun: Noun, wanted: Article = 'the'): string {
  const owned = splitOffOwner(noun)
  if (owned) return printNoun(owned, wanted === 'a' ? 'the' : wanted)

  const { lead, quantifier, mine, more } = noun
  const body = printBody(noun)
  const article = noun.isDenied ? 'no' : wanted
  if (mine && body === 'self')
    return spaced(lead, article === 'no' && 'not', quantifier, 'myself', ...more)
  if (article === 'no') return spaced(lead, 'no', quantifier, body, mine && 'of mine', ...more)
  return spaced(lead, quantifier, chooseDeterminer(noun, article, body), body, ...more)
}

/** A name between two words ends an owner: `File-"a"-size` is "the size of the file "a"". */
function splitOffOwner(noun: Noun): Noun | undefined {
  const { items, mine, more } = noun
  const isWordAt = (at: number): boolean => items[at]?.type === 'word'
  const nameAt = items.findLastIndex(
    ({ type }, at) => type === 'name' && isWordAt(at - 1) && isWordAt(at + 1),
  )
  if (nameAt === -1) return undefined
  const owner = printNoun({ ...bareNoun(items.slice(0, nameAt + 1)), mine })
  return { ...noun, items: items.slice(nameAt + 1), mine: false, more: [`of ${owner}`, ...more] }
}

/** The count, the words and the names, in that order: `Test-result-en-2` is "2 test results". */
function printBody(noun: Noun): string {
  const lastWord = findLastWord(noun)
  const count = findCount(noun)
  const names = findNames(noun)
  const { items } = without(noun, count ? [...names, count] : names)
  const words = items.map((item) => (item === lastWord ? agreeInNumber(lastWord, noun) : item.text))
  const nameTexts = names.map(({ text }) => text)
  const printedNames = noun.many ? listOf(nameTexts, 'and') : nameTexts.join(' ')
  return spaced(count?.text, ...words, printedNames)
}

function agreeInNumber(word: Word, noun: Noun): string {
  if (findCount(noun)?.text === '1') return word.isPlural ? singular(word.text) : word.text
  if (!noun.many || word.isPlural) return word.text
  const isAscii = /^[ -~]+$/.test(word.text)
  return isAscii ? plural(word.text) : `${word.text} (plural)`
}

function chooseDeterminer(noun: Noun, article: 'the' | 'a', body: string): string | undefined {
  if (noun.mine) return DISTRIBUTIVE_QUANTIFIERS.has(noun.quantifier ?? '') ? 'one of my' : 'my'
  const word = findLastWord(noun)
  if (!word || isAlreadyDetermined(noun)) return undefined
  if (noun.isShown) return isPlural(noun) ? 'these' : 'this'

  const standsAlone = noun.items.length === 1 && !noun.many
  if (standsAlone && article === 'the' && namesProcess(word)) return undefined
  if (standsAlone && namesQuality(word)) return undefined

  if (article === 'the' && !isNewToReader(noun)) return 'the'
  if (isPlural(noun) || word.isUncountable) return undefined
  return chooseIndefiniteArticle(body)
}

/** As "3 items", "another user" and "each order" are. */
function isAlreadyDetermined(noun: Noun): boolean {
  return (
    findCount(noun) !== undefined ||
    isProperName(noun) ||
    DETERMINERS.has(noun.items[0]?.text ?? '') ||
    QUANTIFIERS_WITHOUT_ARTICLE.has(noun.quantifier ?? '')
  )
}

/** As "checkout" and "shopping" do. */
function namesProcess({ text, verb }: Word): boolean {
  const isPhrasal = verb !== undefined && verb.particle !== ''
  return (isPhrasal && isIntransitive(verb)) || PROCESSES.has(text)
}

/** As "visible" does. */
function namesQuality(word: Word): boolean {
  return isKnown(word) && !canBe(word, 'noun')
}

/** As "a new order" is. */
function isNewToReader(noun: Noun): boolean {
  return INDEFINITE_ADJECTIVES.has(noun.items[0]?.text ?? '') && !isPlural(noun)
}
