// Chooses the chains for a clause's subject, verb and object, by the form of its verb.
import { toSuffix, type Marker } from '../../parser/step/suffixes.js'
import {
  ARTICLES,
  GOING_VERBS,
  LINKING_VERBS,
  PAIRING_CONJUNCTIONS,
  PLACES,
  POINTING_PREPOSITIONS,
  POINTING_VERBS,
  SEEING_VERBS,
  UNOWNED_BEFORE_OF,
} from '../words/grammar-words.js'
import { usageOf } from '../words/lexicon.js'
import { HOLDINGS, INTRANSITIVE, LINKS, PARTICLES } from '../words/word-lists.js'
import { hasParameter, isWordRoot, rootChain, speakerChain, type DraftChain } from './chains.js'
import type { EnglishClause } from './clause.js'
import { splitIntoThings, type LinkedThing } from './linked-things.js'
import { draftLinkedThing, draftThing } from './noun-phrases.js'
import { joinParticle } from './phrasal-verbs.js'
import { isValue, type Token } from './tokens.js'

/** The most roots that a head may have before its verb gets a chain of its own. */
const MAX_ROOTS = 4
const COUNT_LIMIT = /^(?:at (?:least|most)|(?:more|less|fewer) than)$/

export interface Layout {
  /** The chains up to the head, which is the last. */
  readonly main: DraftChain[]
  /** What follows the head. */
  readonly rest: readonly LinkedThing[]
}

/**
 * Drafts the chains up to a clause's head, by the form of its verb, and lists the things left over.
 */
export function layOut(clause: EnglishClause, marker: Marker): Layout {
  switch (clause.form) {
    case 'exists':
      return layOutExistence(clause)
    case 'have':
      return layOutPossession(clause)
    case 'be':
      return layOutState(clause, marker)
    case 'passive':
      return layOutPassive(clause)
    case 'active':
      return layOutActive(clause, marker)
  }
}

/** Lays out "there is …", or a thing without a verb. Given "there is a coupon" is `Coupon-is`. */
function layOutExistence(clause: EnglishClause): Layout {
  const { object, rest } = splitOffObject(clause)
  // `Directory-"x"-is` would say that the directory is "x".
  const needsVerb = object.length === 0 || object.some(isNamedByValue)
  return { main: needsVerb ? appendWord(object, 'exist') : object, rest }
}

/** Whether a chain has a parameter or a quoted value that names its thing: `Directory-"x"`. */
function isNamedByValue(chain: DraftChain): boolean {
  // The value of a plural is its count.
  if (chain.afterRoots[0] === 'en') return false
  return hasParameter(chain) || chain.roots.some((root) => root.startsWith('"'))
}

/** Lays out a clause whose only verb is "have". */
function layOutPossession(clause: EnglishClause): Layout {
  const subject = draftSubject(clause.subject)
  const { object, rest } = splitOffObject(clause)

  // Then "the cart has a coupon" is `Cart Coupon-is`.
  if (subject.length > 0) {
    const main = object.length > 0 ? [...subject, ...object] : appendWord(subject, 'have')
    return { main, rest }
  }

  // Given "I have a coupon" is `Coupon-me-is`.
  const owned = object.find(({ isLink }) => !isLink)
  if (!owned) return { main: [speakerChain('have')], rest }
  markAsMine(owned)
  return { main: object, rest }
}

/** Lays out a clause whose only verb is "be". */
function layOutState(clause: EnglishClause, marker: Marker): Layout {
  const subject = draftSubject(clause.subject)
  const things = splitIntoThings(clause.rest)
  const [first, ...rest] = things

  // When "I am on the home page" is `Home-page-do-go`.
  if (first && marker === 'do') return { main: draftLinkedThing({ ...first, link: 'to' }), rest }

  // Then "the heating is off" is `Heating-off-is`.
  const isParticle = first?.tokens.length === 0 && PARTICLES.has(first.link ?? '')
  if (isParticle && subject.length > 0) return { main: appendWord(subject, first.link ?? ''), rest }
  // Then "the item is in the cart" is `Item Cart-in-is`.
  if (first && isPlace(first)) return { main: [...subject, ...draftLinkedThing(first)], rest }

  // Then "the total is over {1}" is `Total-is over {1}`.
  if (!first || first.link !== undefined) {
    // The head must be the subject itself, and not the place of "the heat in the shed".
    const [ownThing, ...further] = splitIntoThings(clause.subject)
    if (ownThing && subject.at(-1)?.place)
      return { main: draftLinkedThing(ownThing), rest: [...further, ...things] }
    const main = subject.length > 0 ? subject : [speakerChain('self')]
    return { main, rest: things }
  }

  // Given "I am an admin" is `Admin-me-is`.
  const complement = draftObject(first, clause)
  if (subject.length === 0) {
    const [role] = complement
    if (role && !role.isLink) markAsMine(role)
    return { main: complement, rest }
  }

  // Then "the cart is empty" is `Cart-empty-is`.
  const root = findLoneRoot(complement)
  if (root !== undefined && canJoinSubject(first, subject))
    return { main: appendWord(subject, root), rest }

  // Then "the guest is an admin" is `Guest Admin-is`.
  return { main: [...subject, ...complement], rest }
}

