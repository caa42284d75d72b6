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
import { ADVERBS_BEFORE_VERB, LATE_ADVERBS, LINKS, THINGS } from '../words/word-lists.js'
import type { Glossary } from '../words/word.js'
import { conjugate, PRESENT, type Clause, type Mood } from './clause.js'
import { joinPhrases } from './join-phrases.js'
import { classifyLastWord } from './last-word.js'
import { printLinked } from './linked-noun.js'
import { buildLocatedClause, buildNounClause } from './noun-clause.js'
import { findLastWord, isPlural } from './noun.js'
import { ownedBy } from './owner.js'
import type { SentenceParts } from './parts.js'
import { splitOffAdjective, splitOffVerb, type Predicate } from './predicate.js'
import { printNoun } from './print-noun.js'
import { readNoun, type ReadChain } from './read-noun.js'
import { sortChains } from './sort-chains.js'
import { withSubjectsPhrase } from './subjects-phrase.js'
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

/**
 * A step as an English clause, in lower case. Gives undefined where the rules would have to guess.
 */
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
  return joinPhrases(main, subordinate) + (saysPlease ? ', please' : '')
}

/** Whether all the words and suffixes of a step are in capitals. Its values don't count. */
function isAllInCapitals({ chains }: Step): boolean {
  return chains
    .flatMap(({ segments }) => segments)
    .filter(({ type }) => type === 'word' || type === 'suffix')
    .every(({ text }) => text === text.toUpperCase())
}

/**
 * Splits a step's chains at a "that" after the head. What follows is a state of its own, as in
 * `Notify-me-is that Name Missing`.
 */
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

/**
 * Prints the step, up to any "that", as a question, an action or a state, as its head's suffixes
 * say.
 */
function printMainClause(
  parts: SentenceParts,
  step: Step,
  head: Head,
  role: Role | undefined,
): string | undefined {
  const { suffixes } = head.chain
  const [tense, otherTense] = TENSES.filter((suffix) => suffixes.includes(suffix))
  // Two tenses, as in `Order-ship-ed-is`, contradict each other.
  if (otherTense) return undefined
  const isAction = suffixes.includes('do')
  const mood: Mood = {
    tense: tense ?? 'is',
    negated: head.negated,
    isQuestion: head.kind === 'query',
    course: waitsOnCheck(head, role) ? courseOf(step, head) : undefined,
  }

  // A query with a tense asks for a yes or a no. One without asks for a thing or an action.
  if (mood.isQuestion && !tense) {
    if (parts.modal || parts.linkToHead !== undefined) return undefined
    if (isAction || endsInVerb(parts)) return askForAction(parts, mood, role)
    return askForThing(parts, mood, role)
  }
  if (parts.linkToHead !== undefined)
    return isAction ? undefined : printClause(buildLocatedClause(parts), parts, mood)
  return isAction ? printAction(parts, mood) : printState(parts, mood, role)
}

/**
 * Prints the clause of a `-do` head: "I place the order", or with `-go`, "I go to the home page".
 */
function printAction(parts: SentenceParts, mood: Mood): string | undefined {
  const predicate = splitOffVerb(parts.head)
  if (parts.place === 'go' && !isOnlyVerb(predicate))
    return printClause(buildGoingClause(parts), parts, mood)
  if (!predicate) return undefined
  const isPast = mood.tense === 'ed'
  const clause = buildPredicateClause(parts, predicate, { isAction: true, isPast })
  return printClause(clause, parts, mood, predicate)
}

/** Whether the head is a verb and nothing else, so that it can't be where someone goes. */
function isOnlyVerb(predicate: Predicate | undefined): boolean {
  return predicate !== undefined && !predicate.thing && isMostly(predicate.word, 'verb')
}

/**
 * Prints the clause of a state. Its form depends on the head's last word: a verb ("the order is
 * placed"), an adjective ("my cart is empty") or a noun ("there is an error").
 */
function printState(parts: SentenceParts, mood: Mood, role: Role | undefined): string | undefined {
  const wordClass = classifyLastWord(parts, mood.tense)
  if (wordClass === 'unclear') return undefined
  if (wordClass === 'noun') return printClause(buildNounClause(parts, role), parts, mood)

  const predicate = wordClass === 'verb' ? splitOffVerb(parts.head) : splitOffAdjective(parts.head)
  if (!predicate) return undefined
  const isPast = mood.tense === 'ed'
  const clause = buildPredicateClause(parts, predicate, { isAction: false, isPast })
  return printClause(clause, parts, mood, predicate)
}

