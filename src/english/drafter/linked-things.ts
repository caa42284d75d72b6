// Splits what stands around a phrase's verb into things, each with the word that links it.
import { SET_PHRASES } from '../../parser/step/loose-words.js'
import { isAdverb } from '../reader/link-words.js'
import {
  ARTICLES,
  AWAITED_STATE_OPENERS,
  BE,
  CONJUNCTIONS,
  HAVE,
  INFINITIVE_OPENERS,
  MANNER_IDIOMS,
  NUMBER_WORDS,
  PLACES,
  SILENT_NAMING_PARTICIPLES,
  SILENT_PLACING_PARTICIPLES,
  SUBORDINATORS,
  THING_OPENERS,
  TIME_UNITS,
  TRUE_ARTICLES,
  TWO_WORD_LINKS,
} from '../words/grammar-words.js'
import { baseOf, baseOfPast } from '../words/inflect.js'
import { canBeVerb, usageOf } from '../words/lexicon.js'
import { isMostly, likelyClassesOf } from '../words/word-class.js'
import { COMPARISONS, HOLDINGS, ORDINALS, QUANTIFIERS } from '../words/word-lists.js'
import { isPlural } from './plurals.js'
import {
  isAmong,
  isGrammarWord,
  isPreposition,
  isValue,
  isWord,
  looksLikeName,
  type Token,
} from './tokens.js'

/** A thing, with the word that leads into it. */
export interface LinkedThing {
  readonly link: string | undefined
  readonly tokens: readonly Token[]
}

/** A token among its neighbours. */
interface Position {
  readonly before: Token | undefined
  readonly token: Token
  readonly next: Token | undefined
  readonly afterNext: Token | undefined
  /** The thing so far has more than articles, quantifiers and "no". */
  readonly hasThing: boolean
}

/** The words between two things. */
interface Boundary {
  readonly link: string | undefined
  /** How many tokens it takes. With none, the token at hand opens the next thing. */
  readonly tokenCount: 0 | 1 | 2
}

const SET_LINKS: readonly string[] = [...SET_PHRASES, ...COMPARISONS, ...TWO_WORD_LINKS]

/**
 * Splits tokens into things at the words that link them. "The item {1} to my cart" is "the item
 * {1}" without a link, and "my cart" with the link "to".
 */
export function splitIntoThings(tokens: readonly Token[]): LinkedThing[] {
  let current: Token[] = []
  const things: LinkedThing[] = [{ link: undefined, tokens: current }]
  // The tokens before this index are a link's own words, and belong to no thing.
  let boundaryEnd = 0
  for (const [index, token] of tokens.entries()) {
    if (index < boundaryEnd) continue
    const position: Position = {
      before: tokens[index - 1],
      token,
      next: tokens[index + 1],
      afterNext: tokens[index + 2],
      hasThing: current.some(namesThing),
    }
    if (isSilentParticiple(position)) continue
    const boundary = findBoundary(position)
    if (boundary) {
      current = []
      things.push({ link: boundary.link, tokens: current })
      boundaryEnd = index + boundary.tokenCount
    }
    if (index >= boundaryEnd) current.push(token)
  }
  return things
    .filter((thing) => thing.link !== undefined || thing.tokens.length > 0)
    .flatMap(withOwnerBehind)
}

/** Whether a token is part of a thing's name, as an article, a quantifier or "no" is not. */
function namesThing({ word }: Token): boolean {
  return !ARTICLES.has(word) && !isQuantifier(word) && word !== 'no'
}

/**
 * Whether the token is a participle that can be dropped. "A file named {1}" says no more than "a
 * file {1}", and "listed in" no more than "in".
 */
function isSilentParticiple({ token, next, hasThing }: Position): boolean {
  if (!hasThing) return false
  if (isAmong(token, SILENT_NAMING_PARTICIPLES)) return isValue(next)
  return isAmong(token, SILENT_PLACING_PARTICIPLES) && isAmong(next, PLACES)
}

/** The boundary between two things that starts at this token, or undefined if the thing goes on. */
function findBoundary(position: Position): Boundary | undefined {
  const { token, next, afterNext, hasThing } = position
  if (token.type === 'comma') return { link: undefined, tokenCount: 1 }

  // "According to" is "per".
  if (token.word === 'according') return { link: 'per', tokenCount: 2 }

  // "That has" is "with", and "that is" says nothing.
  if (isAmong(token, SUBORDINATORS)) {
    if (isAmong(next, HAVE)) return { link: 'with', tokenCount: 2 }
    if (isAmong(next, BE)) return { link: undefined, tokenCount: 2 }
  }

  // "To be ready" is "until ready", and "to delete the file" is "for delete the file".
  if (token.word === 'to' && isInfinitive(next, afterNext))
    return { link: isAmong(next, AWAITED_STATE_OPENERS) ? 'until' : 'for', tokenCount: 1 }

  // As in "at least" and "more than". "Equals to" counts as "equal to".
  const firstOfPair = token.word === 'equals' ? 'equal' : token.word
  const pair = `${firstOfPair} ${next?.word ?? ''}`
  if (SET_LINKS.includes(pair) && !next?.followsHyphen) return { link: pair, tokenCount: 2 }

  const isIdiom = MANNER_IDIOMS.includes(token.word.replaceAll('_', ' '))
  if (isIdiom || isLink(position)) return { link: token.word, tokenCount: 1 }

  // As in "give the guest a key" and "enter the PIN 3 times".
  if (hasThing && (startsThing(token) || startsTime(position)))
    return { link: undefined, tokenCount: 0 }
  return undefined
}

