// The chains of a draft, and how they are written.
import { FILLERS, suffixForWord } from '../../parser/step/loose-words.js'
import { toSuffix, type Marker, type Suffix } from '../../parser/step/suffixes.js'
import { capitalise } from '../../text/capitalise.js'
import type { Token } from './tokens.js'

export interface DraftChain {
  roots: string[]
  /** Its `-en` and `-me`, and the values after those. */
  afterRoots: string[]
  negated?: boolean
  place?: Suffix | undefined
  marker?: Marker | undefined
  /** A link word, which stands alone and in lower case. */
  isLink?: boolean
  /** It only says more of the subject before it, so the verb can't join it. */
  describesSubject?: boolean
}

export function rootChain(root: string): DraftChain {
  return { roots: [root], afterRoots: [] }
}

/** A chain of one root with `-me`. */
export function speakerChain(root: string): DraftChain {
  return { roots: [root], afterRoots: ['me'] }
}

/** A chain that is one loose word, such as `with`. */
export function linkChain(word: string): DraftChain {
  return { roots: [word], afterRoots: [], isLink: true }
}

/** A `So-no` for each negation that no other chain can carry, since a draft must lose none. */
export function spareNegations(count: number): DraftChain[] {
  return Array.from({ length: Math.max(0, count) }, () => ({ ...rootChain('so'), negated: true }))
}

/** Whether a chain has a value such as `{1}`. */
export function hasParameter({ roots, afterRoots }: DraftChain): boolean {
  return [...roots, ...afterRoots].some((segment) => /^\{\d/.test(segment))
}

/** Whether a root is a word, and no value. */
export function isWordRoot(root: string): boolean {
  return /^\p{L}/u.test(root)
}

/** How a word stands in a chain: in lower case, unless it is an acronym or a name from code. */
export function toRoot({ text, word, type }: Token): string {
  const hasInnerCapital = /\p{Lu}/u.test(text.slice(1))
  return type === 'word' && !hasInnerCapital ? word : text
}

export function printChains(chains: readonly DraftChain[]): string {
  return chains.map(printChain).join(' ')
}

/** A chain as Sumerish text: `Cart-me-go`. */
function printChain(chain: DraftChain): string {
  if (chain.isLink) return chain.roots.join(' ')
  const stem = chain.roots.reduce(appendRoot)
  const suffixes = orderSuffixes(chain)
  // An underscore keeps a root such as "the" or "from" from being taken for that English word.
  if (suffixes.length === 0 && looksLikeLooseWord(stem)) return capitalise(`${stem}_`)
  return [capitalise(stem), ...suffixes].join('-')
}

/**
 * Joins a root to the roots before it. After a hyphen, a root such as `in` would be a suffix, so it
 * gets an underscore instead: `Check_in`.
 */
function appendRoot(stem: string, root: string): string {
  if (!toSuffix(root)) return `${stem}-${root}`
  const endsInWord = /[\p{L}\p{M}_]$/u.test(stem)
  return endsInWord ? `${stem}_${root}` : `${stem}-_${root}`
}

/**
 * A chain's suffixes in slot order: `-do` before `-no` and a place, other markers after them, `-re`
 * last.
 */
function orderSuffixes({ afterRoots, negated, place, marker }: DraftChain): string[] {
  const suffixes = [...afterRoots]
  if (marker === 'do') suffixes.push(marker)
  if (negated) suffixes.push('no')
  if (place && place !== 're') suffixes.push(place)
  if (marker && marker !== 'do') suffixes.push(marker)
  if (place === 're') suffixes.push(place)
  return suffixes
}

/** Whether a root by itself would be taken for a filler, or for English that should be a suffix. */
function looksLikeLooseWord(stem: string): boolean {
  return suffixForWord(stem) !== undefined || FILLERS.some((word) => word === stem.toLowerCase())
}
