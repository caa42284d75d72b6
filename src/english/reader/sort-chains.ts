// Sorts a step's chains into the parts of a sentence.
import type { Chain } from '../../parser/step/syntax.js'
import { addThing, findPlaces, joinToHead } from './add-thing.js'
import { joinPhrases } from './join-phrases.js'
import { classifyChains } from './link-words.js'
import { findLastWord, type Noun } from './noun.js'
import type { SentenceParts } from './parts.js'
import type { ReadChain } from './read-noun.js'
import { findArgumentNoun } from './step-argument.js'

/** The loose words that have come since the last thing. They belong to the next. */
interface Pending {
  readonly links: string[]
  readonly quantifiers: string[]
  /** Ordinals, and a count that stands before its thing. */
  readonly ordinals: Noun['items']
}

/**
 * Sorts a step's chains into the parts of a sentence. Loose words are held back until the thing
 * that they lead into comes. Gives undefined if a loose word leads nowhere, or it is unclear what a
 * suffix belongs to.
 */
export function sortChains(
  chains: readonly Chain[],
  headChain: Chain,
  read: ReadChain,
  { hasArgument }: { hasArgument: boolean },
): SentenceParts | undefined {
  if (chains.some((chain) => hasUnclearSuffixes(chain, headChain))) return undefined
  const parts = startParts(headChain, read)
  let pending = nothingPending()
  /** The latest thing that is a part of its own. */
  let previous: Noun | undefined

  for (const { chain, word, type } of classifyChains(chains, headChain)) {
    const isBefore = chain.start < headChain.start
    if (type === 'link') pending.links.push(word)
    else if (type === 'quantifier') pending.quantifiers.push(word)
    else if (type === 'ordinal' || type === 'count') pending.ordinals.push(...read(chain).items)
    else if (type === 'adverb') parts.adverbs.push(word)
    else if (type === 'modal') {
      // A sentence has room for one modal, before its verb.
      if (parts.modal || !isBefore) return undefined
      parts.modal = { word, countOfThingsBefore: parts.thingsBefore.length }
    } else if (chain === headChain) {
      addQualifiers(parts.head, pending)
      const isUnderstood = joinToHead(parts, pending.links.join(' '), previous)
      if (!isUnderstood) return undefined
      previous = parts.head
      pending = nothingPending()
    } else {
      const noun = { ...read(chain), opensStep: chain === chains[0] }
      addQualifiers(noun, pending)
      const thing = { link: pending.links.join(' '), noun, isBefore }
      const outcome = addThing(parts, thing, chain, previous)
      if (outcome === 'own part') previous = noun
      pending = nothingPending()
    }
  }
  return finishParts(parts, pending, { hasArgument })
}

/** Whether a chain's suffixes can be read in more than one way, as two places can. */
function hasUnclearSuffixes(chain: Chain, headChain: Chain): boolean {
  if (findPlaces(chain).length > 1) return true
  // In `Invoice-re-no`, the `-no` could deny the invoice or the talk of it.
  const { suffixes } = chain
  return chain !== headChain && suffixes.includes('no') && suffixes.includes('re')
}

/** The parts of a sentence that has only its head so far. */
function startParts(headChain: Chain, read: ReadChain): SentenceParts {
  return {
    thingsBefore: [],
    thingsAfter: [],
    // The head's `-no` denies the whole sentence, and not its thing.
    head: { ...read(headChain), isDenied: false },
    place: findPlaces(headChain)[0],
    linkedThings: [],
    phrasesOfHead: [],
    adverbs: [],
    hasUnclaimedArgument: false,
  }
}

function nothingPending(): Pending {
  return { links: [], quantifiers: [], ordinals: [] }
}

/** Gives a noun the quantifiers and ordinals that stood before it, such as "all" or "first". */
function addQualifiers(noun: Noun, { quantifiers, ordinals }: Pending): void {
  noun.quantifier = quantifiers.join(' ') || undefined
  noun.items.unshift(...ordinals)
}

/** Deals with the loose words that end the step, and puts the parts in the order of English. */
function finishParts(
  parts: SentenceParts,
  { links, quantifiers, ordinals }: Pending,
  { hasArgument }: { hasArgument: boolean },
): SentenceParts | undefined {
  if (quantifiers.length > 0 || ordinals.length > 0) return undefined
  // A denied thing with another after it starts a clause of its own.
  if (parts.thingsAfter.slice(0, -1).some(({ isDenied }) => isDenied)) return undefined

  if (links.length > 0) {
    // Above a table, a last "with" is "with this".
    const words = hasArgument ? [...links, 'this'] : links
    parts.linkedThings.push({ link: joinPhrases(...words), noun: undefined })
  } else if (hasArgument) {
    const argumentNoun = findArgumentNoun(parts)
    if (argumentNoun) argumentNoun.standsForArgument = true
    else parts.hasUnclaimedArgument = true
  }
  // "But" with a denied thing opens a second clause, which has no verb to go by.
  if (parts.linkedThings.some(({ link, noun }) => link === 'but' && noun?.isDenied))
    return undefined
  linkDeniedThings(parts)
  putFromBeforeTo(parts)
  return parts
}

/**
 * Moves each thing with `-no` to the end of the sentence, behind "with". `Coupon-no Checkout-do`
 * reads "I check out with no coupon". A denied subject stays where it is.
 */
function linkDeniedThings(parts: SentenceParts): void {
  const { thingsBefore, thingsAfter, linkedThings } = parts
  const lists = hasOnePossibleSubject(parts) ? [thingsAfter] : [thingsBefore, thingsAfter]
  for (const nouns of lists) {
    for (const noun of nouns.filter(({ isDenied }) => isDenied)) {
      nouns.splice(nouns.indexOf(noun), 1)
      linkedThings.push({ link: 'with', noun })
    }
  }
}

/**
 * Whether the only thing before the head must be the subject, since the head has no subject in it.
 */
function hasOnePossibleSubject({ thingsBefore, head }: SentenceParts): boolean {
  const isPhrasalVerb = Boolean(findLastWord(head)?.verb?.particle)
  return thingsBefore.length === 1 && head.items.length === 1 && !head.isMine && !isPhrasalVerb
}

/**
 * Swaps a "to …" and the "from …" after it, since English says "from my savings to the account".
 */
function putFromBeforeTo({ linkedThings }: SentenceParts): void {
  const fromAt = linkedThings.findIndex(({ link }) => link === 'from')
  const followsTo = fromAt > 0 && linkedThings[fromAt - 1]?.link === 'to'
  if (!followsTo) return
  const from = linkedThings.splice(fromAt, 1)
  linkedThings.splice(fromAt - 1, 0, ...from)
}
