// Who does what to whom. Sumerish doesn't say, so this goes by the conventions, and gives up where they end.
import type { Verb } from '../words/inflect.js'
import {
  ALSO_TRANSITIVE,
  ATTRIBUTES,
  CONTENTS,
  DEEDS,
  GIVING_VERBS,
  HOLDINGS,
  MEMBERSHIPS,
  PREPOSITIONS_OF_VERBS,
  RECEIVING_VERBS,
  RELATIONS,
  REPETITIONS,
  SETTERS,
} from '../words/word-lists.js'
import { isIntransitive, isLasting } from '../words/word.js'
import {
  bareNoun,
  canAct,
  findCount,
  findLastWord,
  findNames,
  hasName,
  hasOnlyWords,
  isPerson,
  isPlural,
  lastWordText,
  without,
  type Noun,
} from './noun.js'
import { ownedBy } from './owner.js'
import { hasDirection, type SentenceParts } from './parts.js'

export interface Participants {
  readonly subject: Noun | 'I' | 'it' | 'someone'
  readonly object?: Noun | undefined
  /** The verb is done to the subject: "the order is placed". */
  readonly isPassive?: boolean
}

/** A verb, and how a step uses it. */
export interface VerbUse {
  readonly verb: Verb
  /** The things before the verb, the head's own last. */
  readonly things: readonly Noun[]
  /** The head is only a verb with `-me`. */
  readonly isMe: boolean
  /** Someone does it, as under `-do`. Otherwise it is a state. */
  readonly isAction: boolean
  readonly isPast: boolean
  /** Things or values without a link follow the verb. */
  readonly hasComplement: boolean
}

/**
 * Chooses a verb's subject and object among the things before it, by how many there are. Of two
 * things that share a part, the first owns the second. Gives undefined where it would be a guess.
 */
export function findParticipants(use: VerbUse, parts: SentenceParts): Participants | undefined {
  if (use.isMe) return withMeAsSubject(use, parts)
  const [first, second, third, fourth] = use.things
  if (!first) return supplySubject(use, parts)
  if (fourth) return undefined

  // `can Room-book-is` reads "I can book the room".
  if (parts.modal?.countOfThingsBefore === 0) {
    if (third) return undefined
    return { subject: 'I', object: second ? ownedBy(second, first) : first }
  }
  if (second) return relateTwoThings(use, parts, first, third ? ownedBy(third, second) : second)
  if (isLastingState(use, parts)) return { subject: first, isPassive: true }
  return use.isAction ? placeThingInAction(use, parts, first) : placeThingInState(use, parts, first)
}

/**
 * Whether a verb reads as the state that it leads to: "I am logged in", but "I logged in" and "I
 * can log in".
 */
function isLastingState({ verb, isAction, isPast }: VerbUse, { modal }: SentenceParts): boolean {
  return isLasting(verb) && !isAction && !isPast && !modal
}

/**
 * The participants of a verb with `-me`, in the active or the passive. `Pay-me-ed` reads "I paid",
 * and `Notify-me-ed` reads "I was notified".
 */
function withMeAsSubject(use: VerbUse, parts: SentenceParts): Participants | undefined {
  const { verb, things, isAction } = use
  if (things.length > 1) return undefined
  const [object] = things
  const isActive =
    isAction ||
    object !== undefined ||
    parts.modal !== undefined ||
    DEEDS.has(verb.base) ||
    (use.isPast && MEMBERSHIPS.has(verb.base)) ||
    (isIntransitive(verb) && !isLastingState(use, parts))
  return { subject: 'I', object, isPassive: !isActive }
}

