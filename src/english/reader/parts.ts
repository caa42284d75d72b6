// Sorts a step's chains by the part that each plays in a sentence.
import type { Suffix } from '../../parser/step/suffixes.js'
import type { Chain } from '../../parser/step/syntax.js'
import { baseOf, singular } from '../words/inflect.js'
import { canBe, isMostly } from '../words/word-class.js'
import { CONTENTS, POINTS, SURFACES } from '../words/word-lists.js'
import type { Word } from '../words/word.js'
import { classifyChains, isOrdinal } from './link-words.js'
import {
  countOfNoun,
  isPlural,
  lastWordOf,
  namesOf,
  printNoun,
  spaced,
  valuesOf,
  withMore,
  without,
  type Noun,
} from './noun.js'

/** A thing, with the words that lead into it: "to my cart", "with the password". */
export interface LinkedNoun {
  readonly link: string
  readonly noun: Noun | undefined
  /** The link comes from a suffix such as `-in`. */
  readonly isPlace?: boolean
  /** It stands before the head. */
  readonly isBefore?: boolean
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
  /** A table or a doc string follows, and none of the things stands for it. */
  hasOpenArgument: boolean
}

/** The loose words that have come since the last thing. */
interface Pending {
  readonly links: string[]
  readonly quantifiers: string[]
  readonly ordinals: Noun['items']
}

const PLACES: readonly Suffix[] = ['in', 'go', 'ex', 're']
const JOINS = /^(?:of|and|or|,)$/

/** Nothing, where a loose word leads nowhere, or it is unclear what a suffix belongs to. */
export function partsOf(
  chains: readonly Chain[],
  headChain: Chain,
  read: (chain: Chain) => Noun,
  hasArgument: boolean,
): Parts | undefined {
  if (chains.some((chain) => isUnclear(chain, chain === headChain))) return undefined
  const head = { ...read(headChain), isDenied: false }
  const parts: Parts = {
    before: [],
    after: [],
    head,
    place: placeOf(headChain),
    linked: [],
    belonging: [],
    adverbs: [],
    hasOpenArgument: false,
  }
  let pending: Pending = { links: [], quantifiers: [], ordinals: [] }
  let previous: Noun | undefined

  for (const { chain, word, type } of classifyChains(chains, headChain)) {
    const isBefore = chain.start < headChain.start
    if (type === 'link') pending.links.push(word)
    else if (type === 'quantifier') pending.quantifiers.push(word)
    else if (type === 'ordinal') pending.ordinals.push(...read(chain).items)
    else if (type === 'adverb') parts.adverbs.push(word)
    else if (type === 'modal') {
      if (parts.modal || !isBefore) return undefined
      parts.modal = { word, after: parts.before.length }
    } else {
      const noun = chain === headChain ? head : read(chain)
      noun.quantifier = pending.quantifiers.join(' ') || undefined
      noun.items.unshift(...pending.ordinals)
      const link = pending.links.join(' ')
      if (noun === head && !joinHead(parts, link, previous)) return undefined
      if (noun === head || addThing(parts, { link, noun, isBefore }, chain, previous))
        previous = noun
      pending = { links: [], quantifiers: [], ordinals: [] }
    }
  }
  if (pending.quantifiers.length + pending.ordinals.length > 0) return undefined
  // A denied thing with another after it starts a clause of its own.
  if (parts.after.slice(0, -1).some(({ isDenied }) => isDenied)) return undefined
  if (pending.links.length > 0)
    parts.linked.push({ link: spaced(...pending.links, hasArgument && 'this'), noun: undefined })
  else if (hasArgument) parts.hasOpenArgument = !pointAtArgument(parts)
  tidy(parts)
  return parts
}

/** With two places, or where `-no` could deny the topic or the talk of it. */
function isUnclear({ suffixes }: Chain, isHead: boolean): boolean {
  return (
    suffixes.filter((one) => PLACES.includes(one)).length > 1 ||
    (!isHead && suffixes.includes('no') && suffixes.includes('re'))
  )
}

