// What the last word of a state is. `Order-place-is` says something of an order, and
// `Order-total-is` names a thing.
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
import type { Mood } from './clause.js'
import { findLastWord, trailingValues, type Noun, type Value } from './noun.js'
import { hasDirection, type SentenceParts } from './parts.js'

/** `unclear` is for a word that could as well be one as another. The reading is then literal. */
export type LastWordClass = 'verb' | 'adjective' | 'noun' | 'unclear'

/** What the rules go by. */
interface Clues {
  readonly word: Word
  readonly parts: SentenceParts
  /** The root or value before the word, in the head. */
  readonly previous: Word | Value | undefined
  readonly isPast: boolean
  readonly isAwaited: boolean
  /** Something stands before the word, in the head or in a chain of its own. */
  readonly hasSubject: boolean
  /** There is such a subject, or the head has `-me`. */
  readonly hasSubjectOrMe: boolean
  /** A value follows the word: `Total-5-is`. */
  readonly hasValue: boolean
  /** A value has completed the thing before the word: `File-"a"-list-is`. */
  readonly followsValue: boolean
  /** `-en` has completed the thing before the word: `User-en List-is`. */
  readonly followsPlural: boolean
  /** A value, `-en` or `-me` has completed the thing before the word. */
  readonly followsWholeThing: boolean
}

interface Rule {
  readonly name: string
  /** A step of this kind, and its reading. */
  readonly example: readonly [step: string, reading: string]
  readonly applies: (clues: Clues) => boolean
  readonly gives: LastWordClass
}

/**
 * Whether the last word of a state's head is a verb, an adjective or a noun. The first rule that
 * applies decides, so each rule takes for granted that no rule above it does.
 */
export function classifyLastWord(parts: SentenceParts, tense: Mood['tense']): LastWordClass {
  const word = findLastWord(parts.head)
  if (!word) return 'noun'
  const clues = gatherClues(word, parts, tense)
  const lastResorts = isKnown(word) ? RULES_BY_LEXICON : RULES_BY_SPELLING
  const rules = [...RULES_BY_POSITION, ...RULES_BY_WORD_LISTS, ...lastResorts]
  return rules.find(({ applies }) => applies(clues))?.gives ?? 'unclear'
}

/**
 * Collects what the rules need to know about `word`, the head's last, and what stands before it.
 */
function gatherClues(word: Word, parts: SentenceParts, tense: Mood['tense']): Clues {
  const { head, thingsBefore } = parts
  const previous = head.items[head.items.indexOf(word) - 1]
  const hasSubject = previous !== undefined || thingsBefore.length > 0
  const followsValue = previous !== undefined && previous.type !== 'word' && countWords(head) > 1
  // The chain before the head counts only if the word is the head's first.
  const neighbour = previous ? undefined : thingsBefore.at(-1)
  const followsPlural = neighbour?.isMany === true
  return {
    word,
    parts,
    previous,
    isPast: tense === 'ed',
    isAwaited: tense === 'will',
    hasSubject,
    hasSubjectOrMe: hasSubject || head.isMine,
    hasValue: trailingValues(head).length > 0,
    followsValue,
    followsPlural,
    followsWholeThing: followsValue || followsPlural || neighbour?.isMine === true,
  }
}

