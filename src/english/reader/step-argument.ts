// Finds the thing that stands for a step's table or doc string.
import { CONTENTS } from '../words/word-lists.js'
import { hasOnlyWords, isPlural, type Noun } from './noun.js'
import type { Parts } from './parts.js'

/** The thing that reads "these users", where a table of them follows. */
export function findArgumentNoun(parts: Parts): Noun | undefined {
  const { head, linked } = parts
  const candidates = listLikeliestFirst(parts).filter(isUnspecified)

  // A step that ends in "with Query" has named what follows it.
  const last = linked.at(-1)
  const endsInWith = last?.link === 'with' && !last.isBefore
  const named = endsInWith ? candidates.find((noun) => noun === last.noun) : undefined
  if (named) return named

  // The head's last word may be a verb in "-s", so only `-en` shows that it is a plural.
  const plural = candidates.find((noun) => (noun === head ? noun.many : isPlural(noun)))
  return plural ?? candidates.find(namesContent)
}

function listLikeliestFirst({ head, before, after, linked }: Parts): Noun[] {
  const headHasThing = head.items.length > 1
  const lastBeforeHead = headHasThing ? [] : before.slice(-1)
  const linkedNouns = linked.flatMap(({ noun }) => noun ?? [])
  return [head, ...after, ...lastBeforeHead, ...linkedNouns.toReversed()]
}

/** Nothing says yet which thing is meant. */
function isUnspecified(noun: Noun): boolean {
  return !noun.mine && noun.quantifier === undefined && hasOnlyWords(noun)
}

/** As `Response-body` does, and `Body-send` too, whose last word is the verb. */
function namesContent({ items }: Noun): boolean {
  return items.slice(-2).some(({ text }) => CONTENTS.has(text.toLowerCase()))
}
