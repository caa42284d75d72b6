// Splits what stands around a phrase's verb into things, each with the word that links it.
import { SET_PHRASES } from '../../parser/step/loose-words.js'
import {
  ARTICLES,
  AWAITED_STATE_OPENERS,
  BE,
  CONJUNCTIONS,
  HAVE,
  INFINITIVE_OPENERS,
  PLACES,
  SILENT_NAMING_PARTICIPLES,
  SILENT_PLACING_PARTICIPLES,
  SUBORDINATORS,
  THING_OPENERS,
  TRUE_ARTICLES,
  TWO_WORD_LINKS,
} from '../words/grammar-words.js'
import { baseOf, baseOfPast } from '../words/inflect.js'
import { canBeVerb, usageOf } from '../words/lexicon.js'
import { isMostly } from '../words/word-class.js'
import { COMPARISONS, HOLDINGS, QUANTIFIERS } from '../words/word-lists.js'
import { isAmong, isGrammarWord, isPreposition, isValue, type Token } from './tokens.js'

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
  if (SET_LINKS.includes(pair)) return { link: pair, tokenCount: 2 }

  if (isLink(position)) return { link: token.word, tokenCount: 1 }

  // As in "give the guest a key".
  if (hasThing && startsThing(token)) return { link: undefined, tokenCount: 0 }
  return undefined
}

/** Whether the token links two things, as a preposition, a conjunction or "containing" does. */
function isLink({ before, token, next, hasThing }: Position): boolean {
  // The word is part of a name in "the from address" and "an on-call nurse".
  if (isAmong(before, TRUE_ARTICLES) || token.followsHyphen || next?.followsHyphen) return false
  if (isPreposition(token) || isAmong(token, CONJUNCTIONS) || isAmong(token, SUBORDINATORS))
    return true
  return hasThing && linksThingBefore(token.word, next)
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
  if (isGrammarWord(word) || !canBeVerb(word)) return false
  const isNothingButVerb = usageOf(word).usual.every((wordClass) => wordClass === 'verb')
  return isNothingButVerb || isAmong(next, ARTICLES)
}

export function isQuantifier(word: string): boolean {
  return QUANTIFIERS.has(word) || word === 'also'
}
