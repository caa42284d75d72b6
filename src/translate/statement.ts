// An English step, as what it says and as how it says so: negated or not, at once or with a wait.
import { readClause, type EnglishClause } from '../english/drafter/clause.js'
import { toSingular } from '../english/drafter/plurals.js'
import { tokenise } from '../english/drafter/tokenise.js'
import { isWord, type Token } from '../english/drafter/tokens.js'
import { wordSet } from '../english/words/word-lists.js'
import type { Role } from '../parser/step/head.js'
import { withoutNegation } from './negation.js'
import { reword, typesOf, type Phrase } from './phrase.js'
import { takeOutWait, type Wait } from './wait.js'

export interface Statement {
  /** Positive, and without a wait. */
  readonly phrase: Phrase
  readonly clause: EnglishClause
  /** The same for phrases that differ only in values, "should", articles or tense. */
  readonly gist: string
  readonly isNegated: boolean
  readonly wait: Wait | undefined
}

const SILENT_WORDS = wordSet('a an the this these following please')

/** Takes a phrase apart. */
export function toStatement(written: Phrase, role: Role): Statement {
  const sentence = reword(written, written.words.replace(/[.:!]$/, ''))
  const waiting = takeOutWait(sentence, role)
  const timeless = waiting?.phrase ?? sentence
  const positive = withoutNegation(timeless)
  const phrase = positive === undefined ? timeless : reword(timeless, positive)

  const tokens = tokenise(phrase.words, typesOf(phrase))
  const clause = readClause(tokens, role)
  return {
    phrase,
    clause,
    gist: gistOf(clause),
    isNegated: positive !== undefined,
    wait: waiting?.wait,
  }
}

/** The clause's words in their order. It keeps the voice, so "is paid" is not "pays". */
function gistOf(clause: EnglishClause): string {
  const { context, subject, modifiers, negations, form, leadingVerb, verb, rest } = clause
  const things = [context, subject, rest].map(gistOfThings)
  return [...things, modifiers.join(' '), negations, form, leadingVerb, verb].join('|')
}

function gistOfThings(tokens: readonly Token[]): string {
  // The A of "plan A" is a name.
  const isName = (token: Token, index: number): boolean => token.text === 'A' && index > 0
  let isCounted = false
  const words = tokens.flatMap((token, index) => {
    if (token.type === 'comma' || (SILENT_WORDS.has(token.word) && !isName(token, index))) return []
    if (!isWord(token)) {
      isCounted = token.isNumber === true
      return '#'
    }
    // "1 room" and "2 rooms" say the same of their counts.
    const singular = isCounted ? toSingular(token) : undefined
    if (singular !== undefined) isCounted = false
    return singular?.toLowerCase() ?? token.word
  })
  return words.join(' ')
}
