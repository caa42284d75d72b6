// Joins a verb and its particle, as in "sign in", into one root.
import { LASTING_PHRASAL_BASES, LINKS, PARTICLES, PHRASAL_BASES } from '../words/word-lists.js'
import { PLACES, wordToken, type Token } from './tokens.js'

/** `Signin`, `Filter-out`. */
export function withParticle(
  verb: string,
  tokens: readonly Token[],
): { verb: string; tokens: readonly Token[] } {
  const [first, second] = tokens
  const particle = first?.word ?? ''
  const isPlace = particle === 'in' || particle === 'on' || particle === 'over'
  if (/^(?:into|onto)$/.test(particle) && LASTING_PHRASAL_BASES.has(verb))
    return { verb: `${verb}in`, tokens: tokens.with(0, wordToken('to')) }
  if (!PARTICLES.has(particle) || (particle === 'out' && second?.word === 'of'))
    return { verb, tokens }
  if (
    PHRASAL_BASES.has(verb) &&
    (!isPlace ||
      LASTING_PHRASAL_BASES.has(verb) ||
      /^(?:fillin|turnon|switchon)$/.test(verb + particle))
  )
    return {
      verb: verb + particle,
      tokens:
        LASTING_PHRASAL_BASES.has(verb) &&
        isPlace &&
        second &&
        !second.isNumber &&
        !PLACES.has(second.word) &&
        !LINKS.has(second.word) &&
        verb !== 'check'
          ? tokens.with(0, wordToken('to'))
          : tokens.slice(1),
    }
  return isPlace ? { verb, tokens } : { verb: `${verb}-${particle}`, tokens: tokens.slice(1) }
}
