// Puts the chains of an English clause in order, by the conventions of the language guide.
import type { Marker } from '../../parser/step/suffixes.js'
import { COUNT_QUALIFIERS, TIMES } from '../words/grammar-words.js'
import { LINKS, SETTERS } from '../words/word-lists.js'
import {
  hasParameter,
  isWordRoot,
  linkChain,
  rootChain,
  spareNegations,
  type DraftChain,
} from './chains.js'
import type { EnglishClause } from './clause.js'
import { draftSubject, layOut } from './layout.js'
import { splitIntoThings, type LinkedThing } from './linked-things.js'
import { draftLinkedThing } from './noun-phrases.js'
import { isAmong, type Token } from './tokens.js'

/**
 * The chains of a draft for one English clause, in their order. `marker` is the suffix for the
 * head. It is undefined where the clause is only part of a longer step.
 */
export function arrange(clause: EnglishClause, marker: Marker | undefined): DraftChain[] {
  // When "I knock {1} times" is `Knock-do {1}-times`: the count is no object of the verb.
  const count = findRepeatCount(clause)
  if (count) {
    const withoutCount = { ...clause, rest: clause.rest.slice(0, -2) }
    return [...arrange(withoutCount, marker), { roots: [count.text, 'times'], afterRoots: [] }]
  }

  const impliedMarker = clause.subject.length === 0 ? 'do' : 'is'
  const { main, rest: thingsAfterHead } = layOut(clause, marker ?? impliedMarker)
  const { chains, negations } = markHead(main, clause, marker)
  const upToHead = withModifiers(chains, clause)
  const afterHead = thingsAfterHead.flatMap(draftLinkedThing)
  const isPlaceFirst =
    isLonePlace(thingsAfterHead, afterHead) && mayPlaceLead(afterHead, upToHead, clause)
  const body = isPlaceFirst ? [...afterHead, ...upToHead] : [...upToHead, ...afterHead]

  const context = splitIntoThings(clause.context).flatMap(draftLinkedThing)
  // The head's `-no` carries the first negation.
  const furtherNegations = spareNegations(negations - 1)
  return [...context, ...body, ...furtherNegations]
}

/** The 3 of a clause that ends with "3 times", but not with "at least 3 times". */
function findRepeatCount({ form, rest }: EnglishClause): Token | undefined {
  if (form !== 'active' && form !== 'passive') return undefined
  const [count, unit] = rest.slice(-2)
  if (!count?.isNumber || !isAmong(unit, TIMES)) return undefined
  const before = rest.at(-3)
  const isQualified = isAmong(before, COUNT_QUALIFIERS) || isAmong(before, LINKS)
  return isQualified ? undefined : count
}

/**
 * Makes the last chain the head, by giving it the marker and, if the clause is negated, `-no`. It
 * also counts the negations that this one `-no` stands for.
 */
function markHead(
  main: readonly DraftChain[],
  clause: EnglishClause,
  marker: Marker | undefined,
): { chains: DraftChain[]; negations: number } {
  const head = main.at(-1) ?? rootChain('step')
  const before = main.slice(0, -1)
  let negations = clause.negations + Number(head.negated === true)

  // Then "no guest has a key" is `Guest Key-no-is`: that "no" negates the whole step.
  const negatedThing = before.find((chain) => chain.negated && !chain.place)
  if (negations === 0 && negatedThing) {
    negatedThing.negated = false
    negations = 1
  }
  const marked = { ...head, isLink: false, marker, negated: negations > 0 }
  return { chains: [...before, marked], negations }
}

/**
 * Adds the clause's "can" and adverbs. Then "the guest can book a room" is `Guest can Room-book-is`.
 * The "only" of "I only see the drafts" goes before the object too, and other adverbs after the head.
 */
function withModifiers(chains: readonly DraftChain[], clause: EnglishClause): DraftChain[] {
  const { form, modifiers, rest } = clause
  const subjectLength = draftSubject(clause.subject).length
  const [firstThing] = splitIntoThings(rest)
  const hasObject = form === 'active' && firstThing !== undefined && firstThing.link === undefined
  const hasChainForObject = hasObject && chains.length > subjectLength
  const comesEarly = (word: string): boolean =>
    word === 'can' || (word === 'only' && hasChainForObject)

  const early = modifiers.filter(comesEarly).map(linkChain)
  const late = modifiers.filter((word) => !comesEarly(word)).map(linkChain)
  const afterSubject = Math.min(subjectLength, chains.length - 1)
  return [...chains.toSpliced(afterSubject, 0, ...early), ...late]
}

/**
 * Whether all that follows the head is one place with a word in it, such as `Cart-me-go`. `chains`
 * are the draft of `things`.
 */
function isLonePlace(things: readonly LinkedThing[], chains: readonly DraftChain[]): boolean {
  if (things.length !== 1 || chains.length !== 1) return false
  return chains.every(({ place, roots }) => place !== undefined && roots.some(isWordRoot))
}

/**
 * Whether a place may move to the front of the step: When "I add a coupon to my cart" is
 * `Cart-me-go Coupon-add-do`.
 */
function mayPlaceLead(
  place: readonly DraftChain[],
  upToHead: readonly DraftChain[],
  { subject, form, verb }: EnglishClause,
): boolean {
  // A definition's function takes its values in the order of the English.
  const wouldReorderValues = place.some(hasParameter) && upToHead.some(hasParameter)
  // Who acts or has something comes first, and so does what a place only says more about.
  const opensWithSubject = subject.length > 0 && form !== 'passive'
  const isAmount =
    SETTERS.has(verb) ||
    place.some(
      (chain) =>
        (hasParameter(chain) && chain.afterRoots.includes('en')) ||
        !isWordRoot(chain.roots[0] ?? ''),
    )
  return !wouldReorderValues && !opensWithSubject && !isAmount
}
