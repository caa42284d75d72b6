// The words and values of an English phrase, and what can be told of one by itself.
import {
  ARTICLES,
  BE,
  CONJUNCTIONS,
  HAVE,
  MODALS,
  NEGATIONS,
  OTHER_GRAMMAR_WORDS,
  PLACES,
  SUBORDINATORS,
} from '../words/grammar-words.js'
import { LINKS } from '../words/word-lists.js'

export interface Token {
  readonly type: 'word' | 'value' | 'comma'
  /** As it can stand in a chain. */
  readonly text: string
  /** A word in lower case, and otherwise empty. */
  readonly word: string
  readonly isNumber?: boolean
  /** Its parameter type is the project's own, so it can't follow a suffix. */
  readonly hasCustomType?: boolean
  /** A hyphen joins it to the word before it, so it is no preposition or verb of the sentence. */
  readonly followsHyphen?: boolean
}

export function wordToken(text: string): Token {
  return { type: 'word', text, word: text.toLowerCase() }
}

export function isWord(token: Token | undefined): boolean {
  return token?.type === 'word'
}

/** Whether a word is written as a name is: "Carlos". */
export function looksLikeName({ type, text }: Token): boolean {
  return type === 'word' && /^\p{Lu}\p{Ll}+$/u.test(text)
}

export function isValue(token: Token | undefined): boolean {
  return token?.type === 'value'
}

/** Whether there is a token, and it is one of these words. */
export function isAmong(token: Token | undefined, words: { has(word: string): boolean }): boolean {
  return token !== undefined && words.has(token.word)
}

/** Whether a word can stand before a verb, as the first three do in "should have been sent". */
export function isHelperWord(word: string): boolean {
  return BE.has(word) || HAVE.has(word) || MODALS.has(word)
}

/** A word such as "in", "from", "with" or "after". */
export function isPreposition(token: Token | undefined): boolean {
  return isAmong(token, PLACES) || isAmong(token, LINKS)
}

const GRAMMAR_WORDS = [
  ARTICLES,
  BE,
  HAVE,
  MODALS,
  NEGATIONS,
  PLACES,
  SUBORDINATORS,
  CONJUNCTIONS,
  LINKS,
  OTHER_GRAMMAR_WORDS,
]

/** Whether a word only holds a sentence together, and names no thing, deed or quality. */
export function isGrammarWord(word: string): boolean {
  return GRAMMAR_WORDS.some((words) => words.has(word))
}