function placeOf({ suffixes }: Chain): Suffix | undefined {
  return suffixes.find((suffix) => PLACES.includes(suffix))
}

export function prepositionFor(place: Suffix, noun: Noun | undefined): string {
  if (place !== 'in') return place === 'go' ? 'to' : place === 'ex' ? 'from' : 'about'
  const word = singular((noun && lastWordOf(noun))?.text.toLowerCase() ?? '')
  if (SURFACES.has(word)) return 'on'
  return POINTS.has(word) || (word === '' && /\d:\d\d|^\d/.test(noun?.items[0]?.text ?? ''))
    ? 'at'
    : 'in'
}

function isNumber(noun: Noun | undefined): noun is Noun {
  return (
    noun?.items.length === 1 &&
    noun.items[0]?.type === 'number' &&
    !noun.many &&
    !noun.mine &&
    !noun.isDenied
  )
}

/** What stands right before the head can be part of its thing: `only 1 Order-exist-is`, `Branch-en and Tag-exist-is`. */
function joinHead({ before, head }: Parts, link: string, previous: Noun | undefined): boolean {
  const last = previous === before.at(-1) ? previous : undefined
  if (link === '') {
    if (
      isNumber(last) &&
      head.items.length > 1 &&
      head.quantifier === undefined &&
      (head.many || last.items[0]?.text === '1')
    ) {
      head.items.unshift(...last.items)
      head.quantifier = before.pop()?.quantifier
    }
    return true
  }
  if (!last || !/^(?:and|or)$/.test(link)) return false
  head.lead = `${printNoun(last)} ${link}`
  before.pop()
  return true
}

/** Says whether it has become a part of its own, and has not joined another thing. */
function addThing(
  parts: Parts,
  thing: LinkedNoun & { readonly noun: Noun },
  chain: Chain,
  previous: Noun | undefined,
): boolean {
  const { link, noun, isBefore } = thing
  const plain = isBefore ? parts.before : parts.after
  const place = placeOf(chain)
  const quality = place === 're' && link === '' ? qualityOf(noun) : undefined
  if (quality) {
    // `Notify-me-ed Name-required-re`.
    const topic = without(noun, [quality])
    const is = isPlural(topic) ? 'are' : 'is'
    parts.linked.push({ link: 'that', noun: withMore(topic, [`${is} ${quality.text}`]) })
    return true
  }
  if (place) {
    const words = spaced(link, noun.isDenied && 'not', prepositionFor(place, noun))
    noun.isDenied = false
    parts.linked.push({ ...thing, link: words, isPlace: true })
    return true
  }
  if (
    link === '' &&
    previous &&
    mergeInto(previous, noun, previous === parts.head, previous === plain.at(-1))
  )
    return false

  const followsLinked = previous !== undefined && parts.linked.at(-1)?.noun === previous
  const joiner = link === '' && chain.gap.includes(',') ? ',' : link
  if (followsLinked && (isBefore ? JOINS.test(link) : true))
    parts.linked.push({ ...thing, link: joiner || (noun.isDenied ? 'with' : '') })
  else if (link === '' && (isBefore === true || joiner === '' || plain.length === 0))
    plain.push(noun)
  else if (plain.length > 0 && (isBefore === true || JOINS.test(joiner)))
    plain.at(-1)?.more.push(printLinked({ link: joiner, noun }))
  else if (!isBefore && JOINS.test(link)) parts.belonging.push(printLinked(thing))
  else parts.linked.push(thing)
  return plain.includes(noun) || parts.linked.at(-1)?.noun === noun
}

/** The last word of a chain, where it says something of the words before it. */
function qualityOf(noun: Noun): Word | undefined {
  const word = noun.items.at(-1)
  if (word?.type !== 'word' || noun.items.length === 1 || noun.many) return undefined
  const isQuality = isMostly(word, 'adjective') || baseOf(word.text, 'ed') !== undefined
  return isQuality && !canBe(word, 'noun') ? word : undefined
}

