// Drops an opening such as "I expect that", which a Then says by itself.
import {
  BE,
  CHECKING_MODALS,
  CHECKING_VERBS,
  EXPECTING_VERBS,
  HAVE,
  SPEAKERS,
  SUBORDINATORS,
} from '../words/grammar-words.js'
import { usageOf } from '../words/lexicon.js'
import { isInfinitive } from './linked-things.js'
import { isAmong, isGrammarWord, wordToken, type Token } from './tokens.js'

interface Statement {
  readonly tokens: readonly Token[]
  /** An opening was dropped, so the tokens say how things ought to be. */
  readonly isExpected: boolean
}

/**
 * Drops an opening such as "I check that" or "I expect" from a phrase, and says whether it had one.
 */
export function dropChecking(tokens: readonly Token[]): Statement {
  const [verb, ...checked] = skipToVerb(tokens)
  if (!isAmong(verb, CHECKING_VERBS) || checked.length === 0) {
    const opensWithThat = tokens[0]?.word === 'that'
    return { tokens: opensWithThat ? tokens.slice(1) : tokens, isExpected: false }
  }

  // Then "I check that the cart is empty" is `Cart-empty-is`.
  const hasThat = checked[0]?.word === 'that' && checked.length > 1
  if (hasThat) return { tokens: checked.slice(1), isExpected: true }

  // Then "I expect the cart to be empty" is `Cart-empty-is`.
  if (isAmong(verb, EXPECTING_VERBS)) return { tokens: withShouldForTo(checked), isExpected: true }

  // Then "I see the cart is empty" is `Cart-empty-is`.
  if (isWholeClause(checked)) return { tokens: checked, isExpected: true }

  // When "I check the box" is `Box-check-do`: that verb is the phrase's own.
  return { tokens, isExpected: false }
}

/** Skips the "I" and the "should" of "I should see", where a phrase has them. */
function skipToVerb(tokens: readonly Token[]): readonly Token[] {
  const afterSpeaker = isAmong(tokens[0], SPEAKERS) ? tokens.slice(1) : tokens
  return isAmong(afterSpeaker[0], CHECKING_MODALS) ? afterSpeaker.slice(1) : afterSpeaker
}

/** Turns "the url to contain" into "the url should contain", which reads as a clause. */
function withShouldForTo(tokens: readonly Token[]): readonly Token[] {
  const toAt = tokens.findIndex(
    ({ word }, index) => word === 'to' && couldBeVerb(tokens[index + 1]),
  )
  return toAt === -1 ? tokens : tokens.with(toAt, wordToken('should'))
}

/**
 * Whether the token after "expect … to" is a verb. A verb is likely there, so one that is a noun
 * too will do.
 */
function couldBeVerb(token: Token | undefined): boolean {
  if (isInfinitive(token, undefined)) return true
  const word = token?.word ?? ''
  return usageOf(word).usual.includes('verb') && !isGrammarWord(word)
}

/**
 * Whether tokens have a verb of their own, as "the cart is empty" has and "a cart that is empty"
 * hasn't.
 */
function isWholeClause(tokens: readonly Token[]): boolean {
  const hasVerb = tokens.some(({ word }) => BE.has(word) || HAVE.has(word))
  const hasSubclause = tokens.some(({ word }) => SUBORDINATORS.has(word))
  return hasVerb && !hasSubclause
}
