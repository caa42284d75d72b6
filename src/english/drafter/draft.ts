// Drafts the Sumerish of an English phrase, from general rules and the lexicon.
import { isValidStep } from '../../grammar/check-step.js'
import type { Role } from '../../parser/step/head.js'
import { fillNumbers } from '../../steps/patterns/numbered-values.js'
import { isForeign } from '../words/foreign.js'
import { ARTICLES, BE, SILENT_WHEN_JOINED, SUBORDINATORS } from '../words/grammar-words.js'
import { isParticiple } from '../words/inflect.js'
import { usageOf } from '../words/lexicon.js'
import { countNegations } from '../words/negation.js'
import { arrange } from './arrange.js'
import { linkChain, printChains } from './chains.js'
import { readClause, type EnglishClause } from './clause.js'
import { isSureVerb } from './finite-verb.js'
import { joinEnglishWords, joinForeignWords } from './joined-words.js'
import { isInfinitive, splitIntoThings, type LinkedThing } from './linked-things.js'
import { chooseMarker, chooseMarkerByKeywords } from './marker.js'
import { splitOffSecondClause } from './second-clause.js'
import { tokenise } from './tokenise.js'
import { isGrammarWord, isHelperWord, isWord, type Token } from './tokens.js'

export interface DraftRequest {
  /** With `{1}`, `{2}` and so on for its values. */
  readonly english: string
  /** The parameter type of each value. */
  readonly types: readonly string[]
  /** Where most of its steps stand. */
  readonly role: Role
  /** Whether any stands under When, which takes no `-is`. */
  readonly hasWhen: boolean
}

export interface Draft {
  readonly sumerish: string
  /** Why it needs a closer look. */
  readonly doubt?: string | undefined
}

const FOREIGN = "It isn't English, so its words are only joined."
const ONLY_JOINED = 'The rules found no better shape, so its words are only joined.'
const SECOND_VERB =
  'It has a second verb, which a step has no place for. Two facts are better as two steps.'
const SECOND_NEGATION = 'It has more than one negation.'
const NO_VERB = 'No verb was found in it.'
const CUT_APART = 'A description inside one of its things has been cut apart.'
const LONG = 'It is long. Perhaps it can say less.'

/** With more things than these, a phrase is doubted for its length. */
const MAX_THINGS = 5
/**
 * The Sumerish drafts for an English phrase, the best first. The caller takes the first that is
 * valid and that no other phrase has.
 */
export function* draftsFor(request: DraftRequest): Generator<Draft> {
  const { english, types } = request
  // A suite may have Sumerish steps under Cucumber's own definitions.
  const isSumerishAlready = english.includes('-') && isValidStep(fillNumbers(english, () => '""'))
  if (isSumerishAlready) yield { sumerish: english }
  const tokens = tokenise(english, types)
  yield* isForeign(english) ? draftForeign(tokens, request) : draftEnglish(tokens, request)
}

/** The only draft for a phrase in another language: its words, joined into one chain. */
function draftForeign(tokens: readonly Token[], request: DraftRequest): Draft[] {
  return [{ sumerish: joinForeignWords(tokens, chooseMarkerByKeywords(request)), doubt: FOREIGN }]
}

/** The draft by the rules, and two to fall back on: the telling words joined, and all joined. */
function* draftEnglish(tokens: readonly Token[], request: DraftRequest): Generator<Draft> {
  const { main, link, clause: secondClause } = splitOffSecondClause(tokens)
  const second = secondClause ? [linkChain(link), ...arrange(secondClause, undefined)] : []
  const clause = readClause(main, request.role)
  const marker = chooseMarker(clause, request)
  yield {
    sumerish: printChains([...arrange(clause, marker), ...second]),
    doubt:
      second.length > 0
        ? SECOND_VERB
        : (findMissingVerb(main, clause, request) ?? findDoubt(clause)),
  }
  yield { sumerish: joinEnglishWords(tokens.filter(isTelling), marker), doubt: ONLY_JOINED }
  yield { sumerish: joinEnglishWords(tokens, marker), doubt: ONLY_JOINED }
}

/**
 * Whether a token adds to a phrase's meaning, as articles, forms of "be", "I" and "should" don't.
 */
function isTelling({ word }: Token): boolean {
  return !ARTICLES.has(word) && !BE.has(word) && !SILENT_WHEN_JOINED.has(word)
}

/** Only a Given is often just a thing. */
function findMissingVerb(
  tokens: readonly Token[],
  { form }: EnglishClause,
  { role }: DraftRequest,
): string | undefined {
  const saysThereIs = tokens.some(({ word }) => word === 'there' || isHelperWord(word))
  return form === 'exists' && role !== 'Given' && !saysThereIs ? NO_VERB : undefined
}

/**
 * Why a clause's draft needs a closer look, if it does: two negations, a second verb or its length.
 */
function findDoubt({ subject, rest, negations }: EnglishClause): string | undefined {
  const tokens = [...subject, ...rest]
  const otherNegations = countNegations(tokens.map(({ word }) => word).join(' '))
  if (negations + otherNegations > 1) return SECOND_NEGATION
  if (showsVerb(tokens) || [subject, rest].some(hasVerbAfterNoun)) return SECOND_VERB
  const things = [...splitIntoThings(subject), ...splitIntoThings(rest)]
  if (things.some(isCutApart)) return CUT_APART
  return things.length > MAX_THINGS ? LONG : undefined
}

/** Whether a thing is a shred of a longer one, as "the sown" and "me bed" are of "the sown by me bed". */
function isCutApart({ tokens }: LinkedThing): boolean {
  const [first, second, third] = tokens
  if (!first || !second) return false
  if (/^(?:me|him|us|them)$/.test(first.word)) return isWord(second) && !isGrammarWord(second.word)
  const isNoNoun = isParticiple(second.word) && !usageOf(second.word).usual.includes('noun')
  return ARTICLES.has(first.word) && !third && isNoNoun
}

/** As in "the graph displays offline", where that is only the object of "I see". */
function hasVerbAfterNoun(tokens: readonly Token[]): boolean {
  return tokens.some((token, index) => {
    const before = tokens[index - 1]
    return (
      isWord(before) &&
      !isGrammarWord(before?.word ?? '') &&
      isSureVerb(token) &&
      index < tokens.length - 1
    )
  })
}

/** Whether tokens that should only be things have a verb, or a word that comes with one. */
function showsVerb(tokens: readonly Token[]): boolean {
  return tokens.some(({ word }, index) => {
    if (word === 'to') return isInfinitive(tokens[index + 1], tokens[index + 2])
    return word === 'i' || SUBORDINATORS.has(word) || isHelperWord(word)
  })
}
