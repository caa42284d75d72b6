// A chain as a noun phrase, and what can be asked about it.
import { isKnown } from '../words/word-class.js'
import { AGENTS } from '../words/word-lists.js'
import type { Word } from '../words/word.js'

export interface Value {
  readonly type: 'number' | 'name'
  readonly text: string
}

export interface Noun {
  /** Its roots and values, in their order. */
  items: (Word | Value)[]
  /** It has `-me`. */
  isMine: boolean
  /** It has `-en`. */
  isMany: boolean
  /** It has `-no`, and is not the head. */
  isDenied: boolean
  /** As in "all" and "at least". */
  quantifier: string | undefined
  /** The thing before it, with the "and" or "or" that joins the two: "the branches and". */
  leadingPhrase?: string | undefined
  /** What follows it and belongs to it, as "of the order" does. */
  trailingPhrases: string[]
  /** It is the step's first chain, where whoever acts would stand. */
  opensStep?: boolean
  /** It stands for the step's table or doc string. */
  standsForArgument: boolean
}

/** A noun of these roots and values, with no suffix and nothing around it. */
export function bareNoun(items: Noun['items']): Noun {
  return {
    items,
    isMine: false,
    isMany: false,
    isDenied: false,
    quantifier: undefined,
    trailingPhrases: [],
    standsForArgument: false,
  }
}

export function findLastWord({ items }: Noun): Word | undefined {
  return items.findLast((item) => item.type === 'word')
}

/** The text of a noun's last word. It is empty for a noun that is only values. */
export function lastWordText(noun: Noun): string {
  return findLastWord(noun)?.text ?? ''
}

/** The values after the last word. */
export function trailingValues({ items }: Noun): Value[] {
  const lastWordAt = items.findLastIndex(({ type }) => type === 'word')
  return items.slice(lastWordAt + 1) as Value[]
}

/** The number that says how many there are: the 3 of `Item-en-3`, but not that of `Room-3`. */
export function findCount(noun: Noun): Value | undefined {
  const word = findLastWord(noun)
  if (!word) return undefined
  // A number before the words is always a count. One after them counts only a plural.
  const [first] = noun.items
  if (first?.type === 'number') return first
  if (!noun.isMany && !word.isPlural) return undefined
  return trailingValues(noun).find(({ type }) => type === 'number')
}

/** The values that name a noun, or that it is said to be: the "bob" of `User-"bob"`. */
export function findNames(noun: Noun): Value[] {
  const count = findCount(noun)
  return trailingValues(noun).filter((value) => value !== count)
}

export function hasName(noun: Noun): boolean {
  return findNames(noun).length > 0
}

export function hasOnlyWords({ items }: Noun): boolean {
  return items.every(({ type }) => type === 'word')
}

export function without(noun: Noun, items: readonly (Word | Value)[]): Noun {
  return { ...noun, items: noun.items.filter((item) => !items.includes(item)) }
}

export function withTrailingPhrases(noun: Noun, phrases: readonly string[]): Noun {
  return { ...noun, trailingPhrases: [...noun.trailingPhrases, ...phrases] }
}

/**
 * Whether a noun takes a verb in the plural: "the orders", "the branch and the tag", but not "1
 * order".
 */
export function isPlural(noun: Noun): boolean {
  if (isJoinedByAnd(noun)) return true
  if (findCount(noun)?.text === '1') return false
  const word = findLastWord(noun)
  return noun.isMany || word?.isPlural === true || word?.text === 'they'
}

function isJoinedByAnd({ leadingPhrase, trailingPhrases }: Noun): boolean {
  return (
    leadingPhrase?.endsWith(' and') === true ||
    trailingPhrases.some((phrase) => phrase.startsWith('and '))
  )
}

/**
 * Whether a noun is likely a person. A quoted value by itself, or a proper name, is taken for one.
 */
export function isPerson(noun: Noun): boolean {
  const word = findLastWord(noun)
  if (!word) return noun.items.every(({ type }) => type === 'name')
  return word.isPerson === true || isProperName(noun)
}

/** Whether a noun can do an action, as a person or a thing such as "the server" can. */
export function canAct(noun: Noun): boolean {
  return isPerson(noun) || AGENTS.has(lastWordText(noun))
}

/** Whether a noun is a single word, with a capital, that English lacks, or a full name: "Priya". */
export function isProperName({ items }: Noun): boolean {
  const isName = (item: Word | Value): boolean =>
    item.type === 'word' && !isKnown(item) && /^\p{Lu}\p{Ll}/u.test(item.text)
  return items.length > 0 && items.every(isName)
}