/** Whether the token links two things, as a preposition, a conjunction or "containing" does. */
function isLink({ before, token, next, hasThing }: Position): boolean {
  // The word is part of a name in "the from address" and "an on-call nurse".
  if (isAmong(before, TRUE_ARTICLES) || token.followsHyphen || next?.followsHyphen) return false
  if (isPreposition(token) || isAmong(token, CONJUNCTIONS) || isAmong(token, SUBORDINATORS))
    return true
  const endsThing = next === undefined || isPreposition(next)
  if (isAmong(token, TIME_UNITS)) return false
  if (isAdverb(token.word) && endsThing && !isQuantifier(token.word)) return true
  // As in "3 cars available" and "I rank {1} first".
  const followsPluralOrValue = before !== undefined && (isPlural(before) || isValue(before))
  const describes =
    isRegularParticiple(token.word) || usageOf(token.word).usual.join() === 'adjective'
  if (hasThing && endsThing && isPlural(before ?? token) && describes) return true
  if (followsPluralOrValue && endsThing && ORDINALS.has(token.word)) return true
  // As in "dishes containing peanuts".
  const followsWholeThing =
    before !== undefined && (isPlural(before) || HOLDINGS.has(baseOf(token.word, 'ing') ?? ''))
  if (hasThing && followsWholeThing && isGerund(token.word)) return true
  return hasThing && linksThingBefore(token.word, next)
}

/** Whether a token opens words that say when or how often: "20 minutes", "last week". */
function startsTime({ before, token, next }: Position): boolean {
  const isTime =
    isAmong(next, TIME_UNITS) || (next !== undefined && looksLikeName(next) && !token.isNumber)
  if (!isTime || next?.followsHyphen || !isWord(before)) return false
  const isCount = token.isNumber === true || isAmong(token, NUMBER_WORDS)
  const describesTime = isMostly(usageOf(before?.word ?? ''), 'adjective')
  return !describesTime && (isCount || token.word === 'last' || token.word === 'next')
}

/** Whether a participle or an adverb says more of the thing before it, and isn't in its name. */
function linksThingBefore(word: string, next: Token | undefined): boolean {
  // As in "a reply matching:".
  if (!next) return isGerund(word) || isMostly(usageOf(word), 'adverb')
  // As in "a file containing {1}" and "a book priced at {1}".
  if (isValue(next) || isPreposition(next)) return isGerund(word) || isRegularParticiple(word)
  // As in "a file containing the key".
  return isGerund(word) && startsThing(next)
}

/** Whether a word is a verb in -ing. One that is mostly a noun, as "building" is, doesn't count. */
function isGerund(word: string): boolean {
  const base = baseOf(word, 'ing')
  if (base === undefined) return false
  return HOLDINGS.has(base) || !isMostly(usageOf(word), 'noun')
}

function isRegularParticiple(word: string): boolean {
  return word.endsWith('ed') && baseOfPast(word) !== undefined
}

/** Whether a token opens a new thing, as "the" and "my" do. */
function startsThing({ word, followsHyphen, text }: Token): boolean {
  // A capital A is a name, as in "plan A".
  if (followsHyphen || text === 'A') return false
  return ARTICLES.has(word) || THING_OPENERS.has(word)
}

/**
 * Moves an owner that has a value behind its thing: "{1}'s page" is "the page of {1}". Any other
 * owner stays where it is, and so joins the thing's chain.
 */
function withOwnerBehind(thing: LinkedThing): LinkedThing[] {
  const apostrophe = thing.tokens.findLastIndex(({ word }) => word === "'s")
  if (apostrophe === -1) return [thing]
  const owner = thing.tokens.slice(0, apostrophe)
  if (!owner.some(isValue)) return [thing]
  return [
    { link: thing.link, tokens: thing.tokens.slice(apostrophe + 1) },
    { link: 'of', tokens: owner },
  ]
}

/**
 * Whether `token`, which follows "to", is a verb. A word that can be a noun too is a verb only if
 * `next` is an article: "to order a box".
 */
export function isInfinitive(token: Token | undefined, next: Token | undefined): boolean {
  const word = token?.word ?? ''
  if (INFINITIVE_OPENERS.has(word)) return true
  if (isGrammarWord(word) || !canBeVerb(word) || NUMBER_WORDS.has(word)) return false
  if (token && looksLikeName(token)) return false
  const isNothingButVerb = likelyClassesOf(usageOf(word)).every((wordClass) => wordClass === 'verb')
  return isNothingButVerb || isAmong(next, ARTICLES)
}

export function isQuantifier(word: string): boolean {
  return QUANTIFIERS.has(word) || word === 'also'
}
