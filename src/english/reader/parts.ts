// A step's chains, sorted by the part that each plays in a sentence.
import type { Suffix } from '../../parser/step/suffixes.js'
import { DIRECTIONS } from '../words/word-lists.js'
import type { LinkedNoun } from './linked-noun.js'
import type { Noun } from './noun.js'

export interface SentenceParts {
  /** The things without a link that stand before the head. */
  readonly thingsBefore: Noun[]
  /** The things without a link that stand after the head. */
  readonly thingsAfter: Noun[]
  readonly head: Noun
  /** From the head's own `-in`, `-go`, `-ex` or `-re`. */
  readonly place: Suffix | undefined
  /** The things with a link, which end the sentence. */
  readonly linkedThings: LinkedNoun[]
  /** The "of …" and "and …" right after the head, which belong to its thing. */
  readonly phrasesOfHead: string[]
  readonly adverbs: string[]
  /** "Can", "may" or "must", and how many of the things stand before it. */
  modal?: { readonly word: string; readonly countOfThingsBefore: number }
  /** The word that says where the thing before the head is, as in `Van near Depot-is`. */
  linkToHead?: string
  /** A table or a doc string follows, and none of the things stands for it. */
  hasUnclaimedArgument: boolean
}

/** Whether something goes to a place or comes from one, as in `Ship-is Address-go`. */
export function hasDirection({ linkedThings }: SentenceParts): boolean {
  return linkedThings.some(({ link, isPlace }) => isPlace === true && DIRECTIONS.has(link))
}