/** What stands around the word says the most. */
const RULES_BY_POSITION: readonly Rule[] = [
  {
    name: 'A usual verb with the suffix of a place',
    example: ['Guest Lobby-wait-in-is', 'The guest waits in the lobby.'],
    applies: ({ parts, word }) => parts.place !== undefined && isUsuallyVerb(word),
    gives: 'verb',
  },
  {
    name: 'Any other word with the suffix of a place',
    example: ['Home-page-in-is', 'I am on the home page.'],
    applies: ({ parts }) => parts.place !== undefined,
    gives: 'noun',
  },
  {
    // A fallback: `readNoun` joins such a pair into one verb, as it does in this example, and the
    // rule for a usual verb with a particle then gives the same answer.
    name: 'The particle of a phrasal verb',
    example: ['Light-turn-on-is', 'The light is turned on.'],
    applies: ({ word, previous }) =>
      PARTICLES.has(word.text) && previous?.type === 'word' && PHRASAL_BASES.has(previous.text),
    gives: 'verb',
  },
  {
    name: 'A link word after a subject',
    example: ['Total-over-100-is', 'The total is over 100.'],
    applies: ({ word, hasSubject }) => LINKS.has(word.text) && hasSubject,
    gives: 'adjective',
  },
  {
    name: 'A word after a link word, which is still part of a name',
    example: ['Open-request-for-quote-is', 'There is an open request for quote.'],
    applies: ({ parts, previous, word }) =>
      LINKS.has(previous?.text ?? '') && parts.head.items.length > 2 && canBe(word, 'noun'),
    gives: 'noun',
  },
  {
    name: 'A word alone, before an amount',
    example: ['Turnout-is more than 60 Percent', 'The turnout is more than 60 percent.'],
    applies: ({ parts, hasSubjectOrMe, word }) =>
      !hasSubjectOrMe && canBe(word, 'noun') && parts.thingsAfter[0]?.quantifier !== undefined,
    gives: 'noun',
  },
  {
    name: 'A word before "than"',
    example: ['Bill-me Lower-is than 80', 'My bill is lower than 80.'],
    applies: ({ parts, hasSubject }) =>
      hasSubject && parts.linkedThings.some(({ link }) => link === 'than'),
    gives: 'adjective',
  },
  {
    name: 'A word that the plural can belong to',
    example: ['Trip-me Stop-en-2-is', 'My trip has 2 stops.'],
    applies: ({ parts, word, previous }) => parts.head.isMany && (!previous || canBe(word, 'noun')),
    gives: 'noun',
  },
  {
    name: 'A verb between a subject and a value',
    example: ['Title-contain-"Sale"-is', 'The title contains "Sale".'],
    applies: ({ word, hasSubject, hasValue }) => hasSubject && hasValue && isVerbDespiteValue(word),
    gives: 'verb',
  },
  {
    name: 'An adjective between a subject and a value',
    example: ['Ticket-valid-"today"-is', 'The ticket is valid "today".'],
    applies: ({ word, hasSubject, hasValue }) =>
      hasSubject && hasValue && isMostly(word, 'adjective') && !canBe(word, 'noun'),
    gives: 'adjective',
  },
  {
    name: 'Any other word with a value',
    example: ['Exit-code-0-is', 'The exit code is 0.'],
    applies: ({ hasValue }) => hasValue,
    gives: 'noun',
  },
  {
    name: 'A possible verb after "can" or "must"',
    example: ['Guest can Room-book-is', 'The guest can book the room.'],
    applies: ({ parts, word }) =>
      canBeVerb(word) &&
      parts.modal !== undefined &&
      (!isMostly(word, 'adjective') || hasObjectAfterModal(parts)),
    gives: 'verb',
  },
  {
    name: 'A possible verb in the past',
    example: ['Fee-charge-ed', 'The fee was charged.'],
    applies: ({ word, isPast, hasSubjectOrMe }) => {
      const isLoneThing = !hasSubjectOrMe && isUsuallyThing(word)
      return canBeVerb(word) && isPast && !word.isPlural && !word.isPerson && !isLoneThing
    },
    gives: 'verb',
  },
]

/** For the words that are known to be verbs or things in a specification. */
const RULES_BY_WORD_LISTS: readonly Rule[] = [
  {
    name: 'A usual verb with a subject, a particle or a direction',
    example: ['Order-place-is', 'The order is placed.'],
    applies: ({ parts, word, hasSubjectOrMe }) =>
      isUsuallyVerb(word) && (hasSubjectOrMe || hasParticle(word) || hasDirection(parts)),
    gives: 'verb',
  },
  {
    name: 'A usual verb alone, which is often a noun too',
    example: ['Match-is', 'There is a match.'],
    applies: ({ word }) => isUsuallyVerb(word) && word.usual.includes('noun'),
    gives: 'noun',
  },
  {
    name: 'Any other usual verb alone',
    example: ['Delete-is', '[is: delete].'],
    applies: ({ word }) => isUsuallyVerb(word),
    gives: 'unclear',
  },
  {
    name: 'A verb of relation after a named thing',
    example: ['File-"a"-list-is', 'The file "a" is listed.'],
    applies: ({ word, followsValue }) =>
      followsValue && RELATIONS.has(word.text) && !ATTRIBUTES.has(word.text),
    gives: 'verb',
  },
  {
    name: 'A verb of relation after a subject and a thing of several words',
    example: ['Policy-me Flood-damage-cover-is', 'My policy covers the flood damage.'],
    applies: ({ word, parts }) =>
      RELATIONS.has(word.text) &&
      !THINGS.has(word.text) &&
      parts.thingsBefore.length === 1 &&
      parts.head.items.length > 2,
    gives: 'verb',
  },
  {
    name: 'A usual thing that can be a verb, after a plural',
    example: ['User-en List-is', 'The users are listed.'],
    applies: ({ word, followsPlural }) =>
      isThingOrPerson(word) && canBeVerb(word) && !word.isPlural && followsPlural,
    gives: 'verb',
  },
  {
    name: 'Any other usual thing, or a person',
    example: ['User-"bob" Admin-is', 'The user "bob" is an admin.'],
    applies: ({ word }) => isThingOrPerson(word),
    gives: 'noun',
  },
]

