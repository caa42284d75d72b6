// The clause of a step whose head has a verb or an adjective.
import { inflect, simpleVerb, type Verb } from '../words/inflect.js'
import {
  ATTRIBUTES,
  HOLDINGS,
  INTRODUCING_VERBS,
  PREPOSITIONS_OF_VERBS,
  SETTERS,
} from '../words/word-lists.js'
import type { Clause } from './clause.js'
import { joinPhrases } from './join-phrases.js'
import { choosePreposition, isSingledOut } from './linked-noun.js'
import {
  canAct,
  findCount,
  findNames,
  hasName,
  isPlural,
  lastWordText,
  withTrailingPhrases,
  without,
  type Noun,
} from './noun.js'
import { ownedBy } from './owner.js'
import type { SentenceParts } from './parts.js'
import type { Predicate } from './predicate.js'
import { printNoun } from './print-noun.js'
import { findParticipants, type Participants, type VerbUse } from './who-does-what.js'

/** What stands around a verb or an adjective. */
interface AroundPredicate {
  /** The things before it, the head's own last. */
  readonly things: readonly Noun[]
  /** The head is only the verb or the adjective, with `-me`. */
  readonly isMe: boolean
  /** The values and the things without a link that follow it. */
  readonly complement: string
  /** What comes after the complement, such as the head's own place. */
  readonly ending: string
}

/**
 * The clause for a head with a verb or an adjective. Gives undefined where its subject would be a
 * guess.
 */
export function buildPredicateClause(
  parts: SentenceParts,
  predicate: Predicate,
  { isAction, isPast }: Pick<VerbUse, 'isAction' | 'isPast'>,
): Clause | undefined {
  const { verb, leadingVerb } = predicate
  if (!predicate.thing && needsThing(parts.head)) return undefined
  const around = gatherAroundPredicate(parts, predicate)
  if (!verb) return buildAdjectiveClause(predicate.word.text, around)

  const isAboutArgument = !isAction && takesArgumentAsObject(verb, around, parts)
  const complement = isAboutArgument ? 'this' : around.complement
  const use: VerbUse = {
    verb,
    things: around.things,
    isMe: around.isMe,
    isAction: isAction || leadingVerb !== undefined,
    isPast,
    hasComplement: complement !== '',
  }
  const participants = findParticipants(use, parts)
  if (!participants) return undefined
  return buildVerbClause(verb, leadingVerb, participants, { ...around, complement })
}

/** Whether a head has a plural, a quantifier or an "and", which need a thing to belong to. */
function needsThing({ isMany, quantifier, leadingPhrase }: Noun): boolean {
  return isMany || quantifier !== undefined || leadingPhrase !== undefined
}

/**
 * Gathers what stands around the predicate: the things before it, and the English that follows it.
 */
function gatherAroundPredicate(
  parts: SentenceParts,
  { thing, values }: Predicate,
): AroundPredicate {
  const { head, thingsBefore, thingsAfter, place, phrasesOfHead } = parts
  const things = [...thingsBefore]
  // With a place of its own, the head's thing is where it happens, and takes no other part.
  let where: string | undefined
  if (place)
    where = joinPhrases(choosePreposition(place, thing), thing ? printNoun(thing) : undefined)
  else if (thing) things.push(thing)

  // An "of …" after the head belongs to the last thing. Without a thing, it follows the verb.
  const last = things.pop()
  if (last) things.push(withTrailingPhrases(last, phrasesOfHead))
  const leftOver = last ? undefined : phrasesOfHead.join(' ')

  const printedValues = values.map(({ text }) => text)
  const printedThings = thingsAfter.map((noun) => printNoun(noun))
  return {
    things,
    isMe: head.isMine && !thing,
    complement: joinPhrases(...printedValues, ...printedThings),
    ending: joinPhrases(leftOver, where),
  }
}

/**
 * The clause for a head that ends in an adjective: `Cart-me Empty-is` reads "my cart is empty". Two
 * things before the adjective are an owner and what it owns. More would be a guess.
 */
