// English is loose with its keywords. In Sumerish a Then can only check, and a When only act.
import type { Token } from '../english/drafter/tokens.js'
import { ACTS } from '../english/words/acts.js'
import { ARTICLES, SEEING_VERBS, STATE_VERBS } from '../english/words/grammar-words.js'
import type { Role } from '../parser/step/head.js'
import type { EnglishStep } from './english-step.js'
import type { Statement } from './statement.js'

/** The role under which a step does what its English says. `isAction` if the suite has it as a When. */
export function roleFor(step: EnglishStep, statement: Statement, isAction: boolean): Role {
  const { clause } = statement
  if (saysShould(statement)) return 'Then'
  if (step.role === 'When' && isObservation(statement)) return 'Then'
  if (step.role === undefined) return guessRole(statement)
  if (step.role !== 'Then' || !isDeed(statement)) return step.role
  // "Then the job starts" checks, even where another scenario has "When the job starts".
  const isKnownAct = isAction && (step.inheritsRole === true || clause.subject.length === 0)
  return isAct(statement) || isKnownAct ? 'When' : 'Then'
}

/** The role of a step that has only `*`, or no keyword at all. */
function guessRole(statement: Statement): Role {
  const { clause, wait } = statement
  if (isDeed(statement)) return 'When'
  if (clause.isPast) return 'Given'
  const isOutcome = wait !== undefined || clause.isExpected || clause.form === 'active'
  return isOutcome ? 'Then' : 'Given'
}

/** Whether a sentence tells what somebody does now, and not how things are or ought to be. */
export function isDeed({ clause, isNegated, wait }: Statement): boolean {
  const { form, isExpected, isPast, verb } = clause
  const isPlainPresent = !isExpected && !isPast && !isNegated && wait === undefined
  return form === 'active' && isPlainPresent && !STATE_VERBS.has(verb)
}

/** Whether a sentence tells of something that the speaker or a user does, and that is never an outcome. */
export function isAct(statement: Statement): boolean {
  const { subject, verb } = statement.clause
  // "I wait for the door to open" fails unless it does, as a check would.
  const awaitsOutcome = verb === 'wait' && /\b(?:to|until)\b/.test(statement.phrase.words)
  return isDeed(statement) && !awaitsOutcome && isSpeakerOrUser(subject) && ACTS.has(verb)
}

/** Whether a sentence says how things ought to be. */
export function saysShould({ clause, phrase }: Statement): boolean {
  return clause.isExpected && /\b(?:should(?:n['’]t)?|expects?)\b/i.test(phrase.words)
}

/** Whether a sentence tells what the speaker or a user sees. */
export function isObservation({ clause }: Statement): boolean {
  const { form, isPast, subject, verb } = clause
  return form === 'active' && !isPast && SEEING_VERBS.has(verb) && isSpeakerOrUser(subject)
}

/** An empty subject is the speaker. */
function isSpeakerOrUser(subject: readonly Token[]): boolean {
  return subject.every(({ word }) => word === 'user' || ARTICLES.has(word))
}
