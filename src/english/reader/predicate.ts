// Finds the word of a head that says what happens or holds.
import type { Verb } from '../words/inflect.js'
import { canBe, isKnown, isMostly, likelyClassesOf } from '../words/word-class.js'
import {
  ADVERBS,
  ATTRIBUTES,
  HOLDINGS,
  INTRANSITIVE,
  LEADING_VERBS,
  LINKS,
  PARTICLES,
  RELATIONS,
  THINGS,
  VERBS,
} from '../words/word-lists.js'
import type { Word } from '../words/word.js'
import { lastWordOf, namesOf, valuesOf, without, type Noun, type Value } from './noun.js'

/** A head, split around that word. */
export interface Predicate {
  /** Nothing, for an adjective. */
  readonly verb: Verb | undefined
  readonly word: Word
  /** The verb that this one leads into, as "cancel" is in "try to cancel". */
  readonly infinitive: Verb | undefined
  /** The rest of the head. Nothing, where the word was all of it. */
  readonly thing: Noun | undefined
  /** The values that follow the word. */
  readonly values: readonly Value[]
  readonly adverbs: readonly string[]
}

/** The verb of an action. It comes last in Sumerish, but `Add-item-do` is understood too. */
export function verbOfAction(head: Noun): Predicate | undefined {
  const words = head.items.filter((item) => item.type === 'word')
  const [first, last] = [words[0], words.at(-1)]
  if (!first || !last) return undefined
  const particle = PARTICLES.has(last.text) && words.at(-2)?.verb ? last : undefined
  const isVerbFirst =
    !particle &&
    isMostly(first, 'verb') &&
    !THINGS.has(first.text) &&
    !last.verb &&
    isKnown(last) &&
    !/^[A-Z]+$/.test(last.text)
  const word = (particle ? words.at(-2) : isVerbFirst ? first : last) ?? last
  // A word that the lexicon lacks is taken for the verb that it should be.
  const verb =
    word.verb ??
    (/^(?:[a-z]+|[A-Z]+)$/.test(word.text) &&
    (!isKnown(word) || /^[A-Z]/.test(word.text) || words.length > 1)
      ? plainVerb(word.text)
      : undefined)
  return (
    verb &&
    splitAt(head, word, particle ? { ...verb, particle: ` ${particle.text}` } : verb, particle)
  )
}

/**
 * What a state says of its thing: `noun` where the head is all thing. Nothing, where its last word
 * could as well be one as the other. `hasSubject` is whether a thing stands before the head.
 */
export function predicateOfState(
  head: Noun,
  isPast: boolean,
  before: Noun | undefined,
): Predicate | 'noun' | undefined {
  const word = lastWordOf(head)
  if (!word) return 'noun'
  const words = head.items.filter((item) => item.type === 'word')
  if (PARTICLES.has(word.text) && words.at(-2)?.verb) return verbOfAction(head)
  const isAlone = head.items[0] === word
  const hasSubject = !isAlone || before !== undefined
  // A plural belongs to a noun, which is the last word unless there is no other.
  if (head.many && (isAlone || THINGS.has(word.text) || canBe(word, 'noun'))) return 'noun'
  const { text, verb, usual } = word
  const [asVerb, asAdjective] = [
    () => splitAt(head, word, verb ?? plainVerb(text)),
    () => splitAt(head, word, undefined),
  ]
  const isSurelyVerb =
    verb !== undefined &&
    (VERBS.has(text) ||
      HOLDINGS.has(verb.base) ||
      INTRANSITIVE.has(verb.base) ||
      (usual[0] === 'verb' && !THINGS.has(text)))
  // `Total-over-100-is`.
  if (LINKS.has(text) && hasSubject) return asAdjective()
  if (valuesOf(head).length > 0)
    return isSurelyVerb &&
      hasSubject &&
      !THINGS.has(text) &&
      (!usual.includes('noun') || HOLDINGS.has(verb.base))
      ? asVerb()
      : isMostly(word, 'adjective') && hasSubject && !canBe(word, 'noun')
        ? asAdjective()
        : 'noun'
  // A chain with a suffix or a value can take no more words, so its verb has to stand alone.
  const isSplitOff = isAlone && before !== undefined && (before.many || before.mine)
  const followsValue = head.items.at(-2)?.type !== 'word' && !isAlone && words.length > 1
  if (isPast && verb && !word.isPlural && !word.isPerson && (hasSubject || !THINGS.has(text)))
    return asVerb()
  if (followsValue && RELATIONS.has(text) && !ATTRIBUTES.has(text)) return asVerb()
  if (THINGS.has(text) || word.isPerson || (word.isPlural && !isMostly(word, 'verb')))
    return verb && !word.isPlural && before?.many && isSplitOff ? asVerb() : 'noun'
  if (!isKnown(word)) {
    if (isPast && hasSubject && /^[a-z]+$/.test(text)) return asVerb()
    if (/^[a-z]+(?:ed|able|ible|ive|less|ful|ous)$/.test(text) && hasSubject) return asAdjective()
    return /^[ -~]+$/.test(text) && !isSplitOff && !followsValue ? 'noun' : undefined
  }
  if (isSurelyVerb)
    return hasSubject || head.mine || verb.particle !== ''
      ? asVerb()
      : usual.includes('noun')
        ? 'noun'
        : undefined
  if (usual[0] === 'adjective' || usual[0] === 'adverb')
    return hasSubject || head.mine ? asAdjective() : undefined
  const likely = likelyClassesOf(word)
  if (!likely.includes('noun')) return verb ? asVerb() : asAdjective()
  if (verb && (isSplitOff || followsValue)) return asVerb()
  if (
    likely.includes('adjective') &&
    hasSubject &&
    (usual.length === 0 || isSplitOff || followsValue)
  )
    return asAdjective()
  return likely.includes('verb') && hasSubject ? undefined : 'noun'
}

function splitAt(head: Noun, word: Word, verb: Verb | undefined, particle?: Word): Predicate {
  const at = head.items.indexOf(word)
  const previous = head.items[at - 1]
  const led =
    verb &&
    LEADING_VERBS.has(verb.base) &&
    previous?.type === 'word' &&
    previous.verb &&
    !THINGS.has(previous.text) &&
    (/^(?:try|want|attempt)$/.test(verb.base) || isMostly(previous, 'verb'))
      ? previous
      : undefined
  const adverbs = head.items
    .slice(0, at)
    .filter(
      (item) =>
        item.type === 'word' &&
        (ADVERBS.has(item.text) ||
          (item.text === 'last' && at > 1) ||
          (item.text.endsWith('ly') && isMostly(item, 'adverb'))) &&
        head.items.indexOf(item) === at - 1,
    )
  const values = word === lastWordOf(head) ? namesOf(head) : []
  const thing = without(head, [
    word,
    ...values,
    ...adverbs,
    ...[led, particle].filter((one) => one !== undefined),
  ])
  return {
    verb,
    word,
    infinitive: led?.verb,
    thing: thing.items.length > 0 ? thing : undefined,
    values,
    adverbs: adverbs.map(({ text }) => text),
  }
}

export function plainVerb(base: string): Verb {
  return { prefix: '', base, particle: '' }
}
