// Judges whether a word is the verb of its sentence. Most verbs could be nouns or adjectives too.
import {
  ANNOUNCERS,
  ARTICLES,
  GRAMMAR_WORDS_BEFORE_VERB,
  NAMING_PARTICIPLES,
  OBJECT_OPENERS,
  PLACES,
  PLURAL_PRONOUNS,
  SHOWING_VERBS,
  SINGULAR_PRONOUNS,
  TRUE_ARTICLES,
} from '../words/grammar-words.js'
import { baseOfPast, baseOfThird } from '../words/inflect.js'
import { canBeVerb, usageOf } from '../words/lexicon.js'
import { canBe, isMostly } from '../words/word-class.js'
import { HOLDINGS, INTRANSITIVE, LINKS, PARTICLES } from '../words/word-lists.js'
import { isPlural, toSingular } from './plurals.js'
import { isAmong, isGrammarWord, isHelperWord, isValue, isWord, type Token } from './tokens.js'
import { isHelper } from './verb-opening.js'

/** A token among its neighbours. */
interface Candidate {
  /** All the tokens before it, of which `before` is the last. */
  readonly earlier: readonly Token[]
  readonly before: Token
  readonly token: Token
  readonly next: Token | undefined
  /** All the tokens after it, of which `next` is the first. */
  readonly later: readonly Token[]
  /** The base form of the verb that it would be. */
  readonly base: string
}

/** In each list, the first rule that applies decides. Where none does, the word is no verb. */
interface Rule {
  readonly name: string
  /** A phrase in which this rule decides about the word in brackets. */
  readonly example: string
  readonly isVerb: boolean
  readonly applies: (candidate: Candidate) => boolean
}

/** These come first, whatever form the word has. */
const RULES_FOR_ANY_FORM: readonly Rule[] = [
  {
    name: 'It is a value, a grammar word or the end of a compound',
    example: 'the admin price-[lists]',
    isVerb: false,
    applies: ({ token }) =>
      !isWord(token) || token.followsHyphen === true || isGrammarWord(token.word),
  },
  {
    name: 'It follows a grammar word that leads into a thing',
    example: 'the [lists]',
    isVerb: false,
    applies: ({ before }) =>
      isGrammarWord(before.word) && !isAmong(before, GRAMMAR_WORDS_BEFORE_VERB),
  },
  {
    name: 'It follows its owner',
    example: "the admin's [lists]",
    isVerb: false,
    applies: ({ before }) => before.word === "'s",
  },
  {
    name: 'It follows a count that opens the phrase',
    example: '3 [lists]',
    isVerb: false,
    applies: ({ before, earlier }) => before.isNumber === true && earlier.length === 1,
  },
]

/** For a word in -s, in a phrase whose "is" or "should" is the likelier verb. */
const RULES_BESIDE_HELPER: readonly Rule[] = [
  {
    name: 'It is "exists"',
    example: 'a user [exists] and is active',
    isVerb: true,
    applies: ({ base }) => base === 'exist',
  },
  {
    name: 'An object follows',
    example: 'the page [shows] the cart is empty',
    isVerb: true,
    applies: hasObject,
  },
]

