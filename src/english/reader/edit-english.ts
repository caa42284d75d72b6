// Puts a "not" or a "still" into an English sentence that a team wrote.
import {
  CONTRACTING_PRONOUNS,
  FORMS_OF_DO,
  HELPER_VERBS,
  WORDS_THAT_MUDDLE_NOT,
} from '../words/word-lists.js'
import { anyWord } from '../words/word-pattern.js'

const MUDDLES_NOT = new RegExp(String.raw`\b${anyWord(WORDS_THAT_MUDDLE_NOT)}\b`, 'i')
/** A helper verb, but not the "can" of "can't". */
const HELPER = new RegExp(String.raw`\b${anyWord(HELPER_VERBS)}\b(?!['’])`)

/** As in `"{1}"`. */
const QUOTED_VALUE = String.raw`(["'])\{\d+\}\1`
/** As in "the user's", but not "it's". */
const OWNERS_APOSTROPHE = String.raw`(?<!\b${anyWord(CONTRACTING_PRONOUNS)})'s\b`
/** Any other quotes may hold a verb that is not the step's. */
const HARMLESS_QUOTES = new RegExp(`${QUOTED_VALUE}|${OWNERS_APOSTROPHE}`, 'gi')

/**
 * Negates a sentence: "the door is not open". Without a safe place for the negation, the sentence
 * is wrapped instead: "it is not true that the door opens".
 */
export function negate(english: string, negation: 'not' | 'no longer'): string {
  const halves = splitAfterHelper(english)
  if (!halves) return `it is ${negation} true that ${english}`
  const [start, rest] = halves
  const isCannot = negation === 'not' && /\bcan$/.test(start)
  return isCannot ? `${start}not${rest}` : `${start} ${negation}${rest}`
}

/**
 * Puts "still" into a sentence: "the door is still open". Without a safe place for the word, the
 * sentence stays as it is, and the window's "for" says enough.
 */
export function addStill(english: string): string {
  const halves = splitAfterHelper(english)
  if (!halves) return english
  const [start, rest] = halves
  return `${start} still${rest}`
}

/**
 * Splits a sentence after its helper verb, where a "not" or "still" would go: "the door is" and "
 * open". Gives undefined where a word put there might be taken to be about something else.
 */
function splitAfterHelper(english: string): [string, string] | undefined {
  const hasQuotation = /["']/.test(english.replace(HARMLESS_QUOTES, ''))
  if (hasQuotation || MUDDLES_NOT.test(english)) return undefined
  const helper = HELPER.exec(english)
  // In "I do my work", "do" is no helper.
  if (!helper || FORMS_OF_DO.has(helper[0])) return undefined
  const end = helper.index + helper[0].length
  return [english.slice(0, end), english.slice(end)]
}
