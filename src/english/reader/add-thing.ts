// Gives one thing its part in a sentence, or joins it to the thing before it.
import type { Suffix } from '../../parser/step/suffixes.js'
import type { Chain } from '../../parser/step/syntax.js'
import { baseOf } from '../words/inflect.js'
import { canBe, isMostly } from '../words/word-class.js'
import { CONJUNCTIONS, COUNT_MODIFIERS, JOINERS } from '../words/word-lists.js'
import { choosePreposition, printLinked, type LinkedNoun } from './linked-noun.js'
import {
  findCount,
  findLastWord,
  isPlural,
  trailingValues,
  withMore,
  without,
  type Noun,
} from './noun.js'
import type { Parts } from './parts.js'
import { printNoun } from './print-noun.js'
import { spaced } from './spaced.js'

/** A chain that is not the head. Its link is empty where no loose word leads into it. */
interface Thing extends LinkedNoun {
  readonly noun: Noun
  readonly isBefore: boolean
}

/** A thing becomes a part of its own, or joins another thing. */
type Outcome = 'own part' | 'joined'

const PLACES: readonly Suffix[] = ['in', 'go', 'ex', 're']

export function findPlaces({ suffixes }: Chain): Suffix[] {
  return suffixes.filter((suffix) => PLACES.includes(suffix))
}

/** Takes what stands right before the head into its thing. False, for a link that can't be placed. */
export function joinToHead(
  { before, head }: Parts,
  link: string,
  previous: Noun | undefined,
): boolean {
  const neighbour = previous === before.at(-1) ? previous : undefined
  if (link === '') {
    // `only 1 Order-exist-is` reads "there is only 1 order".
    if (neighbour && countsHead(neighbour, head)) {
      head.items.unshift(...neighbour.items)
      head.quantifier = neighbour.quantifier
      before.pop()
    }
    return true
  }
  // `Branch-en and Tag-exist-is` reads "the branches and the tag exist".
  if (!neighbour || !CONJUNCTIONS.has(link)) return false
  head.lead = `${printNoun(neighbour)} ${link}`
  before.pop()
  return true
}

function countsHead(number: Noun, head: Noun): boolean {
  const headHasThing = head.items.length > 1
  const agrees = head.many || number.items[0]?.text === '1'
  return isBareNumber(number) && headHasThing && head.quantifier === undefined && agrees
}

function isBareNumber(noun: Noun): boolean {
  return noun.items.length === 1 && noun.items[0]?.type === 'number' && hasNoSuffix(noun)
}

function hasNoSuffix({ many, mine, isDenied }: Noun): boolean {
  return !many && !mine && !isDenied
}

/** `previous` is the latest thing that is a part of its own. */
export function addThing(
  parts: Parts,
  thing: Thing,
  chain: Chain,
  previous: Noun | undefined,
): Outcome {
  const { link, noun, isBefore } = thing
  const [place] = findPlaces(chain)
  if (place) {
    parts.linked.push(linkByPlace(thing, place))
    return 'own part'
  }
  if (link === '' && previous && mergeIntoPrevious(parts, thing, previous)) return 'joined'

  const followsComma = link === '' && chain.gap.includes(',')
  const joiner = followsComma ? ',' : link
  const followsLinked = previous !== undefined && parts.linked.at(-1)?.noun === previous
  // `Locker-assign-do for "Ann" and "Bo"` reads "I assign the locker for "Ann" and "Bo"".
  if (followsLinked && (!isBefore || JOINERS.has(link))) {
    const impliedLink = noun.isDenied ? 'with' : ''
    parts.linked.push({ ...thing, link: joiner || impliedLink })
    return 'own part'
  }
  return addBesideHead(parts, thing, joiner)
}

/** For a thing that continues no linked one. `joiner` is its link, or the comma before it. */
function addBesideHead(parts: Parts, thing: Thing, joiner: string): Outcome {
  const { link, noun, isBefore } = thing
  const unlinked = isBefore ? parts.before : parts.after
  const neighbour = unlinked.at(-1)

  const continuesList = !isBefore && joiner === ',' && neighbour !== undefined
  if (link === '' && !continuesList) {
    unlinked.push(noun)
    return 'own part'
  }
  // `Owner of Shop Notify-ed` reads "the owner of the shop was notified".
  if (neighbour && (isBefore || JOINERS.has(joiner))) {
    neighbour.more.push(printLinked({ link: joiner, noun }))
    return 'joined'
  }
  // `Photo-page-visit-do of "otto"` reads "I visit the photo page of "otto"".
  if (!isBefore && JOINERS.has(link)) {
    parts.belonging.push(printLinked(thing))
    return 'joined'
  }
  parts.linked.push(thing)
  return 'own part'
}

/** `Cart-me-go` is "to my cart". A `-no` moves from the noun to the link: "not in the box". */
function linkByPlace(thing: Thing, place: Suffix): LinkedNoun {
  const { link, noun } = thing
  const statement = place === 're' && link === '' ? topicAsStatement(noun) : undefined
  if (statement) return { link: 'that', noun: statement }

  const words = spaced(link, noun.isDenied && 'not', choosePreposition(place, noun))
  noun.isDenied = false
  return { ...thing, link: words, isPlace: true }
}

/** `Name-required-re` is "the name is required". Nothing, unless its last word describes the rest. */
function topicAsStatement(noun: Noun): Noun | undefined {
  const word = noun.items.at(-1)
  if (word?.type !== 'word' || noun.items.length === 1 || noun.many) return undefined
  const describes = isMostly(word, 'adjective') || baseOf(word.text, 'ed') !== undefined
  if (!describes || canBe(word, 'noun')) return undefined
  const topic = without(noun, [word])
  const be = isPlural(topic) ? 'are' : 'is'
  return withMore(topic, [`${be} ${word.text}`])
}

/** Two chains can be one thing. Says whether these are, and so have been merged. */
function mergeIntoPrevious(parts: Parts, { noun, isBefore }: Thing, previous: Noun): boolean {
  // A plural and its count: `Job-en at least 3`.
  if (isBareNumber(noun) && previous.many && !findCount(previous)) {
    previous.items.push(...noun.items)
    previous.quantifier = spaced(previous.quantifier, noun.quantifier) || undefined
    return true
  }
  if (previous === parts.head || noun.mine || noun.quantifier !== undefined) return false

  // A count and its thing: `5 seconds`, `2 more Customer-en`.
  if (isOnlyCount(previous) && findLastWord(noun)) {
    previous.items.push(...noun.items)
    previous.many = noun.many
    previous.isDenied = noun.isDenied
    return true
  }

  // A thing and its label: `Plan A`.
  const unlinked = isBefore ? parts.before : parts.after
  const canTakeLabel = previous === unlinked.at(-1) && trailingValues(previous).length === 0
  if (canTakeLabel && isLabel(noun)) {
    previous.items.push(...noun.items.map(({ text }) => ({ type: 'name' as const, text })))
    return true
  }
  return false
}

/** As "2" and "2 more" are. */
function isOnlyCount(noun: Noun): boolean {
  const [first, ...rest] = noun.items
  const hasOnlyModifiers = rest.every(({ text }) => COUNT_MODIFIERS.has(text))
  return first?.type === 'number' && hasOnlyModifiers && hasNoSuffix(noun)
}

/** It is only values and single letters. */
function isLabel(noun: Noun): boolean {
  const hasRealWord = noun.items.some(({ type, text }) => type === 'word' && text.length !== 1)
  return hasNoSuffix(noun) && !hasRealWord
}
