// Reads an English phrase as a subject, a verb and what follows.
import type { Role } from '../../parser/step/head.js'
import { SPEAKERS } from '../words/grammar-words.js'
import { baseOf, baseOfThird } from '../words/inflect.js'
import { canBeVerb } from '../words/lexicon.js'
import { LINKS } from '../words/word-lists.js'
import { dropChecking } from './checking.js'
import { isAmong, isGrammarWord, isPreposition, wordToken, type Token } from './tokens.js'
import { readVerbGroup, type VerbGroup } from './verb-group.js'
import { findVerbStart, guessVerbStart } from './verb-start.js'

export interface EnglishClause extends VerbGroup {
  /** What opens the sentence before a comma, as in "in the cart, ...". */
  readonly context: readonly Token[]
  /** Empty, where it is "I" or left out. */
  readonly subject: readonly Token[]
}

/** The verb group of a phrase that only names a thing, such as "a full cart". */
const NO_VERB: Omit<VerbGroup, 'isExpected' | 'rest'> = {
  form: 'exists',
  verb: '',
  leadingVerb: undefined,
  negations: 0,
  isPast: false,
  modifiers: [],
}

/**
 * Reads a phrase as its subject, its verb and what follows. Only a Given is often just a thing, so
 * under the other roles a phrase that shows no verb has its likeliest word taken for the verb.
 */
export function readClause(phrase: readonly Token[], role?: Role): EnglishClause {
  if (opensWithIdleLink(phrase)) return readClause(phrase.slice(1))

  const { context, sentence } = splitOffContext(phrase)
  const { tokens, isExpected } = dropChecking(sentence)
  let start = findVerbStart(tokens)
  if (start === undefined && role === 'When' && couldOpenWithVerb(tokens)) start = 0
  if (start === undefined && role !== 'Given' && role !== undefined) {
    const deed = withVerbInBaseForm(tokens)
    if (deed) return { ...readVerbGroup(deed), context, subject: [] }
    start = guessVerbStart(tokens)
  }
  if (start === undefined) return { ...NO_VERB, context, subject: [], isExpected, rest: tokens }

  const subject = tokens.slice(0, start)
  const group = readVerbGroup(tokens.slice(start))
  const clause = { ...group, context, subject, isExpected: isExpected || group.isExpected }
  const loneSubject = subject.length === 1 ? subject[0] : undefined
  if (isAmong(loneSubject, SPEAKERS)) return { ...clause, subject: [] }
  if (loneSubject?.word !== 'there') return clause

  // Given "there is a coupon" is `Coupon-is`.
  const isThereIs = group.form === 'be' || group.verb === 'exist'
  return { ...clause, subject: [], form: isThereIs ? 'exists' : group.form }
}

/** Whether a phrase opens with a link that joins it to nothing, as "with a full cart" does. */
function opensWithIdleLink(phrase: readonly Token[]): boolean {
  if (!isAmong(phrase[0], LINKS)) return false
  const hasComma = phrase.some(({ type }) => type === 'comma')
  return !hasComma && findVerbStart(phrase) === undefined
}

/**
 * Splits off an opening place and its comma: the "in the cart" of "in the cart, the total is 5".
 */
function splitOffContext(phrase: readonly Token[]): {
  context: readonly Token[]
  sentence: readonly Token[]
} {
  const comma = phrase.findIndex(({ type }) => type === 'comma')
  if (comma === -1 || !isPreposition(phrase[0])) return { context: [], sentence: phrase }
  return { context: phrase.slice(0, comma), sentence: phrase.slice(comma + 1) }
}

function couldOpenWithVerb([first]: readonly Token[]): boolean {
  const word = first?.word ?? ''
  return canBeVerb(word) && !isGrammarWord(word)
}

/** A phrase that leaves its subject out, "running {1}" or "validates the data", as "run {1}" and so on. */
function withVerbInBaseForm([first, ...others]: readonly Token[]): Token[] | undefined {
  if (!first || others[0]?.followsHyphen || guessVerbStart([first, ...others]) !== undefined)
    return undefined
  const base = baseOf(first.word, 'ing') ?? baseOfThird(first.word)
  return base === undefined ? undefined : [wordToken(base), ...others]
}
