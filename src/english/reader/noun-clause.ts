// The clause of a state whose head is only a thing: it exists, is had, is somewhere or has a value.
import type { Role } from '../../parser/step/head.js'
import type { Suffix } from '../../parser/step/suffixes.js'
import { simpleVerb } from '../words/inflect.js'
import { ATTRIBUTES, LOCATING_LINKS, NAMED_THINGS } from '../words/word-lists.js'
import type { Clause } from './clause.js'
import { isOrdinal } from './link-words.js'
import { choosePreposition, printLinked } from './linked-noun.js'
import {
  findLastWord,
  findNames,
  hasName,
  isPerson,
  lastWordText,
  withMore,
  without,
  type Noun,
  type Value,
} from './noun.js'
import { ownedBy } from './owner.js'
import type { Parts } from './parts.js'
import { printNoun } from './print-noun.js'
import { spaced } from './spaced.js'

const HAVE = simpleVerb('have')

/** The parts of the step, and what this kind of clause makes of them. */
interface NounState {
  readonly parts: Parts
  /** The things before the head, as one. */
  readonly subject: Noun | undefined
  /** The head, with the "of …" and "and …" that belong to it. */
  readonly thing: Noun
  /** The things without a link after the head, in English. */
  readonly complement: string
}

/** Nothing, where it would be a guess which of those is meant. */
export function buildNounClause(parts: Parts, role: Role | undefined): Clause | undefined {
  const [first, second, third] = parts.before
  if (third) return undefined
  const subject = second ? ownedBy(second, first) : first
  const thing = withMore(parts.head, parts.belonging)
  const complement = spaced(...parts.after.map(printComplement))
  const state = { parts, subject, thing, complement }

  if (parts.place) return sayWhereItIs(state, parts.place)
  if (!findLastWord(thing)) return sayOfBareValue(state)
  if (complement !== '') return sayWithComplement(state)
  if (subject) return sayItIsOrHas(subject, thing)

  const value = thing.many ? undefined : findNames(thing).at(-1)
  return value ? sayOfThingWithValue(state, value, role) : sayItIsThere(thing)
}

function printComplement(noun: Noun): string {
  return printNoun(noun, hasName(noun) ? 'the' : 'a')
}

/** `Item Cart-in-is` reads "the item is in the cart". `Home-page-in-is` reads "I am on the home page". */
function sayWhereItIs({ parts, subject, thing }: NounState, place: Suffix): Clause | undefined {
  const [located, other] = subject ? [subject, ...parts.after] : parts.after
  if (other) return undefined
  const rest = spaced(choosePreposition(place, thing), printNoun(thing))
  if (located) return { subject: located, rest }
  return place === 'in' ? { subject: 'I', rest } : undefined
}

/** For a head that has values and no word. */
function sayOfBareValue({ parts, subject, thing, complement }: NounState): Clause | undefined {
  // `Header-"a" "b"-is` reads "the header "a" is "b"".
  if (subject) return sayItEquals(subject, spaced(printNoun(parts.head), complement), parts)
  // `"a"-me-is` reads "I have "a"".
  if (thing.mine)
    return { subject: 'I', verb: HAVE, rest: spaced(printNoun(notMine(thing)), complement) }
  // `"a"-is Box-in` reads ""a" is in the box".
  const saysSomething = parts.linked.length > 0 || complement !== ''
  return saysSomething ? { subject: thing, rest: complement } : undefined
}

function sayWithComplement({ parts, subject, thing, complement }: NounState): Clause {
  const { after, linked } = parts
  // `Item-en-1-is Cart-me` reads "my cart has 1 item".
  const [owner, other] = after
  const isFollowedByOwner = owner?.mine === true && !other
  if (thing.many && !subject && isFollowedByOwner) return { subject: owner, verb: HAVE, thing }

  const isFollowedByNames = after.every((noun) => !findLastWord(noun))
  if (thing.many && isFollowedByNames) {
    const named = withMore(thing, [complement])
    // `Store Tag-en-is "a"` reads "the store has the tags "a"".
    if (subject) return { subject, verb: HAVE, rest: printNoun(named) }
    // `Box-in Tag-en-is "a"` reads "the tags "a" are in the box".
    if (linked[0]?.isPlace) return { subject: named }
  }
  // `Status-is "paid"` reads "the status is "paid"".
  return { subject: ownedBy(thing, subject), rest: complement }
}

