// Sorts a step's chains into the parts of a sentence.
import type { Chain } from '../../parser/step/syntax.js'
import { addThing, findPlaces, joinToHead } from './add-thing.js'
import { classifyChains } from './link-words.js'
import { findLastWord, type Noun } from './noun.js'
import type { Parts } from './parts.js'
import type { ReadChain } from './read-noun.js'
import { spaced } from './spaced.js'
import { findArgumentNoun } from './step-argument.js'

/** The loose words that have come since the last thing. They belong to the next. */
interface Pending {
  readonly links: string[]
  readonly quantifiers: string[]
  readonly ordinals: Noun['items']
}

/** Nothing, where a loose word leads nowhere, or it is unclear what a suffix belongs to. */
export function sortChains(
  chains: readonly Chain[],
  headChain: Chain,
  read: ReadChain,
  { hasArgument }: { hasArgument: boolean },
): Parts | undefined {
  if (chains.some((chain) => hasUnclearSuffixes(chain, headChain))) return undefined
  const parts = startParts(headChain, read)
  let pending = nothingPending()
  /** The latest thing that is a part of its own. */
  let previous: Noun | undefined

  for (const { chain, word, type } of classifyChains(chains, headChain)) {
    const isBefore = chain.start < headChain.start
    if (type === 'link') pending.links.push(word)
    else if (type === 'quantifier') pending.quantifiers.push(word)
    else if (type === 'ordinal') pending.ordinals.push(...read(chain).items)
    else if (type === 'adverb') parts.adverbs.push(word)
    else if (type === 'modal') {
      if (parts.modal || !isBefore) return undefined
      parts.modal = { word, thingsBefore: parts.before.length }
    } else if (chain === headChain) {
      qualify(parts.head, pending)
      const isUnderstood = joinToHead(parts, pending.links.join(' '), previous)
      if (!isUnderstood) return undefined
      previous = parts.head
      pending = nothingPending()
    } else {
      const noun = read(chain)
      qualify(noun, pending)
      const thing = { link: pending.links.join(' '), noun, isBefore }
      const outcome = addThing(parts, thing, chain, previous)
      if (outcome === 'own part') previous = noun
      pending = nothingPending()
    }
  }
  return finishParts(parts, pending, { hasArgument })
}

function hasUnclearSuffixes(chain: Chain, headChain: Chain): boolean {
  if (findPlaces(chain).length > 1) return true
  // In `Invoice-re-no`, the `-no` could deny the invoice or the talk of it.
  const { suffixes } = chain
  return chain !== headChain && suffixes.includes('no') && suffixes.includes('re')
}

function startParts(headChain: Chain, read: ReadChain): Parts {
  return {
    before: [],
    after: [],
    // The head's `-no` denies the whole sentence, and not its thing.
    head: { ...read(headChain), isDenied: false },
    place: findPlaces(headChain)[0],
    linked: [],
    belonging: [],
    adverbs: [],
    hasOpenArgument: false,
  }
}

function nothingPending(): Pending {
  return { links: [], quantifiers: [], ordinals: [] }
}

function qualify(noun: Noun, { quantifiers, ordinals }: Pending): void {
  noun.quantifier = quantifiers.join(' ') || undefined
  noun.items.unshift(...ordinals)
}

/** Deals with the loose words that end the step, and puts the parts in the order of English. */
function finishParts(
  parts: Parts,
  { links, quantifiers, ordinals }: Pending,
  { hasArgument }: { hasArgument: boolean },
): Parts | undefined {
  if (quantifiers.length > 0 || ordinals.length > 0) return undefined
  // A denied thing with another after it starts a clause of its own.
  if (parts.after.slice(0, -1).some(({ isDenied }) => isDenied)) return undefined

  if (links.length > 0) {
    // Above a table, a last "with" is "with this".
    parts.linked.push({ link: spaced(...links, hasArgument && 'this'), noun: undefined })
  } else if (hasArgument) {
    const shown = findArgumentNoun(parts)
    if (shown) shown.isShown = true
    else parts.hasOpenArgument = true
  }
  linkDeniedThings(parts)
  putFromBeforeTo(parts)
  return parts
}

/** `Coupon-no Checkout-do` reads "I check out with no coupon". A denied subject stays where it is. */
function linkDeniedThings(parts: Parts): void {
  const { before, after, linked } = parts
  const lists = hasOnePossibleSubject(parts) ? [after] : [before, after]
  for (const nouns of lists) {
    for (const noun of nouns.filter(({ isDenied }) => isDenied)) {
      nouns.splice(nouns.indexOf(noun), 1)
      linked.push({ link: 'with', noun })
    }
  }
}

/** One thing stands before a head that has no subject in it. */
function hasOnePossibleSubject({ before, head }: Parts): boolean {
  const isPhrasalVerb = Boolean(findLastWord(head)?.verb?.particle)
  return before.length === 1 && head.items.length === 1 && !head.mine && !isPhrasalVerb
}

/** "From my savings to the account", whichever the step has first. */
function putFromBeforeTo({ linked }: Parts): void {
  const fromAt = linked.findIndex(({ link }) => link === 'from')
  const followsTo = fromAt > 0 && linked[fromAt - 1]?.link === 'to'
  if (!followsTo) return
  const from = linked.splice(fromAt, 1)
  linked.splice(fromAt - 1, 0, ...from)
}
