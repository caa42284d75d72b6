// Splits a head into its thing and the words that say what happens or holds.
import type { Verb } from '../words/inflect.js'
import { isKnown, isMostly } from '../words/word-class.js'
import { INTRANSITIVE, LEADING_VERBS, PARTICLES, THINGS } from '../words/word-lists.js'
import type { Word } from '../words/word.js'
import { isAdverb } from './link-words.js'
import { lastWordOf, namesOf, valuesOf, without, type Noun, type Value } from './noun.js'

export interface Predicate {
  readonly word: Word
  /** Nothing, for an adjective. */
  readonly verb: Verb | undefined
  /** The verb that leads into it, as "try" does in "try to cancel". */
  readonly leadingVerb: Verb | undefined
  readonly adverb: string | undefined
  /** The rest of the head. Nothing, where the predicate was all of it. */
  readonly thing: Noun | undefined
  /** The values that follow the word. */
  readonly values: readonly Value[]
}

export function adjectiveOf(head: Noun): Predicate | undefined {
  const word = lastWordOf(head)
  return word && splitAt(head, word, undefined, [])
}

/** The verb comes last in Sumerish, but `Add-item-do` is understood too. */
export function verbOf(head: Noun): Predicate | undefined {
  const words = head.items.filter((item) => item.type === 'word')
  const [first, beforeLast, last] = [words[0], words.at(-2), words.at(-1)]
  if (!first || !last) return undefined
  // `Order-cancel-try-do` and `Order-try-cancel-do`.
  const lead = [last, beforeLast].find(
    (word) => word && isLeading(word, word === last ? beforeLast : last),
  )
  if (lead && beforeLast) {
    const word = lead === last ? beforeLast : last
    return { ...splitAt(head, word, word.verb, [lead]), leadingVerb: lead.verb }
  }
  if (PARTICLES.has(last.text) && beforeLast?.verb)
    return splitAt(head, beforeLast, { ...beforeLast.verb, particle: ` ${last.text}` }, [last])
  // In `Role-"admin"-"update"-do` the verb is a value.
  if (THINGS.has(last.text) && valuesOf(head).length > 0 && words.length === 1) return undefined
  if (last.verb) return splitAt(head, last, last.verb, [])
  const isCode = /^[A-Z]+$/.test(last.text)
  if (isMostly(first, 'verb') && !THINGS.has(first.text) && isKnown(last) && !isCode)
    return splitAt(head, first, first.verb, [])
  // A word that the lexicon lacks is taken for the verb that it should be.
  return isCode || (/^[a-z]+$/.test(last.text) && !isKnown(last))
    ? splitAt(head, last, simpleVerb(last.text), [])
    : undefined
}

function isLeading({ text }: Word, other: Word | undefined): boolean {
  if (!LEADING_VERBS.has(text) || !other?.verb || THINGS.has(other.text)) return false
  return /^(?:try|want|attempt)$/.test(text) || (isMostly(other, 'verb') && !INTRANSITIVE.has(text))
}

function splitAt(
  head: Noun,
  word: Word,
  verb: Verb | undefined,
  others: readonly Word[],
): Predicate {
  const at = head.items.indexOf(word)
  const previous = head.items[at - 1]
  const adverb =
    previous?.type === 'word' && (isAdverb(previous.text) || (previous.text === 'last' && at > 1))
      ? [previous]
      : []
  const values = word === lastWordOf(head) ? namesOf(head) : []
  const thing = without(head, [word, ...values, ...adverb, ...others])
  return {
    word,
    verb,
    leadingVerb: undefined,
    adverb: adverb[0]?.text,
    thing: thing.items.length > 0 ? thing : undefined,
    values,
  }
}

export function simpleVerb(base: string): Verb {
  return { prefix: '', base, particle: '' }
}
