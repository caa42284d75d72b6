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

export function linkChain(word: string): DraftChain {
  return { roots: [word], tail: [], isLink: true }
}

export function hasValue({ roots, tail }: DraftChain): boolean {
  return [...roots, ...tail].some((segment) => /^\{\d/.test(segment))
}

export function printChains(chains: readonly DraftChain[]): string {
  return chains.map(printChain).join(' ')
}

function printChain({ roots, tail, negated, place, marker, isLink }: DraftChain): string {
  if (isLink) return roots.join(' ')
  const suffixes = [
    ...tail,
    marker === 'do' && 'do',
    negated && 'no',
    place,
    marker !== 'do' && marker,
  ].filter((one) => typeof one === 'string')
  // `-re` is the last of all suffixes.
  const ordered = place === 're' ? [...suffixes.filter((one) => one !== 're'), 're'] : suffixes
  const root = roots.reduce((text, next) => text + joinerBefore(next, text) + next)
  const isLoose =
    suffixes.length === 0 &&
    (suffixForWord(root) ?? FILLERS.find((one) => one === root.toLowerCase()))
  return [capitalise(isLoose ? `${root}_` : root), ...ordered].join('-')
}

/** After a hyphen, a word such as `go` would be a suffix. */
function joinerBefore(word: string, before: string): string {
  if (!toSuffix(word)) return '-'
  return /[\p{L}\p{M}_]$/u.test(before) ? '_' : '-_'
}

/** How a word stands in a chain: in lower case, unless it is an acronym or a name from code. */
export function rootOf({ text, word, type }: Token): string {
  return type === 'word' && !/\p{Lu}/u.test(text.slice(1)) ? word : text
}
