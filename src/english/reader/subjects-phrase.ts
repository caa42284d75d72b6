// A linked thing mostly ends its sentence. Some belong to the subject: "the link to the menu".
import { singular } from '../words/inflect.js'
import { MESSAGES, MOVING_VERBS, WAYS } from '../words/word-lists.js'
import type { Clause, Mood } from './clause.js'
import { printLinked, type LinkedNoun } from './linked-noun.js'
import { findCount, hasName, lastWordText, withTrailingPhrases, type Noun } from './noun.js'

interface Sentence {
  readonly clause: Clause
  readonly mood: Mood
  readonly linkedThings: readonly LinkedNoun[]
}

/** Moves a linked thing to the subject, where it says which message or which way is meant. */
export function withSubjectsPhrase(
  clause: Clause,
  mood: Mood,
  linkedThings: readonly LinkedNoun[],
  verb: string | undefined,
): Sentence {
  const { subject } = clause
  const phrase =
    typeof subject === 'string'
      ? undefined
      : linkedThings.find((thing) =>
          belongsTo(subject, thing, verb !== undefined && MOVING_VERBS.has(verb)),
        )
  if (typeof subject === 'string' || !phrase) return { clause, mood, linkedThings }

  // "The warning about it is not visible" would take for granted that there is such a warning.
  const takesNo = mood.negated && !mood.course && phrase.link === 'about' && isAnyOfItsKind(subject)
  const whole = {
    ...withTrailingPhrases(subject, [printLinked(phrase)]),
    isDenied: subject.isDenied || takesNo,
  }
  return {
    clause: { ...clause, subject: whole },
    mood: takesNo ? { ...mood, negated: false } : mood,
    linkedThings: linkedThings.filter((thing) => thing !== phrase),
  }
}

/** `moves` if the clause has a verb that could take the "to" itself: "the link is sent to me". */
function belongsTo(subject: Noun, { link, isPlace }: LinkedNoun, moves: boolean): boolean {
  const word = singular(lastWordText(subject))
  return (
    isPlace === true &&
    ((link === 'about' && MESSAGES.has(word)) || (link === 'to' && WAYS.has(word) && !moves))
  )
}

function isAnyOfItsKind(noun: Noun): boolean {
  return !noun.isMine && !noun.isDenied && !noun.quantifier && !hasName(noun) && !findCount(noun)
}