/** Makes up a subject for a verb that has no thing before it. */
function supplySubject(use: VerbUse, parts: SentenceParts): Participants | undefined {
  // `Logout-do` reads "I log out".
  if (use.isAction || parts.modal) return { subject: 'I' }
  // `Login-is` reads "someone is logged in".
  if (isLastingState(use, parts)) return { subject: 'someone', isPassive: true }
  // `Ship-is Depot-go` reads "it is shipped to the depot".
  if (hasDirection(parts) && !isIntransitive(use.verb)) return { subject: 'it', isPassive: true }
  return undefined
}

/**
 * The participants of a verb with two things before it: the first either acts on the other, or owns
 * it.
 */
function relateTwoThings(
  use: VerbUse,
  parts: SentenceParts,
  first: Noun,
  other: Noun,
): Participants | undefined {
  const { verb, things, isAction } = use
  const takesObject =
    !isIntransitive(verb) || HOLDINGS.has(verb.base) || takesObjectFrom(first, use)
  // `Doctor Prescription-write-do` reads "the doctor writes a prescription".
  if (takesObject && (isLikelySubject(first, use, parts) || (isAction && findCount(other))))
    return { subject: first, object: other }
  if (things.length > 2) return undefined

  const owned = ownedBy(other, first)
  // `Cart-me Item-remove-do` reads "I remove my cart item".
  if (isAction) return { subject: 'I', object: owned }
  // `Order Payment-fail-ed` reads "the order payment failed".
  if (!takesObject) return { subject: owned }
  // `Order-me Receipt-send-ed` reads "my order receipt was sent".
  return isLikelyOwner(first, other) ? { subject: owned, isPassive: true } : undefined
}

/** Whether a verb that mostly has no object has one after this subject: "the student passed the exam". */
function takesObjectFrom(subject: Noun, { verb, isAction }: VerbUse): boolean {
  if (verb.particle !== '') return false
  if (!canAct(subject)) return verb.base === 'leave' || verb.base === 'meet'
  // Told of the past, `User Session-end-ed` is more likely what happened to the user's session.
  const mayHappen = !isAction && /^(?:abort|begin|decrease|drop|end|increase|stop)$/.test(verb.base)
  return PREPOSITIONS_OF_VERBS.has(verb.base) || (ALSO_TRANSITIVE.has(verb.base) && !mayHappen)
}

/** Whether the first of two things more likely does the verb to the second than owns it. */
function isLikelySubject(
  thing: Noun,
  { verb, isAction }: VerbUse,
  { modal }: SentenceParts,
): boolean {
  if (modal || canAct(thing) || HOLDINGS.has(verb.base) || isIntransitive(verb)) return true
  return isAction ? isBare(thing) : RELATIONS.has(verb.base)
}

/** Whether a thing likely owns the thing after it, as "my order" owns "receipt". */
function isLikelyOwner(thing: Noun, owned: Noun): boolean {
  if (thing.isMine || hasName(thing)) return true
  return isBare(thing) && !isPlural(owned) && !hasName(owned)
}

/** Whether a thing has no `-me`, no `-en` and no value. */
function isBare(thing: Noun): boolean {
  return !thing.isMine && !thing.isMany && hasOnlyWords(thing)
}

/** Decides whether the only thing of an action is its subject, or an object that "I" act on. */
function placeThingInAction(
  { verb, hasComplement }: VerbUse,
  { thingsBefore, linkedThings, place, modal }: SentenceParts,
  thing: Noun,
): Participants | undefined {
  // A value by itself is a person only where whoever acts would stand: `"backup"-run-do` has none.
  const isValueActedOn = !findLastWord(thing) && !thing.opensStep && !isLasting(verb)
  if (isValueActedOn && !modal) return { subject: 'I', object: thing }
  // `Guest-checkout-do` reads "the guest checks out".
  const isOwnDoing =
    isIntransitive(verb) &&
    (canAct(thing) || (thing.opensStep && !ALSO_TRANSITIVE.has(verb.base) && !thing.isMine))
  if (modal || isOwnDoing || (HOLDINGS.has(verb.base) && hasComplement)) return { subject: thing }
  // Without a suffix, only an actor has a reason to stand apart from the verb.
  const standsApart = thingsBefore.length > 0 && !thing.isMany && !thing.isMine
  if (!standsApart || !canAct(thing)) return { subject: 'I', object: thing }
  // With nothing else to act on, `User-"bob" Delete-do` could be either.
  const hasSomethingToActOn = hasComplement || linkedThings.length > 0 || place !== undefined
  return hasSomethingToActOn ? { subject: thing } : undefined
}