/** Two chains can be one thing: `Job-en at least 3`, `5 seconds`, `Plan A`. */
function mergeInto(previous: Noun, noun: Noun, isHead: boolean, isPlain: boolean): boolean {
  if (isNumber(noun) && previous.many && !countOfNoun(previous)) {
    previous.items.push(...noun.items)
    previous.quantifier = spaced(previous.quantifier, noun.quantifier) || undefined
    return true
  }
  if (isHead || noun.mine || noun.quantifier !== undefined) return false
  // `2 more Customer-en`.
  const isCount =
    previous.items[0]?.type === 'number' &&
    previous.items.slice(1).every(({ text }) => /^(?:more|other)$/.test(text))
  if (isCount && !previous.many && !previous.mine && !previous.isDenied && lastWordOf(noun)) {
    previous.items.push(...noun.items)
    Object.assign(previous, { many: noun.many, isDenied: noun.isDenied })
    return true
  }
  const isLabel =
    !noun.many &&
    !noun.isDenied &&
    noun.items.every(({ type, text }) => type !== 'word' || text.length === 1)
  if (!isLabel || !isPlain || valuesOf(previous).length > 0) return false
  previous.items.push(...noun.items.map(({ text }) => ({ type: 'name' as const, text })))
  return true
}

/** "These users", where a table of them follows. Says whether a thing stands for it. */
function pointAtArgument({ head, before, after, linked }: Parts): boolean {
  const hasOwnThing = head.items.length > 1
  const last = linked.at(-1)
  const nouns = [
    head,
    ...after,
    ...(hasOwnThing ? [] : before.slice(-1)),
    ...linked.flatMap(({ noun }) => noun ?? []).toReversed(),
  ]
  const open = nouns.filter(
    ({ mine, quantifier, items }) =>
      !mine && quantifier === undefined && items.every(({ type }) => type === 'word'),
  )
  // A step that ends in "with Query" has named what follows it.
  const shown =
    open.find((noun) => noun === last?.noun && last.link === 'with' && !last.isBefore) ??
    open.find((noun) => (noun === head ? noun.many : isPlural(noun))) ??
    open.find(({ items }) => items.slice(-2).some(({ text }) => CONTENTS.has(text.toLowerCase())))
  if (shown) shown.isShown = true
  return shown !== undefined
}

/** Puts what ends the sentence in the order of English. */
function tidy({ before, after, head, linked }: Parts): void {
  // A denied thing is "with no coupon", unless it is the only one that could be the subject.
  const isSubject =
    before.length === 1 &&
    head.items.length === 1 &&
    !head.mine &&
    !lastWordOf(head)?.verb?.particle
  for (const nouns of isSubject ? [after] : [before, after]) {
    for (const noun of nouns.filter(({ isDenied }) => isDenied)) {
      nouns.splice(nouns.indexOf(noun), 1)
      linked.push({ link: 'with', noun })
    }
  }
  const from = linked.findIndex(({ link }) => link === 'from')
  if (from > 0 && linked[from - 1]?.link === 'to')
    linked.splice(from - 1, 0, ...linked.splice(from, 1))
}

/** Something goes to a place or comes from one, as in `Ship-is Address-go`. */
export function hasDirection({ linked }: Parts): boolean {
  return linked.some(({ link, isPlace }) => isPlace === true && /^(?:to|from)$/.test(link))
}

export function printLinked({ link, noun }: LinkedNoun): string {
  if (!noun) return link
  if (link === 'per') return spaced(link, printNoun(noun).replace(/^the /, ''))
  return spaced(
    link,
    printNoun(
      noun,
      /(?:^| )(?:as|without)$/.test(link) &&
        namesOf(noun).length === 0 &&
        !isOrdinal(noun.items[0]?.text ?? '')
        ? 'a'
        : 'the',
    ),
  )
}
