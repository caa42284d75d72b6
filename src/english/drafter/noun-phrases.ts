// Turns what stands around a phrase's verb into chains: things, and the words that link them.
import { SET_PHRASES } from '../../parser/step/loose-words.js'
import { baseOf, baseOfPast, singular } from '../words/inflect.js'
import { canBeVerb, usageOf } from '../words/lexicon.js'
import { isMostly } from '../words/word-class.js'
import { COMPARISONS, HOLDINGS, LINKS, QUANTIFIERS } from '../words/word-lists.js'
import { linkChain, rootOf, type DraftChain } from './chains.js'
import {
  ARTICLES,
  BE,
  CONJUNCTIONS,
  HAVE,
  isGrammarWord,
  MODALS,
  NEGATIONS,
  PLACES,
  SUBORDINATORS,
  type Token,
} from './tokens.js'

/** A thing, with the word that leads into it. */
export interface LinkedThing {
  readonly link: string | undefined
  readonly tokens: readonly Token[]
}

const SET_LINKS = [...SET_PHRASES, ...COMPARISONS, 'instead of', 'same as']
const UNITS =
  /^(?:px|ms|s|st|nd|rd|th|percent|times?|(?:pixel|millisecond|second|minute|hour|day|dollar|euro|pound)s?)$/
const NAMING = new Set(['named', 'called'])

/** Splits at each word that links two things. */
export function thingsIn(tokens: readonly Token[]): LinkedThing[] {
  const things: { link: string | undefined; tokens: Token[] }[] = [{ link: undefined, tokens: [] }]
  for (let at = 0; at < tokens.length; at++) {
    const [token, next] = [tokens[at], tokens[at + 1]]
    const current = things.at(-1)
    if (!token || !current) break
    const pair = SET_LINKS.find(
      (one) => one === `${token.word.replace(/^equals$/, 'equal')} ${next?.word ?? ''}`,
    )
    const hasThing = current.tokens.some(
      ({ word }) => !ARTICLES.has(word) && !isQuantifier(word) && word !== 'no',
    )
    const isRelative =
      SUBORDINATORS.has(token.word) && next && (BE.has(next.word) || HAVE.has(next.word))
    if (token.word === 'according' || isRelative) {
      // "That is" says nothing, and "that has" is "with".
      things.push({
        link: !isRelative ? 'per' : HAVE.has(next.word) ? 'with' : undefined,
        tokens: [],
      })
      at++
    } else if (token.word === 'to' && isInfinitive(next, tokens[at + 2]))
      things.push({
        link: next?.word === 'be' || next?.word === 'not' ? 'until' : 'for',
        tokens: [],
      })
    else if (pair !== undefined) {
      things.push({ link: pair, tokens: [] })
      at++
    } else if (token.type === 'comma') things.push({ link: undefined, tokens: [] })
    else if (NAMING.has(token.word) && hasThing && next?.type === 'value') continue
    // "Listed in" says no more than "in".
    else if (
      hasThing &&
      /^(?:listed|shown|displayed|located)$/.test(token.word) &&
      PLACES.has(next?.word ?? '')
    )
      continue
    else if (!/^(?:a|an|the)$/.test(tokens[at - 1]?.word ?? '') && isLink(token, next, hasThing))
      things.push({ link: token.word, tokens: [] })
    else if (hasThing && startsThing(token)) things.push({ link: undefined, tokens: [token] })
    else current.tokens.push(token)
  }
  return things
    .filter(({ link, tokens: own }) => link !== undefined || own.length > 0)
    .flatMap(withOwnerBehind)
}

/** "{1}'s page" is "the page of {1}". An owner of plain words just joins the chain. */
function withOwnerBehind({ link, tokens }: LinkedThing): LinkedThing[] {
  const at = tokens.findLastIndex(({ word }) => word === "'s")
  const owner = tokens.slice(0, Math.max(0, at))
  return owner.some(({ type }) => type === 'value')
    ? [
        { link, tokens: tokens.slice(at + 1) },
        { link: 'of', tokens: owner },
      ]
    : [{ link, tokens }]
}

function isLink({ word, isJoined }: Token, next: Token | undefined, hasThing: boolean): boolean {
  if (isJoined || next?.isJoined) return false
  if ([PLACES, LINKS, CONJUNCTIONS, SUBORDINATORS].some((words) => words.has(word))) return true
  if (!hasThing) return false
  // As in "a file containing {1}" and "a book priced at {1}".
  const isGerund =
    baseOf(word, 'ing') !== undefined &&
    (!isMostly(usageOf(word), 'noun') || HOLDINGS.has(baseOf(word, 'ing') ?? ''))
  if (!next) return isGerund || isMostly(usageOf(word), 'adverb')
  const isPast = word.endsWith('ed') && baseOfPast(word) !== undefined
  const leadsOn = next.type === 'value' || PLACES.has(next.word) || LINKS.has(next.word)
  return (isGerund && (leadsOn || startsThing(next))) || (isPast && leadsOn)
}

