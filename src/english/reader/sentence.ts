// The rules' reading of a step. It keeps every root, value, negation and tense, and adds none.
import type { Head, Role } from '../../parser/step/head.js'
import { looseWord } from '../../parser/step/loose-words.js'
import type { Chain, Step } from '../../parser/step/syntax.js'
import { isMostly, UNKNOWN_WORD } from '../words/word-class.js'
import { CONTENTS, LINKS, THINGS, VERBS } from '../words/word-lists.js'
import type { Glossary } from '../words/word.js'
import { conjugate, type Clause, type Mood } from './clause.js'
import { clauseOfNoun } from './noun-clause.js'
import {
  isPlural,
  lastWordOf,
  namesOf,
  nounOf,
  ownedBy,
  printNoun,
  spaced,
  valuesOf,
  type Noun,
} from './noun.js'
import { partsOf, printLinked, type Parts } from './parts.js'
import { plainVerb, predicateOfState, verbOfAction } from './predicate.js'
import { clauseOfVerb } from './verb-clause.js'

/** What stands around a step in its scenario. */
export interface Setting {
  readonly role?: Role | undefined
  /** Whether a table or a doc string follows it. */
  readonly hasArgument?: boolean | undefined
}

const TENSES = ['will', 'is', 'ed'] as const

/** A clause, in lower case. Nothing, where the rules would have to guess. */
export function clauseByRules(
  step: Step,
  head: Head,
  glossary: Glossary,
  setting: Setting,
): string | undefined {
  const { suffixes } = head.chain
  const [tense, otherTense] = TENSES.filter((one) => suffixes.includes(one))
  if (otherTense) return undefined
  const shouted = step.chains.every(({ segments }) =>
    segments.every(
      ({ type, text }) => (type !== 'word' && type !== 'suffix') || text === text.toUpperCase(),
    ),
  )
  const read = (chain: Chain): Noun => nounOf(chain, glossary, shouted)
  const asks = head.kind === 'query'
  const acts = suffixes.includes('do')
  const mood = { tense: tense ?? 'is', negated: head.negated, asks }

  // What follows "that" is a state of its own, as in `Notify-me-is that Name Missing`.
  const that = step.chains.findIndex(
    (chain) => chain.start > head.chain.start && looseWord(chain)?.toLowerCase() === 'that',
  )
  const [main, said] =
    that === -1 ? [step.chains, []] : [step.chains.slice(0, that), step.chains.slice(that + 1)]
  const parts = partsOf(main, head.chain, read)
  if (!parts) return undefined
  if (setting.hasArgument) pointAtArgument(parts)
  const text =
    asks && !tense
      ? queryOf(parts, acts, head.negated)
      : clauseOfParts(parts, mood, acts, setting.role)
  const subordinate = that === -1 ? '' : subordinateOf(said, read)
  if (text === undefined || subordinate === undefined) return undefined
  const isPolite = step.chains.some((chain) => chain.suffixes.includes('pl'))
  return spaced(text, subordinate) + (isPolite ? ', please' : '')
}

function clauseOfParts(
  parts: Parts,
  mood: Mood,
  acts: boolean,
  role: Role | undefined,
): string | undefined {
  const { head, place, modal, before } = parts
  // `Home-page-do-go` has no verb, but for its `-go`.
  if (
    acts &&
    place === 'go' &&
    !(head.items.length === 1 && isMostly(lastWordOf(head) ?? UNKNOWN_WORD, 'verb'))
  ) {
    const [who, other] = [...before, ...parts.after]
    const rest = spaced('to', printNoun(head), ...parts.belonging)
    return other
      ? undefined
      : finish({ subject: who ?? 'I', verb: plainVerb('go'), rest }, parts, mood, [])
  }
  // "With no coupon".
  const isOnlyThing = before.length === 1 && !acts && head.items.length === 1
  for (const nouns of isOnlyThing ? [] : [before, parts.after]) {
    for (const noun of nouns.filter(({ isDenied }) => isDenied))
      parts.linked.push(
        ...nouns.splice(nouns.indexOf(noun), 1).map((one) => ({ link: 'with', noun: one })),
      )
  }
  const isPlace =
    (place !== undefined &&
      !acts &&
      head.items.length > 0 &&
      !isMostly(lastWordOf(head) ?? UNKNOWN_WORD, 'verb') &&
      !VERBS.has(lastWordOf(head)?.text ?? '')) ||
    (place !== undefined && !acts && THINGS.has(lastWordOf(head)?.text ?? ''))
  const predicate = acts
    ? verbOfAction(head)
    : isPlace
      ? 'noun'
      : ((modal &&
        lastWordOf(head)?.verb &&
        !isMostly(lastWordOf(head) ?? UNKNOWN_WORD, 'adjective') &&
        valuesOf(head).length === 0
          ? verbOfAction(head)
          : undefined) ?? predicateOfState(head, mood.tense === 'ed', before.at(-1)))
  if (!predicate) return undefined
  const clause =
    predicate === 'noun'
      ? clauseOfNoun(parts, role)
      : clauseOfVerb(parts, predicate, acts, mood.tense === 'ed')
  if (!clause) return undefined
  // "There is no file "a"" and "the file "a" does not exist" are both right. "A file exists" needs its "a".
  const isSomeThing =
    predicate !== 'noun' &&
    predicate.verb?.base === 'exist' &&
    typeof clause.subject !== 'string' &&
    namesOf(clause.subject).length === 0 &&
    !clause.subject.mine &&
    !clause.subject.isShown &&
    !clause.subject.quantifier &&
    !isPlural(clause.subject) &&
    !clause.subject.isDenied
  const final =
    isSomeThing && typeof clause.subject !== 'string'
      ? { subject: 'there' as const, thing: clause.subject, rest: clause.rest }
      : clause
  return finish(final, parts, mood, predicate === 'noun' ? [] : predicate.adverbs)
}

