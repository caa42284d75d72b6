// A clause, and how its verb is conjugated for tense, negation and questions.
import { inflect, type Verb } from '../words/inflect.js'
import { isPlural, printThing, type Thing } from './noun-phrase.js'

export type Tense = 'is' | 'ed' | 'will'

export interface Subject {
  readonly text: string
  readonly form: 'I' | 'one' | 'many'
}

export const I: Subject = { text: 'I', form: 'I' }
export const IT: Subject = { text: 'it', form: 'one' }

export function subjectOf(thing: Thing): Subject {
  return { text: printThing(thing), form: isPlural(thing) ? 'many' : 'one' }
}

/** A sentence apart from its tense and mood. Without a verb, that is "to be". */
export interface Clause {
  readonly subject: Subject
  readonly verb?: Verb | undefined
  readonly rest?: string | undefined
  /** The negation is in its words already, as in "there is no error". */
  readonly saysNo?: boolean
}

export function words(...parts: readonly (string | false | undefined)[]): string {
  return parts.filter(Boolean).join(' ')
}

export function conjugate(
  { subject, verb, rest, saysNo }: Clause,
  tense: Tense,
  negated: boolean,
  asks: boolean,
): string {
  const not = negated && !saysNo && 'not'
  const { text, form } = subject
  if (verb && tense !== 'will' && !not && !asks) {
    return words(
      text,
      inflect(verb, tense === 'ed' ? 'past' : form === 'one' ? 'third' : 'base'),
      rest,
    )
  }
  const helpers = verb
    ? { is: form === 'one' ? 'does' : 'do', ed: 'did', will: 'will' }
    : {
        is: { I: 'am', one: 'is', many: 'are' }[form],
        ed: form === 'many' ? 'were' : 'was',
        will: 'will',
      }
  const main = verb ? inflect(verb, 'base') : tense === 'will' && 'be'
  return words(...(asks ? [helpers[tense], text] : [text, helpers[tense]]), not, main, rest)
}

export function plainVerb(base: string): Verb {
  return { prefix: '', base, particle: '' }
}
