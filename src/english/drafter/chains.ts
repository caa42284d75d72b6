// The chains of a draft, and how they are written.
import { FILLERS, suffixForWord } from '../../parser/step/loose-words.js'
import { toSuffix, type Marker, type Suffix } from '../../parser/step/suffixes.js'
import { capitalise } from '../../text/capitalise.js'
import type { Token } from './tokens.js'

export interface DraftChain {
  roots: string[]
  /** Its `-en` and `-me`, and the values after those. */
  tail: string[]
  negated?: boolean
  place?: Suffix | undefined
  marker?: Marker | undefined
  /** A link word, which stands alone and in lower case. */
  isLink?: boolean
  /** It only says more of the subject before it, so the verb can't join it. */
  isTrailing?: boolean
}

export function rootChain(root: string): DraftChain {
  return { roots: [root], tail: [] }
}

/** The root with `-me`. */
export function speakerChain(root: string): DraftChain {
  return { roots: [root], tail: ['me'] }
}

export function linkChain(word: string): DraftChain {
  return { roots: [word], tail: [], isLink: true }
}

/** A `So-no` for each negation that no other chain can carry, since a draft must lose none. */
export function spareNegations(count: number): DraftChain[] {
  return Array.from({ length: Math.max(0, count) }, () => ({ ...rootChain('so'), negated: true }))
}

/** Whether it has a value such as `{1}`. */
export function hasParameter({ roots, tail }: DraftChain): boolean {
  return [...roots, ...tail].some((segment) => /^\{\d/.test(segment))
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

function printChain(chain: DraftChain): string {
  if (chain.isLink) return chain.roots.join(' ')
  const stem = chain.roots.reduce(appendRoot)
  const suffixes = orderSuffixes(chain)
  if (suffixes.length === 0 && looksLikeLooseWord(stem)) return capitalise(`${stem}_`)
  return [capitalise(stem), ...suffixes].join('-')
}

/** After a hyphen, a root such as `in` would be a suffix, so it gets an underscore: `Check_in`. */
function appendRoot(stem: string, root: string): string {
  if (!toSuffix(root)) return `${stem}-${root}`
  const endsInWord = /[\p{L}\p{M}_]$/u.test(stem)
  return endsInWord ? `${stem}_${root}` : `${stem}-_${root}`
}

/** `-do` stands before `-no` and a place, the other markers after them, and `-re` last of all. */
function orderSuffixes({ tail, negated, place, marker }: DraftChain): string[] {
  const suffixes = [...tail]
  if (marker === 'do') suffixes.push(marker)
  if (negated) suffixes.push('no')
  if (place && place !== 're') suffixes.push(place)
  if (marker && marker !== 'do') suffixes.push(marker)
  if (place === 're') suffixes.push(place)
  return suffixes
}

/** Standing alone, it would be taken for a filler, or for English that should be a suffix. */
function looksLikeLooseWord(stem: string): boolean {
  return suffixForWord(stem) !== undefined || FILLERS.some((word) => word === stem.toLowerCase())
}
