// The rules' reading of a step. It keeps every root, value, negation and tense, and adds none.
//
// `sort-chains.ts` sorts the chains into parts. `last-word.ts` says whether the head ends in a verb,
// an adjective or a noun. `verb-clause.ts` or `noun-clause.ts` makes a clause of that, and
// `clause.ts` conjugates it.
import type { Head, Role } from '../../parser/step/head.js'
import { looseWord } from '../../parser/step/loose-words.js'
import type { Suffix } from '../../parser/step/suffixes.js'
import type { Chain, Step } from '../../parser/step/syntax.js'
import { courseOf, waitsOnCheck } from '../../parser/step/waits.js'
import { isMostly } from '../words/word-class.js'
import { LATE_ADVERBS, LINKS, THINGS } from '../words/word-lists.js'
import type { Glossary } from '../words/word.js'
import { conjugate, PRESENT, type Clause, type Mood } from './clause.js'
import { classifyLastWord } from './last-word.js'
import { printLinked } from './linked-noun.js'
import { buildNounClause } from './noun-clause.js'
import { findLastWord, isPlural } from './noun.js'
import { ownedBy } from './owner.js'
import type { Parts } from './parts.js'
import { splitOffAdjective, splitOffVerb, type Predicate } from './predicate.js'
import { printNoun } from './print-noun.js'
import { readNoun, type ReadChain } from './read-noun.js'
import { sortChains } from './sort-chains.js'
import { spaced } from './spaced.js'
import { buildGoingClause, buildPredicateClause } from './verb-clause.js'

/** What stands around a step in its scenario. */
export interface Setting {
  readonly role?: Role | undefined
  /** Whether a table or a doc string follows it. */
  readonly hasArgument?: boolean | undefined
}

const TENSES = ['will', 'is', 'ed'] as const
/** The suffixes that leave a chain a thing, and make no place of it. */
const THING_SUFFIXES: readonly Suffix[] = ['en', 'me', 'no']

/** A clause, in lower case. Nothing, where the rules would have to guess. */
export function readByRules(
  step: Step,
  head: Head,
  glossary: Glossary,
  { role, hasArgument = false }: Setting,
): string | undefined {
  const spelling = { glossary, isShouted: isAllInCapitals(step) }
  const read: ReadChain = (chain) => readNoun(chain, spelling)
  const { mainChains, thatChains } = splitAtThat(step, head)
  const parts = sortChains(mainChains, head.chain, read, { hasArgument })
  if (!parts) return undefined

  const main = printMainClause(parts, step, head, role)
  const subordinate = thatChains ? printThatClause(thatChains, read) : ''
  if (main === undefined || subordinate === undefined) return undefined
  const saysPlease = step.chains.some(({ suffixes }) => suffixes.includes('pl'))
  return spaced(main, subordinate) + (saysPlease ? ', please' : '')
}

/** Its values don't count. */
function isAllInCapitals({ chains }: Step): boolean {
  return chains
    .flatMap(({ segments }) => segments)
    .filter(({ type }) => type === 'word' || type === 'suffix')
    .every(({ text }) => text === text.toUpperCase())
}

/** What follows "that" is a state of its own, as in `Notify-me-is that Name Missing`. */
function splitAtThat(
  { chains }: Step,
  head: Head,
): { mainChains: readonly Chain[]; thatChains?: readonly Chain[] } {
  const thatAt = chains.findIndex(
    (chain) => chain.start > head.chain.start && looseWord(chain)?.toLowerCase() === 'that',
  )
  if (thatAt === -1) return { mainChains: chains }
  return { mainChains: chains.slice(0, thatAt), thatChains: chains.slice(thatAt + 1) }
}

function printMainClause(
  parts: Parts,
  step: Step,
  head: Head,
  role: Role | undefined,
): string | undefined {
  const { suffixes } = head.chain
  const [tense, otherTense] = TENSES.filter((suffix) => suffixes.includes(suffix))
  if (otherTense) return undefined
  const isAction = suffixes.includes('do')
  const mood: Mood = {
    tense: tense ?? 'is',
    negated: head.negated,
    asks: head.kind === 'query',
    course: waitsOnCheck(head, role) ? courseOf(step, head) : undefined,
  }

  // A query with a tense asks for a yes or a no. One without asks for a thing or an action.
  if (mood.asks && !tense) {
    if (parts.modal) return undefined
    if (isAction || endsInVerb(parts)) return askForAction(parts, mood, role)
    return askForThing(parts, mood, role)
  }
  return isAction ? printAction(parts, mood) : printState(parts, mood, role)
}