/** Whether a thing follows a preposition that becomes a suffix, as in "in the cart". */
function isPlace({ link, tokens }: LinkedThing): boolean {
  return PLACES.has(link ?? '') && tokens.length > 0
}

/** The only root of these chains, if they are one chain of one root with no suffix. */
function findLoneRoot([chain, ...others]: readonly DraftChain[]): string | undefined {
  if (!chain || others.length > 0) return undefined
  const hasSuffix = chain.afterRoots.length > 0 || chain.negated === true
  return chain.roots.length === 1 && !hasSuffix ? chain.roots[0] : undefined
}

/**
 * Whether what follows "is" can join the subject's chain, as in `Cart-empty-is`. An adjective can,
 * but no noun with its article. A value can, unless the subject has a value already.
 */
function canJoinSubject({ tokens }: LinkedThing, subject: readonly DraftChain[]): boolean {
  if (tokens.some(({ word }) => ARTICLES.has(word))) return false
  const wouldJoinTwoValues = tokens.every(isValue) && subject.some(hasParameter)
  return !wouldJoinTwoValues
}

/**
 * Lays out a clause in the passive. Given "I am invited" is `Invite-me-is`, and Then "the guest is
 * invited" is `Guest-invite-is`.
 */
function layOutPassive(clause: EnglishClause): Layout {
  const { subject, verb, things } = readDeed(clause)
  return {
    main: subject.length === 0 ? [speakerChain(verb)] : appendVerb(subject, verb),
    rest: things,
  }
}

/** Lays out a clause in the active. The verb joins its object's chain, if it has an object. */
function layOutActive(clause: EnglishClause, marker: Marker): Layout {
  const { subject, verb, mainVerb, things } = readDeed(clause)
  const [first, ...others] = things
  // When "the phone comes back online" is `Phone Come-back-do online`.
  if (first && isManner(first, mainVerb))
    return {
      main: draftWithoutObject(subject, verb, marker),
      rest: [{ link: first.tokens[0]?.word, tokens: [] }, ...others],
    }
  if (!first || first.tokens.length === 0)
    return { main: draftWithoutObject(subject, verb, marker), rest: things }

  // When "I go to the home page" is `Home-page-do-go`.
  if (GOING_VERBS.has(verb) && first.link === 'to' && marker === 'do')
    return { main: [...subject, ...draftLinkedThing(first)], rest: others }

  if (!leadsToObject(first.link, mainVerb))
    return { main: draftWithoutObject(subject, verb, marker), rest: things }

  // Then "the output matches {1}" is `Output-match-is {1}`.
  if (subject.length > 0 && first.tokens.every(isValue) && (marker === 'is' || HOLDINGS.has(verb)))
    return { main: appendVerb(subject, verb), rest: things }

  // When "I add a coupon" is `Coupon-add-do`.
  // Then "I should see a coupon" is `Coupon-visible-is`.
  const isSeen = SEEING_VERBS.has(verb) && subject.length === 0 && marker === 'is'
  const { object, rest } = draftWholeObject(first, others, clause)
  return { main: [...subject, ...appendVerb(object, isSeen ? 'visible' : verb)], rest }
}

/** Whether a thing is only a word that says how, after a verb that needs no object. */
function isManner({ link, tokens: [word, other] }: LinkedThing, verb: string): boolean {
  if (link !== undefined || !word || other) return false
  const describes =
    PARTICLES.has(word.word) || usageOf(word.word).usual[0]?.startsWith('ad') === true
  return (
    describes &&
    !PLACES.has(word.word) &&
    (INTRANSITIVE.has(verb.replace(/-.*/, '')) || LINKING_VERBS.has(verb))
  )
}

