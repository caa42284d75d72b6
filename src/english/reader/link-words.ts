// Tells the link words, which stand alone, from the chains that are things.
import { isFiller, looseWord, SET_PHRASES } from '../../parser/step/loose-words.js'
import type { Chain } from '../../parser/step/syntax.js'
import { baseOf } from '../words/inflect.js'
import { usageOf } from '../words/lexicon.js'
import { isMostly } from '../words/word-class.js'
import { ADVERBS, COMPARISONS, HOLDINGS, LINKS, QUANTIFIERS } from '../words/word-lists.js'

export interface ClassifiedChain {
  readonly chain: Chain
  /** A link word in lower case. It can be two, as "at least" is. */
  readonly word: string
  readonly type: 'thing' | 'link' | 'quantifier' | 'ordinal' | 'adverb' | 'modal'
}

const LINKING_PAIRS = ['instead of', 'same as', 'equal to', 'close to']
const PAIRS: readonly string[] = [...LINKING_PAIRS, ...SET_PHRASES, ...COMPARISONS]

/** Without the filler words. */
export function classifyChains(all: readonly Chain[], head: Chain): ClassifiedChain[] {
  const chains = all.filter((chain) => !isFiller(chain))
  const words = chains.map((chain) => looseWord(chain)?.toLowerCase() ?? '')
  const pairAt = (at: number): string | undefined =>
    PAIRS.find((pair) => pair === `${words[at] ?? ''} ${words[at + 1] ?? ''}`)
  return chains.flatMap((chain, at): ClassifiedChain | [] => {
    const pair = pairAt(at)
    if (pair !== undefined)
      return { chain, word: pair, type: LINKING_PAIRS.includes(pair) ? 'link' : 'quantifier' }
    const word = words[at] ?? ''
    return pairAt(at - 1) === undefined
      ? { chain, word, type: typeOf(word, at > 0, chains[at + 1], head) }
      : []
  })
}

function typeOf(
  word: string,
  hasPrevious: boolean,
  next: Chain | undefined,
  head: Chain,
): ClassifiedChain['type'] {
  if (/^(?:can|must|may)$/.test(word)) return 'modal'
  if (next && QUANTIFIERS.has(word)) return 'quantifier'
  if (next && isOrdinal(word)) return 'ordinal'
  if (isAdverb(word)) return 'adverb'
  if (LINKS.has(word) || /^(?:but|that|when|while|if|where|which)$/.test(word)) return 'link'
  // After a thing, so is a word such as "matching" or "priced".
  const base = baseOf(word, 'ing') ?? baseOf(word, 'ed')
  if (base === undefined || !hasPrevious || next === head) return 'thing'
  return HOLDINGS.has(base) ||
    (next && (!isMostly(usageOf(word), 'noun') || next.segments[0].type !== 'word'))
    ? 'link'
    : 'thing'
}

export function isAdverb(word: string): boolean {
  return ADVERBS.has(word) || (word.endsWith('ly') && isMostly(usageOf(word), 'adverb'))
}

export function isOrdinal(word: string): boolean {
  return /^(?:first|second|third|fourth|fifth|last|\d+(?:st|nd|rd|th))$/.test(word)
}
