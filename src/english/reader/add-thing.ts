// Gives one thing its part in a sentence, or joins it to the thing before it.
import type { Suffix } from '../../parser/step/suffixes.js'
import type { Chain } from '../../parser/step/syntax.js'
import { baseOf } from '../words/inflect.js'
import { canBe, isMostly } from '../words/word-class.js'
import { CONJUNCTIONS, COUNT_MODIFIERS, JOINERS, LOCATING_LINKS } from '../words/word-lists.js'
import { joinPhrases } from './join-phrases.js'
import { choosePreposition, printLinked, type LinkedNoun } from './linked-noun.js'
import {
  findCount,
  findLastWord,
  hasName,
  isPlural,
  trailingValues,
  withTrailingPhrases,
  without,
  type Noun,
} from './noun.js'
import type { SentenceParts } from './parts.js'
import { printNoun } from './print-noun.js'

/** A chain that is not the head. Its link is empty where no loose word leads into it. */
interface Thing extends LinkedNoun {
  readonly noun: Noun
  readonly isBefore: boolean
}

/** A thing becomes a part of its own, or joins another thing. */
type Outcome = 'own part' | 'joined'

const PLACES: readonly Suffix[] = ['in', 'go', 'ex', 're']

/** The suffixes of a chain that read as a preposition: `-in`, `-go`, `-ex` and `-re`. */
export function findPlaces({ suffixes }: Chain): Suffix[] {
  return suffixes.filter((suffix) => PLACES.includes(suffix))
}

/**
 * Merges the thing right before the head into the head, where it is the head's count or is joined
 * to the head by "and" or "or". `link` is the loose words before the head, and `previous` the
 * latest thing. Returns false if a link stands there that can't be read so.
 */
export function joinToHead(
  parts: SentenceParts,
  link: string,
  previous: Noun | undefined,
): boolean {
  const { thingsBefore, head } = parts
  const neighbour = previous === thingsBefore.at(-1) ? previous : undefined
  if (link === '') {
    // `only 1 Order-exist-is` reads "there is only 1 order".
    if (neighbour && countsHead(neighbour, head)) {
      head.items.unshift(...neighbour.items)
      head.quantifier = neighbour.quantifier
      thingsBefore.pop()
    }
    return true
  }
  // `Fare between 14 and 18-is` reads "the fare is between 14 and 18".
  const endsRange = link === 'and' && neighbour?.trailingPhrases.at(-1)?.startsWith('between ')
  if (neighbour && (endsRange || LOCATING_LINKS.has(link))) {
    parts.linkToHead = joinPhrases(endsRange ? neighbour.trailingPhrases.pop() : undefined, link)
    return true
  }

  // `Branch-en and Tag-exist-is` reads "the branches and the tag exist".
  if (!neighbour || !CONJUNCTIONS.has(link)) return false
  head.leadingPhrase = `${printNoun(neighbour)} ${link}`
  thingsBefore.pop()
  return true
}

/**
 * Whether a chain before the head says how many of the head's thing there are: `1 Order-exist-is`.
 */
function countsHead(neighbour: Noun, head: Noun): boolean {
  // A head of one word is only a verb, with no thing to count.
  const headHasThing = head.items.length > 1
  const agreesInNumber = head.isMany || neighbour.items[0]?.text === '1'
  return isBareNumber(neighbour) && headHasThing && head.quantifier === undefined && agreesInNumber
}

function isBareNumber(noun: Noun): boolean {
  return noun.items.length === 1 && noun.items[0]?.type === 'number' && hasNoSuffix(noun)
}

function hasNoSuffix({ isMany, isMine, isDenied }: Noun): boolean {
  return !isMany && !isMine && !isDenied
}

/**
 * Adds a chain that is not the head to the sentence's parts, as a part of its own or joined to an
 * earlier thing. `previous` is the latest thing that is a part of its own.
 */
export function addThing(
  parts: SentenceParts,
  thing: Thing,
  chain: Chain,
  previous: Noun | undefined,
): Outcome {
  const { link, noun, isBefore } = thing
  const [place] = findPlaces(chain)
  if (place) {
    parts.linkedThings.push(linkByPlace(thing, place))
    return 'own part'
  }
  if (link === '' && previous && mergeIntoPrevious(parts, thing, previous)) return 'joined'

  const followsComma = link === '' && chain.gap.includes(',')
  const joiner = followsComma ? ',' : link
  const followsLinked = previous !== undefined && parts.linkedThings.at(-1)?.noun === previous
  // `Locker-assign-do for "Ann" and "Bo"` reads "I assign the locker for "Ann" and "Bo"".
  if (followsLinked && (!isBefore || JOINERS.has(link))) {
    // A denied thing without a link reads "with no coupon".
    const impliedLink = noun.isDenied ? 'with' : ''
    parts.linkedThings.push({ ...thing, link: joiner || impliedLink })
    return 'own part'
  }
  return addBesideHead(parts, thing, joiner)
}

