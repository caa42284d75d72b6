// Splits a head into its thing and the words that say what happens or holds.
import { simpleVerb, type Verb } from '../words/inflect.js'
import { isKnown, isMostly } from '../words/word-class.js'
import {
  ALWAYS_LEADING_VERBS,
  INTRANSITIVE,
  LEADING_VERBS,
  PARTICLES,
  THINGS,
} from '../words/word-lists.js'
import type { Word } from '../words/word.js'
import { isAdverb } from './link-words.js'
import { findLastWord, findNames, trailingValues, without, type Noun, type Value } from './noun.js'

export interface Predicate {
  readonly word: Word
  /** Undefined where the word is an adjective. */
  readonly verb: Verb | undefined
  /** The verb that leads into it, as "try" does in "try to cancel". */
  readonly leadingVerb: Verb | undefined
  readonly adverb: string | undefined
  /** The rest of the head. Undefined where the predicate was the whole head. */
  readonly thing: Noun | undefined
  /** The values that follow the word. */
  readonly values: readonly Value[]
}

/** Splits a head into its thing and its last word, taken as an adjective: `Cart-empty`. */
export function splitOffAdjective(head: Noun): Predicate | undefined {
  const word = findLastWord(head)
  return word ? splitOff(head, word) : undefined
}

/**
 * Splits a head into its thing and its verb: `Order-place`. Gives undefined if no word can be the
 * verb.
 */
export function splitOffVerb(head: Noun): Predicate | undefined {
  const words = head.items.filter((item) => item.type === 'word')
  const first = words.at(0)
  const beforeLast = words.at(-2)
  const last = words.at(-1)
  if (!first || !last) return undefined

  const twoWordVerb = beforeLast ? splitOffTwoWords(head, beforeLast, last) : undefined
  if (twoWordVerb) return twoWordVerb

  // In `Role-"admin"-"update"-do` the verb is a value.
  const isThingWithValue = THINGS.has(last.text) && trailingValues(head).length > 0
  if (isThingWithValue && words.length === 1) return undefined
  if (last.verb) return splitOff(head, last, last.verb)

  // The verb comes last in Sumerish, but `Add-item-do` is understood too.
  const isCode = /^[A-Z]+$/.test(last.text)
  const startsWithVerb = isMostly(first, 'verb') && !THINGS.has(first.text)
  if (startsWithVerb && isKnown(last) && !isCode) return splitOff(head, first, first.verb)

  // A code such as GET, or a word that the lexicon lacks, is taken for the verb that it should be.
  const isUnknownWord = /^[a-z]+$/.test(last.text) && !isKnown(last)
  if (isCode || isUnknownWord) return splitOff(head, last, simpleVerb(last.text))
  return undefined
}

/** Splits off a head's last two words, if they are one verb: "try to cancel" or "send back". */
function splitOffTwoWords(head: Noun, beforeLast: Word, last: Word): Predicate | undefined {
  // `Order-cancel-try-do` reads "I try to cancel the order".
  if (leadsInto(last, beforeLast))
    return { ...splitOff(head, beforeLast, beforeLast.verb, [last]), leadingVerb: last.verb }
  // `Order-try-cancel-do` reads "I try to cancel the order".
  if (leadsInto(beforeLast, last))
    return { ...splitOff(head, last, last.verb, [beforeLast]), leadingVerb: beforeLast.verb }
  // `Parcel-send-back-do` reads "I send back the parcel".
  if (PARTICLES.has(last.text) && beforeLast.verb)
    return splitOff(head, beforeLast, { ...beforeLast.verb, particle: ` ${last.text}` }, [last])
  return undefined
}

/** Whether the first word is a verb such as "try" that takes the other as its infinitive. */
function leadsInto({ text }: Word, other: Word): boolean {
  if (!LEADING_VERBS.has(text) || !other.verb || THINGS.has(other.text)) return false
  // In `Delivery-attempt-fail-ed` it is the attempt that fails.
  if (other.text === 'fail' || other.text === 'succeed') return false
  if (ALWAYS_LEADING_VERBS.has(text)) return true
  // "Start" and "fail" can stand alone, so the other word is more likely what starts or fails.
  return isMostly(other, 'verb') && !INTRANSITIVE.has(text)
}

/**
 * Makes a predicate of one word of the head, with its adverb and its values. `companions` are other
 * words of the verb, such as its particle. What is left of the head is the predicate's thing.
 */
function splitOff(
  head: Noun,
  word: Word,
  verb?: Verb,
  companions: readonly Word[] = [],
): Predicate {
  const adverb = findAdverbBefore(word, head)
  const values = word === findLastWord(head) ? findNames(head) : []
  const taken = [word, ...values, ...companions]
  if (adverb) taken.push(adverb)
  const thing = without(head, taken)
  return {
    word,
    verb,
    leadingVerb: undefined,
    adverb: adverb?.text,
    thing: thing.items.length > 0 ? thing : undefined,
    values,
  }
}

function findAdverbBefore(word: Word, { items }: Noun): Word | undefined {
  const at = items.indexOf(word)
  const previous = items[at - 1]
  if (previous?.type !== 'word') return undefined
  // "Last" is an adverb only after a thing: `File-last-change-ed`.
  const isLastAfterThing = previous.text === 'last' && at > 1
  return isAdverb(previous.text) || isLastAfterThing ? previous : undefined
}