function finish(
  clause: Clause,
  { modal, adverbs, linked }: Parts,
  mood: Mood,
  own: readonly string[],
): string {
  const all = [...own, ...adverbs]
  const isLate = (adverb: string): boolean => /^(?:again|anymore|once|twice|yet)$/.test(adverb)
  return spaced(
    conjugate(
      clause,
      mood,
      modal?.word,
      all.filter((one) => !isLate(one)),
    ),
    ...linked.map(printLinked),
    ...all.filter(isLate),
  )
}

/** "Could you view the report", or for a bare thing, "what is my balance". */
function queryOf(parts: Parts, acts: boolean, negated: boolean): string | undefined {
  const { head, before, after, place, linked, belonging, adverbs, modal } = parts
  const word = lastWordOf(head)
  if (
    !acts &&
    (!word?.verb || THINGS.has(word.text) || (head.items.length === 1 && isMostly(word, 'noun')))
  ) {
    if (before.length > 1 || after.length > 0 || place || modal) return undefined
    const thing = ownedBy(head, before[0])
    return spaced(
      'what',
      isPlural(thing) ? 'are' : 'is',
      negated && 'not',
      ...adverbs,
      printNoun(thing),
      ...belonging,
      ...linked.map(printLinked),
    )
  }
  const action = modal
    ? undefined
    : clauseOfParts(parts, { tense: 'is', negated: false, asks: false }, true, undefined)
  return action?.startsWith('I ')
    ? spaced('could you', negated && 'not', action.slice(2))
    : undefined
}

function subordinateOf(chains: readonly Chain[], read: (chain: Chain) => Noun): string | undefined {
  const firstLink = chains.findIndex((chain) => LINKS.has(looseWord(chain) ?? ''))
  const candidates = chains
    .slice(0, firstLink === -1 ? undefined : firstLink)
    .filter(({ suffixes }) => suffixes.every((one) => ['en', 'me', 'no'].includes(one)))
  const head = candidates.at(-1)
  const parts = head && partsOf(chains, head, read)
  const text =
    parts &&
    clauseOfParts(
      parts,
      { tense: 'is', negated: head.suffixes.includes('no'), asks: false },
      false,
      'Then',
    )
  return text && `that ${text}`
}

/** "These users", where a table of them follows. */
function pointAtArgument({ head, before, after, linked }: Parts): void {
  const nouns = [
    head,
    ...after,
    ...before.toReversed(),
    ...linked.flatMap(({ noun }) => noun ?? []).toReversed(),
  ]
  const isOpen = (noun: Noun): boolean =>
    !noun.mine && noun.quantifier === undefined && noun.items.every(({ type }) => type === 'word')
  const isContent = ({ items }: Noun): boolean =>
    items.some(({ text }) => CONTENTS.has(text.toLowerCase()))
  const shown =
    nouns.find((noun) => isOpen(noun) && isPlural(noun) && (noun.many || noun !== head)) ??
    nouns.find((noun) => isOpen(noun) && isContent(noun))
  if (shown) shown.isShown = true
}