/**
 * Adds a thing that doesn't continue a phrase such as "for Ann". Without a link it is a possible
 * subject or object. With "of" or "and" it joins its neighbour, and with another link it ends the
 * sentence. `joiner` is the thing's link, or the comma before it.
 */
function addBesideHead(parts: SentenceParts, thing: Thing, joiner: string): Outcome {
  const { link, noun, isBefore } = thing
  const unlinked = isBefore ? parts.thingsBefore : parts.thingsAfter
  const neighbour = unlinked.at(-1)

  const continuesList = !isBefore && joiner === ',' && neighbour !== undefined
  if (link === '' && !continuesList) {
    unlinked.push(noun)
    return 'own part'
  }
  // `Owner of Shop Notify-ed` reads "the owner of the shop was notified".
  if (neighbour && (isBefore || JOINERS.has(joiner))) {
    const phrase = printLinked({ link: joiner, noun })
    // "250 grams of flour" has no "the".
    const isQuantity = findCount(neighbour) !== undefined && !hasName(noun) && !noun.isMany
    neighbour.trailingPhrases.push(isQuantity ? phrase.replace(/^of the /, 'of ') : phrase)
    return 'joined'
  }
  // `Photo-page-visit-do of "otto"` reads "I visit the photo page of "otto"".
  if (!isBefore && JOINERS.has(link)) {
    parts.phrasesOfHead.push(printLinked(thing))
    return 'joined'
  }
  parts.linkedThings.push(thing)
  return 'own part'
}

/** Turns a thing's place suffix into its preposition: `Cart-me-go` is "to my cart". */
function linkByPlace(thing: Thing, place: Suffix): LinkedNoun {
  const { link, noun } = thing
  const isBareTopic = place === 're' && link === ''
  const statement = isBareTopic ? topicAsStatement(noun) : undefined
  if (statement) return { link: 'that', noun: statement }

  // A `-no` moves from the noun to the link: "not in the box", rather than "in no box".
  const not = noun.isDenied ? 'not' : undefined
  noun.isDenied = false
  return { ...thing, link: joinPhrases(link, not, choosePreposition(place, noun)), isPlace: true }
}

/**
 * Reads a `-re` chain as a statement, if its last word describes the others: `Name-required-re` is
 * "the name is required".
 */
function topicAsStatement(noun: Noun): Noun | undefined {
  const word = noun.items.at(-1)
  if (word?.type !== 'word' || noun.items.length === 1 || noun.isMany) return undefined
  const describes = isMostly(word, 'adjective') || baseOf(word.text, 'ed') !== undefined
  if (!describes || canBe(word, 'noun')) return undefined
  const topic = without(noun, [word])
  const be = isPlural(topic) ? 'are' : 'is'
  return withTrailingPhrases(topic, [`${be} ${word.text}`])
}

/** Merges a chain into the `previous` one where the two are one thing. Returns whether it did. */
function mergeIntoPrevious(
  parts: SentenceParts,
  { noun, isBefore }: Thing,
  previous: Noun,
): boolean {
  // A plural and its count: `Job-en at least 3`.
  if (isBareNumber(noun) && previous.isMany && !findCount(previous)) {
    previous.items.push(...noun.items)
    previous.quantifier = joinPhrases(previous.quantifier, noun.quantifier) || undefined
    return true
  }
  if (previous === parts.head || noun.isMine || noun.quantifier !== undefined) return false

  // A count and its thing: `5 seconds`, `2 more Customer-en`.
  const isUnitInQuotes =
    previous.items[0]?.text.includes('.') === true && noun.items[0]?.type === 'name'
  if (isOnlyCount(previous) && (findLastWord(noun) !== undefined || isUnitInQuotes)) {
    previous.items.push(...noun.items)
    previous.isMany = noun.isMany
    previous.isDenied = noun.isDenied
    return true
  }

  // A thing and its label: `Plan A`.
  const unlinked = isBefore ? parts.thingsBefore : parts.thingsAfter
  const canTakeLabel = previous === unlinked.at(-1) && trailingValues(previous).length === 0
  if (canTakeLabel && isLabel(noun)) {
    previous.items.push(...noun.items.map(({ text }) => ({ type: 'name' as const, text })))
    return true
  }
  return false
}

/** Whether a noun is a count that still lacks its thing, such as "2" or "2 more". */
function isOnlyCount(noun: Noun): boolean {
  const [first, ...rest] = noun.items
  const hasOnlyModifiers = rest.every(({ text }) => COUNT_MODIFIERS.has(text))
  return first?.type === 'number' && hasOnlyModifiers && hasNoSuffix(noun)
}

/** Whether a noun is only values and single letters, as the `A` of `Plan A` is. */
function isLabel(noun: Noun): boolean {
  const hasRealWord = noun.items.some(({ type, text }) => type === 'word' && text.length !== 1)
  return hasNoSuffix(noun) && !hasRealWord
}