/** For any other word that the lexicon has. */
const RULES_BY_LEXICON: readonly Rule[] = [
  {
    name: 'A usual adjective with a subject, or that can be no thing',
    example: ['Cart-me Empty-is', 'My cart is empty.'],
    applies: ({ word, hasSubjectOrMe }) =>
      usuallyDescribes(word) &&
      (hasSubjectOrMe || !canBe(word, 'noun') || word.text.endsWith('ed')),
    gives: 'adjective',
  },
  {
    name: 'Any other usual adjective',
    example: ['Open-is', '[is: open].'],
    applies: ({ word }) => usuallyDescribes(word),
    gives: 'unclear',
  },
  {
    name: 'A possible verb that is no likely noun, or that follows a whole thing',
    example: ['Appointment-me Book-is', 'My appointment is booked.'],
    applies: ({ word, followsWholeThing }) =>
      canBeVerb(word) && (!isLikely(word, 'noun') || followsWholeThing),
    gives: 'verb',
  },
  {
    name: 'Any other word that is no likely noun',
    example: ['User-verified-is', 'The user is verified.'],
    applies: ({ word }) => !isLikely(word, 'noun'),
    gives: 'adjective',
  },
  {
    name: 'A noun or adjective that is rare, or that follows a whole thing',
    example: ['Field-"age"-null-is', 'The field "age" is null.'],
    applies: ({ word, hasSubjectOrMe, followsWholeThing }) => {
      const isRare = word.usual.length === 0
      return isLikely(word, 'adjective') && hasSubjectOrMe && (isRare || followsWholeThing)
    },
    gives: 'adjective',
  },
  {
    name: 'A noun or verb with a subject, that is awaited or has a "with" or "by"',
    example: ['North-field-plant-is with Seed-en', 'The north field is planted with seeds.'],
    applies: ({ word, hasSubjectOrMe, isAwaited, parts }) =>
      isLikely(word, 'verb') &&
      hasSubjectOrMe &&
      (isAwaited || parts.linkedThings.some(({ link }) => link === 'with' || link === 'by')),
    gives: 'verb',
  },
  {
    name: 'A noun or verb with a subject',
    example: ['Flight Delay-is', '[flight] [is: delay].'],
    applies: ({ word, hasSubjectOrMe }) => isLikely(word, 'verb') && hasSubjectOrMe,
    gives: 'unclear',
  },
  {
    name: 'Any other noun',
    example: ['Book-is', 'There is a book.'],
    applies: () => true,
    gives: 'noun',
  },
]

const ENDS_LIKE_ADJECTIVE = /^[a-z]+(?:ed|able|ible|ive|less|ful|ous)$/
const LOWER_CASE_LETTERS = /^[a-z]+$/
const ASCII = /^[ -~]+$/

/** For a word that the lexicon lacks. Where none of them applies, the word is unclear. */
const RULES_BY_SPELLING: readonly Rule[] = [
  {
    name: 'The ending of an adjective, after a subject',
    example: ['Widget-frobbable-is', 'The widget is frobbable.'],
    applies: ({ word, hasSubject }) => hasSubject && ENDS_LIKE_ADJECTIVE.test(word.text),
    gives: 'adjective',
  },
  {
    name: 'A word in the past, after a subject',
    example: ['Widget-frobnicate-ed', 'The widget was frobnicated.'],
    applies: ({ word, hasSubject, isPast }) =>
      hasSubject && isPast && LOWER_CASE_LETTERS.test(word.text),
    gives: 'verb',
  },
  {
    name: 'A word that could be English, and follows no whole thing',
    example: ['Frobnicator-is', 'There is a frobnicator.'],
    applies: ({ word, followsWholeThing }) => ASCII.test(word.text) && !followsWholeThing,
    gives: 'noun',
  },
]

/** Whether a thing stands between the modal and the last word: `Guest can Door-open-is`. */
function hasObjectAfterModal({ modal, thingsBefore, head }: SentenceParts): boolean {
  return head.items.length > 1 || thingsBefore.length > (modal?.countOfThingsBefore ?? 0)
}

function countWords({ items }: Noun): number {
  return items.filter(({ type }) => type === 'word').length
}

function canBeVerb({ verb }: Word): boolean {
  return verb !== undefined
}

function hasParticle({ verb }: Word): boolean {
  return verb !== undefined && verb.particle !== ''
}

function isLikely(word: Word, wordClass: 'noun' | 'verb' | 'adjective'): boolean {
  return likelyClassesOf(word).includes(wordClass)
}

function usuallyDescribes(word: Word): boolean {
  return isMostly(word, 'adjective') || isMostly(word, 'adverb')
}

/** Whether a word is listed as a thing, or is a plural that is not mostly a verb. */
function isUsuallyThing(word: Word): boolean {
  return THINGS.has(word.text) || (word.isPlural && !isMostly(word, 'verb'))
}

function isThingOrPerson(word: Word): boolean {
  return isUsuallyThing(word) || word.isPerson === true
}

/** Whether a word is a verb in most specifications, by the word lists or else by the lexicon. */
function isUsuallyVerb(word: Word): boolean {
  const { verb } = word
  if (!verb || isUsuallyThing(word)) return false
  const isListed = [VERBS, HOLDINGS, INTRANSITIVE].some((verbs) => verbs.has(verb.base))
  return isListed || isMostly(word, 'verb')
}

/**
 * Whether a word is a verb though a value follows it. A value mostly belongs to a noun, so the word
 * must be no usual noun, or be a verb such as "match".
 */
function isVerbDespiteValue(word: Word): boolean {
  if (!word.verb || !isUsuallyVerb(word)) return false
  return !word.usual.includes('noun') || HOLDINGS.has(word.verb.base)
}