/** For a word in -s, which could be a plural noun. */
const RULES_FOR_THIRD_PERSON: readonly Rule[] = [
  {
    name: 'An object follows',
    example: 'the shop [orders] a box',
    isVerb: true,
    applies: hasObject,
  },
  {
    name: 'It is no noun in everyday text',
    example: 'the banner [disappears]',
    isVerb: true,
    applies: ({ base }) => !usageOf(base).usual.includes('noun') && canBe(usageOf(base), 'verb'),
  },
  {
    name: 'It says what its subject holds or shows',
    example: 'the page [lists]',
    isVerb: true,
    applies: ({ base }) => HOLDINGS.has(base) || SHOWING_VERBS.has(base),
  },
  {
    name: 'Things were announced',
    example: 'the following customer [orders]',
    isVerb: false,
    applies: ({ earlier }) => earlier.some((token) => isAmong(token, ANNOUNCERS)),
  },
  {
    name: 'A surer verb comes next',
    example: 'the user [groups] exist',
    isVerb: false,
    applies: precedesSureVerb,
  },
  {
    name: 'It follows someone who can act',
    example: 'the customer [orders]',
    isVerb: true,
    applies: followsActor,
  },
  {
    name: 'A surer verb follows in the same run of words',
    example: 'the shop [orders] page shows a list',
    isVerb: false,
    applies: ({ later }) => {
      const verbAt = later.findIndex(isSureVerb)
      return (
        verbAt > 0 &&
        later.slice(0, verbAt).every((word) => isWord(word) && !isGrammarWord(word.word))
      )
    },
  },
  {
    name: 'It needs no object',
    example: 'the job [starts]',
    isVerb: true,
    applies: ({ base }) => INTRANSITIVE.has(base),
  },
  {
    name: 'It lacks the object that it would need',
    example: 'the shop [orders] for today',
    isVerb: false,
    applies: ({ next }) => next === undefined || isAmong(next, LINKS),
  },
  {
    name: 'The verb of a plural follows',
    example: 'the shop [orders] arrive',
    isVerb: false,
    applies: ({ next }) => next !== undefined && isBaseFormOfVerb(next),
  },
  {
    name: 'More follows, and no adjective describes it',
    example: 'the shop [orders] {1}',
    isVerb: true,
    applies: (candidate) => !followsAdjective(candidate),
  },
]

/** For a past tense, which could be a participle that describes a noun. */
const RULES_FOR_PAST_TENSE: readonly Rule[] = [
  {
    name: 'It names a thing',
    example: 'a file [named] {1}',
    isVerb: false,
    applies: ({ token }) => isAmong(token, NAMING_PARTICIPLES),
  },
  {
    name: 'It follows an adjective',
    example: 'a new [signed] copy',
    isVerb: false,
    applies: followsAdjective,
  },
  {
    name: 'No noun follows for it to describe',
    example: 'the payment [failed]',
    isVerb: true,
    applies: ({ next }) => !isWord(next) || isAmong(next, PLACES) || isAmong(next, PARTICLES),
  },
  {
    name: 'An object follows',
    example: 'the shop [ordered] a box',
    isVerb: true,
    applies: hasObject,
  },
  {
    name: 'It follows a value or a person',
    example: 'the customer [ordered] tea',
    isVerb: true,
    applies: ({ before }) => isValue(before) || usageOf(before.word).isPerson === true,
  },
]

/** For any other word, which could be a verb in its base form. */
const RULES_FOR_BASE_FORM: readonly Rule[] = [
  {
    name: 'The lexicon has no such verb',
    example: 'the users [menu]',
    isVerb: false,
    applies: ({ base }) => !canBeVerb(base),
  },
  {
    name: 'A surer verb comes next',
    example: 'the details [page] shows a list',
    isVerb: false,
    applies: precedesSureVerb,
  },
  {
    name: 'It follows "user", and is hardly ever a noun',
    example: 'the user [see] a list',
    isVerb: true,
    applies: ({ before, base }) => before.word === 'user' && usageOf(base).usual.join() === 'verb',
  },
  {
    name: 'After a singular it would end in -s, which writers forget only for "exist" and the like',
    example: 'the shop [order]',
    isVerb: false,
    applies: ({ before, base }) =>
      !isPluralSubject(before) && base !== 'exist' && !HOLDINGS.has(base),
  },
  {
    name: 'An object follows',
    example: 'the users [order] a box',
    isVerb: true,
    applies: hasObject,
  },
  {
    name: 'It is a verb in everyday text',
    example: 'the users [arrive]',
    isVerb: true,
    applies: ({ base }) => usageOf(base).usual.includes('verb'),
  },
]

