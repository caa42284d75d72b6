// Sorts a step's chains by the part that each plays in a sentence.
import { isFiller, looseWord, SET_PHRASES } from '../../parser/step/loose-words.js'
import type { Suffix } from '../../parser/step/suffixes.js'
import type { Chain } from '../../parser/step/syntax.js'
import { baseOf, singular } from '../words/inflect.js'
import { usageOf } from '../words/lexicon.js'
import { isMostly } from '../words/word-class.js'
import { ADVERBS, COMPARISONS, LINKS, POINTS, QUANTIFIERS, SURFACES } from '../words/word-lists.js'
import { countOfNoun, lastWordOf, namesOf, printNoun, spaced, valuesOf, type Noun } from './noun.js'

/** A thing, with the words that lead into it: "to my cart", "with the password". */
export interface LinkedNoun {
  readonly link: string
  readonly noun: Noun | undefined
  /** The link comes from a suffix such as `-in`. */
  readonly isPlace?: boolean
}

export interface Parts {
  /** The things without a link that stand before the head, and those after it. */
  readonly before: Noun[]
  readonly after: Noun[]
  readonly head: Noun
  /** From the head's own `-in`, `-go`, `-ex` or `-re`. */
  readonly place: Suffix | undefined
  /** What ends the sentence. */
  readonly linked: LinkedNoun[]
  /** The "of …" and "and …" right after the head, which belong to its thing. */
  readonly belonging: string[]
  readonly adverbs: string[]
  /** "Can" or "must", and how many of the things stand before it. */
  modal?: { readonly word: string; readonly after: number }
}

const PLACES: readonly Suffix[] = ['in', 'go', 'ex', 're']
const PAIRS: readonly string[] = [...SET_PHRASES, ...COMPARISONS, 'instead of', 'same as']
const MODALS = /^(?:can|must|may)$/
const ORDINAL = /^(?:first|second|third|fourth|fifth|last|\d+(?:st|nd|rd|th))$/

/** Nothing, where a word is left that leads to no thing, or a chain has two places. */
export function partsOf(
  chains: readonly Chain[],
  headChain: Chain,
  read: (chain: Chain) => Noun,
): Parts | undefined {
  if (chains.some(({ suffixes }) => suffixes.filter((one) => PLACES.includes(one)).length > 1))
    return undefined
  const head = { ...read(headChain), isDenied: false }
  const parts: Parts = {
    before: [],
    after: [],
    head,
    place: placeOf(headChain),
    linked: [],
    belonging: [],
    adverbs: [],
  }
  let links: string[] = []
  let quantifier: string | undefined
  let ordinals: Noun['items'] = []
  let previous: Noun | undefined

  for (let at = 0; at < chains.length; at++) {
    const [chain, next] = [chains[at], chains[at + 1]]
    if (!chain || isFiller(chain)) continue
    const word = looseWord(chain)?.toLowerCase() ?? ''
    const pair = PAIRS.find(
      (one) => next && one === `${word} ${looseWord(next)?.toLowerCase() ?? ''}`,
    )
    const noun = chain === headChain ? head : read(chain)
    const isBefore = chain.start < headChain.start
    if (pair !== undefined) {
      if (/^(?:instead|same|equal|close)/.test(pair)) links.push(pair)
      else quantifier = spaced(quantifier, pair)
      at++
    } else if (MODALS.test(word) && !parts.modal) parts.modal = { word, after: parts.before.length }
    else if (QUANTIFIERS.has(word) && next) quantifier = spaced(quantifier, word)
    else if (ORDINAL.test(word) && next) ordinals = [...ordinals, ...noun.items]
    else if (isAdverb(word)) parts.adverbs.push(word)
    else if (isLink(word, previous && next !== headChain ? next : undefined)) links.push(word)
    else {
      const isAmount =
        noun.items.length === 1 && noun.items[0]?.type === 'number' && chain.suffixes.length === 0
      Object.assign(noun, { quantifier, items: [...ordinals, ...noun.items] })
      if (chain === headChain) {
        if (!joinHead(parts, links, previous)) return undefined
      } else if (isAmount && previous?.many && !countOfNoun(previous) && links.length === 0) {
        // `Job-en at least 3`.
        previous.items.push(...noun.items)
        previous.quantifier = spaced(previous.quantifier, quantifier)
      } else addThing(parts, { link: links.join(' '), noun }, chain, { isBefore, previous })
      ;[links, quantifier, ordinals] = [[], undefined, []]
      if (chain === headChain || isPart(noun, parts)) previous = noun
    }
  }
  if (links.length > 0) parts.linked.push({ link: links.join(' '), noun: undefined })
  if (quantifier !== undefined || ordinals.length > 0) return undefined
  // "From savings to checking" is the order of English, whatever that of the chains.
  const from = parts.linked.findIndex(({ link }) => link === 'from')
  if (from > 0 && parts.linked[from - 1]?.link === 'to')
    parts.linked.splice(from - 1, 0, ...parts.linked.splice(from, 1))
  return parts
}

