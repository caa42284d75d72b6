// Joins a verb and its particle, as in "sign in", into one root.
import {
  PARTICLES_WITH_TO,
  PHRASAL_VERBS_WITH_PLACE,
  PLACE_PARTICLES,
} from '../words/grammar-words.js'
import { LASTING_PHRASAL_BASES, PARTICLES, PHRASAL_BASES } from '../words/word-lists.js'
import { isPreposition, wordToken, type Token } from './tokens.js'

interface VerbAndRest {
  readonly verb: string
  readonly rest: readonly Token[]
}

/**
 * Joins a verb and its particle, if `rest`, which follows the verb, opens with one. Gives the verb
 * and what follows it then.
 */
export function joinParticle(verb: string, rest: readonly Token[]): VerbAndRest {
  const [first, next] = rest
  const particle = first?.word ?? ''
  const afterParticle = rest.slice(1)
  const asDestination = [wordToken('to'), ...afterParticle]

  // "I log into the site" is `Site-go Login-do`.
  if (PARTICLES_WITH_TO.has(particle) && LASTING_PHRASAL_BASES.has(verb))
    return { verb: `${verb}in`, rest: asDestination }

  const isOutOf = particle === 'out' && next?.word === 'of'
  if (!PARTICLES.has(particle) || isOutOf) return { verb, rest }

  // "I sign out" is `Signout-do`.
  if (isWrittenAsOneWord(verb, particle)) {
    const entersPlace = leadsIntoPlace(verb, particle, next)
    return { verb: verb + particle, rest: entersPlace ? asDestination : afterParticle }
  }

  // "I type in the box" is `Box-in Type-do`.
  if (PLACE_PARTICLES.has(particle)) return { verb, rest }

  // "I filter out the spam" is `Spam-filter-out-do`.
  return { verb: `${verb}-${particle}`, rest: afterParticle }
}

/** Whether a verb and its particle make one root, as in `Signout`. */
function isWrittenAsOneWord(verb: string, particle: string): boolean {
  if (!PHRASAL_BASES.has(verb)) return false
  if (!PLACE_PARTICLES.has(particle)) return true
  // "In", "on" and "over" could be prepositions, so they join only the verbs known to take them.
  return LASTING_PHRASAL_BASES.has(verb) || PHRASAL_VERBS_WITH_PLACE.has(verb + particle)
}

/**
 * Whether a place follows the particle, as in "log in the site", but not "log in as {1}" or "log in
 * 3 times".
 */
function leadsIntoPlace(verb: string, particle: string, next: Token | undefined): boolean {
  if (!LASTING_PHRASAL_BASES.has(verb) || !PLACE_PARTICLES.has(particle)) return false
  // In "check in the bag", the bag is the object.
  if (verb === 'check') return false
  return next !== undefined && !next.isNumber && !isPreposition(next)
}