function printAction(parts: Parts, mood: Mood): string | undefined {
  const predicate = splitOffVerb(parts.head)
  if (parts.place === 'go' && !isOnlyVerb(predicate))
    return printClause(buildGoingClause(parts), parts, mood)
  if (!predicate) return undefined
  const isPast = mood.tense === 'ed'
  const clause = buildPredicateClause(parts, predicate, { isAction: true, isPast })
  return printClause(clause, parts, mood, predicate.adverb)
}

/** The head is a verb and nothing else, so it can't be where someone goes. */
function isOnlyVerb(predicate: Predicate | undefined): boolean {
  return predicate !== undefined && !predicate.thing && isMostly(predicate.word, 'verb')
}

function printState(parts: Parts, mood: Mood, role: Role | undefined): string | undefined {
  const wordClass = classifyLastWord(parts, mood.tense)
  if (wordClass === 'unclear') return undefined
  if (wordClass === 'noun') return printClause(buildNounClause(parts, role), parts, mood)

  const predicate = wordClass === 'verb' ? splitOffVerb(parts.head) : splitOffAdjective(parts.head)
  if (!predicate) return undefined
  const isPast = mood.tense === 'ed'
  const clause = buildPredicateClause(parts, predicate, { isAction: false, isPast })
  return printClause(clause, parts, mood, predicate.adverb)
}

/** The clause in its mood, then the things with links, then an adverb such as "again". */
function printClause(
  clause: Clause | undefined,
  parts: Parts,
  mood: Mood,
  headAdverb?: string,
): string | undefined {
  if (!clause) return undefined
  const adverbs = headAdverb === undefined ? parts.adverbs : [headAdverb, ...parts.adverbs]
  const early = adverbs.filter((adverb) => !LATE_ADVERBS.has(adverb))
  const late = adverbs.filter((adverb) => LATE_ADVERBS.has(adverb))
  const conjugated = conjugate(clause, mood, parts.modal?.word, early)
  return spaced(conjugated, ...parts.linked.map(printLinked), ...late)
}

/** For a query: `Report-view-q` ends in a verb, and `Balance-me-q` does not. */
function endsInVerb({ head, before }: Parts): boolean {
  const word = findLastWord(head)
  if (!word?.verb || THINGS.has(word.text)) return false
  const standsAlone = head.items.length + before.length === 1
  return !(standsAlone && isMostly(word, 'noun'))
}

/** By itself it is "could you view the report". Behind a keyword, "I ask to view the report". */
function askForAction(parts: Parts, { negated }: Mood, role: Role | undefined): string | undefined {
  const statement = printAction(parts, PRESENT)
  if (!statement?.startsWith('I ')) return undefined
  const action = statement.slice('I '.length)
  const not = negated && 'not'
  return role ? spaced('I ask', not, 'to', action) : spaced('could you', not, action)
}

/** By itself it is "what is my balance". Behind a keyword, "I ask for my balance". */
function askForThing(parts: Parts, { negated }: Mood, role: Role | undefined): string | undefined {
  const { head, before, after, place, linked, belonging, adverbs } = parts
  if (before.length > 1 || after.length > 0 || place) return undefined
  const thing = ownedBy(head, before[0])
  const not = negated && 'not'
  const be = isPlural(thing) ? 'are' : 'is'
  const opening = role ? spaced('I ask', not, 'for') : spaced('what', be, not)
  return spaced(opening, ...adverbs, printNoun(thing), ...belonging, ...linked.map(printLinked))
}

/** After "that", `Name Missing` is "that the name is missing". */
function printThatClause(chains: readonly Chain[], read: ReadChain): string | undefined {
  const head = findHeadAfterThat(chains)
  if (!head) return undefined
  const parts = sortChains(chains, head, read, { hasArgument: false })
  if (!parts) return undefined
  const state = printState(parts, { ...PRESENT, negated: head.suffixes.includes('no') }, 'Then')
  return state && `that ${state}`
}

/** No suffix marks this head. It is the last chain without a place before the first link. */
function findHeadAfterThat(chains: readonly Chain[]): Chain | undefined {
  const linkAt = chains.findIndex((chain) => LINKS.has(looseWord(chain) ?? ''))
  const beforeLink = linkAt === -1 ? chains : chains.slice(0, linkAt)
  return beforeLink.findLast(({ suffixes }) =>
    suffixes.every((suffix) => THING_SUFFIXES.includes(suffix)),
  )
}
