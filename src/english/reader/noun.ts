// A chain as a noun phrase, with its article, plural, count and names.
import type { Suffix } from '../../parser/step/suffixes.js'
import type { Chain } from '../../parser/step/syntax.js'
import { listOf } from '../../text/lists.js'
import { articleFor, plural, singular } from '../words/inflect.js'
import { canBe, isKnown } from '../words/word-class.js'
import { AGENTS, DETERMINERS } from '../words/word-lists.js'
import { isIntransitive, joined, readWord, type Glossary, type Word } from '../words/word.js'

export interface Value {
  readonly type: 'number' | 'name'
  readonly text: string
}

export interface Noun {
  /** Its roots and values, in their order. */
  items: (Word | Value)[]
  mine: boolean
  many: boolean
  /** It has `-no`, and is not the head. */
  isDenied: boolean
  /** As in "all" and "at least". */
  quantifier: string | undefined
  /** The thing that it is joined to, with its "and" or "or". */
  lead?: string | undefined
  /** What follows it and belongs to it, as "of the order" does. */
  more: string[]
  /** It stands for the step's table or doc string. */
  isShown: boolean
}

export type Article = 'the' | 'a' | 'no'

export const BARE: Readonly<Noun> = {
  items: [],
  mine: false,
  many: false,
  isDenied: false,
  quantifier: undefined,
  more: [],
  isShown: false,
}

/** `shouted` is for a step all in capitals, where they don't mark an acronym. */
export function nounOf(chain: Chain, glossary: Glossary, shouted: boolean): Noun {
  const items: Noun['items'] = []
  for (const { type, text, joiner } of chain.segments) {
    const last = items.at(-1)
    if (type === 'suffix') continue
    if (type !== 'word') {
      // Numbers that hyphens join, such as a date, stay as they are written.
      const isJoined =
        type === 'number' && last?.type !== 'word' && /^[\d.-]+$/.test(last?.text ?? '')
      if (isJoined) items.splice(-1, 1, { type: 'name', text: `${last?.text ?? ''}-${text}` })
      else items.push({ type: type === 'string' ? 'name' : 'number', text })
      continue
    }
    const word = readWord(text, glossary, shouted)
    const pair = last?.type === 'word' ? joined(last, word) : undefined
    // Only its place at the start of a chain gave it the capital.
    const isCommon =
      joiner === '' &&
      chain.segments.length > 1 &&
      /^[A-Z][a-z]+$/.test(word.text) &&
      !isKnown(word)
    if (pair) items.splice(-1, 1, pair)
    else items.push(isCommon ? { ...word, text: word.text.toLowerCase() } : word)
  }
  const has = (suffix: Suffix): boolean => chain.suffixes.includes(suffix)
  return { ...BARE, items, more: [], mine: has('me'), many: has('en'), isDenied: has('no') }
}

export function lastWordOf({ items }: Noun): Word | undefined {
  return items.findLast((item) => item.type === 'word')
}

/** The values after the last word. */
export function valuesOf({ items }: Noun): Value[] {
  return items.slice(items.findLastIndex(({ type }) => type === 'word') + 1) as Value[]
}

/** The number that says how many there are. */
export function countOfNoun(noun: Noun): Value | undefined {
  const [word, [first]] = [lastWordOf(noun), noun.items]
  if (!word) return undefined
  if (first?.type === 'number') return first
  return noun.many || word.isPlural
    ? valuesOf(noun).find(({ type }) => type === 'number')
    : undefined
}

/** The values that name it, or that it is said to be. */
export function namesOf(noun: Noun): Value[] {
  return valuesOf(noun).filter((value) => value !== countOfNoun(noun))
}

export function without(noun: Noun, items: readonly (Word | Value)[]): Noun {
  return { ...noun, items: noun.items.filter((item) => !items.includes(item)) }
}

export function withMore(noun: Noun, phrases: readonly string[]): Noun {
  return { ...noun, more: [...noun.more, ...phrases] }
}

export function isPlural(noun: Noun): boolean {
  if (noun.lead?.endsWith(' and') || noun.more.some((text) => text.startsWith('and '))) return true
  const word = lastWordOf(noun)
  return (
    (noun.many || word?.isPlural === true || word?.text === 'they') &&
    countOfNoun(noun)?.text !== '1'
  )
}

/** A value by itself, or a word with a capital that English lacks, may well be a person's name. */
export function isPerson(noun: Noun): boolean {
  const word = lastWordOf(noun)
  return word
    ? word.isPerson === true || isName(noun)
    : noun.items.every(({ type }) => type === 'name')
}

