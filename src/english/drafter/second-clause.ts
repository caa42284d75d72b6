// Finds where a phrase goes on with a second clause: "… after I press {1}", "… and drops a key".
import {
  ARTICLES,
  CHECKING_VERBS,
  CLAUSE_JOINERS,
  CLAUSE_OPENERS,
  CONJUNCTIONS,
  SPEAKER_POSSESSIVES,
  SUBJECT_PRONOUNS,
  SUBORDINATORS,
} from '../words/grammar-words.js'
import { baseOfThird } from '../words/inflect.js'
import { canBeVerb, usageOf } from '../words/lexicon.js'
import { isMostly } from '../words/word-class.js'
import { LINKS } from '../words/word-lists.js'
import { readClause, type EnglishClause } from './clause.js'
import { isAmong, isPreposition, isValue, looksLikeName, wordToken, type Token } from './tokens.js'
import { isHelper } from './verb-opening.js'

export interface Clauses {
  readonly main: readonly Token[]
  /** The word that opens the second clause. Empty, where there is none. */
  readonly link: string
  readonly clause: EnglishClause | undefined
}

/** The fewest tokens that stand before a second clause. */
const MIN_MAIN_CLAUSE = 2

/** Splits a phrase at the first word that has a clause before it and another after it. */
export function splitOffSecondClause(tokens: readonly Token[]): Clauses {
  for (const [index, link] of tokens.entries()) {
    // What follows "I should see that" is the main clause.
    if (index < MIN_MAIN_CLAUSE || link.followsHyphen || isAmong(tokens[index - 1], CHECKING_VERBS))
      continue
    const following = tokens.slice(index + 1)
    if (!mayOpenClause(link, following[0])) continue
    const main = tokens.slice(0, index)
    const first = readClause(main, 'Then')
    // In "Ann and Bo are members", what stands before "and" is only a part of the subject.
    if (first.form === 'exists' && main[0]?.word !== 'there' && !isAmong(link, SUBORDINATORS))
      continue
    const clause = readSecondClause(link, following, first)
    if (clause) return { main, link: link.word, clause }
  }
  return { main: tokens, link: '', clause: undefined }
}

/** Whether a token and the next may open a clause, as "after I", "that the" and "until both" do. */
function mayOpenClause({ word }: Token, next: Token | undefined): boolean {
  if (CLAUSE_JOINERS.has(word)) return true
  if (next?.word === 'i') return LINKS.has(word) || SUBORDINATORS.has(word)
  return CLAUSE_OPENERS.has(word) && (startsSubject(next) || next?.word === 'my')
}

function startsSubject(token: Token | undefined): boolean {
  return (
    isAmong(token, ARTICLES) ||
    isAmong(token, SUBJECT_PRONOUNS) ||
    isAmong(token, SPEAKER_POSSESSIVES)
  )
}

/** The clause after a link. Undefined if what follows has no verb of its own, and so is a thing. */
function readSecondClause(
  link: Token,
  tokens: readonly Token[],
  first: EnglishClause,
): EnglishClause | undefined {
  if (isAmong(link, CONJUNCTIONS) && sharesSubject(tokens, first)) {
    const own = readClause([wordToken('I'), ...tokens])
    // A deed needs no subject, but "has" or "is" without one would be about the speaker.
    const needsSubject = own.form !== 'active' && first.subject.length > 0
    return needsSubject ? { ...own, subject: [wordToken('it')] } : own
  }
  // After "and", a word that could be a verb is more likely one of two things.
  const clause = readClause(tokens, isAmong(link, CONJUNCTIONS) ? undefined : 'Then')
  const hasSubject = clause.subject.length > 0 || isAmong(tokens[0], SUBJECT_PRONOUNS)
  const isThereIs = tokens[0]?.word === 'there'
  return isThereIs || (clause.form !== 'exists' && hasSubject) ? clause : undefined
}

/** Whether the tokens after "and" open with a second verb of the same subject: "and press {1}". */
function sharesSubject([verb, next]: readonly Token[], first: EnglishClause): boolean {
  if (!verb) return false
  if (isHelper(verb)) return true
  const agrees = first.subject.length === 0 || first.isExpected
  const base = baseOfThird(verb.word) ?? (agrees && canBeVerb(verb.word) ? verb.word : undefined)
  if (base === undefined) return false
  if (startsSubject(next) || (next && looksLikeName(next) && !looksLikeName(verb))) return true
  const isSurelyVerb = isMostly(usageOf(base), 'verb') || (base !== verb.word && !agrees)
  return (
    isSurelyVerb && (isValue(next) || isPreposition(next) || !usageOf(base).usual.includes('noun'))
  )
}
