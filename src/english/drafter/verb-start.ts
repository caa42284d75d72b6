// Finds where the subject of an English phrase ends and its verb starts.
import {
  ANNOUNCERS,
  ARTICLES,
  PLACES,
  SPEAKERS,
  SUBJECT_PRONOUNS,
  SUBORDINATORS,
} from '../words/grammar-words.js'
import { baseOfThird } from '../words/inflect.js'
import { usageOf } from '../words/lexicon.js'
import { canBe, isMostly } from '../words/word-class.js'
import { LINKS, VERBS } from '../words/word-lists.js'
import { isFiniteVerb } from './finite-verb.js'
import { isAmong, isGrammarWord, isValue, looksLikeName, type Token } from './tokens.js'
import { isHelper, modifiesVerb, negatesVerb } from './verb-opening.js'

/** The index of the verb, or of the first helper, negation or adverb before it. */
export function findVerbStart(tokens: readonly Token[]): number | undefined {
  const [first, second] = tokens
  if (!first) return undefined
  const speakerIsSubject = isAmong(first, SPEAKERS) && second !== undefined && second.word !== 'and'
  if (speakerIsSubject) return 1

  // As in "White plays", where the capital shows a name.
  const opensWithName = looksLikeName(first) && isMostly(usageOf(first.word), 'adjective')
  if (opensWithName && isMostly(usageOf(baseOfThird(second?.word ?? '') ?? ''), 'verb')) return 1

  const main = withoutSubclause(tokens)
  const verbAt = main.findIndex((token, index) => isHelper(token) || isFiniteVerb(main, index))
  if (verbAt !== -1) return backOverModifiers(tokens, verbAt)
  // In "the jobs that match should be shown", the verb comes after the subject's own clause.
  const modalAt = tokens.findLastIndex(({ word }) => ['should', 'will', 'must'].includes(word))
  if (modalAt > main.length + 1) return modalAt
  return isCommand(first, second) ? 0 : undefined
}

/**
 * The likeliest verb of a phrase that must have one, though no word is sure to be it: the first word
 * after a noun that could be a verb in -s, as in "the barrier opens".
 */
export function guessVerbStart(tokens: readonly Token[]): number | undefined {
  if (tokens.some((token) => isAmong(token, ANNOUNCERS))) return undefined
  const main = withoutSubclause(tokens)
  const verbAt = main.findIndex((token, index) => {
    const before = main[index - 1]
    if (!before || isGrammarWord(before.word) || before.isNumber || token.followsHyphen)
      return false
    if (before.word === "'s" || isMostly(usageOf(before.word), 'adjective')) return false
    return baseOfThird(token.word) !== undefined
  })
  if (verbAt !== -1) return backOverModifiers(tokens, verbAt)
  // In "the user {1} the tour", a value stands for the verb.
  const valueAt = tokens.findIndex(({ word }) => word === 'user') + 1
  return valueAt > 0 && valueAt < 3 && isValue(tokens[valueAt]) && tokens[valueAt + 1]
    ? valueAt
    : undefined
}

/** Cuts off "that is empty" or "after it loads", whose verb is not the phrase's own. */
function withoutSubclause(tokens: readonly Token[]): readonly Token[] {
  const start = tokens.findIndex((token, index) => {
    if (isAmong(token, SUBORDINATORS)) return true
    return index > 0 && isAmong(token, LINKS) && isAmong(tokens[index + 1], SUBJECT_PRONOUNS)
  })
  return start > 0 ? tokens.slice(0, start) : tokens
}

/**
 * The index of the first adverb or negation that stands right before the verb: from "exists" back
 * to "no", in "the file no longer exists".
 */
function backOverModifiers(tokens: readonly Token[], verbAt: number): number {
  let start = verbAt
  // The first token is left for the subject.
  while (start > 1) {
    const before = tokens[start - 1]
    const goesWithVerb = before && (modifiesVerb(before) || negatesVerb(before, tokens[start]))
    if (!goesWithVerb) break
    start--
  }
  return start
}

/** Whether a phrase that opens with these two has a verb for its first word: "open the page". */
function isCommand(first: Token, second: Token | undefined): boolean {
  if (isGrammarWord(first.word)) return false
  const usage = usageOf(first.word)
  if (isMostly(usage, 'verb')) return true
  if (!second) return false
  if (isAmong(first, VERBS)) return true
  return canBe(usage, 'verb') && (isAmong(second, ARTICLES) || isAmong(second, PLACES))
}
