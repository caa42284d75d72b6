// Who does what, in a step whose head has a verb or an adjective.
import { inflect, type Verb } from '../words/inflect.js'
import { ATTRIBUTES, DEEDS, HOLDINGS, RELATIONS, SETTERS } from '../words/word-lists.js'
import { isIntransitive, isLasting } from '../words/word.js'
import type { Clause } from './clause.js'
import {
  BARE,
  canAct,
  isPerson,
  isPlural,
  lastWordOf,
  namesOf,
  ownedBy,
  printNoun,
  spaced,
  without,
  type Noun,
} from './noun.js'
import { prepositionFor, type Parts } from './parts.js'
import type { Predicate } from './predicate.js'

/** What these act on is new. */
const MAKING = /^(?:add|create)$/

/** Nothing, where it would be a guess who acts. */
export function clauseOfVerb(
  parts: Parts,
  predicate: Predicate,
  isAction: boolean,
  isPast: boolean,
): Clause | undefined {
  const { head, before, after, place, modal, belonging } = parts
  const { verb, infinitive, values, thing } = predicate
  // With a place of its own, the head's thing is where it happens.
  const where = place && spaced(prepositionFor(place, thing), thing && printNoun(thing))
  const things = [...before, ...(thing && !place ? [thing] : [])]
  const isMe = head.mine && !thing
  if (!thing && (head.many || head.quantifier !== undefined || head.lead !== undefined))
    return undefined
  if (things.length > 3 || (isMe && things.length > 1)) return undefined
  const last = things.pop()
  const owned = last && { ...last, more: [...last.more, ...belonging] }
  const extra = spaced(...values.map(({ text }) => text), ...after.map((noun) => printNoun(noun)))
  const ending = spaced(!last && belonging.join(' '), where)
  const [first, middle] = things

  if (!verb) {
    if (middle || (isMe && last)) return undefined
    const subject = isMe ? 'I' : owned && ownedBy(owned, first)
    return subject && { subject, rest: spaced(predicate.word.text, extra, ending) }
  }
  const active = (subject: Clause['subject'], object: Noun | undefined): Clause => ({
    subject,
    verb,
    rest: spaced(
      infinitive && `to ${inflect(infinitive, 'base')}`,
      objectOf(infinitive ?? verb, object, extra),
      ending,
    ),
  })
  const passive = (subject: Clause['subject']): Clause | undefined =>
    infinitive
      ? undefined
      : {
          subject,
          rest: spaced(
            inflect(verb, 'participle'),
            extra && spaced(SETTERS.has(verb.base) && 'to', extra),
            ending,
          ),
        }
  const isAlone = isIntransitive(infinitive ?? verb)

  // "I am logged in", but "I logged in".
  const lasts = isLasting(verb) && !isPast && !modal
  if (isMe)
    return isAction || last || (isAlone && !lasts) || modal || DEEDS.has(verb.base)
      ? active('I', owned)
      : passive('I')
  if (!owned)
    return isAction || modal
      ? active('I', undefined)
      : isLasting(verb)
        ? passive('someone')
        : undefined
  if (modal?.after === 0) return middle ? undefined : active('I', ownedBy(owned, first))
  if (first) {
    const isSubject =
      modal !== undefined ||
      canAct(first) ||
      HOLDINGS.has(verb.base) ||
      (isAction
        ? isBare(first)
        : RELATIONS.has(verb.base) &&
          !(
            verb.base !== 'use' &&
            namesOf(first).length > 0 &&
            namesOf(owned).length === 0 &&
            !isPlural(owned) &&
            /^(?:display|show|list|track|ship)$/.test(verb.base)
          ))
    if (isSubject && (!isAlone || HOLDINGS.has(verb.base)))
      return active(first, ownedBy(owned, middle))
    if (middle) return undefined
    const whole = ownedBy(owned, first)
    if (isAction) return active('I', whole)
    return isAlone
      ? active(whole, undefined)
      : isBare(first) && !isPlural(owned) && namesOf(owned).length === 0
        ? passive(whole)
        : namesOf(first).length > 0 || first.mine
          ? passive(whole)
          : undefined
  }
  if (lasts && !isAction) return passive(owned)
  return isAction
    ? clauseOfSingleAction(parts, owned, isAlone, active)
    : clauseOfSingleState(parts, owned, verb, extra, { active, passive })
}

type Active = (subject: Clause['subject'], object: Noun | undefined) => Clause

/** An action with one thing, which either acts or is acted on. */
function clauseOfSingleAction(
  { before, after, linked, place, modal }: Parts,
  thing: Noun,
  isAlone: boolean,
  active: Active,
): Clause | undefined {
  const standsApart = before.length > 0 && !thing.many && !thing.mine
  if (modal || (canAct(thing) && isAlone && !place)) return active(thing, undefined)
  if (!standsApart || !canAct(thing)) return active('I', thing)
  // `User-"bob" Delete-do` could be either.
  return after.length + linked.length > 0 || place ? active(thing, undefined) : undefined
}

function clauseOfSingleState(
  { modal, after, place }: Parts,
  thing: Noun,
  verb: Verb,
  extra: string,
  {
    active,
    passive,
  }: { readonly active: Active; readonly passive: (subject: Noun) => Clause | undefined },
): Clause | undefined {
  const names = namesOf(thing)
  // `Body-"x"-contain-is`.
  if (
    HOLDINGS.has(verb.base) &&
    extra === '' &&
    !place &&
    names.length > 0 &&
    lastWordOf(thing) &&
    verb.base !== 'include'
  ) {
    return active(without(thing, names.slice(-1)), { ...BARE, items: names.slice(-1) })
  }
  const isDeed = isPerson(thing) && (modal !== undefined || DEEDS.has(verb.base))
  if (isIntransitive(verb) || isDeed) return active(thing, undefined)
  if (extra === '' || SETTERS.has(verb.base)) return passive(thing)
  return HOLDINGS.has(verb.base) || RELATIONS.has(verb.base) || (canAct(thing) && after.length > 0)
    ? active(thing, undefined)
    : undefined
}

/** A first chain without suffixes or values. */
function isBare({ items, mine, many }: Noun): boolean {
  return !mine && !many && items.every(({ type }) => type === 'word')
}

/** `extra` are the things and values after the head that no word links. */
function objectOf({ base }: Verb, object: Noun | undefined, extra: string): string {
  if (!object) return extra
  const names = namesOf(object)
  const isSetting =
    SETTERS.has(base) &&
    ATTRIBUTES.has(lastWordOf(object)?.text ?? '') &&
    names.length === 1 &&
    names[0]?.type === 'number' &&
    extra === ''
  if (isSetting) return `${printNoun(without(object, names))} to ${names[0]?.text ?? ''}`
  return spaced(
    printNoun(object, MAKING.test(base) && names.length === 0 && !isPlural(object) ? 'a' : 'the'),
    extra !== '' && SETTERS.has(base) && 'to',
    extra,
  )
}
