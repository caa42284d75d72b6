// Reads an English verb together with its opening, as in "should not have been sent".
import {
  ABILITY_MODALS,
  ADJECTIVES_IN_ING,
  BE,
  EXPECTING_MODALS,
  HAVE,
  PAST_HELPERS,
} from '../words/grammar-words.js'
import { baseOf, baseOfPast, baseOfThird } from '../words/inflect.js'
import { canBeVerb, usageOf } from '../words/lexicon.js'
import { isMostly } from '../words/word-class.js'
import { GIVING_VERBS, PARTICLES } from '../words/word-lists.js'
import { toRoot } from './chains.js'
import { isPlural, toSingular } from './plurals.js'
import { isGrammarWord, type Token } from './tokens.js'
import { modifiesVerb, readVerbOpening, type VerbOpening } from './verb-opening.js'

export interface VerbGroup {
  /** `exists` is "there is", or a thing without any verb. */
  readonly form: 'active' | 'passive' | 'be' | 'have' | 'exists'
  /** In its base form, for `active` and `passive`. */
  readonly verb: string
  /** A verb that leads into that one, as in "try to". */
  readonly leadingVerb: string | undefined
  readonly negations: number
  readonly isPast: boolean
  /** It says how things ought to be, with "should" or the like. */
  readonly isExpected: boolean
  /** Link words of the verb: "can", "still", "successfully". */
  readonly modifiers: readonly string[]
  /** What follows the verb. */
  readonly rest: readonly Token[]
}

/** The first token after the opening, which may be the main verb. */
interface Candidate {
  readonly opening: VerbOpening
  /** Empty, without a helper. */
  readonly lastHelper: string
  readonly token: Token
  readonly following: readonly Token[]
}

/** The main verb, and whatever it shows to be otherwise than the opening says. */
type MainVerb = Pick<VerbGroup, 'form' | 'verb' | 'rest'> & Partial<VerbGroup>

/** The first rule that finds a main verb has it. */
const RULES: readonly ((candidate: Candidate) => MainVerb | undefined)[] = [
  readProgressive,
  readPassive,
  readPerfect,
  readValueAsVerb,
  readSimpleTense,
]

/**
 * Reads a verb with all that goes with it, as in "should not have been sent". The tokens start with
 * the verb, or with the first helper, negation or adverb before it.
 */
export function readVerbGroup(tokens: readonly Token[]): VerbGroup {
  const opening = readVerbOpening(tokens)
  const { helpers, adverbs, negations, leadingVerb } = opening
  const isAbility = helpers.some((helper) => ABILITY_MODALS.has(helper))
  return {
    negations,
    leadingVerb,
    modifiers: isAbility ? ['can', ...adverbs] : adverbs,
    isExpected: helpers.some((helper) => EXPECTING_MODALS.has(helper)),
    isPast: helpers.some((helper) => PAST_HELPERS.has(helper)),
    // The main verb comes last, since it can overrule its opening: "paid" is past without a helper.
    ...readMainVerb(opening, tokens.slice(opening.tokenCount)),
  }
}

/**
 * Finds the main verb at the start of the tokens after the opening, by the first rule that fits.
 */
function readMainVerb(opening: VerbOpening, rest: readonly Token[]): MainVerb {
  const lastHelper = opening.helpers.at(-1) ?? ''
  const [token, ...following] = rest
  if (token) {
    for (const rule of RULES) {
      const mainVerb = rule({ opening, lastHelper, token, following })
      if (mainVerb) return mainVerb
    }
  }
  // The helper is all the verb there is, as in "the cart is empty" and "the cart has 2 items".
  return { form: HAVE.has(lastHelper) ? 'have' : 'be', verb: '', rest }
}

/** Reads "be" with a verb in -ing. Then "the server is running" is `Server-run-is`. */
function readProgressive({
  opening,
  lastHelper,
  token,
  following,
}: Candidate): MainVerb | undefined {
  if (!BE.has(lastHelper) || ADJECTIVES_IN_ING.has(token.word)) return undefined
  const verb = baseOf(token.word, 'ing')
  if (verb === undefined) return undefined
  // "Is running" says how things are, but "start running" is a deed.
  return { form: 'active', verb, isExpected: opening.leadingVerb === undefined, rest: following }
}

