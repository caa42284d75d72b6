// Finds the subject and the verb of an English phrase.
import { baseOfPast, baseOfThird } from '../words/inflect.js'
import { canBeVerb, usageOf } from '../words/lexicon.js'
import { canBe, isMostly } from '../words/word-class.js'
import { HOLDINGS, INTRANSITIVE, LINKS, PARTICLES, VERBS } from '../words/word-lists.js'
import { isInfinitive, singularOf } from './noun-phrases.js'
import {
  ARTICLES,
  BE,
  HAVE,
  isGrammarWord,
  NEGATIONS,
  PLACES,
  SUBORDINATORS,
  wordToken,
  type Token,
} from './tokens.js'
import { isHelper, modifiesVerb, readVerbGroup, type VerbGroup } from './verb-group.js'

export interface EnglishClause extends VerbGroup {
  /** What opens the sentence before a comma, as in "in the cart, ...". */
  readonly context: readonly Token[]
  /** Empty, where it is "I" or left out. */
  readonly subject: readonly Token[]
}

const SPEAKER = /^(?:i|we)$/

/** Whether a verb only says that what follows is checked. */
export function isChecking(verb: string): boolean {
  return /^(?:expect|verify|check|assert|ensure|confirm|validate|see|notice)s?$/.test(verb)
}

/** With `acts`, the phrase stands under When, so that a first word that can be a verb is one. */
export function clauseOf(all: readonly Token[], acts: boolean): EnglishClause {
  const comma = all.findIndex(({ type }) => type === 'comma')
  if (LINKS.has(all[0]?.word ?? '') && comma === -1 && verbStartIn(all) === undefined)
    return clauseOf(all.slice(1), false)
  const opensWithLink = PLACES.has(all[0]?.word ?? '') || LINKS.has(all[0]?.word ?? '')
  const context = opensWithLink && comma > 0 ? all.slice(0, comma) : []
  const { tokens, isExpected } = withoutChecking(all.slice(context.length === 0 ? 0 : comma + 1))
  const start =
    verbStartIn(tokens) ??
    (acts && canBeVerb(tokens[0]?.word ?? '') && !isGrammarWord(tokens[0]?.word ?? '')
      ? 0
      : undefined)
  const base = {
    context,
    verb: '',
    leadingVerb: undefined,
    negations: 0,
    isPast: false,
    isExpected,
    modifiers: [],
  }
  if (start === undefined) return { ...base, subject: [], form: 'exists', rest: tokens }
  const subject = tokens.slice(0, start)
  const group = readVerbGroup(tokens.slice(start))
  const isThere = subject.length === 1 && subject[0]?.word === 'there'
  return {
    ...base,
    ...group,
    isExpected: isExpected || group.isExpected,
    subject:
      isThere || (subject.length === 1 && SPEAKER.test(subject[0]?.word ?? '')) ? [] : subject,
    form: isThere && (group.form === 'be' || group.verb === 'exist') ? 'exists' : group.form,
  }
}

/** Drops "I expect that", which a Then says by itself. */
function withoutChecking(tokens: readonly Token[]): {
  tokens: readonly Token[]
  isExpected: boolean
} {
  const words = tokens.map(({ word }) => word || '_').join(' ')
  const opening = /^(?:(?:i|we) )?(?:(?:should|can) )?(\S+)( that)? /.exec(words)
  const [whole = '', verb = '', that] = opening ?? []
  if (!isChecking(verb))
    return { tokens: tokens[0]?.word === 'that' ? tokens.slice(1) : tokens, isExpected: false }
  const rest = tokens.slice(whole.split(' ').length - 1)
  // "I expect the url to contain", and "I expect to see".
  const to =
    verb.startsWith('expect') && !that
      ? rest.findIndex(({ word }, at) => word === 'to' && canBeVerbAfterExpect(rest[at + 1]))
      : -1
  if (to !== -1) return { tokens: rest.with(to, wordToken('should')), isExpected: true }
  const hasClause =
    that !== undefined ||
    verb.startsWith('expect') ||
    (rest.some(({ word }) => BE.has(word) || HAVE.has(word)) &&
      !rest.some(({ word }) => SUBORDINATORS.has(word)))
  return hasClause ? { tokens: rest, isExpected: true } : { tokens, isExpected: false }
}

function canBeVerbAfterExpect(token: Token | undefined): boolean {
  return (
    isInfinitive(token, undefined) ||
    (usageOf(token?.word ?? '').usual.includes('verb') && !isGrammarWord(token?.word ?? ''))
  )
}