/** The parts of a clause that has a main verb. */
interface Deed {
  readonly subject: DraftChain[]
  /** With its particle: `signin`. */
  readonly mainVerb: string
  /** With its leading verb too: `signin-try`. */
  readonly verb: string
  /** What follows the verb. */
  readonly things: readonly LinkedThing[]
}

/**
 * Takes a clause with a main verb apart, into its subject's chains, its verb's roots and what
 * follows.
 */
function readDeed(clause: EnglishClause): Deed {
  const { verb: mainVerb, rest } = joinParticle(clause.verb, clause.rest)
  // "Can" stands between the subject and its verb, so the two can't share a chain.
  const hasCan = clause.modifiers.includes('can')
  return {
    subject: draftSubject(clause.subject).map((chain) =>
      hasCan ? { ...chain, describesSubject: true } : chain,
    ),
    mainVerb,
    verb: clause.leadingVerb === undefined ? mainVerb : `${mainVerb}-${clause.leadingVerb}`,
    things: splitIntoThings(rest),
  }
}

/**
 * Whether the thing behind this link is the verb's object. An object has no link, except as in
 * "click on the button".
 */
function leadsToObject(link: string | undefined, verb: string): boolean {
  return link === undefined || (POINTING_VERBS.has(verb) && POINTING_PREPOSITIONS.has(link))
}

/** The chains for a subject and a verb that has no object. An empty subject is the speaker. */
function draftWithoutObject(subject: DraftChain[], verb: string, marker: Marker): DraftChain[] {
  // When "the guest waits" is `Guest Wait-do`. In one chain, the guest would be the object.
  if (marker === 'do') return [...subject, rootChain(verb)]
  return subject.length === 0 ? [speakerChain(verb)] : appendVerb(subject, verb)
}

interface ObjectAndRest {
  readonly object: DraftChain[]
  readonly rest: readonly LinkedThing[]
}

/**
 * Drafts a clause's object, which is the first thing after the verb unless a link leads into that
 * thing.
 */
function splitOffObject(clause: EnglishClause): ObjectAndRest {
  const things = splitIntoThings(clause.rest)
  const [first, ...rest] = things
  // Given "there are at least {1} items" is `at least Item-en-{1}-is`.
  const limitsCount = first?.tokens[0]?.isNumber === true && COUNT_LIMIT.test(first.link ?? '')
  if (limitsCount) return { object: draftLinkedThing(first), rest }
  if (!first || first.link !== undefined) return { object: [], rest: things }
  return { object: draftObject(first, clause), rest }
}

/**
 * Drafts a verb's object. It takes in the next thing where the two are one: "the title of the
 * page".
 */
function draftWholeObject(
  first: LinkedThing,
  others: readonly LinkedThing[],
  clause: EnglishClause,
): ObjectAndRest {
  const object = draftObject(first, clause)
  const [second, ...rest] = others
  if (!second) return { object, rest }

  // The verb and its negation must reach both: `"a" and "b"-visible-no-is`.
  if (PAIRING_CONJUNCTIONS.has(second.link ?? '') && second.tokens.length > 0)
    return { object: [...object, ...draftLinkedThing(second)], rest }

  // In "the menu of the panel of the graph", the panel belongs with what follows it.
  const isOwnerDescribed = rest[0] !== undefined && describesThingBefore(rest[0])
  const compound = isOwnerDescribed ? undefined : joinOwner(object, second)
  if (compound) return { object: [compound], rest }
  // When "I manage a team of {1} people" is `Team of Person-en-{1} Manage-do`.
  if (first.tokens.every(isValue)) return { object, rest: others }
  const firstOther = others.findIndex(
    (thing, index) => !describesThingBefore(thing) && !completesParticiple(others[index - 1]),
  )
  // A last "matching:" points at the step's table, and so stays at the end.
  const countOfAll = others.length - Number(others.at(-1)?.tokens.length === 0)
  const count = firstOther === -1 ? countOfAll : firstOther
  const chains = others.slice(0, count).flatMap(draftLinkedThing)
  const description = chains.map((chain) => ({ ...chain, describesSubject: true }))
  return { object: [...object, ...description], rest: others.slice(count) }
}

