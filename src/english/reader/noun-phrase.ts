// A chain as a noun phrase, with its article, plural, count and owner.
import type { Chain } from '../../parser/step/syntax.js'
import { listOf } from '../../text/lists.js'
import { articleFor, plural, singular } from '../words/inflect.js'
import { canBe, isMostly } from '../words/word-class.js'
import { COMPARISONS } from '../words/word-lists.js'
import { isIntransitive, joined, readWord, type Glossary, type Word } from '../words/word.js'

export interface ValueItem {
  readonly type: 'number' | 'name'
  readonly text: string
}

export type Item = Word | ValueItem

/** A chain's roots and values, with what its suffixes of slot 1 say of them. */
export interface Thing {
  readonly items: readonly Item[]
  readonly mine: boolean
  readonly many: boolean
  readonly owner?: Thing | undefined
}

export function thingOf(chain: Chain, glossary: Glossary, shouted: boolean): Thing {
  const items: Item[] = []
  for (const { type, text } of chain.segments) {
    if (type === 'suffix') continue
    const item: Item =
      type === 'word'
        ? readWord(text, glossary, shouted)
        : { type: type === 'string' ? 'name' : 'number', text }
    const last = items.at(-1)
    const pair =
      last && items.length > 1 && item.type !== 'word' && COMPARISONS.has(last.text)
        ? { type: 'name' as const, text: `${last.text} ${item.text}` }
        : last?.type === 'word' && item.type === 'word'
          ? joined(last, item)
          : undefined
    if (pair) items.pop()
    items.push(pair ?? item)
  }
  return { items, mine: chain.suffixes.includes('me'), many: chain.suffixes.includes('en') }
}

export function lastWordOf({ items }: Thing): Word | undefined {
  return items.findLast((item) => item.type === 'word')
}

/** The values after the last word. */
export function valuesOf({ items }: Thing): ValueItem[] {
  return items.slice(items.findLastIndex(({ type }) => type === 'word') + 1) as ValueItem[]
}

export function withoutValues(thing: Thing): Thing {
  return { ...thing, items: thing.items.slice(0, thing.items.length - valuesOf(thing).length) }
}

/** The number that says how many there are. */
export function countIn(thing: Thing): ValueItem | undefined {
  const word = lastWordOf(thing)
  if (!word || !(thing.many || word.isPlural)) return undefined
  const [first] = thing.items
  return (
    valuesOf(thing).find(({ type }) => type === 'number') ??
    (first?.type === 'number' ? first : undefined)
  )
}

export function isPlural(thing: Thing): boolean {
  return (thing.many || (lastWordOf(thing)?.isPlural ?? false)) && countIn(thing)?.text !== '1'
}

export function isPerson(thing: Thing): boolean {
  const word = lastWordOf(thing)
  return word ? word.isPerson === true : thing.items.every(({ type }) => type === 'name')
}

/** `Cart-me` with `Total` is "my cart total". One with a name is said after it, with "of". */
export function ownedBy(thing: Thing, owner: Thing | undefined): Thing {
  if (!owner) return thing
  // As in "5 seconds".
  const isCount =
    !owner.mine && !owner.many && owner.items.length === 1 && owner.items[0]?.type === 'number'
  const isPlain = isCount || (!isPlural(owner) && owner.items.every(({ type }) => type === 'word'))
  if (!isPlain || (owner.mine && thing.mine)) return { ...thing, owner }
  return {
    ...thing,
    items: [...owner.items, ...thing.items],
    mine: owner.mine || thing.mine,
    owner: owner.owner,
  }
}

export type Article = 'the' | 'a' | 'no' | 'none'

export function printThing(thing: Thing, article: Article = 'the'): string {
  const word = lastWordOf(thing)
  const count = countIn(thing)
  const names = valuesOf(thing)
    .filter((value) => value !== count)
    .map(({ text }) => text)
  const words = withoutValues(thing)
    .items.filter((item) => item !== count)
    .map((item) => (item === word ? inNumber(word, thing) : item.text))
  const body = [count?.text, ...words, thing.many ? listOf(names, 'and') : names.join(' ')]
    .filter(Boolean)
    .join(' ')
  const start = [
    article === 'no' && 'no',
    thing.mine && article !== 'no' ? 'my' : articleOf(thing, article, body),
  ]
  const end = [
    thing.many && !word && '(plural)',
    thing.mine && article === 'no' && 'of mine',
    thing.owner && `of ${printThing(thing.owner)}`,
  ]
  return [...start, body, ...end].filter(Boolean).join(' ')
}

function inNumber(word: Word, thing: Thing): string {
  if (countIn(thing)?.text === '1') return word.isPlural ? singular(word.text) : word.text
  if (!thing.many || word.isPlural) return word.text
  const isNoun = canBe(word, 'noun')
  return isNoun ? plural(word.text) : `${word.text} (plural)`
}

function articleOf(thing: Thing, article: Article, body: string): string | undefined {
  const word = lastWordOf(thing)
  if (
    !word ||
    article === 'none' ||
    article === 'no' ||
    countIn(thing) ||
    valuesOf(thing).length > 0
  )
    return undefined
  // A word that isn't known may be a name, and "checkout" alone names a process.
  if (
    !canBe(word, 'noun') ||
    (thing.items.length === 1 &&
      word.verb &&
      isMostly(word, 'verb') &&
      word.verb.particle !== '' &&
      isIntransitive(word.verb) &&
      article === 'the')
  )
    return undefined
  if (article === 'the') return 'the'
  return isPlural(thing) || word.isUncountable ? undefined : articleFor(body)
}
