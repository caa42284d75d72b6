// Who does what to whom. Sumerish doesn't say, so this goes by the conventions, and gives up where they end.
import type { Verb } from '../words/inflect.js'
import { ATTRIBUTES, CONTENTS, DEEDS, HOLDINGS, RELATIONS, SETTERS } from '../words/word-lists.js'
import { isIntransitive, isLasting } from '../words/word.js'
import {
  BARE,
  canAct,
  countOfNoun,
  isPerson,
  isPlural,
  lastWordOf,
  namesOf,
  ownedBy,
  without,
  type Noun,
} from './noun.js'
import { hasDirection, type Parts } from './parts.js'

export interface Cast {
  readonly subject: Noun | 'I' | 'it' | 'someone'
  readonly object?: Noun | undefined
  readonly isPassive?: boolean
}

export interface Scene {
  readonly verb: Verb
  /** The things before the verb, the head's own last. */
  readonly things: readonly Noun[]
  /** The head is only a verb with `-me`. */
  readonly isMe: boolean
  readonly acts: boolean
  readonly isPast: boolean
  /** Things or values without a link follow the verb. */
  readonly hasMore: boolean
}

export function castOf(scene: Scene, parts: Parts): Cast | undefined {
  const { verb, things, isMe, acts, isPast } = scene
  const { modal } = parts
  const [first, second, third] = things
  // "I am logged in", but "I logged in".
  const lasts = isLasting(verb) && !acts && !isPast && !modal
  if (isMe) {
    const isActive =
      acts ||
      first !== undefined ||
      modal !== undefined ||
      DEEDS.has(verb.base) ||
      (isIntransitive(verb) && !lasts)
    return second ? undefined : { subject: 'I', object: first, isPassive: !isActive }
  }
  if (!first) {
    if (acts || modal) return { subject: 'I' }
    if (lasts) return { subject: 'someone', isPassive: true }
    return hasDirection(parts) && !isIntransitive(verb)
      ? { subject: 'it', isPassive: true }
      : undefined
  }
  if (things.length > 3) return undefined
  // `can Room-book-is`.
  if (modal?.after === 0)
    return third ? undefined : { subject: 'I', object: second ? ownedBy(second, first) : first }
  if (second) return castOfSeveral(scene, parts, first, third ? ownedBy(third, second) : second)
  if (lasts) return { subject: first, isPassive: true }
  return acts ? castOfAction(scene, parts, first) : castOfState(scene, parts, first)
}

/** The first thing either acts on the other, or owns it. */
function castOfSeveral(
  { verb, things, acts }: Scene,
  { modal }: Parts,
  first: Noun,
  other: Noun,
): Cast | undefined {
  const isBare = !first.mine && !first.many && first.items.every(({ type }) => type === 'word')
  const isAlone = isIntransitive(verb) && !HOLDINGS.has(verb.base)
  const isSubject =
    modal !== undefined ||
    canAct(first) ||
    HOLDINGS.has(verb.base) ||
    (acts ? isBare : RELATIONS.has(verb.base))
  if (isSubject && !isAlone) return { subject: first, object: other }
  if (things.length > 2) return undefined
  const whole = ownedBy(other, first)
  if (acts) return { subject: 'I', object: whole }
  if (isAlone) return { subject: whole }
  const owns =
    first.mine ||
    namesOf(first).length > 0 ||
    (isBare && !isPlural(other) && namesOf(other).length === 0)
  return owns ? { subject: whole, isPassive: true } : undefined
}

function castOfAction(
  { verb, hasMore }: Scene,
  { before, linked, place, modal }: Parts,
  thing: Noun,
): Cast | undefined {
  if (modal || (canAct(thing) && isIntransitive(verb))) return { subject: thing }
  // Without a suffix, only an actor has a reason to stand apart from the verb.
  const standsApart = before.length > 0 && !thing.many && !thing.mine
  if (!standsApart || !canAct(thing)) return { subject: 'I', object: thing }
  // `User-"bob" Delete-do` could be either.
  return hasMore || linked.length > 0 || place ? { subject: thing } : undefined
}

function castOfState(
  { verb, hasMore }: Scene,
  { modal, after }: Parts,
  thing: Noun,
): Cast | undefined {
  const { base } = verb
  if (HOLDINGS.has(base) && !hasMore) {
    // `Body-"x"-contain-is`.
    const name = namesOf(thing).slice(-1)
    const isContent =
      name.length > 0 &&
      [ATTRIBUTES, CONTENTS].some((nouns) => nouns.has(lastWordOf(thing)?.text ?? ''))
    if (isContent && base !== 'include')
      return { subject: without(thing, name), object: { ...BARE, items: name } }
    if (base === 'have') return undefined
  }
  if (isIntransitive(verb) || (isPerson(thing) && (modal !== undefined || DEEDS.has(base))))
    return { subject: thing }
  // "50 times" is no object.
  const isMeasured =
    after.length > 0 &&
    after.every(
      (noun) =>
        countOfNoun(noun) && (modal !== undefined || /^times?$/.test(lastWordOf(noun)?.text ?? '')),
    ) &&
    !HOLDINGS.has(base)
  if (!hasMore || SETTERS.has(base) || isMeasured) return { subject: thing, isPassive: true }
  return HOLDINGS.has(base) || RELATIONS.has(base) || (canAct(thing) && after.length > 0)
    ? { subject: thing }
    : undefined
}
