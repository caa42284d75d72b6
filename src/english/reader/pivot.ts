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
    first?.classes.startsWith('V') &&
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
  const { classes, verb, text } = word
  if (classes === '') return 'adjective'
  const isThing = THINGS.has(text) || word.isPlural
  if (verb && past && !classes.includes('p') && (hasSubject || !isThing)) return 'verb'
  if (isThing) return 'noun'
  if (/^[AR]/.test(classes) || (/^[a-z]*[ar]/.test(classes) && hasSubject && !verb))
    return 'adjective'
  if (verb && (/^v/i.test(classes) || (hasSubject && /V|^[a-z]*v/.test(classes)))) return 'verb'
  return /n/i.test(classes) ? 'noun' : 'adjective'
}