function buildAdjectiveClause(adjective: string, around: AroundPredicate): Clause | undefined {
  const [first, second, third] = around.things
  const afterVerb = joinPhrases(adjective, around.complement, around.ending)
  if (!first) return { subject: around.isMe ? 'I' : 'it', afterVerb }
  if (around.isMe || third) return undefined
  return { subject: second ? ownedBy(second, first) : first, afterVerb }
}

/**
 * Whether the step's table or doc string is the verb's object: above a table, `Result-match-is` is
 * "the result matches this".
 */
function takesArgumentAsObject(
  { base }: Verb,
  around: AroundPredicate,
  { hasUnclaimedArgument }: SentenceParts,
): boolean {
  const lacksObject = around.complement === '' && around.things.length === 1
  return hasUnclaimedArgument && lacksObject && HOLDINGS.has(base)
}

/**
 * The clause for a verb whose subject and object are known. `leadingVerb` is the "try" of "try to
 * pay".
 */
function buildVerbClause(
  verb: Verb,
  leadingVerb: Verb | undefined,
  { subject, object, isPassive }: Participants,
  { complement, ending }: AroundPredicate,
): Clause {
  // `Thermostat-set-do 21` reads "I set the thermostat to 21".
  const hasTarget = isPassive === true || object !== undefined
  const setsValue = SETTERS.has(verb.base) && hasTarget && complement !== ''
  const tail = joinPhrases(setsValue ? 'to' : undefined, complement, ending)
  if (isPassive) return { subject, afterVerb: joinPhrases(inflect(verb, 'participle'), tail) }

  // `File-exist-is` reads "there is a file".
  const onlyExists = verb.base === 'exist' && !object && !leadingVerb
  if (onlyExists && isIndefinite(subject))
    return { subject: 'there', thing: subject, afterVerb: tail }

  const infinitive = leadingVerb ? `to ${inflect(verb, 'base')}` : undefined
  const printedObject = object ? printObject(verb, object, complement) : undefined
  return {
    subject,
    verb: leadingVerb ?? verb,
    afterVerb: joinPhrases(infinitive, printedObject, tail),
  }
}

/** Whether a subject leaves open which thing is meant, as "a file" and "3 files" do. */
function isIndefinite(subject: Participants['subject']): subject is Noun {
  if (typeof subject === 'string') return false
  if (hasName(subject) || subject.isMine || subject.standsForArgument || subject.isDenied)
    return false
  if (findCount(subject)) return true
  return !isPlural(subject) && subject.quantifier === undefined
}

/**
 * Prints a verb's object with the article that suits the verb: "add an item", "remove the item".
 */
function printObject({ base }: Verb, object: Noun, complement: string): string {
  const [name, otherName] = findNames(object)
  // `Price-5-set-do` reads "I set the price to 5".
  const setsAttribute = SETTERS.has(base) && ATTRIBUTES.has(lastWordText(object))
  const hasOneNumber = name?.type === 'number' && !otherName
  if (setsAttribute && hasOneNumber && complement === '')
    return `${printNoun(without(object, [name]))} to ${name.text}`

  const hasAmount = object.trailingPhrases.some((phrase) => /^of "?[$€£¥]?\d/.test(phrase))
  const isIntroduced = hasAmount || (INTRODUCING_VERBS.has(base) && !isPlural(object))
  const isNew = isIntroduced && !isSingledOut(object)
  return joinPhrases(PREPOSITIONS_OF_VERBS.get(base), printNoun(object, isNew ? 'a' : 'the'))
}

/**
 * The clause for a head whose only verb is its `-go`: `Home-page-do-go` reads "I go to the home
 * page".
 */
export function buildGoingClause({
  head,
  thingsBefore,
  thingsAfter,
  phrasesOfHead,
}: SentenceParts): Clause | undefined {
  const [traveller, other] = [...thingsBefore, ...thingsAfter]
  if (other) return undefined
  if (traveller && !canAct(traveller)) return undefined
  const afterVerb = joinPhrases('to', printNoun(head), ...phrasesOfHead)
  return { subject: traveller ?? 'I', verb: simpleVerb('go'), afterVerb }
}