export function canAct(noun: Noun): boolean {
  return isPerson(noun) || AGENTS.has(lastWordOf(noun)?.text ?? '')
}

function isName({ items: [only, second] }: Noun): boolean {
  return only?.type === 'word' && !second && !isKnown(only) && /^\p{Lu}\p{Ll}/u.test(only.text)
}

/** `Cart-me` with `Total` is "my cart total". An owner with a name or a plural follows, with "of". */
export function ownedBy(noun: Noun, owner: Noun | undefined): Noun {
  if (!owner) return noun
  const isPlain =
    !isPlural(owner) &&
    owner.items.every(({ type }) => type === 'word') &&
    owner.more.length === 0 &&
    !owner.quantifier &&
    !owner.isDenied &&
    !owner.lead &&
    !noun.lead &&
    !isName(owner)
  if (!isPlain || (owner.mine && noun.mine))
    return { ...noun, more: [`of ${printNoun(owner)}`, ...noun.more] }
  return { ...noun, items: [...owner.items, ...noun.items], mine: owner.mine || noun.mine }
}

export function printNoun(noun: Noun, wanted: Article = 'the'): string {
  // `File-"a"-size` is the size of that file.
  const split =
    noun.items.findLastIndex(
      ({ type }, at) =>
        type === 'name' &&
        noun.items[at - 1]?.type === 'word' &&
        noun.items[at + 1]?.type === 'word',
    ) + 1
  if (split > 0) {
    const owner = printNoun({ ...BARE, items: noun.items.slice(0, split), mine: noun.mine })
    return printNoun(
      { ...noun, items: noun.items.slice(split), mine: false, more: [`of ${owner}`, ...noun.more] },
      wanted === 'a' ? 'the' : wanted,
    )
  }
  const [word, count, names] = [lastWordOf(noun), countOfNoun(noun), namesOf(noun)]
  const words = without(noun, [...names, ...(count ? [count] : [])]).items.map((item) =>
    item === word ? inNumber(word, noun) : item.text,
  )
  const texts = names.map(({ text }) => text)
  const body = spaced(count?.text, ...words, noun.many ? listOf(texts, 'and') : texts.join(' '))
  const article = noun.isDenied ? 'no' : wanted
  if (noun.mine && body === 'self')
    return spaced(noun.lead, article === 'no' && 'not', noun.quantifier, 'myself', ...noun.more)
  return spaced(
    noun.lead,
    article === 'no' && 'no',
    noun.quantifier,
    determinerOf(noun, article, body),
    body,
    noun.mine && article === 'no' && 'of mine',
    ...noun.more,
  )
}

function inNumber(word: Word, noun: Noun): string {
  if (countOfNoun(noun)?.text === '1') return word.isPlural ? singular(word.text) : word.text
  if (!noun.many || word.isPlural) return word.text
  return /^[ -~]+$/.test(word.text) ? plural(word.text) : `${word.text} (plural)`
}

function determinerOf(noun: Noun, article: Article, body: string): string | undefined {
  const word = lastWordOf(noun)
  if (article === 'no') return undefined
  if (noun.mine) return /^(?:each|every)$/.test(noun.quantifier ?? '') ? 'one of my' : 'my'
  const first = noun.items[0]?.text ?? ''
  if (
    !word ||
    countOfNoun(noun) ||
    isName(noun) ||
    DETERMINERS.has(first) ||
    /^(?:each|every|both)$/.test(noun.quantifier ?? '')
  )
    return undefined
  if (noun.isShown) return isPlural(noun) ? 'these' : 'this'
  // "Checkout" and "shopping" alone name a process.
  const isProcess =
    noun.items.length === 1 &&
    !noun.many &&
    namesOf(noun).length === 0 &&
    article === 'the' &&
    ((word.verb?.particle && isIntransitive(word.verb)) ||
      /^(?:shopp|shipp|bill|test|publish)ing$/.test(word.text))
  const isQuality = noun.items.length === 1 && !noun.many && isKnown(word) && !canBe(word, 'noun')
  if (isProcess || isQuality) return undefined
  if (article === 'the' && !(/^(?:new|single)$/.test(first) && !isPlural(noun))) return 'the'
  return isPlural(noun) || word.isUncountable ? undefined : articleFor(body)
}

/** Joins the parts that are there. One that starts with a comma takes no space. */
export function spaced(...parts: readonly (string | false | undefined)[]): string {
  return parts
    .flatMap((part) => part || [])
    .map((part, at) => (at === 0 || part.startsWith(',') ? part : ` ${part}`))
    .join('')
}
