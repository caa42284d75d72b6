// Drafts the Sumerish of an English phrase, from general rules and the lexicon.
import { isValidStep } from '../../grammar/check-step.js'
import type { Role } from '../../parser/step/head.js'
import { COLLISIONS } from '../../parser/step/loose-words.js'
import type { Marker } from '../../parser/step/suffixes.js'
import { fillNumbers } from '../../steps/patterns/numbered-values.js'
import { isForeign } from '../words/foreign.js'
import { usageOf } from '../words/lexicon.js'
import { countNegations } from '../words/negation.js'
import { INTRANSITIVE, LINKS } from '../words/word-lists.js'
import { arrange } from './arrange.js'
import { linkChain, printChains, rootOf, type DraftChain } from './chains.js'
import { clauseOf, isChecking, type EnglishClause } from './clause.js'
import { isInfinitive, thingsIn } from './noun-phrases.js'
import { ARTICLES, BE, HAVE, MODALS, SUBORDINATORS, tokensOf, type Token } from './tokens.js'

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

/** These say how things are, even with a person for their subject. */
const STATE_VERBS =
  /^(?:see|get|receive|find|own|know|exist|contain|include|match|equal|remain|stay|belong|become|appear|look)$/

const SECOND_VERB = 'It has a second verb, which a step has no place for.'

/** The best first. The caller takes the first that is valid and that no other phrase has. */
export function draftsFor(request: DraftRequest): Draft[] {
  const { english, types, role } = request
  const tokens = tokensOf(english, types)
  // A suite may have Sumerish steps under Cucumber's own definitions.
  const asItIs = isValidStep(fillNumbers(english, () => '""')) ? [{ sumerish: english }] : []
  if (isForeign(english)) {
    const marker = role === 'When' || (role === 'Given' && request.hasWhen) ? 'do' : 'is'
    return [
      ...asItIs,
      {
        sumerish: joinWords(tokens, marker, false),
        doubt: "It isn't English, so its words are only joined.",
      },
    ]
  }
  const [main, second] = splitAtSecondClause(tokens)
  const clause = clauseOf(main, role === 'When')
  const marker = markerFor(clause, request)
  const dull = 'The rules found no better shape, so its words are only joined.'
  return [
    ...asItIs,
    {
      sumerish: printChains([...arrange(clause, marker), ...second]),
      doubt: second.length > 0 ? SECOND_VERB : doubtAbout(clause),
    },
    {
      sumerish: joinWords(
        tokens.filter(
          ({ word }) => !ARTICLES.has(word) && !/^(?:i|should)$/.test(word) && !BE.has(word),
        ),
        marker,
        true,
      ),
      doubt: dull,
    },
    { sumerish: joinWords(tokens, marker, true), doubt: dull },
  ]
}

/** "… after I press {1}" and "… that the name is missing" are laid out by themselves, without a marker. */
function splitAtSecondClause(
  tokens: readonly Token[],
): [main: readonly Token[], second: DraftChain[]] {
  const at = tokens.findIndex(({ word }, index) => {
    const next = tokens[index + 1]?.word ?? ''
    if (index < 3) return false
    return next === 'i'
      ? LINKS.has(word) || SUBORDINATORS.has(word)
      : /^(?:that|when|while|if)$/.test(word) && (ARTICLES.has(next) || next === 'my')
  })
  const second = at === -1 ? undefined : clauseOf(tokens.slice(at + 1), false)
  if (!second || second.form === 'exists' || isChecking(tokens[at - 1]?.word ?? ''))
    return [tokens, []]
  return [tokens.slice(0, at), [linkChain(tokens[at]?.word ?? ''), ...arrange(second, undefined)]]
}

function markerFor(
  { form, verb, subject, isPast, isExpected, rest }: EnglishClause,
  { role, hasWhen }: DraftRequest,
): Marker {
  if (isPast) return 'ed'
  if (role === 'When' && hasWhen && form === 'be' && subject.length === 0 && rest[0]?.word === 'on')
    return 'do'
  const isPerson =
    subject.length === 0 ||
    subject.some(({ word }) => usageOf(word).isPerson === true || /^(?:he|she|they)$/.test(word)) ||
    subject.every(({ type }) => type === 'value')
  const acts = form === 'active' && !isExpected && !STATE_VERBS.test(verb)
  if (role === 'Then') return acts && subject.length === 0 ? 'ed' : 'is'
  if (form === 'active' && (hasWhen || role === 'When' || (acts && isPerson)))
    return isPerson || !INTRANSITIVE.has(verb) ? 'do' : 'ed'
  return hasWhen && (role === 'When' || form === 'passive') ? 'ed' : 'is'
}

function doubtAbout({ subject, rest, negations }: EnglishClause): string | undefined {
  const tokens = [...subject, ...rest]
  const words = tokens.map(({ word }) => word)
  if (negations + countNegations(words.join(' ')) > 1) return 'It has more than one negation.'
  const hasClause = words.some(
    (word, at) =>
      word === 'i' ||
      SUBORDINATORS.has(word) ||
      BE.has(word) ||
      HAVE.has(word) ||
      MODALS.has(word) ||
      (word === 'to' && isInfinitive(tokens[at + 1], tokens[at + 2])),
  )
  if (hasClause) return SECOND_VERB
  return thingsIn(subject).length + thingsIn(rest).length > 5
    ? 'It is long. Perhaps it can say less.'
    : undefined
}

/** The dullest draft: all the words in their order, in one chain. Each further negation ends a chain. */
function joinWords(tokens: readonly Token[], marker: Marker, negates: boolean): string {
  const isNegation = ({ word }: Token): boolean => negates && countNegations(word) > 0
  const firstNegation = tokens.findIndex(isNegation)
  const chains: DraftChain[] = [{ roots: [], tail: [], marker, negated: firstNegation !== -1 }]
  for (const [index, token] of tokens.entries()) {
    if (
      token.type === 'comma' ||
      token.word === "'s" ||
      (index === firstNegation && token.word !== 'without')
    )
      continue
    if (!isNegation(token)) chains.at(-1)?.roots.push(rootOf(token))
    else chains.push({ roots: token.word === 'without' ? ['with'] : [], tail: [], negated: true })
  }
  if (tokens[firstNegation]?.word === 'without' && chains[0]) chains[0].negated = false
  // `To-do` would be refused as an English word.
  if (COLLISIONS.some((one) => one === `${chains[0]?.roots.at(-1) ?? ''}-${marker}`))
    chains[0]?.roots.push('it')
  return printChains(
    chains.map((chain) => (chain.roots.length > 0 ? chain : { ...chain, roots: ['so'] })),
  )
}
