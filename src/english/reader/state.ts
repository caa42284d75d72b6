// The reading of a step that says how things are, were or will be.
import { listOf } from '../../text/lists.js'
import { inflect, type Verb } from '../words/inflect.js'
import { isKnown, isMostly } from '../words/word-class.js'
import { DEEDS, HOLDINGS } from '../words/word-lists.js'
import { isIntransitive, isLasting } from '../words/word.js'
import { I, IT, plainVerb, subjectOf, words, type Clause, type Tense } from './clause.js'
import {
  countIn,
  isPerson,
  isPlural,
  lastWordOf,
  ownedBy,
  printThing,
  valuesOf,
  withoutValues,
  type Thing,
} from './noun-phrase.js'
import type { Parts } from './parts.js'
import { classOf, splitAt, verbIn, type Pivot } from './pivot.js'

export interface Mood {
  readonly tense: Tense
  readonly negated: boolean
  /** The head has `-do` as well, so its last word is a verb if it can be. */
  readonly acts: boolean
}

export function stateOf(parts: Parts, mood: Mood): Clause {
  const { head, before, after, preposition } = parts
  const last = lastWordOf(head)
  const forced = mood.acts ? verbIn(head) : undefined
  if (forced) return predicate(parts, forced, 'verb', mood)
  if (last) {
    const pivot = splitAt(head, last)
    const hasSubject = (pivot.thing ?? before) !== undefined
    const kind = classOf(last, mood.tense === 'ed', hasSubject)
    // A plural or a value belongs to a noun, and the last word is that unless another can be.
    const hasNoun = pivot.thing && lastWordOf(pivot.thing)
    const values = valuesOf(head)
    const takesValues =
      values.length === 0 ||
      (hasNoun && values.length === 1 && countIn(head)) ||
      (hasSubject && isMostly(last, 'verb'))
    const isWhole =
      (!isKnown(last) && !pivot.thing && (head.mine || !before)) || (head.many && !hasNoun)
    if (kind !== 'noun' && takesValues && !isWhole) return predicate(parts, pivot, kind, mood)
  }
  // A head that is whole by itself can only belong to the chain after it.
  const isComplete = last !== undefined && (head.many || valuesOf(head).length > 0)
  if (!preposition)
    return nominal(
      isComplete && !before ? { ...parts, before: after, after: undefined } : parts,
      mood,
    )
  const thing = before ?? after
  const rest = words(preposition, printThing(head), before && after && `with ${printThing(after)}`)
  return {
    subject: thing ? subjectOf(thing) : IT,
    verb: preposition === 'to' ? plainVerb('go') : undefined,
    rest,
  }
}

/** "My cart is empty", "the receipt will be sent", "the payment failed". */
function predicate(
  parts: Parts,
  { word, thing: whole }: Pivot,
  kind: 'verb' | 'adjective',
  mood: Mood,
): Clause {
  const { head, before, preposition } = parts
  const values =
    countIn(head) || head.items.at(-1) === word || lastWordOf(head) !== word ? [] : valuesOf(head)
  const items = whole?.items.filter((item) => !values.some((value) => value === item)) ?? []
  const own = items.length > 0 ? { ...head, items } : undefined
  const place = preposition && words(preposition, own && printThing(own))
  // The chain before the head mostly owns its thing. But it may hold it, or have acted on a named one.
  const verb = kind === 'verb' ? word.verb : undefined
  const isPair = own && before && verb && !preposition && !isIntransitive(verb)
  const held =
    isPair && HOLDINGS.has(verb.base) && !isPerson(before) && valuesOf(own).length > 0
      ? own
      : undefined
  const agent = isPair && isPerson(before) && valuesOf(own).length > 0 ? before : undefined
  const named = own && !preposition && !held ? ownedBy(own, agent ? undefined : before) : before
  const isMe = head.mine && !own
  const thing = named ?? (isMe ? undefined : parts.after)
  const after = thing === parts.after ? undefined : parts.after
  const object = words(
    held && printThing(held),
    ...values.map(({ text }) => text),
    after && printThing(after),
  )
  const subject = thing ? subjectOf(thing) : isMe ? I : undefined
  const rest = words(
    object,
    place,
    agent && `by ${printThing(agent)}`,
    isMe && thing && 'for me',
    head.many && !own && '(plural)',
  )

  if (!verb) return { subject: subject ?? IT, rest: words(word.text, rest) }
  const passive = (one: Verb): Omit<Clause, 'subject'> => ({
    rest: words(inflect(one, 'participle'), rest),
  })
  const lasting = isLasting(verb) && mood.tense !== 'ed' && !mood.acts
  const isDeed =
    DEEDS.has(verb.base) && mood.tense !== 'is' && !agent && (thing ? isPerson(thing) : isMe)
  const body =
    lasting || !(isIntransitive(verb) || isDeed || object !== '') ? passive(verb) : { verb, rest }
  if (subject) return { subject, ...body }
  if (!isLasting(verb) && verb.base !== 'meet') return { subject: IT, ...body }
  return {
    subject: { text: mood.negated ? 'no one' : 'someone', form: 'one' },
    ...body,
    saysNo: true,
  }
}

/** "My cart has 5 items", "the total is 5", "there is no error". */
function nominal({ head, before, after, placed }: Parts, { negated }: Mood): Clause {
  const values = countIn(head) || !lastWordOf(head) ? [] : valuesOf(head)
  const complement = words(
    listOf(
      values.map(({ text }) => text),
      'and',
    ),
    after && printThing(after, 'a'),
  )
  if (placed && !before && !after && values[0]?.type === 'name') return { subject: subjectOf(head) }
  if (complement !== '') {
    return {
      subject: subjectOf(ownedBy(values.length > 0 ? withoutValues(head) : head, before)),
      rest: complement,
    }
  }
  if (before) {
    const isOne = !lastWordOf(head) || (isPerson(head) && isPerson(before) && !head.many)
    return {
      subject: subjectOf(before),
      verb: isOne ? undefined : plainVerb('have'),
      rest: printThing(head, 'a'),
    }
  }
  const last = lastWordOf(head)
  if (last && !isKnown(last) && !head.mine && !head.many)
    return { subject: IT, rest: printThing(head) }
  if (head.mine && !countIn(head) && isPerson(head) && !head.many)
    return { subject: I, rest: printThing({ ...head, mine: false }, 'a') }
  if (head.mine && lastWordOf(head)) return owning({ ...head, mine: false }, I)
  if (!lastWordOf(head))
    return placed ? { subject: subjectOf(head) } : { subject: IT, rest: printThing(head) }
  const saysNo = negated && !countIn(head)
  return {
    subject: { text: 'there', form: isPlural(head) ? 'many' : 'one' },
    rest: printThing(head, saysNo ? 'no' : 'a'),
    saysNo,
  }
}

function owning(thing: Thing, subject: Clause['subject']): Clause {
  return { subject, verb: plainVerb('have'), rest: printThing(thing, 'a') }
}
