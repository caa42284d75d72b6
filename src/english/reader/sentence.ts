// The rules' reading of a step. It keeps every root, value, negation and tense, and adds none.
//
// `parts.ts` sorts the chains. `last-word.ts` says whether the head ends in a verb, an adjective or
// a noun. `verb-clause.ts` or `noun-clause.ts` makes a clause of that, and `clause.ts` conjugates it.
import type { Head, Role } from '../../parser/step/head.js'
import { looseWord } from '../../parser/step/loose-words.js'
import type { Chain, Step } from '../../parser/step/syntax.js'
import { courseOf, waitsOnCheck } from '../../parser/step/waits.js'
import { isMostly } from '../words/word-class.js'
import { LINKS, THINGS } from '../words/word-lists.js'
import type { Glossary } from '../words/word.js'
import { conjugate, PRESENT, type Clause, type Mood } from './clause.js'
import { partOfLastWord } from './last-word.js'
import { clauseOfNoun } from './noun-clause.js'
import {
  canAct,
  isPlural,
  lastWordOf,
  nounOf,
  ownedBy,
  printNoun,
  spaced,
  type Noun,
} from './noun.js'
import { partsOf, printLinked, type Parts } from './parts.js'
import { adjectiveOf, simpleVerb, verbOf } from './predicate.js'
import { clauseOfPredicate } from './verb-clause.js'

/** What stands around a step in its scenario. */
export interface Setting {
  readonly role?: Role | undefined
  /** Whether a table or a doc string follows it. */
  readonly hasArgument?: boolean | undefined
}

type ReadChain = (chain: Chain) => Noun

const TENSES = ['will', 'is', 'ed'] as const
const LATE_ADVERB = /^(?:again|anymore|once|twice|yet|today|tomorrow|yesterday)$/

/** A clause, in lower case. Nothing, where the rules would have to guess. */
export function clauseByRules(
  step: Step,
  head: Head,
  glossary: Glossary,
  { role, hasArgument = false }: Setting,
): string | undefined {
  const { chains } = step
  const [tense, otherTense] = TENSES.filter((one) => head.chain.suffixes.includes(one))
  const shouted = chains.every(({ segments }) =>
    segments.every(
      ({ type, text }) => (type !== 'word' && type !== 'suffix') || text === text.toUpperCase(),
    ),
  )
  const read: ReadChain = (chain) => nounOf(chain, glossary, shouted)
  // What follows "that" is a state of its own, as in `Notify-me-is that Name Missing`.
  const that = chains.findIndex(
    (chain) => chain.start > head.chain.start && looseWord(chain)?.toLowerCase() === 'that',
  )
  const parts = partsOf(
    chains.slice(0, that === -1 ? undefined : that),
    head.chain,
    read,
    hasArgument,
  )
  if (!parts || otherTense) return undefined

  const acts = head.chain.suffixes.includes('do')
  const mood = {
    tense: tense ?? 'is',
    negated: head.negated,
    asks: head.kind === 'query',
    course: waitsOnCheck(head, role) ? courseOf(step, head) : undefined,
  }
  const main =
    mood.asks && !tense
      ? queryOf(parts, acts, head.negated, role)
      : printParts(parts, mood, acts, role)
  const subordinate = that === -1 ? '' : subordinateOf(chains.slice(that + 1), read)
  if (main === undefined || subordinate === undefined) return undefined
  return (
    spaced(main, subordinate) +
    (chains.some(({ suffixes }) => suffixes.includes('pl')) ? ', please' : '')
  )
}

function printParts(
  parts: Parts,
  mood: Mood,
  acts: boolean,
  role: Role | undefined,
): string | undefined {
  const { head, place, modal, before, after, linked } = parts
  const part = acts ? 'verb' : partOfLastWord(parts, mood.tense === 'ed')
  const predicate =
    part === 'verb' ? verbOf(head) : part === 'adjective' ? adjectiveOf(head) : undefined
  let clause: Clause | undefined
  if (
    acts &&
    place === 'go' &&
    !(predicate && !predicate.thing && isMostly(predicate.word, 'verb'))
  ) {
    // `Home-page-do-go` has no verb, but for its `-go`.
    const [who = 'I', other] = [...before, ...after]
    clause =
      other || (who !== 'I' && !canAct(who))
        ? undefined
        : {
            subject: who,
            verb: simpleVerb('go'),
            rest: spaced('to', printNoun(head), ...parts.belonging),
          }
    return clause && finish(clause, [])
  }
  if (predicate) clause = clauseOfPredicate(parts, predicate, acts, mood.tense === 'ed')
  else if (part === 'noun') clause = clauseOfNoun(parts, role)
  return clause && finish(clause, predicate?.adverb === undefined ? [] : [predicate.adverb])

  function finish(whole: Clause, ownAdverbs: readonly string[]): string {
    const adverbs = [...ownAdverbs, ...parts.adverbs]
    const early = adverbs.filter((one) => !LATE_ADVERB.test(one))
    return spaced(
      conjugate(whole, mood, modal?.word, early),
      ...linked.map(printLinked),
      ...adverbs.filter((one) => LATE_ADVERB.test(one)),
    )
  }
}

/** By itself it is a question: "what is my balance". Behind a keyword it is told: "I ask for my balance". */
function queryOf(
  parts: Parts,
  acts: boolean,
  negated: boolean,
  role: Role | undefined,
): string | undefined {
  const { head, before, after, place, linked, belonging, adverbs, modal } = parts
  const word = lastWordOf(head)
  const not = negated && 'not'
  if (modal) return undefined
  const isNoun =
    !word?.verb ||
    THINGS.has(word.text) ||
    (head.items.length + before.length === 1 && isMostly(word, 'noun'))
  if (acts || !isNoun) {
    const action = printParts(parts, PRESENT, true, undefined)
    if (!action?.startsWith('I ')) return undefined
    return role
      ? spaced('I ask', not, 'to', action.slice(2))
      : spaced('could you', not, action.slice(2))
  }
  if (before.length > 1 || after.length > 0 || place) return undefined
  const thing = ownedBy(head, before[0])
  const opening = role
    ? spaced('I ask', not, 'for')
    : spaced('what', isPlural(thing) ? 'are' : 'is', not)
  return spaced(opening, ...adverbs, printNoun(thing), ...belonging, ...linked.map(printLinked))
}

/** Its head is the last chain without a place before the first link. */
function subordinateOf(chains: readonly Chain[], read: ReadChain): string | undefined {
  const firstLink = chains.findIndex((chain) => LINKS.has(looseWord(chain) ?? ''))
  const head = chains
    .slice(0, firstLink === -1 ? undefined : firstLink)
    .findLast(({ suffixes }) => suffixes.every((one) => ['en', 'me', 'no'].includes(one)))
  const parts = head && partsOf(chains, head, read, false)
  const text =
    parts && printParts(parts, { ...PRESENT, negated: head.suffixes.includes('no') }, false, 'Then')
  return text && `that ${text}`
}
