// The English words that Sumerish drops, replaces with a suffix or must keep apart from one.
import type { Suffix } from './suffixes.js'
import type { Chain } from './syntax.js'

/** Words that fail the Swap Test: the step is as true without them. */
export const FILLERS = ['the', 'a', 'an', 'please', 'simply', 'really', 'actually'] as const

/** The loose English words that a suffix expresses. */
export const BOUND_WORDS = {
  me: ['i', 'me', 'my', 'we', 'our'],
  is: ['is', 'am', 'are', 'be', 'has', 'have', 'should'],
  ed: ['was', 'were', 'did'],
  do: ['do', 'does'],
  will: ['will'],
  no: ['no', 'not', 'never', 'cannot'],
  in: ['in', 'on', 'at'],
  go: ['to', 'into'],
  ex: ['from'],
  re: ['about'],
} as const satisfies Partial<Record<Suffix, readonly string[]>>

const FILLER_SET = new Set<string>(FILLERS)
const SUFFIX_FOR_WORD = new Map(
  Object.entries(BOUND_WORDS).flatMap(([suffix, words]) =>
    words.map((word): [string, Suffix] => [word, suffix as Suffix]),
  ),
)

/** The word of a chain that is nothing but one word. */
export function looseWord(chain: Chain): string | undefined {
  const first = chain.segments[0]
  return chain.segments.length === 1 && first.type === 'word' ? first.text : undefined
}

export function isFiller(chain: Chain): boolean {
  const word = looseWord(chain)
  // A capital A is a name, as in "Plan A".
  return word !== undefined && word !== 'A' && FILLER_SET.has(word.toLowerCase())
}

/** The suffix that expresses an English word. */
export function suffixForWord(word: string): Suffix | undefined {
  return SUFFIX_FOR_WORD.get(word.toLowerCase())
}

/** These qualify an amount. Their `at` or `to` is no place and no direction. */
export const SET_PHRASES = ['at least', 'at most', 'up to', 'equal to', 'close to'] as const

/** The set phrase that the chain at an index opens, if it opens one. */
export function setPhraseAt(chains: readonly Chain[], index: number): string | undefined {
  const words = chains
    .slice(Math.max(0, index), index + 2)
    .map(looseWord)
    .join(' ')
    .toLowerCase()
  return SET_PHRASES.find((phrase) => phrase === words)
}

/**
 * The suffix that should replace a chain of one English word: `-go` for "to". The parameters are
 * those of an array's callback, so that `some` can take this function.
 */
export function suffixForLooseWord(
  chain: Chain,
  index: number,
  chains: readonly Chain[],
): Suffix | undefined {
  const suffix = suffixForWord(looseWord(chain) ?? '')
  if (!suffix) return undefined
  // The word may open a set phrase, as in "at least", or end one, as in "up to".
  const setPhrase = setPhraseAt(chains, index) ?? setPhraseAt(chains, index - 1)
  return setPhrase ? undefined : suffix
}

/** Whether a chain is a word that only English would have. */
export function isLooseEnglish(chain: Chain, index: number, chains: readonly Chain[]): boolean {
  return isFiller(chain) || suffixForLooseWord(chain, index, chains) !== undefined
}

/** English words that would read as a root and a suffix. */
export const COLLISIONS = [
  'sign-in',
  'log-in',
  'check-in',
  'opt-in',
  'plug-in',
  'fill-in',
  'zoom-in',
  'to-do',
  're-do',
  'un-do',
] as const
