// The clause of a step whose head has a verb or an adjective.
import { inflect, type Verb } from '../words/inflect.js'
import { ATTRIBUTES, HOLDINGS, SETTERS } from '../words/word-lists.js'
import type { Clause } from './clause.js'
import {
  countOfNoun,
  isPlural,
  lastWordOf,
  namesOf,
  ownedBy,
  printNoun,
  spaced,
  withMore,
  without,
  type Noun,
} from './noun.js'
import { prepositionFor, type Parts } from './parts.js'
import type { Predicate } from './predicate.js'
import { castOf, type Cast } from './who-does-what.js'

export function clauseOfPredicate(
  parts: Parts,
  predicate: Predicate,
  acts: boolean,
  isPast: boolean,
): Clause | undefined {
  const { head, before, after, place, belonging, hasOpenArgument } = parts
  const { verb, leadingVerb, values, thing } = predicate
  // A plural, a count or an "and" needs a thing to belong to.
  if (!thing && (head.many || head.quantifier !== undefined || head.lead !== undefined))
    return undefined
  // With a place of its own, the head's thing is where it happens.
  const own = [...before, ...(thing && !place ? [thing] : [])]
  const things = own.map((noun, at) => (at === own.length - 1 ? withMore(noun, belonging) : noun))
  const ending = spaced(
    own.length === 0 && belonging.join(' '),
    place && spaced(prepositionFor(place, thing), thing && printNoun(thing)),
  )
  const isMe = head.mine && !thing
  const written = spaced(...values.map(({ text }) => text), ...after.map((noun) => printNoun(noun)))

  if (!verb) {
    const [first, second, third] = things
    const subject = isMe ? 'I' : second ? ownedBy(second, first) : (first ?? 'it')
    return third || (isMe && first)
      ? undefined
      : { subject, rest: spaced(predicate.word.text, written, ending) }
  }
  // "The result matches this", above a table.
  const more =
    written === '' && hasOpenArgument && things.length === 1 && HOLDINGS.has(verb.base) && !acts
      ? 'this'
      : written
  const cast = castOf(
    { verb, things, isMe, acts: acts || leadingVerb !== undefined, isPast, hasMore: more !== '' },
    parts,
  )
  if (!cast) return undefined
  const { subject, object, isPassive } = cast
  const to =
    SETTERS.has(verb.base) && more !== '' && (isPassive === true || object !== undefined) && 'to'
  if (isPassive) return { subject, rest: spaced(inflect(verb, 'participle'), to, more, ending) }
  // "There is a file", where nothing says which.
  if (verb.base === 'exist' && !object && !leadingVerb && isIndefinite(subject))
    return { subject: 'there', thing: subject, rest: spaced(more, ending) }
  const infinitive = leadingVerb && `to ${inflect(verb, 'base')}`
  return {
    subject,
    verb: leadingVerb ?? verb,
    rest: spaced(infinitive, object && printObject(verb, object, more), to, more, ending),
  }
}

function isIndefinite(subject: Cast['subject']): subject is Noun {
  if (typeof subject === 'string') return false
  const isKnown = namesOf(subject).length > 0 || subject.mine || subject.isShown || subject.isDenied
  return (
    !isKnown &&
    (countOfNoun(subject) !== undefined || (!isPlural(subject) && subject.quantifier === undefined))
  )
}

function printObject({ base }: Verb, object: Noun, more: string): string {
  const [name, otherName] = namesOf(object)
  // `Price-5-set-do`.
  if (
    SETTERS.has(base) &&
    name?.type === 'number' &&
    !otherName &&
    more === '' &&
    ATTRIBUTES.has(lastWordOf(object)?.text ?? '')
  )
    return `${printNoun(without(object, [name]))} to ${name.text}`
  const isNew = /^(?:add|create|have)$/.test(base) && !name && !isPlural(object)
  return printNoun(object, isNew ? 'a' : 'the')
}