/** The index of the verb, or of the first helper, negation or adverb before it. */
function verbStartIn(tokens: readonly Token[]): number | undefined {
  const [first, second] = tokens
  if (!first) return undefined
  if (SPEAKER.test(first.word) && second && second.word !== 'and') return 1
  if (isHelper(first)) return 0
  const limit = tokens.findIndex(
    ({ word }, at) =>
      SUBORDINATORS.has(word) ||
      (at > 0 && LINKS.has(word) && /^(?:i|we|it|he|she|they)$/.test(tokens[at + 1]?.word ?? '')),
  )
  const main = limit > 0 ? tokens.slice(0, limit) : tokens
  const helper = main.findIndex(isHelper)
  const finite = main.findIndex((_, at) => isFiniteVerb(main, at, helper !== -1))
  let start = finite !== -1 && (helper === -1 || finite < helper) ? finite : helper
  if (start === -1) {
    // A command, as in "open the page".
    const usage = usageOf(first.word)
    const isCommand =
      isMostly(usage, 'verb') ||
      (VERBS.has(first.word) && second !== undefined) ||
      (canBe(usage, 'verb') &&
        second !== undefined &&
        (ARTICLES.has(second.word) || PLACES.has(second.word)))
    return isCommand && !isGrammarWord(first.word) ? 0 : undefined
  }
  while (
    start > 1 &&
    [tokens[start - 1]].some(
      (one) =>
        one &&
        (modifiesVerb(one) ||
          NEGATIONS.has(one.word) ||
          (one.word === 'no' && tokens[start]?.word === 'longer')),
    )
  )
    start--
  return start
}

/** With `hasHelper`, a later "is" or "should" is the likelier verb, so it takes more to convince. */
function isFiniteVerb(tokens: readonly Token[], at: number, hasHelper: boolean): boolean {
  const [before, token, next] = [tokens[at - 1], tokens[at], tokens[at + 1]]
  if (!before || token?.type !== 'word' || token.isJoined || isGrammarWord(token.word)) return false
  if (isGrammarWord(before.word) && !/^(?:it|not|never)$/.test(before.word)) return false
  if (before.word === "'s" || (before.isNumber && at === 1)) return false
  const opensObject =
    next !== undefined && (ARTICLES.has(next.word) || /^(?:my|our|no)$/.test(next.word))
  const third = baseOfThird(token.word)
  if (hasHelper) return third === 'exist' || (third !== undefined && opensObject)
  const afterPlural = singularOf(before) !== undefined || /^(?:they|you)$/.test(before.word)
  if (third !== undefined) {
    const usage = usageOf(third)
    if (
      opensObject ||
      (!usage.usual.includes('noun') && canBe(usage, 'verb')) ||
      HOLDINGS.has(third) ||
      /^(?:display|hold|list|offer|read|show)$/.test(third)
    )
      return true
    // Where it could be a plural noun too, what stands around it decides.
    const isActor =
      before.type === 'value'
        ? !before.isNumber ||
          (tokens[at - 2]?.type === 'word' && !isGrammarWord(tokens[at - 2]?.word ?? ''))
        : usageOf(before.word).isPerson === true || /^(?:he|she|it)$/.test(before.word)
    const isIntroduced = tokens
      .slice(0, at)
      .some(({ word }) => word === 'following' || word === 'these')
    return (
      !isIntroduced &&
      (isActor ||
        INTRANSITIVE.has(third) ||
        (next !== undefined &&
          !LINKS.has(next.word) &&
          !(
            next.type === 'word' &&
            baseOfThird(next.word) === undefined &&
            isMostly(usageOf(next.word), 'verb')
          ) &&
          !isMostly(usageOf(before.word), 'adjective')))
    )
  }
  const past = baseOfPast(token.word)
  if (past !== undefined && past !== token.word)
    return (
      !/^(?:named|called|titled|labell?ed)$/.test(token.word) &&
      !isMostly(usageOf(before.word), 'adjective') &&
      (next?.type !== 'word' ||
        opensObject ||
        PLACES.has(next.word) ||
        PARTICLES.has(next.word) ||
        before.type === 'value' ||
        usageOf(before.word).isPerson === true)
    )
  return (
    (afterPlural || token.word === 'exist' || HOLDINGS.has(token.word)) &&
    canBeVerb(token.word) &&
    (opensObject || usageOf(token.word).usual.includes('verb'))
  )
}
