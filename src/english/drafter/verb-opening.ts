// Reads the helpers, negations and adverbs before a verb: "should not have been" before "sent".
import { isAdverb } from '../reader/link-words.js'
import {
  ABLE,
  ARTICLES,
  BE,
  HAVE,
  NEGATIONS,
  NUMBER_WORDS,
  OBJECT_OPENERS_AFTER_HELPER,
  PHASE_VERBS,
} from '../words/grammar-words.js'
import { baseOf, baseOfPast, baseOfThird } from '../words/inflect.js'
import { canBeVerb, usageOf } from '../words/lexicon.js'
import { isMostly } from '../words/word-class.js'
import { LEADING_VERBS } from '../words/word-lists.js'
import { isAmong, isHelperWord, isValue, type Token } from './tokens.js'

export interface VerbOpening {
  readonly helpers: readonly string[]
  readonly adverbs: readonly string[]
  readonly negations: number
  /** A verb that leads into the main one, as in "try to". */
  readonly leadingVerb: string | undefined
  /** How many tokens all these take. */
  readonly tokenCount: number
}

/** Where the reading has come to. */
interface Position {
  readonly token: Token
  /** The tokens after that one. */
  readonly following: readonly Token[]
  /** Empty, before the first helper. */
  readonly lastHelper: string
}

/** What a rule found at a position. */
interface Part {
  readonly tokenCount: number
  readonly helper?: string
  readonly adverb?: string
  readonly isNegation?: boolean
  readonly leadingVerb?: string
}

/** The first rule that finds a part at a position has it. Where none does, the opening ends. */
const RULES: readonly ((position: Position) => Part | undefined)[] = [
  readNegation,
  readAbleTo,
  readHelper,
  readAdverb,
  readVerbBeforeInfinitive,
  readVerbBeforeGerund,
]

/**
 * Reads the helpers, negations, adverbs and leading verb at the start of the tokens, up to the main
 * verb.
 */
export function readVerbOpening(tokens: readonly Token[]): VerbOpening {
  const helpers: string[] = []
  const adverbs: string[] = []
  let negations = 0
  let leadingVerb: string | undefined
  let tokenCount = 0
  for (;;) {
    const part = readPart(tokens.slice(tokenCount), helpers.at(-1) ?? '')
    if (!part) return { helpers, adverbs, negations, leadingVerb, tokenCount }
    if (part.helper !== undefined) helpers.push(part.helper)
    if (part.adverb !== undefined) adverbs.push(part.adverb)
    if (part.isNegation) negations++
    if (part.leadingVerb !== undefined) leadingVerb = part.leadingVerb
    tokenCount += part.tokenCount
  }
}

/**
 * Reads the next part of an opening, by the first rule that fits. Gives undefined where the opening
 * ends.
 */
function readPart([token, ...following]: readonly Token[], lastHelper: string): Part | undefined {
  if (!token) return undefined
  for (const rule of RULES) {
    const part = rule({ token, following, lastHelper })
    if (part) return part
  }
  return undefined
}

/** Reads a "not" or the like. Then "the file does not exist" is `File-exist-no-is`. */
function readNegation({ token, following: [next] }: Position): Part | undefined {
  return negatesVerb(token, next) ? { tokenCount: 1, isNegation: true } : undefined
}

/**
 * Reads "able to" or "allowed to" as "can". Then "the guest is able to book a room" is `Guest can Room-book-is`.
 */
function readAbleTo({ token, following: [next] }: Position): Part | undefined {
  return ABLE.has(token.word) && next?.word === 'to' ? { tokenCount: 2, helper: 'can' } : undefined
}

/** Reads a helper such as "should" or "be". Then "the mail should be sent" is `Mail-send-is`. */
function readHelper({ token, following: [next] }: Position): Part | undefined {
  if (!isHelper(token)) return undefined
  // As in "I do the dishes".
  const isMainVerb = token.word === 'do' && startsObject(next)
  return isMainVerb ? undefined : { tokenCount: 1, helper: token.word }
}

/**
 * Reads an adverb before the verb. Then "the file no longer exists" is `File-exist-no-is anymore`.
 */
function readAdverb({ token, following: [next], lastHelper }: Position): Part | undefined {
  if (!modifiesVerb(token) || !next) return undefined
  // As in "the cart has only 2 items".
  const followsBeOrHave = BE.has(lastHelper) || HAVE.has(lastHelper)
  const limitsObject = token.word === 'only' && followsBeOrHave && startsObject(next)
  if (limitsObject) return undefined
  return { tokenCount: 1, adverb: token.word === 'longer' ? 'anymore' : token.word }
}

/**
 * Reads a verb and the "to" with which it leads into another. When "I try to pay" is `Pay-try-do`.
 */
function readVerbBeforeInfinitive({ token, following, lastHelper }: Position): Part | undefined {
  const [to, infinitive, afterInfinitive] = following
  if (BE.has(lastHelper) || to?.word !== 'to') return undefined
  if (infinitive?.type !== 'word' || startsObject(infinitive)) return undefined
  const leadingVerb = toBaseForm(token.word)
  // Any verb can lead into one that has an object, as in "click to delete the image".
  const hasObject = canBeVerb(infinitive.word) && isAmong(afterInfinitive, ARTICLES)
  if (!LEADING_VERBS.has(leadingVerb) && !hasObject) return undefined
  return { tokenCount: 2, helper: 'to', leadingVerb }
}

/**
 * Reads a verb that leads into one in -ing. When "I start editing the draft" is
 * `Draft-edit-start-do`.
 */
function readVerbBeforeGerund({ token, following, lastHelper }: Position): Part | undefined {
  const [gerund, object] = following
  if (BE.has(lastHelper) || !gerund || !object) return undefined
  const leadingVerb = toBaseForm(token.word)
  if (!PHASE_VERBS.has(leadingVerb) || baseOf(gerund.word, 'ing') === undefined) return undefined
  // With the helper "be", the gerund is read as it is in "I am editing".
  return { tokenCount: 1, helper: 'be', leadingVerb }
}

/** Whether a token is "not", "never", or the "no" of "no longer". */
export function negatesVerb({ word }: Token, next: Token | undefined): boolean {
  return NEGATIONS.has(word) || (word === 'no' && next?.word === 'longer')
}

/** Whether a token is an adverb, or the "longer" of "no longer". */
export function modifiesVerb({ word }: Token): boolean {
  return isAdverb(word) || word === 'longer'
}

/**
 * Whether a token is a helper verb such as "is" or "should", and not the end of a compound:
 * "to-do".
 */
export function isHelper({ word, followsHyphen }: Token): boolean {
  return !followsHyphen && isHelperWord(word)
}

function startsObject(token: Token | undefined): boolean {
  return (
    isValue(token) ||
    isAmong(token, NUMBER_WORDS) ||
    isAmong(token, ARTICLES) ||
    isAmong(token, OBJECT_OPENERS_AFTER_HELPER)
  )
}

/** The base form of a verb: "try" for each of "try", "tries" and "tried". */
function toBaseForm(word: string): string {
  if (canBeVerb(word) && isMostly(usageOf(word), 'verb')) return word
  return baseOfThird(word) ?? baseOfPast(word) ?? word
}
