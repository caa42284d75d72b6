// Turns a thing into chains: "my 2 items" into `Item-en-me-2`.
import {
  ARTICLES,
  NEGATIONS,
  PLACES,
  SILENT_IN_THING,
  SPEAKER_POSSESSIVES,
  SPEAKER_PRONOUNS,
  UNITS,
} from '../words/grammar-words.js'
import {
  linkChain,
  rootChain,
  spareNegations,
  speakerChain,
  toRoot,
  type DraftChain,
} from './chains.js'
import { isQuantifier, type LinkedThing } from './linked-things.js'
import { toSingular } from './plurals.js'
import { isAmong, isHelperWord, isWord, type Token } from './tokens.js'

/** The chains of a thing with its link: "as a guest" becomes `as Guest`. */
export function draftLinkedThing({ link, tokens }: LinkedThing): DraftChain[] {
  const chains = draftThing(tokens)
  if (link === undefined) return chains
  const main = chains.find(({ isLink }) => !isLink)

  // "Without a coupon" becomes `Coupon-no`.
  if (link === 'without') {
    if (!main || main.negated) return [{ ...rootChain('with'), negated: true }, ...chains]
    main.negated = true
    return chains
  }

  // "To my cart" becomes `Cart-me-go`.
  const place = PLACES.get(link)
  if (place) {
    if (main) main.place = place
    return chains
  }

  // As in "a file with:", before a doc string.
  if (link === 'with' && !main) return chains
  return [linkChain(link), ...chains]
}

/**
 * The chains of a thing, mostly just one: "my 2 items" is `Item-en-me-2`. A quantifier stands
 * before that chain, and a value that can't join it stands after.
 */
export function draftThing(tokens: readonly Token[]): DraftChain[] {
  const content = keepContent(tokens)
  const firstOfName = content.findIndex(({ word }) => !isQuantifier(word))
  const quantifiers = firstOfName === -1 ? content : content.slice(0, firstOfName)
  const isMine = tokens.some((token) => isAmong(token, SPEAKER_POSSESSIVES))
  // In "a 2019 model", the number is no count.
  const isSingle = /^an?$/.test(tokens[0]?.word ?? '')
  const chains = draftContent(content.slice(quantifiers.length), { isMine, isSingle })

  let negationsLeft = tokens.filter(negatesThing).length
  const [main] = chains
  if (main && negationsLeft > 0) {
    main.negated = true
    negationsLeft--
  }
  return [
    ...quantifiers.map(({ word }) => linkChain(word)),
    ...chains,
    ...spareNegations(negationsLeft),
  ]
}

function negatesThing({ word }: Token): boolean {
  return word === 'no' || NEGATIONS.has(word)
}

/** Drops the words that a suffix says, or that say nothing. */
function keepContent(tokens: readonly Token[]): Token[] {
  const opensWithA = tokens[0]?.text === 'A'
  return tokens.filter((token) => {
    if (negatesThing(token)) return false
    // The A is a name in "plan A", and an article in "A plan".
    const isName = token.text === 'A' && !opensWithA
    if (isName || token.followsHyphen) return true
    const isSilent =
      isAmong(token, ARTICLES) || isHelperWord(token.word) || isAmong(token, SILENT_IN_THING)
    return !isSilent
  })
}

/**
 * The chains for a thing's own words and values, without its articles, quantifiers and negations.
 */
function draftContent(
  content: readonly Token[],
  { isMine, isSingle }: { isMine: boolean; isSingle: boolean },
): DraftChain[] {
  const [first, ...afterFirst] = content
  if (!first) return []
  if (content.length === 1 && isAmong(first, SPEAKER_PRONOUNS)) return [speakerChain('self')]
  if (!content.some(isWord)) return content.map(valueChain)

  // "5 seconds" becomes `5-seconds`.
  const isCurrencyCode = /^[A-Z]{3}$/.test(afterFirst[0]?.text ?? '') && content.length === 2
  const hasUnit = isAmong(afterFirst[0], UNITS) || (first.isNumber === true && isCurrencyCode)
  if (first.isNumber && hasUnit && content.length === 2)
    return [{ roots: content.map(toRoot), afterRoots: [] }]

  // "A 5 km run" becomes `5-km-run`.
  if (first.isNumber && hasUnit && afterFirst.every(isWord))
    return [{ roots: content.map(toRoot), afterRoots: isMine ? ['me'] : [] }]
  // A name or a count goes behind its noun: `Button-"Buy"`, `Item-en-5`.
  const hasValueInFront = !isWord(first) && afterFirst.every(isWord) && !hasUnit
  if (hasValueInFront && !(isSingle && first.isNumber))
    return draftNoun([...afterFirst, first], { isMine, isCounted: first.isNumber === true })
  return draftNoun(content, { isMine, isCounted: false })
}

/**
 * Drafts a noun as one chain, with its `-en`, its `-me` and its first value. Each further value
 * gets a chain of its own. The last word is the noun, and the words before it describe it.
 */
function draftNoun(
  tokens: readonly Token[],
  { isMine, isCounted }: { isMine: boolean; isCounted: boolean },
): DraftChain[] {
  const nounIndex = tokens.findLastIndex(isWord)
  const noun = tokens[nounIndex]
  if (!noun) return []
  const singular = toSingular(noun)
  const isMany = singular !== undefined || isCounted
  const roots = [...tokens.slice(0, nounIndex).map(toRoot), singular ?? toRoot(noun)]
  const afterRoots: string[] = []
  if (isMany) afterRoots.push('en')
  if (isMine) afterRoots.push('me')

  const values = tokens.slice(nounIndex + 1)
  const [name, ...otherValues] = values
  // A value of the project's own type can't follow `-en`.
  if (!name || (isMany && name.hasCustomType))
    return [{ roots, afterRoots }, ...values.map(valueChain)]
  // The value follows a plural's suffixes, `Item-en-2`, and a singular's root, `Item-"fig"-me`.
  if (isMany) afterRoots.push(name.text)
  else roots.push(name.text)
  return [{ roots, afterRoots }, ...otherValues.map(valueChain)]
}

function valueChain({ text }: Token): DraftChain {
  return rootChain(text)
}