/** Makes the only thing of a state its subject, and decides between the active and the passive. */
function placeThingInState(
  use: VerbUse,
  parts: SentenceParts,
  thing: Noun,
): Participants | undefined {
  const { verb, hasComplement } = use
  const { base } = verb
  // With nothing after "contain" or "match", its object may be the thing's own value.
  if (HOLDINGS.has(base) && !hasComplement) {
    const holderAndValue = base === 'include' ? undefined : splitOffHeldValue(thing)
    if (holderAndValue) return holderAndValue
    if (base === 'have') return undefined
  }
  // `Customer-pay-ed` reads "the customer paid".
  const isOwnDeed =
    isPerson(thing) &&
    (parts.modal !== undefined || DEEDS.has(base) || (use.isPast && MEMBERSHIPS.has(base)))
  if (isIntransitive(verb) || isOwnDeed) return { subject: thing }

  // `Alert-receive-will` reads "I will receive an alert".
  const namesReceiver = parts.linkedThings.some(({ link }) => link === 'by' || link === 'to')
  const isReceived = RECEIVING_VERBS.has(base) && !hasComplement && !canAct(thing) && !parts.modal
  if (isReceived && !namesReceiver) return { subject: 'I', object: thing }

  // `Parcel-ship-ed` reads "the parcel was shipped".
  const hasObject = hasComplement && !SETTERS.has(base) && !isFollowedByMeasure(verb, parts)
  if (!hasObject || isGivenSomething(verb, parts, thing)) return { subject: thing, isPassive: true }
  // `Page Show-is Text-"Welcome"` reads "the page shows the text "Welcome"".
  const actsOnWhatFollows = canAct(thing) && parts.thingsAfter.length > 0
  if (HOLDINGS.has(base) || RELATIONS.has(base) || actsOnWhatFollows) return { subject: thing }
  return undefined
}

/**
 * Whether what follows the verb is given to the subject: `Flat-label-is "New"`, `Guest-charge-is Fee`.
 * Had the guest charged the fee, the step would be `Guest Fee-charge-is`.
 */
function isGivenSomething({ base }: Verb, { thingsAfter }: SentenceParts, thing: Noun): boolean {
  if (!GIVING_VERBS.has(base)) return false
  if (canAct(thing)) return !/^(?:call|mark|name|pay|rate|send|tag)$/.test(base) && !thing.opensStep
  return thingsAfter.every((noun) => !findLastWord(noun))
}

/**
 * Makes a thing's value the object of its verb: `Body-"x"-contain-is` reads "the body contains
 * "x"".
 */
function splitOffHeldValue(thing: Noun): Participants | undefined {
  const value = findNames(thing).at(-1)
  const word = lastWordText(thing)
  const holdsValues = ATTRIBUTES.has(word) || CONTENTS.has(word)
  if (!value || !holdsValues) return undefined
  return { subject: without(thing, [value]), object: bareNoun([value]) }
}

/**
 * Whether all that follows the verb says how much, and so is no object. "50 times" always does, and
 * after "can" or "must" any counted thing does.
 */
function isFollowedByMeasure({ base }: Verb, { thingsAfter, modal }: SentenceParts): boolean {
  if (thingsAfter.length === 0 || HOLDINGS.has(base)) return false
  return thingsAfter.every((noun) => {
    if (!findCount(noun)) return false
    return modal !== undefined || REPETITIONS.has(lastWordText(noun))
  })
}
