// The clause of a step whose head has a verb or an adjective.
import { inflect, simpleVerb, type Verb } from '../words/inflect.js'
import { ATTRIBUTES, HOLDINGS, INTRODUCING_VERBS, SETTERS } from '../words/word-lists.js'
import type { Clause } from './clause.js'
import { choosePreposition } from './linked-noun.js'
import {
  canAct,
  findCount,
  findNames,
  hasName,
  isPlural,
  lastWordText,
  withMore,
  without,
  type Noun,
} from './noun.js'
import { ownedBy } from './owner.js'
import type { Parts } from './parts.js'
import type { Predicate } from './predicate.js'
import { printNoun } from './print-noun.js'
import { spaced } from './spaced.js'
import { findParticipants, type Participants, type VerbUse } from './who-does-what.js'

/** What stands around a verb or an adjective. */
interface Frame {
  /** The things before it, the head's own last. */
  readonly things: readonly Noun[]
  /** The head is only the verb or the adjective, with `-me`. */
  readonly isMe: boolean
  /** The values and the things without a link that follow it. */
  readonly complement: string
  /** What comes after the complement, such as the head's own place. */
  readonly ending: string
}

/** Nothing, where it would be a guess what the subject is. */
export function buildPredicateClause(
  parts: Parts,
  predicate: Predicate,
  { isAction, isPast }: Pick<VerbUse, 'isAction' | 'isPast'>,
): Clause | undefined {
  const { verb, leadingVerb } = predicate
  if (!predicate.thing && needsThing(parts.head)) return undefined
  const frame = buildFrame(parts, predicate)
  if (!verb) return buildAdjectiveClause(predicate.word.text, frame)

  const isAboutArgument = !isAction && takesArgumentAsObject(verb, frame, parts)
  const complement = isAboutArgument ? 'this' : frame.complement
  const use: VerbUse = {
    verb,
    things: frame.things,
    isMe: frame.isMe,
    isAction: isAction || leadingVerb !== undefined,
    isPast,
    hasComplement: complement !== '',
  }
  const participants = findParticipants(use, parts)
  if (!participants) return undefined
  return buildVerbClause(verb, leadingVerb, participants, { ...frame, complement })
}

/** A plural, a count or an "and" needs a thing to belong to. */
function needsThing({ many, quantifier, lead }: Noun): boolean {
  return many || quantifier !== undefined || lead !== undefined
}

function buildFrame(parts: Parts, { thing, values }: Predicate): Frame {
  const { head, before, after, place, belonging } = parts
  const things = [...before]
  // With a place of its own, the head's thing is where it happens, and takes no other part.
  if (thing && !place) things.push(thing)
  const where = place && spaced(choosePreposition(place, thing), thing && printNoun(thing))

  // An "of …" after the head belongs to the last thing. Without one, it follows the verb.
  const last = things.pop()
  if (last) things.push(withMore(last, belonging))
  const leftOver = last ? undefined : belonging.join(' ')

  return {
    things,
    isMe: head.mine && !thing,
    complement: spaced(...values.map(({ text }) => text), ...after.map((noun) => printNoun(noun))),
    ending: spaced(leftOver, where),
  }
}

/** `Cart-me Empty-is` reads "my cart is empty". */
function buildAdjectiveClause(adjective: string, frame: Frame): Clause | undefined {
  const [first, second, third] = frame.things
  const rest = spaced(adjective, frame.complement, frame.ending)
  if (!first) return { subject: frame.isMe ? 'I' : 'it', rest }
  if (frame.isMe || third) return undefined
  return { subject: second ? ownedBy(second, first) : first, rest }
}

/** Above a table, `Result-match-is` is "the result matches this". */
function takesArgumentAsObject({ base }: Verb, frame: Frame, { hasOpenArgument }: Parts): boolean {
  const lacksObject = frame.complement === '' && frame.things.length === 1
  return hasOpenArgument && lacksObject && HOLDINGS.has(base)
}

function buildVerbClause(
  verb: Verb,
  leadingVerb: Verb | undefined,
  { subject, object, isPassive }: Participants,
  { complement, ending }: Frame,
): Clause {
  // `Thermostat-set-do 21` reads "I set the thermostat to 21".
  const hasTarget = isPassive === true || object !== undefined
  const setsValue = SETTERS.has(verb.base) && hasTarget && complement !== ''
  const tail = spaced(setsValue && 'to', complement, ending)
  if (isPassive) return { subject, rest: spaced(inflect(verb, 'participle'), tail) }

  // `File-exist-is` reads "there is a file".
  const onlyExists = verb.base === 'exist' && !object && !leadingVerb
  if (onlyExists && isIndefinite(subject)) return { subject: 'there', thing: subject, rest: tail }

  const infinitive = leadingVerb && `to ${inflect(verb, 'base')}`
  const printedObject = object && printObject(verb, object, complement)
  return { subject, verb: leadingVerb ?? verb, rest: spaced(infinitive, printedObject, tail) }
}

/** Nothing says which is meant: "a file" or "3 files". */
function isIndefinite(subject: Participants['subject']): subject is Noun {
  if (typeof subject === 'string') return false
  if (hasName(subject) || subject.mine || subject.isShown || subject.isDenied) return false
  if (findCount(subject)) return true
  return !isPlural(subject) && subject.quantifier === undefined
}

function printObject({ base }: Verb, object: Noun, complement: string): string {
  const [name, otherName] = findNames(object)
  // `Price-5-set-do` reads "I set the price to 5".
  const setsAttribute = SETTERS.has(base) && ATTRIBUTES.has(lastWordText(object))
  const hasOneNumber = name?.type === 'number' && !otherName
  if (setsAttribute && hasOneNumber && complement === '')
    return `${printNoun(without(object, [name]))} to ${name.text}`

  const isNew = INTRODUCING_VERBS.has(base) && !name && !isPlural(object)
  return printNoun(object, isNew ? 'a' : 'the')
}

/** For a head with no verb but its `-go`. `Home-page-do-go` reads "I go to the home page". */
export function buildGoingClause({ head, before, after, belonging }: Parts): Clause | undefined {
  const [traveller, other] = [...before, ...after]
  if (other) return undefined
  if (traveller && !canAct(traveller)) return undefined
  const rest = spaced('to', printNoun(head), ...belonging)
  return { subject: traveller ?? 'I', verb: simpleVerb('go'), rest }
}