/** Whether the word after "to" is a verb. */
export function isInfinitive(token: Token | undefined, next: Token | undefined): boolean {
  const word = token?.word ?? ''
  if (['be', 'have', 'not'].includes(word)) return true
  if (isGrammarWord(word) || !canBeVerb(word)) return false
  return (
    usageOf(word).usual.every((one) => one === 'verb') ||
    (next !== undefined && ARTICLES.has(next.word))
  )
}

function startsThing({ word, isJoined, text }: Token): boolean {
  return (
    !isJoined && text !== 'A' && (ARTICLES.has(word) || /^(?:me|my|our|no|not|never)$/.test(word))
  )
}

/** The chains of a thing with its link. A place becomes a suffix. */
export function chainsOfLinked({ link: word, tokens }: LinkedThing): DraftChain[] {
  const chains = chainsOfThing(tokens)
  const main = chains.find(({ isLink: is }) => !is)
  const place = PLACES.get(word ?? '')
  if (word === 'without') {
    if (main && !main.negated) main.negated = true
    else return [{ roots: ['with'], tail: [], negated: true }, ...chains]
  } else if (place && main) main.place = place
  else if (word !== undefined && !place && (main || word !== 'with'))
    return [linkChain(word), ...chains]
  return chains
}

/** Mostly one chain. A quantifier stands before it, and an owner or a value that can't join it after. */
export function chainsOfThing(all: readonly Token[]): DraftChain[] {
  const has = (pattern: RegExp): boolean => all.some(({ word }) => pattern.test(word))
  const negations = all.filter(({ word }) => word === 'no' || NEGATIONS.has(word)).length
  const mine = has(/^(?:my|our)$/)
  const content = all.filter(
    ({ word, text, isJoined }) =>
      !(word === 'no' || NEGATIONS.has(word)) &&
      (isJoined ||
        (text === 'A' && all[0]?.text !== 'A') ||
        !(
          ARTICLES.has(word) ||
          BE.has(word) ||
          HAVE.has(word) ||
          MODALS.has(word) ||
          /^(?:my|our|'s|there)$/.test(word)
        )),
  )
  const leading = content.findIndex(({ word }) => !isQuantifier(word))
  const quantifiers = content
    .slice(0, leading === -1 ? undefined : leading)
    .map(({ word }) => linkChain(word))
  const chains = chainsOfContent(content.slice(quantifiers.length), mine)
  const [main] = chains
  if (main && negations > 0) main.negated = true
  const spare = Array.from({ length: negations - Number(main?.negated === true) }, () => ({
    roots: ['so'],
    tail: [],
    negated: true,
  }))
  return [...quantifiers, ...chains, ...spare]
}

function chainsOfContent(content: readonly Token[], mine: boolean): DraftChain[] {
  const [first, second] = content
  if (!first) return []
  if (content.length === 1 && /^(?:i|me|myself|we|us)$/.test(first.word))
    return [{ roots: ['self'], tail: ['me'] }]
  const start = content.findIndex(({ type }) => type === 'word')
  if (start === -1) return content.map(({ text }) => ({ roots: [text], tail: [] }))
  if (first.isNumber && UNITS.test(second?.word ?? '') && content.length === 2)
    return [{ roots: content.map(rootOf), tail: [] }]

  // A name or a count goes behind its noun: `Button-"Buy"`, `Item-en-5`.
  const isInFront = start === 1 && content.slice(1).every(({ type }) => type === 'word')
  const ordered =
    isInFront && !UNITS.test(second?.word ?? '') ? [...content.slice(1), first] : content
  const end = ordered.findLastIndex(({ type }) => type === 'word') + 1
  const [words, values] = [ordered.slice(0, end), ordered.slice(end)]
  const noun = words.at(-1) ?? first
  const one = singularOf(noun)
  const many = one !== undefined || (isInFront && first.isNumber === true && ordered !== content)
  const roots = [...words.slice(0, -1).map(rootOf), one ?? rootOf(noun)]
  const tail = [...(many ? ['en'] : []), ...(mine ? ['me'] : [])]
  const [name, ...others] = values
  const isApart = name?.isCustom === true && many
  if (name && !isApart) (many ? tail : roots).push(name.text)
  return [
    { roots, tail },
    ...(isApart ? values : others).map(({ text }) => ({ roots: [text], tail: [] })),
  ]
}

/** Nothing, unless the word is a plural. */
export function singularOf(token: Token): string | undefined {
  const { word, type } = token
  if (
    type !== 'word' ||
    /(?:ss|us|is|ics)$|^(?:news|data|media|https|js|os|ms|tls|dns|sms|cors|aws|ios)$/.test(word)
  )
    return undefined
  if (
    isGrammarWord(word) ||
    /^(?:they|them)$/.test(word) ||
    (word.length < 4 && word !== 'ids' && word !== 'men')
  )
    return undefined
  const root = rootOf(token)
  if (/\p{Lu}$/u.test(root)) return undefined
  const one = /\p{Lu}s$/u.test(root) ? root.slice(0, -1) : singular(root)
  return one !== root && (usageOf(word).usual.length === 0 || usageOf(one).usual.includes('noun'))
    ? one
    : undefined
}

function isQuantifier(word: string): boolean {
  return QUANTIFIERS.has(word) || word === 'also'
}