/** Whether the token at this index is the verb of a subject that stands before it. */
export function isFiniteVerb(tokens: readonly Token[], index: number): boolean {
  const token = tokens[index]
  const before = tokens[index - 1]
  if (!token || !before) return false
  const { base, rules } = chooseRules(token, tokens)
  if (isUnlistedVerb(before, token, tokens[index + 1])) return true
  const candidate = {
    earlier: tokens.slice(0, index),
    before,
    token,
    next: tokens[index + 1],
    later: tokens.slice(index + 1),
    base,
  }
  const rule = [...RULES_FOR_ANY_FORM, ...rules].find(({ applies }) => applies(candidate))
  return rule?.isVerb ?? false
}

/** Whether a word in -s is hardly ever a plural, as "fails" and "shows" are. */
export function isSureVerb({ word, followsHyphen }: Token): boolean {
  const base = followsHyphen ? undefined : baseOfThird(word)
  if (base === undefined) return false
  return !usageOf(base).usual.includes('noun') || /^(?:show|display|return|fail)$/.test(base)
}

/** Whether a word in -s is a verb that the lexicon lacks: "it [outputs]", "the tool [outputs] the text". */
function isUnlistedVerb(before: Token, token: Token, next: Token | undefined): boolean {
  if (!isPlural(token) || token.followsHyphen || baseOfThird(token.word) !== undefined) return false
  if (['it', 'he', 'she'].includes(before.word)) return true
  const isKnownNoun = canBe(usageOf(toSingular(token) ?? ''), 'noun')
  if (before.word === 'user' && !isKnownNoun && !isHelperWord(next?.word ?? 'is')) return true
  const isSingularSubject = !isGrammarWord(before.word) && !before.isNumber && !isPlural(before)
  return isSingularSubject && isAmong(next, TRUE_ARTICLES)
}

/**
 * Finds a word's base form, and the rules for its form: in -s, in the past, or the base form
 * itself.
 */
function chooseRules(
  { word }: Token,
  phrase: readonly Token[],
): { base: string; rules: readonly Rule[] } {
  const hasHelper = phrase.some(isHelper)
  const third = baseOfThird(word)
  if (third !== undefined)
    return { base: third, rules: hasHelper ? RULES_BESIDE_HELPER : RULES_FOR_THIRD_PERSON }
  // Where the phrase has an "is" or a "should", only a word in -s can be the verb instead.
  if (hasHelper) return { base: word, rules: [] }
  const past = baseOfPast(word)
  if (past !== undefined && past !== word) return { base: past, rules: RULES_FOR_PAST_TENSE }
  return { base: word, rules: RULES_FOR_BASE_FORM }
}

/** Whether the word is followed by the start of an object, such as "the" or "my". */
function hasObject({ next }: Candidate): boolean {
  return isAmong(next, ARTICLES) || isAmong(next, OBJECT_OPENERS)
}

function precedesSureVerb({ next }: Candidate): boolean {
  return next !== undefined && (isSureVerb(next) || next.word === 'exist')
}

function followsAdjective({ before }: Candidate): boolean {
  return isMostly(usageOf(before.word), 'adjective')
}

/**
 * Whether the word follows someone who can act: a person, a pronoun, or a value that names someone.
 */
function followsActor({ before, earlier }: Candidate): boolean {
  if (!isValue(before))
    return usageOf(before.word).isPerson === true || isAmong(before, SINGULAR_PRONOUNS)
  if (!before.isNumber) return true
  // The number names someone in "player 2 orders", but counts in "the 2 orders".
  const beforeNumber = earlier.at(-2)
  return beforeNumber?.type === 'word' && !isGrammarWord(beforeNumber.word)
}

function isBaseFormOfVerb({ type, word }: Token): boolean {
  return type === 'word' && baseOfThird(word) === undefined && isMostly(usageOf(word), 'verb')
}

function isPluralSubject(token: Token): boolean {
  return isPlural(token) || isAmong(token, PLURAL_PRONOUNS)
}
