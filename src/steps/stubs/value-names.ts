// What a stub calls the values of its pattern, going by the words around each.
import type { Suffix } from '../../parser/step/suffixes.js'
import type { Segment } from '../../parser/step/syntax.js'
import { capitalise } from '../../text/capitalise.js'
import { typeNameOf, type BareChain, type Shape } from '../patterns/pattern.js'
import { BUILT_IN_TYPES } from '../patterns/signature.js'

/** One parameter of a pattern, where it stands. */
export interface ValuePlace {
  readonly typeName: string
  readonly chain: BareChain
  /** In its chain's stem. */
  readonly position: number
  readonly chainsBefore: Shape
  readonly chainsAfter: Shape
}

/** Each parameter of a pattern, with the chains around it. */
export function valuePlacesOf(shape: Shape): ValuePlace[] {
  return shape.flatMap((chain, index) =>
    chain.stem.flatMap((segment, position) => {
      if (segment.type !== 'parameter') return []
      const around = { chainsBefore: shape.slice(0, index), chainsAfter: shape.slice(index + 1) }
      return { typeName: typeNameOf(segment), chain, position, ...around }
    }),
  )
}

/** Names that can't be a parameter's, or that would read as a callback or hide an import or a fixture. */
const RESERVED = new Set(
  `arguments await break case catch class const continue debugger default delete do else enum eval
  export extends false finally for function if implements import in instanceof interface let new
  null package private protected public return static super switch this throw true try typeof
  undefined var void while with yield callback cb done next pending sumerish page context browser request`.split(
    /\s+/,
  ),
)

const NAME_BY_SUFFIX: Partial<Record<Suffix, string>> = {
  ex: 'from',
  go: 'to',
  in: 'place',
  re: 'topic',
}

/** What a value is, after each link word. */
const NAME_BY_LINK: Readonly<Record<string, string>> = {
  as: 'name',
  named: 'name',
  called: 'name',
  between: 'from',
  until: 'until',
  before: 'later',
  after: 'earlier',
  by: 'author',
  of: 'owner',
  via: 'channel',
  for: 'target',
  with: 'detail',
  least: 'minimum',
  most: 'maximum',
  than: 'limit',
}
const OTHER_LINKS = /^(?:and|or|only|all|each|exactly|at|more|fewer|less|still|can|must)$/

/**
 * A name for each of a pattern's values, such as `item` or `fromCity`. The second of one name
 * becomes `otherItem`. A third is left for the caller to number.
 */
export function namesOfValues(valuePlaces: readonly ValuePlace[]): string[] {
  const baseNames = valuePlaces.map(
    (valuePlace) => ownName(valuePlace) ?? nameFromSurroundings(valuePlace),
  )
  // Values that share a name are told apart by their suffixes, as `fromCity` and `toCity` are.
  const toldApart = valuePlaces.map((valuePlace, index) => {
    const name = baseNames[index] ?? ''
    const isShared = baseNames.indexOf(name) !== baseNames.lastIndexOf(name)
    const prefix = isShared ? nameFromPlaceSuffix(valuePlace) : undefined
    if (prefix === undefined || prefix === name) return name
    return prefix + capitalise(name)
  })
  return toldApart.map((name, index) => {
    const isSecond = toldApart.slice(0, index).filter((earlier) => earlier === name).length === 1
    if (isSecond) return `other${capitalise(name)}`
    return RESERVED.has(name) ? `${name}Value` : name
  })
}

/**
 * A value's name from its own chain: `Item-{string}` gives `item`, `Item-en-{int}` gives
 * `itemCount`, and `{sku}` its type's name.
 */
