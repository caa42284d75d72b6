// The clause of a state whose head is only a thing: it exists, is had, is somewhere or has a value.
import type { Role } from '../../parser/step/head.js'
import type { Suffix } from '../../parser/step/suffixes.js'
import { simpleVerb } from '../words/inflect.js'
import {
  AMOUNTS,
  ATTRIBUTES,
  COMPARING_LINKS,
  LOCATING_LINKS,
  NAMED_THINGS,
  TEXTS,
} from '../words/word-lists.js'
import type { Clause } from './clause.js'
import { joinPhrases } from './join-phrases.js'
import { isOrdinal } from './link-words.js'
import { choosePreposition, printLinked } from './linked-noun.js'
import {
  findLastWord,
  findNames,
  hasName,
  isPerson,
  lastWordText,
  withTrailingPhrases,
  without,
  type Noun,
  type Value,
} from './noun.js'
import { ownedBy } from './owner.js'
import type { SentenceParts } from './parts.js'
import { printNoun } from './print-noun.js'

const HAVE = simpleVerb('have')

/** The parts of the step, and what this kind of clause makes of them. */
interface NounState {
  readonly parts: SentenceParts
  /** The things before the head, as one. */
  readonly subject: Noun | undefined
  /** The head, with the "of …" and "and …" that belong to it. */
  readonly thing: Noun
  /** The things without a link after the head, in English. */
  readonly complement: string
}

/**
 * The clause for a state whose head is only a thing. It says that the thing exists, is had, is
 * somewhere or has a value. Gives undefined where choosing among those would be a guess.
 */
export function buildNounClause(parts: SentenceParts, role: Role | undefined): Clause | undefined {
  // Two things before the head are an owner and what it owns. Three are too many to relate.
  const [first, second, third] = parts.thingsBefore
  if (third) return undefined
  const subject = second ? ownedBy(second, first) : first
  const thing = withTrailingPhrases(parts.head, parts.phrasesOfHead)
  const complement = joinPhrases(...parts.thingsAfter.map(printComplement))
  const state = { parts, subject, thing, complement }

  if (parts.place) return sayWhereItIs(state, parts.place)
  if (!findLastWord(thing)) return sayOfBareValue(state)
  if (complement !== '') return sayWithComplement(state)
  if (subject) return sayItIsOrHas(subject, thing)

  // `Stock-level-is below 20` reads "the stock level is below 20".
  const [linked] = parts.linkedThings
  const isMeasured =
    AMOUNTS.has(lastWordText(thing)) ||
    ATTRIBUTES.has(lastWordText(thing)) ||
    linked?.noun?.items[0]?.type === 'number'
  if (linked && !linked.isBefore && COMPARING_LINKS.has(linked.link) && isMeasured && !thing.isMany)
    return { subject: thing }
  const value = thing.isMany ? undefined : findNames(thing).at(-1)
  return value ? sayOfThingWithValue(state, value, role) : sayItIsThere(thing)
}

/** The clause for a head behind a link: `Van near Depot-is` reads "the van is near the depot". */
export function buildLocatedClause({
  thingsBefore,
  thingsAfter,
  head,
  linkToHead,
  place,
}: SentenceParts): Clause | undefined {
  const [subject, other] = [...thingsBefore, ...thingsAfter]
  const endsInThing =
    findLastWord(head)?.usual[0] !== 'verb' && findLastWord(head)?.usual[0] !== 'adjective'
  if (!subject || other || place || !endsInThing) return undefined
  return { subject, afterVerb: joinPhrases(linkToHead, printNoun(head)) }
}

function printComplement(noun: Noun): string {
  return printNoun(noun, hasName(noun) ? 'the' : 'a')
}

/**
 * The clause for a head with a place suffix. `Item Cart-in-is` reads "the item is in the cart", and
 * `Home-page-in-is` reads "I am on the home page".
 */
function sayWhereItIs({ parts, subject, thing }: NounState, place: Suffix): Clause | undefined {
  const candidates = subject ? [subject, ...parts.thingsAfter] : parts.thingsAfter
  if (candidates.length > 1) return undefined
  const [located] = candidates
  const where = joinPhrases(choosePreposition(place, thing), printNoun(thing))
  if (located) return { subject: located, afterVerb: where }
  return place === 'in' ? { subject: 'I', afterVerb: where } : undefined
}

/** The clause for a head that has values and no word, such as `"a"-is`. */
function sayOfBareValue({ parts, subject, thing, complement }: NounState): Clause | undefined {
  // `Header-"a" "b"-is` reads "the header "a" is "b"".
  if (subject) return sayItEquals(subject, joinPhrases(printNoun(parts.head), complement), parts)
  // `"a"-me-is` reads "I have "a"".
  if (thing.isMine)
    return {
      subject: 'I',
      verb: HAVE,
      afterVerb: joinPhrases(printNoun(notMine(thing)), complement),
    }
  // `"a"-is Box-in` reads ""a" is in the box".
  const saysSomething = parts.linkedThings.length > 0 || complement !== ''
  return saysSomething ? { subject: thing, afterVerb: complement } : undefined
}

