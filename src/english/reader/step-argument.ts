// Finds the thing that stands for a step's table or doc string.
import { CONTENTS } from '../words/word-lists.js'
import { hasOnlyWords, isPlural, type Noun } from './noun.js'
import type { SentenceParts } from './parts.js'

/**
 * The thing that stands for the step's table or doc string, and so reads "these users" or "this
 * text".
 */
export function findArgumentNoun(parts: SentenceParts): Noun | undefined {
  const { head, linkedThings } = parts
  // `Pet-en-me-is` reads "I have these pets".
  const isWhatIHave = head.isMany && parts.thingsBefore.length === 0 && !parts.place
  const candidates = listLikeliestFirst(parts).filter((noun) =>
    isUnspecified(noun === head && isWhatIHave ? { ...noun, isMine: false } : noun),
  )

  // A step that ends in "with Query" has named what follows it.
  const last = linkedThings.at(-1)
  const endsInWith = last?.link === 'with' && !last.isBefore
  const named = endsInWith ? candidates.find((noun) => noun === last.noun) : undefined
  if (named) return named

  // The head's last word may be a verb in "-s", so only `-en` shows that it is a plural.
  const plural = candidates.find((noun) => (noun === head ? noun.isMany : isPlural(noun)))
  return plural ?? candidates.find(namesContent)
}

/** The things that could stand for the step's table or doc string, the likeliest first. */
function listLikeliestFirst({
  head,
  thingsBefore,
  thingsAfter,
  linkedThings,
}: SentenceParts): Noun[] {
  // A head of one word may be only a verb, whose thing is then the chain before it.
  const headHasThing = head.items.length > 1
  const lastBeforeHead = headHasThing ? [] : thingsBefore.slice(-1)
  const linkedNouns = linkedThings.flatMap(({ noun }) => noun ?? [])
  return [head, ...thingsAfter, ...lastBeforeHead, ...linkedNouns.toReversed()]
}

/** Whether a noun has no `-me`, quantifier or value to say which thing is meant. */
function isUnspecified(noun: Noun): boolean {
  return !noun.isMine && noun.quantifier === undefined && hasOnlyWords(noun)
}

/** Whether a noun is about content, such as a body or a text: `Response-body`. */
function namesContent({ items }: Noun): boolean {
  // The last word but one counts too, since a verb may follow it: `Body-send`.
  return items.slice(-2).some(({ text }) => CONTENTS.has(text.toLowerCase()))
}
