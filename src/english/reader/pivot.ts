// Finds the word of a head that says what happens or holds.
import { canBe, isKnown, isMostly, likelyClassesOf, type WordClass } from '../words/word-class.js'
import { THINGS } from '../words/word-lists.js'
import type { Word } from '../words/word.js'
import type { Thing } from './noun-phrase.js'

/** A head split around the word that says what happens or holds. */
export interface Pivot {
  readonly word: Word
  /** The rest of the head. Nothing, where the word was all of it. */
  readonly thing: Thing | undefined
}

export function splitAt(head: Thing, word: Word): Pivot {
  const items = head.items.filter((item) => item !== word)
  return { word, thing: items.length > 0 ? { ...head, items } : undefined }
}

/** The verb of an action. It comes last in Sumerish, but `Add-item-do` is understood too. */
export function verbIn(head: Thing): Pivot | undefined {
  const all = head.items.filter((item) => item.type === 'word')
  const [first, last] = [all[0], all.at(-1)]
  const verbFirst =
    first &&
    isMostly(first, 'verb') &&
    !THINGS.has(first.text) &&
    (!last?.verb || THINGS.has(last.text))
  const word = verbFirst ? first : last
  return word?.verb && splitAt(head, word)
}

/** What the last word of a state is. Under `-ed` a word that can be a verb mostly is one. */
export function classOf(
  word: Word,
  past: boolean,
  hasSubject: boolean,
): 'verb' | 'adjective' | 'noun' {
  const { verb, text } = word
  if (!isKnown(word)) return 'adjective'
  const isThing = THINGS.has(text) || word.isPlural
  if (verb && past && !word.isPerson && (hasSubject || !isThing)) return 'verb'
  if (isThing) return 'noun'
  const likely = likelyClassesOf(word)
  const describes = (one: WordClass | undefined): boolean => one === 'adjective' || one === 'adverb'
  const isRare = word.usual.length === 0
  if (describes(word.usual[0]) || (isRare && likely.some(describes) && hasSubject && !verb))
    return 'adjective'
  if (verb && (likely[0] === 'verb' || (hasSubject && likely.includes('verb')))) return 'verb'
  return canBe(word, 'noun') ? 'noun' : 'adjective'
}
