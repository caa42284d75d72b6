// Reads an English verb with its helpers, negations and adverbs: "should not have been sent".
import { isAdverb } from '../reader/link-words.js'
import { baseOf, baseOfPast, baseOfThird } from '../words/inflect.js'
import { canBeVerb, usageOf } from '../words/lexicon.js'
import { isMostly } from '../words/word-class.js'
import { LEADING_VERBS, PARTICLES } from '../words/word-lists.js'
import { rootOf } from './chains.js'
import { singularOf } from './noun-phrases.js'
import { ARTICLES, BE, HAVE, isGrammarWord, MODALS, NEGATIONS, type Token } from './tokens.js'

export interface VerbGroup {
  /** `exists` is "there is", or a thing without any verb. */
  readonly form: 'active' | 'passive' | 'be' | 'have' | 'exists'
  /** In its base form, for `active` and `passive`. */
  readonly verb: string
  /** A verb that leads into that one, as in "try to". */
  readonly leadingVerb: string | undefined
  readonly negations: number
  readonly isPast: boolean
  /** It says how things ought to be, with "should" or the like. */
  readonly isExpected: boolean
  /** Link words of the verb: "can", "still", "successfully". */
  readonly modifiers: readonly string[]
  readonly rest: readonly Token[]
}

export function modifiesVerb({ word }: Token): boolean {
  return isAdverb(word) || word === 'longer'
}

export function isHelper({ word, isJoined }: Token): boolean {
  return !isJoined && (BE.has(word) || HAVE.has(word) || MODALS.has(word))
}

export function readVerbGroup(tokens: readonly Token[]): VerbGroup {
  const helpers: string[] = []
  const modifiers: string[] = []
  let [negations, at] = [0, 0]
  let leadingVerb: string | undefined
  for (let token = tokens[0]; token; token = tokens[++at]) {
    const [{ word }, next] = [token, tokens[at + 1]]
    const lastHelper = helpers.at(-1) ?? ''
    if (NEGATIONS.has(word) || (word === 'no' && next?.word === 'longer')) negations++
    else if (word === 'able' && next?.word === 'to') {
      helpers.push('can')
      at++
    } else if (isHelper(token) && !(word === 'do' && next && startsObject(next))) helpers.push(word)
    else if (
      modifiesVerb(token) &&
      next &&
      !(word === 'only' && (HAVE.has(lastHelper) || BE.has(lastHelper)) && startsObject(next))
    )
      modifiers.push(word === 'longer' ? 'anymore' : word)
    else if (!BE.has(lastHelper) && leadsIntoVerb(tokens.slice(at))) {
      leadingVerb = baseOfAny(word)
      helpers.push(next?.word === 'to' ? 'to' : 'be')
      if (next?.word === 'to') at++
    } else break
  }
  if (helpers.some((word) => /^(?:can|could|may)$/.test(word))) modifiers.unshift('can')
  const [head, next] = [tokens[at], tokens[at + 1]]
  const word = head?.word ?? ''
  const last = helpers.at(-1)
  const common = {
    negations,
    modifiers,
    leadingVerb,
    isExpected: helpers.some((one) => /^(?:should|shall|must|will|would|can|could|may)$/.test(one)),
    isPast: helpers.some((one) => /^(?:was|were|been|had|did)$/.test(one)),
  }
  const after = tokens.slice(at + 1)
  // In "has existing badges" and "is signed copy", the participle describes a noun.
  const describesNoun =
    next?.type === 'word' &&
    !isGrammarWord(next.word) &&
    !PARTICLES.has(next.word) &&
    !modifiesVerb(next)
  const participle = baseOfPast(word)
  if (last !== undefined && BE.has(last)) {
    const going =
      /ing$/.test(word) && !/^(?:missing|pending)$/.test(word) ? baseOf(word, 'ing') : undefined
    if (going !== undefined)
      return {
        ...common,
        form: 'active',
        verb: going,
        isExpected: leadingVerb === undefined,
        rest: after,
      }
    if (participle !== undefined && !describesNoun)
      return { ...common, form: 'passive', verb: participle, rest: after }
    return { ...common, form: 'be', verb: '', rest: tokens.slice(at) }
  }
  if (last !== undefined && HAVE.has(last)) {
    if (
      participle !== undefined &&
      !(
        describesNoun &&
        (next.word === 'details' || singularOf(next) !== undefined) &&
        after.length === 1
      )
    )
      return { ...common, form: 'active', verb: participle, isPast: true, rest: after }
    return { ...common, form: 'have', verb: '', rest: tokens.slice(at) }
  }
  // As in "I {1} the document", where the verb is a value.
  if (head?.type === 'value' && next)
    return { ...common, form: 'active', verb: head.text, rest: after }
  if (head?.type !== 'word') return { ...common, form: 'be', verb: '', rest: tokens.slice(at) }
  // As in "contains not the text".
  if (next?.word === 'not') common.negations += after.splice(0, 1).length
  const isPast =
    last === undefined &&
    participle !== undefined &&
    participle !== word &&
    !isMostly(usageOf(word), 'verb')
  return {
    ...common,
    form: 'active',
    verb: isPast ? participle : (baseOfThird(word) ?? rootOf(head)),
    isPast: common.isPast || isPast,
    rest: after,
  }
}

/** As in "try to cancel", "click to delete the image" and "start editing". */
function leadsIntoVerb([first, second, third, fourth]: readonly Token[]): boolean {
  const base = baseOfAny(first?.word ?? '')
  if (second?.word !== 'to')
    return (
      /^(?:start|begin|stop|finish)$/.test(base) &&
      baseOf(second?.word ?? '', 'ing') !== undefined &&
      third !== undefined
    )
  if (third?.type !== 'word' || startsObject(third)) return false
  return LEADING_VERBS.has(base) || (canBeVerb(third.word) && ARTICLES.has(fourth?.word ?? ''))
}

function startsObject({ type, word }: Token): boolean {
  return type === 'value' || ARTICLES.has(word) || word === 'my' || word === 'no'
}

function baseOfAny(word: string): string {
  return canBeVerb(word) && isMostly(usageOf(word), 'verb')
    ? word
    : (baseOfThird(word) ?? baseOfPast(word) ?? word)
}
