// The forms of English verbs and nouns.
import pluralize from 'pluralize'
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

export function inflect({ prefix, base, particle }: Verb, form: VerbForm): string {
  return prefix + formOf(base, form) + particle
}

function formOf(base: string, form: VerbForm): string {
  if (form === 'base') return base
  const stem = base.replace(/(?<=[^aeiou])y$/, 'i')
  if (form === 'third') {
    if (base === 'have') return 'has'
    return stem !== base || /(?:[sxz]|[cs]h|[dg]o)$/.test(base) ? `${stem}es` : `${base}s`
  }
  const listed = Object.hasOwn(PAST_FORMS, base) ? PAST_FORMS[base]?.split(' ') : undefined
  return listed?.[form === 'past' ? 0 : 1] ?? `${stem.replace(/e$/, '')}ed`
}

/** The verb of which a word is a regular form: "locked", "loading", "exists". */
export function baseOf(word: string, ending: 'ed' | 'ing' | 's'): string | undefined {
  if (!word.endsWith(ending)) return undefined
  const stem = word.slice(0, -ending.length)
  const guesses = [
    stem,
    `${stem}e`,
    stem.replace(/(.)\1$/, '$1'),
    stem.replace(/ie?$/, 'y'),
    stem.replace(/e$/, ''),
  ]
  return guesses.find(canBeVerb)
}

let participles: Set<string> | undefined

export function isParticiple(word: string): boolean {
  participles ??= new Set(Object.values(PAST_FORMS).map((forms) => forms.replace(/.* /, '')))
  return participles.has(word) || baseOf(word, 'ed') !== undefined
}

export function plural(noun: string): string {
  return /[A-Z\d]$/.test(noun) ? `${noun}s` : pluralize.plural(noun)
}

export function singular(noun: string): string {
  const guess = pluralize.singular(noun)
  // It would make "cooky" of "cookies".
  return noun.endsWith('ies') &&
    usageOf(guess).usual.length === 0 &&
    usageOf(noun.slice(0, -1)).usual.includes('noun')
    ? noun.slice(0, -1)
    : guess
}

/** "a" or "an", by the sound that a phrase most likely starts with. */
export function articleFor(phrase: string): string {
  if (/^[A-Z]{2}/.test(phrase)) return /^[AEFHILMNORSX]/.test(phrase) ? 'an' : 'a'
  if (/^(?:us[aeu]|uni[^dmn]|ut[ie]|url|eu|one\b)/i.test(phrase)) return 'a'
  return /^(?:[aeiou]|hour|hono|hones|heir)/i.test(phrase) ? 'an' : 'a'
}

let irregularBases: Map<string, string> | undefined

/** The verb of which a word is exactly the past tense or the participle: "hoped" is not of "hop". */
export function baseOfPast(word: string): string | undefined {
  irregularBases ??= new Map(
    Object.entries(PAST_FORMS).flatMap(([base, forms]) =>
      forms.split(' ').map((form): [string, string] => [form, base]),
    ),
  )
  const guesses = [word.slice(0, -1), word.slice(0, -2), word.replace(/ied$/, 'y')]
  return (
    irregularBases.get(word) ??
    guesses.find((base) => canBeVerb(base) && formOf(base, 'past') === word)
  )
}

/** The verb of which a word is exactly the third person: "exists", "matches". */
export function baseOfThird(word: string): string | undefined {
  const guesses = [word.slice(0, -1), word.slice(0, -2), word.replace(/ies$/, 'y')]
  return guesses.find((base) => canBeVerb(base) && formOf(base, 'third') === word)
}