/** Prints the clause in its mood, then the things with links, then an adverb such as "again". */
function printClause(
  clause: Clause | undefined,
  parts: SentenceParts,
  mood: Mood,
  predicate?: Predicate,
): string | undefined {
  if (!clause) return undefined
  const adverbs = [...(predicate?.adverb === undefined ? [] : [predicate.adverb]), ...parts.adverbs]
  // The "only" of "only once" stays with its adverb.
  const isLate = (adverb: string, index: number): boolean =>
    isLateAdverb(adverb === 'only' ? (adverbs[index + 1] ?? adverb) : adverb, clause, predicate)
  const whole = withSubjectsPhrase(clause, mood, parts.linkedThings, predicate?.verb?.base)
  const early = adverbs.filter((adverb, index) => !isLate(adverb, index))
  const conjugated = conjugate(whole.clause, whole.mood, parts.modal?.word, early)
  const linked = whole.linkedThings.map((thing) => printLinked(thing, predicate?.verb?.base))
  return joinPhrases(conjugated, ...linked, ...adverbs.filter(isLate))
}

/** Whether an adverb ends its sentence. One that says how something is done follows the deed. */
function isLateAdverb(adverb: string, { verb }: Clause, predicate: Predicate | undefined): boolean {
  if (adverb === 'last' && predicate?.adverb === adverb) return false
  const saysHow = adverb.endsWith('ly') && !ADVERBS_BEFORE_VERB.has(adverb)
  return LATE_ADVERBS.has(adverb) || (saysHow && verb !== undefined)
}

/** Whether a query's head ends in a verb, as `Report-view-q` does and `Balance-me-q` does not. */
function endsInVerb({ head, thingsBefore }: SentenceParts): boolean {
  const word = findLastWord(head)
  if (!word?.verb || THINGS.has(word.text)) return false
  const standsAlone = head.items.length + thingsBefore.length === 1
  return !(standsAlone && isMostly(word, 'noun'))
}

/**
 * Prints a query that ends in a verb: "could you view the report", or behind a keyword, "I ask to
 * view the report".
 */
function askForAction(
  parts: SentenceParts,
  { negated }: Mood,
  role: Role | undefined,
): string | undefined {
  // The request is made of the statement "I view the report", so any other subject rules it out.
  const statement = printAction(parts, PRESENT)
  if (!statement?.startsWith('I ')) return undefined
  const action = statement.slice('I '.length)
  const not = negated ? 'not' : undefined
  return role ? joinPhrases('I ask', not, 'to', action) : joinPhrases('could you', not, action)
}

/**
 * Prints a query for a thing: "what is my balance", or behind a keyword, "I ask for my balance".
 */
function askForThing(
  parts: SentenceParts,
  { negated }: Mood,
  role: Role | undefined,
): string | undefined {
  const { head, thingsBefore, thingsAfter, place, linkedThings, phrasesOfHead, adverbs } = parts
  if (thingsBefore.length > 1 || thingsAfter.length > 0 || place) return undefined
  const thing = ownedBy(head, thingsBefore[0])
  const not = negated ? 'not' : undefined
  const be = isPlural(thing) ? 'are' : 'is'
  const opening = role ? joinPhrases('I ask', not, 'for') : joinPhrases('what', be, not)
  return joinPhrases(
    opening,
    ...adverbs,
    printNoun(thing),
    ...phrasesOfHead,
    ...linkedThings.map((thing) => printLinked(thing)),
  )
}

/** Prints the chains after "that" as a state: `Name Missing` is "that the name is missing". */
function printThatClause(chains: readonly Chain[], read: ReadChain): string | undefined {
  const head = findHeadAfterThat(chains)
  if (!head) return undefined
  const parts = sortChains(chains, head, read, { hasArgument: false })
  if (!parts || parts.linkToHead !== undefined) return undefined
  const state = printState(parts, { ...PRESENT, negated: head.suffixes.includes('no') }, 'Then')
  return state ? `that ${state}` : undefined
}

/**
 * The chain that serves as the head after "that", where no suffix marks one. It is the last chain
 * without a place before the first link.
 */
function findHeadAfterThat(chains: readonly Chain[]): Chain | undefined {
  const linkAt = chains.findIndex((chain) => LINKS.has(looseWord(chain) ?? ''))
  const beforeLink = linkAt === -1 ? chains : chains.slice(0, linkAt)
  return beforeLink.findLast(({ suffixes }) =>
    suffixes.every((suffix) => THING_SUFFIXES.includes(suffix)),
  )
}