/** Whether it has become a part of its own, and has not joined another thing. */
function isPart(noun: Noun, { before, after, linked }: Parts): boolean {
  return before.includes(noun) || after.includes(noun) || linked.at(-1)?.noun === noun
}

function isAdverb(word: string): boolean {
  return ADVERBS.has(word) || (word.endsWith('ly') && isMostly(usageOf(word), 'adverb'))
}

/** Between two things, so is a word such as "matching" or "priced". `next` is the second of those. */
function isLink(word: string, next: Chain | undefined): boolean {
  if (LINKS.has(word) || /^(?:but|that|when|while|if|where|which)$/.test(word)) return true
  const isParticiple = (baseOf(word, 'ing') ?? baseOf(word, 'ed')) !== undefined
  return (
    next !== undefined &&
    isParticiple &&
    (!isMostly(usageOf(word), 'noun') || next.segments[0].type !== 'word')
  )
}

function placeOf({ suffixes }: Chain): Suffix | undefined {
  return suffixes.find((suffix) => PLACES.includes(suffix))
}

export function prepositionFor(place: Suffix, noun: Noun | undefined): string {
  if (place !== 'in') return place === 'go' ? 'to' : place === 'ex' ? 'from' : 'about'
  const word = singular((noun && lastWordOf(noun))?.text.toLowerCase() ?? '')
  return SURFACES.has(word)
    ? 'on'
    : POINTS.has(word) || (word === '' && /\d:\d\d|^\d/.test(noun?.items[0]?.text ?? ''))
      ? 'at'
      : 'in'
}

/** Only "and" and "or" can lead into the head: `Branch-en and Lineage-exist-is`. */
function joinHead(
  { before, head }: Parts,
  links: readonly string[],
  previous: Noun | undefined,
): boolean {
  const [link, second] = links
  if (link === undefined) return true
  if (second !== undefined || !/^(?:and|or)$/.test(link) || previous !== before.at(-1) || !previous)
    return false
  head.lead = `${printNoun(previous)} ${link}`
  before.pop()
  return true
}

function addThing(
  parts: Parts,
  { link, noun }: LinkedNoun & { readonly noun: Noun },
  chain: Chain,
  { isBefore, previous }: { readonly isBefore: boolean; readonly previous: Noun | undefined },
): void {
  const place = placeOf(chain)
  const plain = isBefore ? parts.before : parts.after
  const last = parts.linked.at(-1)
  const followsLinked = previous !== undefined && last?.noun === previous
  const isLabel =
    noun.items.every(({ type, text }) => type !== 'word' || text.length === 1) &&
    chain.suffixes.length === 0
  const isAmount =
    previous?.items.length === 1 && previous.items[0]?.type === 'number' && previous !== parts.head
  if (link === '' && isAmount && !place && lastWordOf(noun) && !noun.mine) {
    // `5 seconds`.
    previous.items.push(...noun.items)
    Object.assign(previous, { many: noun.many, isDenied: noun.isDenied })
  } else if (place) {
    const denial = noun.isDenied ? 'not' : undefined
    noun.isDenied = false
    parts.linked.push({
      link: spaced(link, denial, prepositionFor(place, noun)),
      noun,
      isPlace: true,
    })
  } else if (link === '' && followsLinked && !isBefore) {
    parts.linked.push({ link: chain.gap.includes(',') ? 'and' : noun.isDenied ? 'with' : '', noun })
  } else if (
    link === '' &&
    isLabel &&
    previous &&
    previous === plain.at(-1) &&
    (valuesOf(previous).length === 0 || noun.many)
  ) {
    // As in `Plan A` or `Room 5`.
    previous.items.push(...noun.items.map(({ text }) => ({ type: 'name' as const, text })))
  } else if (link === '') plain.push(noun)
  else if (isBefore && followsLinked && /^(?:of|and|or)$/.test(link))
    parts.linked.push({ link, noun })
  else if (isBefore && plain.length > 0) plain.at(-1)?.more.push(printLinked({ link, noun }))
  else if (!isBefore && /^(?:of|and|or)$/.test(link) && parts.after.length === 0 && !followsLinked)
    parts.belonging.push(printLinked({ link, noun }))
  else if (!isBefore && /^(?:of|and|or)$/.test(link) && previous && previous === parts.after.at(-1))
    previous.more.push(printLinked({ link, noun }))
  else parts.linked.push({ link, noun })
}

export function printLinked({ link, noun }: LinkedNoun): string {
  const isKind = /(?:^| )(?:as|without)$/.test(link) && noun && namesOf(noun).length === 0
  if (noun && link === 'per') return spaced(link, printNoun(noun).replace(/^the /, ''))
  return spaced(link, noun && printNoun(noun, isKind ? 'a' : 'the'))
}