/** Reads "be" with a participle. When "the invoice is sent" is `Invoice-send-ed`. */
function readPassive({ lastHelper, token, following }: Candidate): MainVerb | undefined {
  if (!BE.has(lastHelper)) return undefined
  const verb = baseOfParticiple(token.word)
  if (verb === undefined) return undefined
  // As in "are signed copies", but not in "is given coupons".
  const describesNoun = isLonePlural(following) && !GIVING_VERBS.has(verb)
  return describesNoun ? undefined : { form: 'passive', verb, rest: following }
}

/** Reads "have" with a participle. Given "I have added a coupon" is `Coupon-add-ed`. */
function readPerfect({ opening, lastHelper, token, following }: Candidate): MainVerb | undefined {
  if (!HAVE.has(lastHelper)) return undefined
  const verb = baseOfParticiple(token.word)
  if (verb === undefined) return undefined
  // As in "has saved cards".
  const describesNoun = isLonePlural(following) && opening.negations === 0
  return describesNoun ? undefined : { form: 'active', verb, isPast: true, rest: following }
}

/**
 * Reads a value that stands in the verb's place. When "I {1} the document" is `Document {1}-do`.
 */
function readValueAsVerb({ lastHelper, token, following }: Candidate): MainVerb | undefined {
  if (isBeOrHave(lastHelper) || token.type !== 'value' || following.length === 0) return undefined
  return { form: 'active', verb: token.text, rest: following }
}

/**
 * Reads a verb in the simple present or past. When "the admin pays" is `Admin Pay-do`, and When
 * "the admin paid" is `Admin-pay-ed`.
 */
function readSimpleTense({
  opening,
  lastHelper,
  token,
  following,
}: Candidate): MainVerb | undefined {
  if (isBeOrHave(lastHelper) || token.type !== 'word') return undefined
  // As in "double-book the room".
  const [secondHalf, ...afterVerb] = following
  if (secondHalf?.followsHyphen) {
    const verb = `${toRoot(token)}-${baseOfThird(secondHalf.word) ?? secondHalf.word}`
    return { form: 'active', verb, rest: afterVerb }
  }
  // As in "contains not the text".
  const isNegatedBehind = following[0]?.word === 'not'
  const negations = opening.negations + Number(isNegatedBehind)
  const rest = isNegatedBehind ? following.slice(1) : following

  const pastVerb = lastHelper === '' ? baseOfSurePast(token.word) : undefined
  if (pastVerb !== undefined)
    return { form: 'active', verb: pastVerb, isPast: true, negations, rest }
  // A verb that the lexicon lacks loses its -s as a plural does.
  const unlisted = lastHelper === '' && !canBeVerb(token.word) ? toSingular(token) : undefined
  const verb = baseOfThird(token.word) ?? unlisted ?? toRoot(token)
  return { form: 'active', verb, negations, rest }
}

/** The base of a word that can only be a past tense: "pay" for "paid", but undefined for "set". */
function baseOfSurePast(word: string): string | undefined {
  const base = baseOfPast(word)
  const isPresentToo = base === word || isMostly(usageOf(word), 'verb')
  return isPresentToo ? undefined : base
}

/** The base of a participle, also where the lexicon knows the verb only without its "re": "rebooked". */
function baseOfParticiple(word: string): string | undefined {
  const unprefixed = word.startsWith('re') ? baseOfPast(word.slice(2)) : undefined
  return baseOfPast(word) ?? (unprefixed && `re${unprefixed}`)
}

function isBeOrHave(helper: string): boolean {
  return BE.has(helper) || HAVE.has(helper)
}

function couldBeNoun(token: Token | undefined): boolean {
  if (token?.type !== 'word') return false
  return !isGrammarWord(token.word) && !PARTICLES.has(token.word) && !modifiesVerb(token)
}

/** Whether the tokens are one plural noun and nothing more. */
function isLonePlural([noun, ...others]: readonly Token[]): boolean {
  if (!noun || others.length > 0 || !couldBeNoun(noun)) return false
  // "Details" counts even in capitals, which `isPlural` takes for an acronym.
  return noun.word === 'details' || isPlural(noun)
}
