// What the last word of a state is. `Order-place-is` says something of an order, and `Order-total-is` names a thing.
import { canBe, isKnown, isMostly, likelyClassesOf } from '../words/word-class.js'
import {
  ATTRIBUTES,
  HOLDINGS,
  INTRANSITIVE,
  LINKS,
  PARTICLES,
  PHRASAL_BASES,
  RELATIONS,
  THINGS,
  VERBS,
} from '../words/word-lists.js'
import type { Word } from '../words/word.js'
import { lastWordOf, valuesOf } from './noun.js'
import { hasDirection, type Parts } from './parts.js'

export type Part = 'verb' | 'adjective' | 'noun'

/** The first rule that applies decides. Nothing, where the word could as well be one as the other. */
export function partOfLastWord(parts: Parts, isPast: boolean): Part | undefined {
  const { head, before, place, modal } = parts
  const word = lastWordOf(head)
  if (!word) return 'noun'
  const { text, verb, usual } = word
  const previous = head.items[head.items.indexOf(word) - 1]
  const hasSubject = previous !== undefined || before.length > 0
  const isThing = THINGS.has(text) || (word.isPlural && !isMostly(word, 'verb'))
  const isVerb =
    verb !== undefined &&
    !isThing &&
    (usual[0] === 'verb' || [VERBS, HOLDINGS, INTRANSITIVE].some((verbs) => verbs.has(verb.base)))

  // `Home-page-in-is`.
  if (place) return isVerb ? 'verb' : 'noun'
  // `Light-turn-on-is`, `Total-over-100-is`.
  if (PARTICLES.has(text) && previous?.type === 'word' && PHRASAL_BASES.has(previous.text))
    return 'verb'
  if (LINKS.has(text) && hasSubject) return 'adjective'
  // A plural or a value mostly belongs to a noun.
  if (head.many && (!previous || canBe(word, 'noun'))) return 'noun'
  if (valuesOf(head).length > 0) {
    if (!hasSubject) return 'noun'
    if (isVerb && (!usual.includes('noun') || HOLDINGS.has(verb.base))) return 'verb'
    return isMostly(word, 'adjective') && !canBe(word, 'noun') ? 'adjective' : 'noun'
  }
  if (verb && modal && !isMostly(word, 'adjective')) return 'verb'
  if (verb && isPast && !word.isPlural && !word.isPerson && (hasSubject || !isThing)) return 'verb'
  if (isVerb) {
    if (hasSubject || head.mine || verb.particle !== '' || hasDirection(parts)) return 'verb'
    return usual.includes('noun') ? 'noun' : undefined
  }

  // After a value or a suffix, the thing is complete: `File-"a"-list-is`, `User-en List-is`.
  const followsValue =
    previous !== undefined &&
    previous.type !== 'word' &&
    head.items.filter(({ type }) => type === 'word').length > 1
  const followsSuffix =
    !previous && before.some((noun, at) => at === before.length - 1 && (noun.many || noun.mine))
  if (followsValue && RELATIONS.has(text) && !ATTRIBUTES.has(text)) return 'verb'
  if (isThing || word.isPerson)
    return verb && !word.isPlural && followsSuffix && before.at(-1)?.many ? 'verb' : 'noun'
  const followsThing = followsValue || followsSuffix
  return isKnown(word)
    ? partByLexicon(word, hasSubject || head.mine, followsThing)
    : partBySpelling(word, hasSubject, followsThing, isPast)
}

function partByLexicon(word: Word, hasSubject: boolean, followsThing: boolean): Part | undefined {
  if (isMostly(word, 'adjective') || isMostly(word, 'adverb'))
    return hasSubject || !canBe(word, 'noun') || word.text.endsWith('ed') ? 'adjective' : undefined
  const likely = likelyClassesOf(word)
  if (!likely.includes('noun')) return word.verb ? 'verb' : 'adjective'
  if (word.verb && followsThing) return 'verb'
  if (likely.includes('adjective') && hasSubject && (word.usual.length === 0 || followsThing))
    return 'adjective'
  return likely.includes('verb') && hasSubject ? undefined : 'noun'
}

function partBySpelling(
  { text }: Word,
  hasSubject: boolean,
  followsThing: boolean,
  isPast: boolean,
): Part | undefined {
  if (hasSubject && /^[a-z]+(?:ed|able|ible|ive|less|ful|ous)$/.test(text)) return 'adjective'
  if (hasSubject && isPast && /^[a-z]+$/.test(text)) return 'verb'
  return /^[ -~]+$/.test(text) && !followsThing ? 'noun' : undefined
}