/** Whether a thing only says more of the thing before it: "of 6 people", "rated {1}", "containing {1}". */
function describesThingBefore({ link = '', tokens }: LinkedThing): boolean {
  const isVerbForm = /(?:ed|ing)$/.test(link) && !LINKS.has(link) && link !== 'using'
  return isVerbForm || (link === 'of' && tokens.length > 0)
}

/** Whether the thing before is a bare participle, which the next belongs to: "retrieved" and "from the API". */
function completesParticiple(before: LinkedThing | undefined): boolean {
  return before?.tokens.length === 0 && describesThingBefore(before)
}

/**
 * The chains of an object. In a negated clause its "any" is dropped, since "not any" is just "no".
 */
function draftObject({ tokens }: LinkedThing, { negations }: EnglishClause): DraftChain[] {
  const withoutAny = tokens.filter(({ word }) => word !== 'any')
  const canDropAny = negations > 0 && withoutAny.length > 0
  return draftThing(canDropAny ? withoutAny : tokens)
}

/** The chains of a clause's subject. The speaker has no tokens, and so gets no chains. */
export function draftSubject(tokens: readonly Token[]): DraftChain[] {
  const [first, ...others] = splitIntoThings(tokens)
  if (!first) return []
  const thing = draftLinkedThing(first)
  const compound = joinOwner(thing, others[0])
  const chains = compound
    ? [compound, ...others.slice(1).flatMap(draftLinkedThing)]
    : [...thing, ...others.flatMap(draftLinkedThing)]
  // Only the first chain is the subject itself, which a verb may join.
  return chains.map((chain, index) => (index > 0 ? { ...chain, describesSubject: true } : chain))
}

/**
 * Makes one chain of a thing and its owner: "the title" and "of the page" become `Page-title`.
 * Gives undefined unless each is one short chain of words.
 */
function joinOwner(
  owned: readonly DraftChain[],
  next: LinkedThing | undefined,
): DraftChain | undefined {
  if (next?.link !== 'of') return undefined
  const thing = loneChain(owned)
  const owner = loneChain(draftThing(next.tokens))
  if (!thing || !owner) return undefined
  if (thing.isLink || UNOWNED_BEFORE_OF.has(thing.roots.at(-1) ?? '')) return undefined
  const ownerHasSuffix = owner.afterRoots.length > 0 || owner.negated === true
  if (ownerHasSuffix) return undefined
  const roots = [...owner.roots, ...thing.roots]
  return roots.every(isWordRoot) && roots.length < MAX_ROOTS ? { ...thing, roots } : undefined
}

function loneChain(chains: readonly DraftChain[]): DraftChain | undefined {
  return chains.length === 1 ? chains[0] : undefined
}

/** Adds `-me` to a chain, after any `-en` and before any value: `Item-en-me-2`. */
function markAsMine({ afterRoots }: DraftChain): void {
  if (afterRoots.includes('me')) return
  const position = afterRoots[0] === 'en' ? 1 : 0
  afterRoots.splice(position, 0, 'me')
}

/**
 * Adds a verb to the chains. A verb that is a value gets its own chain, since in `Document-{1}` it
 * would be a name.
 */
function appendVerb(chains: readonly DraftChain[], verb: string): DraftChain[] {
  const isParameter = verb.startsWith('{')
  return isParameter ? [...chains, rootChain(verb)] : appendWord(chains, verb)
}

/** Adds a word as a root of the last chain where it can be one, and otherwise as a new chain. */
function appendWord(chains: readonly DraftChain[], word: string): DraftChain[] {
  const last = chains.at(-1)
  // The word may be several roots, as `go-back` is. Behind a hyphen, that "go" would be a suffix.
  const firstRoot = word.replace(/-.*/, '')
  const looksLikeSuffix = toSuffix(firstRoot) !== undefined
  if (!last || !hasRoomForRoot(last) || looksLikeSuffix) return [...chains, rootChain(word)]
  return chains.with(-1, { ...last, roots: [...last.roots, word] })
}

/** Whether another root can end a chain. No root can follow a suffix, or make a chain too long. */
function hasRoomForRoot(chain: DraftChain): boolean {
  if (chain.isLink || chain.describesSubject) return false
  const hasSuffix = chain.place !== undefined || chain.afterRoots.length > 0
  return !hasSuffix && chain.roots.length <= MAX_ROOTS
}
