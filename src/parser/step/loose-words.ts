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

export function suffixForLooseWord(chain: Chain): Suffix | undefined {
  return suffixForWord(looseWord(chain) ?? '')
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
