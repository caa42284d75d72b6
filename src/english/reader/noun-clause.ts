// The clause of a state whose head is only a thing: it exists, is had, is somewhere or has a value.
import type { Role } from '../../parser/step/head.js'
import { ATTRIBUTES, NAMED_THINGS } from '../words/word-lists.js'
import type { Clause } from './clause.js'
import { isOrdinal } from './link-words.js'
import {
  isPerson,
  lastWordOf,
  namesOf,
  ownedBy,
  printNoun,
  spaced,
  withMore,
  without,
  type Noun,
} from './noun.js'
import { prepositionFor, printLinked, type Parts } from './parts.js'
import { simpleVerb } from './predicate.js'

const HAVE = simpleVerb('have')
const LOCATING = /^(?:within|inside|under|over|above|below|between|before|after|near|outside)$/

/** Nothing, where it would be a guess which of those is meant. */
export function clauseOfNoun(parts: Parts, role: Role | undefined): Clause | undefined {
  const { before, after, place, belonging, linked } = parts
  const [first, second, third] = before
  const subject = second ? ownedBy(second, first) : first
  const head = withMore(parts.head, belonging)
  const complement = spaced(
    ...after.map((noun) => printNoun(noun, namesOf(noun).length === 0 ? 'a' : 'the')),
  )
  if (third) return undefined

  // `Home-page-in-is`, `Item Cart-in-is`.
  if (place) {
    const [who = place === 'in' ? 'I' : undefined, other] = [subject ?? [], after].flat()
    return who && !other
      ? { subject: who, rest: spaced(prepositionFor(place, head), printNoun(head)) }
      : undefined
  }
  if (!lastWordOf(head)) {
    // `Header-"a" "b"-is`.
    if (subject) return equality(subject, spaced(printNoun(parts.head), complement), parts)
    if (head.mine)
      return {
        subject: 'I',
        verb: HAVE,
        rest: spaced(printNoun({ ...head, mine: false }), complement),
      }
    return linked.length > 0 || complement !== '' ? { subject: head, rest: complement } : undefined
  }
  if (complement === '')
    return subject ? clauseOfOwner(subject, head) : clauseOfLoneThing(parts, head, role)

  // `Item-en-1-is Cart-me`, `Store Tag-en-is "a"`, `Status-is "paid"`.
  const [owner, other] = after
  if (!subject && head.many && owner?.mine && !other)
    return { subject: owner, verb: HAVE, thing: head }
  if (head.many && after.every((noun) => !lastWordOf(noun))) {
    const named = withMore(head, [complement])
    if (subject) return { subject, verb: HAVE, rest: printNoun(named) }
    if (linked[0]?.isPlace) return { subject: named }
  }
  return { subject: ownedBy(head, subject), rest: complement }
}

/** "My cart has 5 items", "the user is an admin". */
function clauseOfOwner(subject: Noun, head: Noun): Clause {
  const isKind = isPerson(head) && isPerson(subject) && namesOf(head).length === 0
  const isMeasure = head.items[0]?.type === 'number'
  return !head.many && (isKind || isMeasure)
    ? { subject, rest: printNoun(head, 'a') }
    : { subject, verb: HAVE, thing: head }
}

function clauseOfLoneThing(parts: Parts, head: Noun, role: Role | undefined): Clause | undefined {
  const word = lastWordOf(head)
  const name = head.many ? undefined : namesOf(head).at(-1)
  const mine = { ...head, mine: false }
  if (!name) {
    if (!head.mine) return { subject: 'there', thing: head }
    return word?.isPerson && !head.many
      ? { subject: 'I', rest: printNoun(mine, 'a') }
      : { subject: 'I', verb: HAVE, thing: mine }
  }
  // The value is either what the thing is, or its name.
  const [next] = parts.linked
  const isLocated = next !== undefined && (next.isPlace === true || LOCATING.test(next.link))
  const isAttribute = ATTRIBUTES.has(word?.text.toLowerCase() ?? '')
  const isNamed = NAMED_THINGS.has(word?.text ?? '') || word?.isPerson === true
  if (isAttribute || (!isNamed && !isLocated && role !== 'Given'))
    return equality(without(parts.head, [name]), name.text, parts)
  if (!isNamed) return undefined
  if (head.mine) return word?.isPerson ? undefined : { subject: 'I', verb: HAVE, thing: mine }
  if (head.items[0]?.type === 'word' && isOrdinal(head.items[0].text))
    return equality(without(parts.head, [name]), name.text, parts)
  if (isLocated) return { subject: head }
  return role !== 'Then' || next?.link === 'with' ? { subject: 'there', thing: head } : undefined
}

/** Whose it is, and where, goes with the subject: "the title of the page in the list is "a"". */
function equality(subject: Noun, value: string, { belonging, linked }: Parts): Clause {
  const isOwner = (phrase: string): boolean => phrase.startsWith('of ')
  const places = linked.every(({ isBefore }) => isBefore) ? linked.splice(0).map(printLinked) : []
  return {
    subject: withMore(subject, [...belonging.filter(isOwner), ...places]),
    rest: spaced(value, ...belonging.filter((one) => !isOwner(one))),
  }
}
