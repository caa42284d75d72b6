// Puts a negation or a wait into an English sentence that a team wrote.
import { isPlural } from '../drafter/plurals.js'
import { tokenise } from '../drafter/tokenise.js'
import { wordToken } from '../drafter/tokens.js'
import { findVerbStart } from '../drafter/verb-start.js'
import { baseOfPast, baseOfThird } from '../words/inflect.js'
import { canBeVerb } from '../words/lexicon.js'
import {
  CONTRACTING_PRONOUNS,
  FORMS_OF_DO,
  HELPER_VERBS,
  WORDS_THAT_MUDDLE_NOT,
} from '../words/word-lists.js'
import { anyWord } from '../words/word-pattern.js'

export type Negation = 'not' | 'no longer' | 'never'

const MUDDLES_NOT = new RegExp(String.raw`\b${anyWord(WORDS_THAT_MUDDLE_NOT)}\b`, 'i')
/** A helper verb, but not the "can" of "can't". */
const HELPER = new RegExp(String.raw`\b${anyWord(HELPER_VERBS)}\b(?!['’])`)
/** As in `"{1}"`. */
const QUOTED_VALUE = String.raw`(["'])\{\d+\}\1`
/** As in "the user's", but not "it's". */
const OWNERS_APOSTROPHE = String.raw`(?<!\b${anyWord(CONTRACTING_PRONOUNS)})'s\b`
/** Any other quotes may hold a verb that is not the step's. */
const HARMLESS_QUOTES = new RegExp(`${QUOTED_VALUE}|${OWNERS_APOSTROPHE}`, 'gi')
const OPENS_WITH_A = /^an? /i
/** All up to the thing of "there should be a room" or "I have bookings", its "a", and its first word. */
const THING_THAT_EXISTS = /^(there (?:is|are|should be)|.*? (?:have|has)) (an? )?(\p{L}+)/iu

/**
 * Negates a sentence: "the door is not open". Without a safe place for the negation, the sentence
 * is wrapped instead: "it is not true that the door opens".
 */
export function negate(english: string, negation: Negation): string {
  const negated = isSafeToEdit(english) ? negateInPlace(english, negation) : undefined
  return negated ?? `it is ${negation} true that ${english}`
}

function negateInPlace(english: string, negation: Negation): string | undefined {
  // "An error is not shown" would leave room for another error.
  if (OPENS_WITH_A.test(english)) {
    if (negation === 'not') return english.replace(OPENS_WITH_A, 'no ')
    if (negation === 'no longer') return undefined
  }
  const withNo = negation === 'not' ? negateThing(english) : undefined
  if (withNo !== undefined) return withNo

  const halves = splitAfterHelper(english)
  if (!halves) return negateMainVerb(english, negation)
  const [start, rest] = halves
  const isCannot = negation === 'not' && /\bcan$/.test(start)
  return isCannot ? `${start}not${rest}` : `${start} ${negation}${rest}`
}

/** "There is an error" becomes "there is no error", and "I have orders" "I have no orders". */
function negateThing(english: string): string | undefined {
  const [whole, opening = '', article, word = ''] = THING_THAT_EXISTS.exec(english) ?? []
  if (whole === undefined) return undefined
  const isMainVerb = !HELPER.test(opening.replace(/^there .*|should have$/i, ''))
  const takesNo = article === undefined ? isPlural(wordToken(word)) : /^there/i.test(opening)
  return isMainVerb && takesNo ? `${opening} no ${word}${english.slice(whole.length)}` : undefined
}

/** Negates a sentence without a helper: "the door opens" becomes "the door does not open". */
function negateMainVerb(english: string, negation: Negation): string | undefined {
  const halves = splitBeforeMainVerb(english)
  if (!halves) return undefined
  const { subject, verb, rest } = halves
  if (negation !== 'not') return `${subject}${negation} ${verb}${rest}`
  const base = verb === 'has' ? 'have' : baseOfThird(verb)
  return base ? `${subject}does not ${base}${rest}` : `${subject}do not ${verb}${rest}`
}

/** Says that a sentence comes true: "the door should eventually open". */
export function addEventually(english: string): string {
  const halves = isSafeToEdit(english) ? splitAfterHelper(english) : undefined
  return halves ? halves.join(' eventually') : `eventually, ${english}`
}

/**
 * Says that a sentence stays true: "the door should stay open", or "I should still see it". Without
 * a safe place for the word, the sentence stays as it is, and the window's "for" says enough.
 */
export function addStay(english: string): string {
  const halves = isSafeToEdit(english) ? splitAfterHelper(english) : undefined
  if (!halves) return english
  const [start, rest] = halves
  const isState = rest.startsWith(' be ') && !/^there\b/i.test(start) && !/^ be \w+ing\b/.test(rest)
  return isState ? start + rest.replace('be', 'stay') : `${start} still${rest}`
}

/** Whether a word that is put in beside the verb will be taken to be about the whole sentence. */
function isSafeToEdit(english: string): boolean {
  const hasQuotation = /["']/.test(english.replace(HARMLESS_QUOTES, ''))
  return !hasQuotation && !MUDDLES_NOT.test(english)
}

/** Splits a sentence after its helper verb, where a "not" would go: "the door is" and " open". */
function splitAfterHelper(english: string): [string, string] | undefined {
  const helper = HELPER.exec(english) ?? findPerfect(english)
  // In "I do my work", "do" is no helper.
  if (!helper || FORMS_OF_DO.has(helper[0])) return undefined
  const end = helper.index + helper[0].length
  return [english.slice(0, end), english.slice(end)]
}

/** Finds the "have" of "I have paid", but not that of "I have a key". */
function findPerfect(english: string): RegExpExecArray | undefined {
  const match = /\bha(?:s|ve)(?= (\p{L}+))/u.exec(english)
  const next = match?.[1] ?? ''
  return match && (next === 'been' || baseOfPast(next)) ? match : undefined
}

/** Splits a sentence in the simple present at its verb, if that word stands there only once. */
function splitBeforeMainVerb(
  english: string,
): { subject: string; verb: string; rest: string } | undefined {
  const tokens = tokenise(english.replace(/["']?\{\d+\}["']?/g, '"value"'), [])
  const verbAt = findVerbStart(tokens) ?? 0
  const verb = tokens[verbAt]?.word ?? ''
  const isPresent = verb === 'has' || baseOfThird(verb) !== undefined || canBeVerb(verb)
  if (verbAt === 0 || !isPresent || FORMS_OF_DO.has(verb)) return undefined

  const [subject = '', rest, more] = english.split(new RegExp(String.raw`(?<= )${verb}\b`))
  return rest === undefined || more !== undefined ? undefined : { subject, verb, rest }
}
