// What a state says where its head is only a thing: that it exists, is had, is somewhere or has a value.
import type { Role } from '../../parser/step/head.js'
import { ATTRIBUTES, NAMED_THINGS } from '../words/word-lists.js'
import type { Clause } from './clause.js'
import { isPerson, lastWordOf, namesOf, ownedBy, printNoun, spaced, without } from './noun.js'
import { prepositionFor, type Parts } from './parts.js'
import { plainVerb } from './predicate.js'

/** Nothing, where it would be a guess which of those is meant. */
export function clauseOfNoun(parts: Parts, role: Role | undefined): Clause | undefined {
  const { before, after, place, belonging, linked } = parts
  const [first, second, third] = before
  if (third) return undefined
  const subject = second ? ownedBy(second, first) : first
  const complement = spaced(
    ...after.map((noun) =>
      printNoun(noun, lastWordOf(noun) && namesOf(noun).length === 0 ? 'a' : 'the'),
    ),
  )
  const head = { ...parts.head, more: [...parts.head.more, ...belonging] }
  const word = lastWordOf(head)

  if (place) {
    const rest = spaced(prepositionFor(place, head), printNoun(head))
    const [thing] = after
    if (subject && thing) return undefined
    if (subject ?? thing)
      return after.length > 1 ? undefined : { subject: subject ?? thing ?? 'I', rest }
    return place === 'in' ? { subject: 'I', rest } : undefined
  }
  if (!word) {
    // `Header-"a" "b"-is`.
    if (subject)
      return {
        subject: { ...subject, more: [...subject.more, ...belonging.filter(isOwner)] },
        rest: spaced(
          printNoun(parts.head),
          ...belonging.filter((one) => !isOwner(one)),
          complement,
        ),
      }
    if (head.mine)
      return {
        subject: 'I',
        verb: plainVerb('have'),
        rest: spaced(printNoun({ ...head, mine: false }), complement),
      }
    return linked.length > 0 || complement !== '' ? { subject: head, rest: complement } : undefined
  }
  // A head that is whole by itself can only belong to the chain after it.
  if (!subject && head.many && after.length === 1 && after[0]?.mine)
    return { subject: after[0], verb: plainVerb('have'), thing: head }
  if (complement !== '') {
    const isList = head.many && subject !== undefined && after.every((noun) => !lastWordOf(noun))
    return isList
      ? { subject, verb: plainVerb('have'), rest: spaced(printNoun(head), complement) }
      : { subject: ownedBy(head, subject), rest: complement }
  }
  const names = namesOf(head)
  if (subject) {
    const isKind = isPerson(head) && isPerson(subject) && !head.many && names.length === 0
    // `Element-"a" 5-px-wide-is`.
    const isMeasure = !head.many && head.items[0]?.type === 'number'
    return isKind || isMeasure
      ? { subject, rest: printNoun(head, 'a') }
      : { subject, verb: plainVerb('have'), thing: head }
  }
  const isAttribute = ATTRIBUTES.has(word.text.toLowerCase())
  const isNamed = !isAttribute && (NAMED_THINGS.has(word.text) || word.isPerson === true)
  const where =
    linked[0] &&
    (linked[0].isPlace === true ||
      /^(?:within|inside|under|over|above|below|between|before|after|near|outside)$/.test(
        linked[0].link,
      ))
  if (names.length > 0 && !head.many) {
    if (isNamed && head.mine)
      return word.isPerson
        ? undefined
        : { subject: 'I', verb: plainVerb('have'), thing: { ...head, mine: false } }
    if (isNamed && where) return { subject: head }
    if (isNamed && (role !== 'Then' || linked[0]?.link === 'with'))
      return { subject: 'there', thing: head }
    if (!isAttribute && (role === 'Given' || where === true || isNamed)) return undefined
    const owners = { ...parts.head, more: [...parts.head.more, ...belonging.filter(isOwner)] }
    return {
      subject: without(owners, names.slice(-1)),
      rest: spaced(names.at(-1)?.text, ...belonging.filter((one) => !isOwner(one))),
    }
  }
  if (head.mine) {
    const mine = { ...head, mine: false }
    return word.isPerson && !head.many
      ? { subject: 'I', rest: printNoun(mine, 'a') }
      : { subject: 'I', verb: plainVerb('have'), thing: mine }
  }
  return { subject: 'there', thing: head }
}

function isOwner(phrase: string): boolean {
  return phrase.startsWith('of ')
}