/** "The user is an admin", but "my cart has 5 items". */
function sayItIsOrHas(subject: Noun, thing: Noun): Clause {
  const isKindOfPerson = isPerson(thing) && isPerson(subject) && !hasName(thing)
  const isMeasure = thing.items[0]?.type === 'number'
  if (!thing.many && (isKindOfPerson || isMeasure)) return { subject, rest: printNoun(thing, 'a') }
  return { subject, verb: HAVE, thing }
}

/** For a thing by itself: "there is an error", "I am an admin" or "I have an order". */
function sayItIsThere(thing: Noun): Clause {
  if (!thing.mine) return { subject: 'there', thing }
  const isOnePerson = findLastWord(thing)?.isPerson === true && !thing.many
  if (isOnePerson) return { subject: 'I', rest: printNoun(notMine(thing), 'a') }
  return { subject: 'I', verb: HAVE, thing: notMine(thing) }
}

/** The value is either what the thing is, "the title is "a"", or its name, "there is a file "a"". */
function sayOfThingWithValue(
  { parts, thing }: NounState,
  value: Value,
  role: Role | undefined,
): Clause | undefined {
  const sayItIsValue = (): Clause => sayItEquals(without(parts.head, [value]), value.text, parts)
  const word = lastWordText(thing)
  if (ATTRIBUTES.has(word.toLowerCase())) return sayItIsValue()

  const isSomeone = findLastWord(thing)?.isPerson === true
  const isNamedByValue = NAMED_THINGS.has(word) || isSomeone
  if (!isNamedByValue) {
    // A Given may well set up a thing of that name, and a place may well say where that thing is.
    const couldBeName = role === 'Given' || isLocated(parts)
    return couldBeName ? undefined : sayItIsValue()
  }

  // `Order-"7"-me-is` reads "I have the order "7"".
  if (thing.mine) return isSomeone ? undefined : { subject: 'I', verb: HAVE, thing: notMine(thing) }
  // `first Item-"a"-is` reads "the first item is "a"".
  if (startsWithOrdinal(thing)) return sayItIsValue()
  // `Box-in File-"a"-is` reads "the file "a" is in the box".
  if (isLocated(parts)) return { subject: thing }
  // A Then could as well check which one it is, unless a "with" goes on to describe it.
  const saysItExists = role !== 'Then' || parts.linked[0]?.link === 'with'
  return saysItExists ? { subject: 'there', thing } : undefined
}

function isLocated({ linked: [next] }: Parts): boolean {
  return next !== undefined && (next.isPlace === true || LOCATING_LINKS.has(next.link))
}

function startsWithOrdinal({ items: [first] }: Noun): boolean {
  return first?.type === 'word' && isOrdinal(first.text)
}

function notMine(thing: Noun): Noun {
  return { ...thing, mine: false }
}

/**
 * Whose it is, and where, goes with the subject: "the title of the page in the list is "a"".
 * The places that it uses are taken out of `linked`, so that they don't end the sentence as well.
 */
function sayItEquals(subject: Noun, value: string, { belonging, linked }: Parts): Clause {
  const owners = belonging.filter((phrase) => phrase.startsWith('of '))
  const furtherValues = belonging.filter((phrase) => !phrase.startsWith('of '))
  const areAllBeforeHead = linked.every(({ isBefore }) => isBefore)
  const places = areAllBeforeHead ? linked.splice(0) : []
  return {
    subject: withMore(subject, [...owners, ...places.map(printLinked)]),
    rest: spaced(value, ...furtherValues),
  }
}