/** The clause for a head that things or values without a link follow: `Status-is "paid"`. */
function sayWithComplement({ parts, subject, thing, complement }: NounState): Clause {
  const { thingsAfter, linkedThings } = parts
  // `Item-en-1-is Cart-me` reads "my cart has 1 item".
  const [owner] = thingsAfter
  const isFollowedByOwner = thingsAfter.length === 1 && owner?.isMine === true
  if (thing.isMany && !subject && isFollowedByOwner) return { subject: owner, verb: HAVE, thing }

  const isFollowedByNames = thingsAfter.every((noun) => !findLastWord(noun))
  if (thing.isMany && isFollowedByNames) {
    const named = withTrailingPhrases(thing, [complement])
    // `Store Tag-en-is "a"` reads "the store has the tags "a"".
    if (subject) return { subject, verb: HAVE, afterVerb: printNoun(named) }
    // `Box-in Tag-en-is "a"` reads "the tags "a" are in the box".
    if (linkedThings[0]?.isPlace) return { subject: named }
  }
  // `Status-is "paid"` reads "the status is "paid"".
  return { subject: ownedBy(thing, subject), afterVerb: complement }
}

/**
 * Joins a subject and a thing with "be" or "have": "the user is an admin", but "my cart has 5
 * items".
 */
function sayItIsOrHas(subject: Noun, thing: Noun): Clause {
  const isKindOfPerson = isPerson(thing) && isPerson(subject) && !hasName(thing)
  const isMeasure = thing.items[0]?.type === 'number'
  if (!thing.isMany && (isKindOfPerson || isMeasure))
    return { subject, afterVerb: printNoun(thing, 'a') }
  return { subject, verb: HAVE, thing }
}

/** The clause for a thing by itself: "there is an error", "I am an admin" or "I have an order". */
function sayItIsThere(thing: Noun): Clause {
  if (!thing.isMine) return { subject: 'there', thing }
  const isOnePerson = findLastWord(thing)?.isPerson === true && !thing.isMany
  if (isOnePerson) return { subject: 'I', afterVerb: printNoun(notMine(thing), 'a') }
  return { subject: 'I', verb: HAVE, thing: notMine(thing) }
}

/**
 * The clause for a lone thing with a value. The value is either what the thing is, "the title is
 * "a"", or its name, "there is a file "a"". Gives undefined where it could be either.
 */
function sayOfThingWithValue(
  { parts, thing }: NounState,
  value: Value,
  role: Role | undefined,
): Clause | undefined {
  const sayItIsValue = (): Clause => sayItEquals(without(parts.head, [value]), value.text, parts)
  const word = lastWordText(thing)
  // `Letter-in Text-"refund"-is` reads "the text "refund" is in the letter".
  if (TEXTS.has(word) && thing.items.length === 2 && isLocated(parts)) return { subject: thing }
  if (ATTRIBUTES.has(word.toLowerCase()) || AMOUNTS.has(word)) return sayItIsValue()

  const isSomeone = findLastWord(thing)?.isPerson === true
  const isNamedByValue = NAMED_THINGS.has(word) || isSomeone
  if (!isNamedByValue) {
    // `Result-en-in Room-"Elm"-is` reads "the room "Elm" is in the results".
    const isInCollection = parts.linkedThings[0]?.noun?.isMany === true
    if (isLocated(parts))
      return value.type === 'name' && isInCollection ? { subject: thing } : undefined
    // A Given may well set up a thing of that name, but a name has no fraction, and is not mine.
    const isAmount = value.type === 'number' && (thing.isMine || value.text.includes('.'))
    const couldBeName = role === 'Given' && !isAmount
    return couldBeName ? undefined : sayItIsValue()
  }

  // `Order-"7"-me-is` reads "I have the order "7"".
  if (thing.isMine)
    return isSomeone ? undefined : { subject: 'I', verb: HAVE, thing: notMine(thing) }
  // `first Item-"a"-is` reads "the first item is "a"".
  if (startsWithOrdinal(thing)) return sayItIsValue()
  // `Box-in File-"a"-is` reads "the file "a" is in the box".
  if (isLocated(parts)) return { subject: thing }
  // A Then could as well check which one it is, unless a "with" goes on to describe it.
  const saysItExists = role !== 'Then' || parts.linkedThings[0]?.link === 'with'
  return saysItExists ? { subject: 'there', thing } : undefined
}

/** Whether the first linked thing says where the head's thing is: "in the box", "near the door". */
function isLocated({ linkedThings }: SentenceParts): boolean {
  const [first] = linkedThings
  return first !== undefined && (first.isPlace === true || LOCATING_LINKS.has(first.link))
}

function startsWithOrdinal({ items: [first] }: Noun): boolean {
  return first?.type === 'word' && isOrdinal(first.text)
}

function notMine(thing: Noun): Noun {
  return { ...thing, isMine: false }
}

/**
 * The clause that says a subject is a value. Owners and places go with the subject: "the title of
 * the page in the list is "a"". Those places are taken out of `linkedThings`, so that they don't
 * end the sentence as well.
 */
function sayItEquals(
  subject: Noun,
  value: string,
  { phrasesOfHead, linkedThings }: SentenceParts,
): Clause {
  const owners = phrasesOfHead.filter((phrase) => phrase.startsWith('of '))
  const furtherValues = phrasesOfHead.filter((phrase) => !phrase.startsWith('of '))
  const areAllBeforeHead = linkedThings.every(({ isBefore }) => isBefore)
  const places = areAllBeforeHead ? linkedThings.splice(0) : []
  return {
    subject: withTrailingPhrases(subject, [
      ...owners,
      ...places.map((place) => printLinked(place)),
    ]),
    afterVerb: joinPhrases(value, ...furtherValues),
  }
}
