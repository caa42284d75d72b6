// The forms of English verbs and nouns.
import pluralize from 'pluralize'
import { remembering } from '../../text/remember.js'
import { PAST_FORMS } from './lexicon.generated.js'
import { canBeVerb, usageOf } from './lexicon.js'

export interface Verb {
  /** What stands before the part that inflects: the "re" of "resend". */
  readonly prefix: string
  readonly base: string
  /** What follows it, with its space: the " in" of "log in". */
  readonly particle: string
}

export type VerbForm = 'base' | 'third' | 'past' | 'participle'

/** A verb with no prefix and no particle. */
export function simpleVerb(base: string): Verb {
  return { prefix: '', base, particle: '' }
}

/**
 * A verb in one of its forms, with its prefix and particle: "log in" in the past is "logged in".
 */
export function inflect({ prefix, base, particle }: Verb, form: VerbForm): string {
  return prefix + inflectBase(base, form) + particle
}

function inflectBase(base: string, form: VerbForm): string {
  if (form === 'base') return base
  if (form === 'third') return toThirdPerson(base)
  return findListedPast(base, form) ?? toRegularPast(base)
}

/** The "y" of "retry", which becomes "i" before an ending. That of "pay" stays. */
const Y_AFTER_CONSONANT = /(?<=[^aeiou])y$/
/** As in "passes", "matches" and "goes". */
const TAKES_ES = /(?:[sxz]|[cs]h|[dg]o)$/

function toThirdPerson(base: string): string {
  if (base === 'have') return 'has'
  if (Y_AFTER_CONSONANT.test(base)) return base.replace(Y_AFTER_CONSONANT, 'ies')
  return TAKES_ES.test(base) ? `${base}es` : `${base}s`
}

/**
 * The past tense or participle of a verb that the lexicon lists as irregular: "wrote", "written".
 */
function findListedPast(base: string, form: 'past' | 'participle'): string | undefined {
  if (!Object.hasOwn(PAST_FORMS, base)) return undefined
  // An entry has both forms, with a space between them.
  const [past, participle] = PAST_FORMS[base]?.split(' ') ?? []
  return form === 'past' ? past : participle
}

/** "Lock" becomes "locked", "save" becomes "saved", and "retry" becomes "retried". */
function toRegularPast(base: string): string {
  const stem = base.replace(Y_AFTER_CONSONANT, 'i').replace(/e$/, '')
  return `${stem}ed`
}

/** The verb of which a word is a regular form: "locked", "loading", "exists". */
export function baseOf(word: string, ending: 'ed' | 'ing' | 's'): string | undefined {
  if (!word.endsWith(ending)) return undefined
  const stem = word.slice(0, -ending.length)
  const guesses = [
    stem, // locked
    `${stem}e`, // saved
    stem.replace(/(.)\1$/, '$1'), // stopped
    stem.replace(/ie?$/, 'y'), // tried, tries
    stem.replace(/e$/, ''), // matches
  ]
  return guesses.find(canBeVerb)
}

let participles: Set<string> | undefined

/** Whether a word is a past participle, irregular as "written" or regular as "locked". */
export function isParticiple(word: string): boolean {
  // Each entry is a past tense and then a participle: "wrote written".
  participles ??= new Set(Object.values(PAST_FORMS).map((forms) => forms.replace(/.* /, '')))
  return participles.has(word) || baseOf(word, 'ed') !== undefined
}

/** The plural of a noun. A code such as "URL" or "MP3" only gets an "s". */
export const plural = remembering((noun): string => {
  const endsLikeCode = /[A-Z\d]$/.test(noun)
  return endsLikeCode ? `${noun}s` : pluralize.plural(noun)
})

/** `pluralize` tries dozens of expressions on each word, which is slow. */
export const singular = remembering((noun): string => {
  const guess = pluralize.singular(noun)
  if (!noun.endsWith('ies')) return guess
  // `pluralize` would make "cooky" of "cookies".
  const withoutS = noun.slice(0, -1)
  const isGuessUnusual = usageOf(guess).usual.length === 0
  return isGuessUnusual && usageOf(withoutS).usual.includes('noun') ? withoutS : guess
})

/** The letters whose names start with a vowel: "an SMS". */
const SPELLED_WITH_VOWEL = /^[AEFHILMNORSX]/
/** A vowel that sounds like a consonant: "a user", "a one-off". */
const SOUNDS_LIKE_CONSONANT = /^(?:us[aeu]|uni[^dmn]|ut[ie]|url|eu|one\b)/i
/** A vowel, or a silent "h": "an hour". */
const SOUNDS_LIKE_VOWEL = /^(?:[aeiou]|hour|hono|hones|heir)/i

/** "a" or "an", by the sound that a phrase most likely starts with. */
export function chooseIndefiniteArticle(phrase: string): string {
  // Two capitals start an acronym, which is read letter by letter.
  const isSpelledOut = /^[A-Z]{2}/.test(phrase)
  if (isSpelledOut) return SPELLED_WITH_VOWEL.test(phrase) ? 'an' : 'a'
  if (SOUNDS_LIKE_CONSONANT.test(phrase)) return 'a'
  return SOUNDS_LIKE_VOWEL.test(phrase) ? 'an' : 'a'
}

let irregularBases: Map<string, string> | undefined

/** The verb of which a word is exactly the past tense or the participle: "hoped" is not of "hop". */
export function baseOfPast(word: string): string | undefined {
  irregularBases ??= indexIrregularBases()
  const irregularBase = irregularBases.get(word)
  if (irregularBase !== undefined) return irregularBase
  // As for "saved", "locked" and "tried".
  const guesses = [word.slice(0, -1), word.slice(0, -2), word.replace(/ied$/, 'y')]
  const bases = guesses.filter((base) => canBeVerb(base) && inflectBase(base, 'past') === word)
  // The lexicon has a few misspellings, such as "turne". The real verb has the more uses.
  return bases.sort((a, b) => usageOf(b).usual.length - usageOf(a).usual.length)[0]
}

/** The base of each irregular past form: "wrote" and "written" both lead to "write". */
function indexIrregularBases(): Map<string, string> {
  const bases = new Map<string, string>()
  for (const [base, forms] of Object.entries(PAST_FORMS)) {
    for (const form of forms.split(' ')) bases.set(form, base)
  }
  return bases
}

/** The verb of which a word is exactly the third person: "exists", "matches". */
export function baseOfThird(word: string): string | undefined {
  // As for "exists", "matches" and "tries".
  const guesses = [word.slice(0, -1), word.slice(0, -2), word.replace(/ies$/, 'y')]
  return guesses.find((base) => canBeVerb(base) && inflectBase(base, 'third') === word)
}
