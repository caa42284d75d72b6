// Chooses between `-do`, `-ed` and `-is`, by a clause and the keywords that its steps stand under.
import type { Role } from '../../parser/step/head.js'
import type { Marker } from '../../parser/step/suffixes.js'
import { PERSON_PRONOUNS, STATE_VERBS } from '../words/grammar-words.js'
import { usageOf } from '../words/lexicon.js'
import { HOLDINGS, INTRANSITIVE } from '../words/word-lists.js'
import type { EnglishClause } from './clause.js'
import { isValue } from './tokens.js'

/** As in a `DraftRequest`. */
interface Keywords {
  readonly role: Role
  readonly hasWhen: boolean
}

/**
 * The suffix for a draft's head, by the clause's verb and the keywords that its steps stand under.
 */
export function chooseMarker(clause: EnglishClause, keywords: Keywords): Marker {
  if (clause.isPast) return 'ed'
  if (keywords.role === 'Then') return chooseForCheck(clause)
  if (clause.form === 'active') return chooseForActive(clause, keywords)
  return chooseForState(clause, keywords)
}

/**
 * The marker for a phrase whose words aren't understood: `-do` if it stands under When, else `-is`.
 */
export function chooseMarkerByKeywords({ role, hasWhen }: Keywords): Marker {
  if (role === 'Then') return 'is'
  return role === 'When' || hasWhen ? 'do' : 'is'
}

/**
 * The marker under Then: `-is`, or `-ed` for the speaker's deed, since a check does nothing. Then
 * "I pay the bill" is `Bill-pay-ed`.
 */
function chooseForCheck(clause: EnglishClause): Marker {
  return isDeed(clause) && clause.subject.length === 0 ? 'ed' : 'is'
}

/** The marker for a verb in the active, under Given or When. */
function chooseForActive(clause: EnglishClause, { role, hasWhen }: Keywords): Marker {
  const isByPerson = hasPersonForSubject(clause)
  // Given "the guest pays" is `Guest Pay-do`, but Given "the file exists" is `File-exist-is`.
  const happens = role === 'When' || hasWhen || (isDeed(clause) && isByPerson)
  if (!happens) return 'is'
  // When "the payment fails" is `Payment-fail-ed`: nobody does that.
  const happensByItself =
    !isByPerson &&
    (clause.rest.length === 0 || INTRANSITIVE.has(clause.verb) || HOLDINGS.has(clause.verb))
  return happensByItself ? 'ed' : 'do'
}

/**
 * The marker for a state under Given or When. It is `-is`, unless a step of the phrase stands under
 * When, which takes no `-is`.
 */
function chooseForState(
  { form, subject, rest }: EnglishClause,
  { role, hasWhen }: Keywords,
): Marker {
  if (!hasWhen) return 'is'
  if (role === 'Given') return form === 'passive' ? 'ed' : 'is'
  // When "I am on the home page" is `Home-page-do-go`.
  const takesMeThere = form === 'be' && subject.length === 0 && rest[0]?.word === 'on'
  return takesMeThere ? 'do' : 'ed'
}

/** Whether a clause says what its subject does, and not how things are or ought to be. */
function isDeed({ form, isExpected, verb }: EnglishClause): boolean {
  return form === 'active' && !isExpected && !STATE_VERBS.has(verb)
}

/**
 * Whether the subject is a person. An empty subject is the speaker, and values alone are taken for
 * a name.
 */
function hasPersonForSubject({ subject }: EnglishClause): boolean {
  if (subject.length === 0 || subject.every(isValue)) return true
  return subject.some(({ word }) => usageOf(word).isPerson === true || PERSON_PRONOUNS.has(word))
}
