// Tells the link words, which stand alone, from the chains that are things.
import { isFiller, looseWord, SET_PHRASES } from '../../parser/step/loose-words.js'
import type { Chain, Segment } from '../../parser/step/syntax.js'
import { UNITS } from '../words/grammar-words.js'
import { baseOf } from '../words/inflect.js'
import { usageOf } from '../words/lexicon.js'
import { isKnown, isMostly, likelyClassesOf } from '../words/word-class.js'
import {
  ADVERBS,
  CLAUSE_LINKS,
  COMPARISONS,
  HOLDINGS,
  LINKING_PAIRS,
  LINKS,
  MODALS,
  ORDINALS,
  QUANTIFIERS,
} from '../words/word-lists.js'

export interface ClassifiedChain {
  readonly chain: Chain
  /** A link word in lower case. It can be two, as "at least" is. */
  readonly word: string
  readonly type: 'thing' | 'link' | 'quantifier' | 'ordinal' | 'count' | 'adverb' | 'modal'
}

/** The chains around a word, and the step's head. */
interface Surroundings {
  readonly previous: Chain | undefined
  readonly next: Chain | undefined
  readonly head: Chain
}

const PAIRS: ReadonlySet<string> = new Set([...LINKING_PAIRS, ...SET_PHRASES, ...COMPARISONS])

/**
 * Says of each chain whether it is a thing or a loose word, and of which kind. Filler words are
 * left out, and the two chains of a pair such as "at least" become one.
 */
export function classifyChains(all: readonly Chain[], head: Chain): ClassifiedChain[] {
  const chains = all.filter((chain) => !isFiller(chain))
  const words = chains.map((chain) => looseWord(chain)?.toLowerCase() ?? '')
  const twoWordsFrom = (at: number): string => `${words[at] ?? ''} ${words[at + 1] ?? ''}`

  return chains.flatMap((chain, at): ClassifiedChain | [] => {
    const pair = twoWordsFrom(at)
    if (LINKING_PAIRS.has(pair)) return { chain, word: pair, type: 'link' }
    if (PAIRS.has(pair)) return { chain, word: pair, type: 'quantifier' }
    const endsPair = PAIRS.has(twoWordsFrom(at - 1))
    if (endsPair) return []

    const word = words[at] ?? ''
    if (countsNext(chain, chains[at + 1])) return { chain, word, type: 'count' }
    const type = classifyWord(word, { previous: chains[at - 1], next: chains[at + 1], head })
    return { chain, word, type }
  })
}

/** Whether a chain is a number that counts the plural or the unit after it, as in `45 Degree-en`. */
function countsNext({ segments }: Chain, next: Chain | undefined): boolean {
  const isNumber = ({ type }: Segment): boolean => type === 'number' || type === 'parameter'
  if (segments.length > 1 || !isNumber(segments[0]) || next?.segments[0].type !== 'word')
    return false
  const isMeasure = next.suffixes.includes('en') || UNITS.has(next.segments[0].text.toLowerCase())
  return isMeasure && !next.segments.some(isNumber)
}

/** The kind of a loose word. `word` is empty for any other chain, which is a thing. */
function classifyWord(word: string, around: Surroundings): ClassifiedChain['type'] {
  if (MODALS.has(word)) return 'modal'
  const isBeforeThing = around.next !== undefined && !isAdverb(looseWord(around.next) ?? '')
  if (isBeforeThing && QUANTIFIERS.has(word)) return 'quantifier'
  if (around.next && isOrdinal(word)) return 'ordinal'
  // At the end, these go with the verb: "it is listed first", "there are 2 seats left".
  const isRank = (ORDINALS.has(word) || word === 'left') && around.previous === around.head
  if (isAdverb(word) || isRank) return 'adverb'
  if (LINKS.has(word) || CLAUSE_LINKS.has(word)) return 'link'
  return isLinkingParticiple(word, around) ? 'link' : 'thing'
}

/** Whether a word such as "matching" or "priced" links the thing before it to what follows. */
function isLinkingParticiple(word: string, { previous, next, head }: Surroundings): boolean {
  const base = baseOf(word, 'ing') ?? baseOf(word, 'ed')
  if (base === undefined || !previous || next === head) return false
  // "Containing" or "matching" may even end a step, and lead into its table.
  if (HOLDINGS.has(base)) return true
  if (!next) return false
  // A word that is mostly a noun, such as "building", links only to a value.
  const isBeforeValue = next.segments[0].type !== 'word'
  return isBeforeValue || !isMostly(usageOf(word), 'noun')
}

export function isAdverb(word: string): boolean {
  if (ADVERBS.has(word)) return true
  if (!word.endsWith('ly')) return false
  const usage = usageOf(word)
  if (isKnown(usage)) return likelyClassesOf(usage)[0] === 'adverb'
  return /(?:ive|al|ous|ed|ing|ful|less|ent|ant|ab|ib)ly$/.test(word)
}

/** Whether a word is an ordinal, such as "second" or "2nd". */
export function isOrdinal(word: string): boolean {
  return ORDINALS.has(word) || /^\d+(?:st|nd|rd|th)$/.test(word)
}