function ownName(valuePlace: ValuePlace): string | undefined {
  const { typeName, chain, position } = valuePlace
  if (!BUILT_IN_TYPES.has(typeName)) return toName(typeName)
  const wordBefore = chain.stem.slice(0, position).findLast(isWord)
  if (!wordBefore) {
    // A word that follows can name the value, except in a head, where it is the verb.
    return chain.isHead ? undefined : toName(chain.stem.find(isWord)?.text)
  }
  const name = toName(wordBefore.text)
  const between = chain.stem.slice(chain.stem.indexOf(wordBefore) + 1, position)
  const isPlural =
    between.every(({ suffix }) => suffix) && between.some(({ suffix }) => suffix === 'en')
  const isCount = isNumber(valuePlace) && isPlural
  return name !== undefined && isCount ? `${name}Count` : name
}

/**
 * A name for a value whose chain has no word for it, from its suffix, the word before it or its
 * place. `{string} {string}-book-do {string}-ex` gives `subject`, `object` and `from`.
 */
function nameFromSurroundings(valuePlace: ValuePlace): string {
  const { chain, chainsBefore, chainsAfter } = valuePlace
  const place = nameFromPlaceSuffix(valuePlace)
  if (place !== undefined) return place
  const counted = isNumber(valuePlace) ? toName(countedThing(valuePlace)) : undefined
  if (counted !== undefined) return `${counted}Count`
  const link = looseWordOf(chainsBefore.at(-1))
  // As the second value of `between {int} and {int}` does.
  const endsRange = link === 'and' && looseWordOf(chainsBefore.at(-3)) === 'between'
  if (endsRange) return 'to'
  if (Object.hasOwn(NAME_BY_LINK, link)) return NAME_BY_LINK[link] ?? link
  if (isNumber(valuePlace)) return 'amount'
  const isSubject = chainsBefore.length === 0 && !chain.isHead && chainsAfter.length > 0
  if (isSubject) return 'subject'
  return chain.isHead && chain.stem.some(isWord) ? 'object' : 'text'
}

/**
 * The plural that a number counts, looking back past link words: `Seat`, in
 * `Seat-en at least {int}`.
 */
function countedThing({ chainsBefore }: ValuePlace): string | undefined {
  const isLink = (word: string): boolean =>
    Object.hasOwn(NAME_BY_LINK, word) || OTHER_LINKS.test(word)
  const thing = chainsBefore.findLast((chain) => !isLink(looseWordOf(chain)))
  if (!thing) return undefined
  const isPlural = thing.stem.at(-1)?.suffix === 'en'
  return isPlural ? thing.stem.findLast(isWord)?.text : undefined
}

/**
 * The name that a chain's suffix gives its value: `from` for `{string}-ex`, and `to` for
 * `{string}-go`.
 */
function nameFromPlaceSuffix({ chain }: ValuePlace): string | undefined {
  return chain.suffixes.map((suffix) => NAME_BY_SUFFIX[suffix]).find((name) => name !== undefined)
}

/** The word of a chain that is one word without suffixes, in lower case. Empty for other chains. */
function looseWordOf(chain: BareChain | undefined): string {
  if (!chain || chain.isHead || chain.suffixes.length > 0 || chain.stem.length > 1) return ''
  const [segment] = chain.stem
  return segment && isWord(segment) ? segment.text.toLowerCase() : ''
}

function isWord({ type }: Segment): boolean {
  return type === 'word'
}

function isNumber({ typeName }: ValuePlace): boolean {
  return BUILT_IN_TYPES.get(typeName) === 'number'
}

/**
 * A word as a name in code: `Cart` gives `cart`, and `SKU` gives `sku`. A word such as `3D`, which
 * can't start a name, gives `undefined`.
 */
function toName(word: string | undefined): string | undefined {
  const letters = word?.replace(/[^\p{ID_Continue}]+/gu, '') ?? ''
  const isAllCapitals = letters === letters.toUpperCase()
  const name = isAllCapitals
    ? letters.toLowerCase()
    : letters.replace(/^./u, (first) => first.toLowerCase())
  return /^[\p{ID_Start}_]/u.test(name) ? name : undefined
}
