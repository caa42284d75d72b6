// A clause, and how its verb is conjugated for tense, negation and questions.
import type { Course } from '../../parser/step/waits.js'
import { inflect, simpleVerb, type Verb, type VerbForm } from '../words/inflect.js'
import { UNIVERSAL_QUANTIFIERS } from '../words/word-lists.js'
import { findCount, hasName, isPlural, type Noun } from './noun.js'
import { printNoun } from './print-noun.js'
import { spaced } from './spaced.js'

export interface Mood {
  /** An action is told in the present. */
  readonly tense: 'is' | 'ed' | 'will'
  readonly negated: boolean
  readonly asks: boolean
  /** A step that says "stays" or "no longer" is told in the present. */
  readonly course?: Course | undefined
}

export const PRESENT: Mood = { tense: 'is', negated: false, asks: false }

/** A sentence apart from its mood. */
export interface Clause {
  /** `there` takes its number from `thing`. */
  readonly subject: Noun | 'I' | 'it' | 'there' | 'someone'
  /** Nothing, for "to be". */
  readonly verb?: Verb | undefined
  /** What it says of the subject, before the things with links. */
  readonly rest?: string | undefined
  /** What there is, or what the subject has. It takes the negation, as in "has no items". */
  readonly thing?: Noun | undefined
}

/** What a verb agrees with: "I am", "it is", "they are". */
type Person = 'I' | 'singular' | 'plural'

const STAY = simpleVerb('stay')

export function conjugate(
  clause: Clause,
  mood: Mood,
  modal: string | undefined,
  adverbs: readonly string[],
): string {
  if (mood.course === 'stays') return sayItStays(clause, modal, adverbs)
  if (mood.course === 'stops') return sayItStops(clause, modal, adverbs)

  const { verb } = clause
  const { tense, negated, asks } = mood
  const person = findPerson(clause)
  const subject = negated ? printDeniedSubject(clause) : printSubject(clause)
  const rest = spaced(printThing(clause, mood), clause.rest)
  const saysNot = negated && verbTakesNegation(clause)

  // "The payment failed" has no helper. "The payment did not fail" has one.
  const needsHelper = modal !== undefined || tense === 'will' || saysNot || asks
  if (verb && !needsHelper)
    return spaced(subject, ...adverbs, inflect(verb, chooseVerbForm(person, tense)), rest)

  const helper = chooseHelper(verb, person, tense, modal)
  const opening = asks ? [helper, subject] : [subject, helper]
  const verbs = printVerbsAfterHelper(verb, tense, modal)
  const sentence = spaced(...opening, saysNot && 'not', ...adverbs, verbs, rest)
  return sentence.replace(`${subject} can not `, () => `${subject} cannot `)
}

/** "The door stays open". Where the clause has a verb of its own, "my cart still has 2 items". */
function sayItStays(clause: Clause, modal: string | undefined, adverbs: readonly string[]): string {
  const others = adverbs.filter((adverb) => adverb !== 'still')
  if (clause.verb || modal !== undefined || clause.subject === 'there')
    return conjugate(clause, PRESENT, modal, ['still', ...others])
  return conjugate({ ...clause, verb: STAY }, PRESENT, modal, others)
}

/** "The door is no longer open". Where that could mislead, "not all the jobs are waiting anymore". */
function sayItStops(clause: Clause, modal: string | undefined, adverbs: readonly string[]): string {
  if (isAboutAll(clause) || clause.subject === 'someone' || modal === 'must')
    return `${conjugate(clause, { ...PRESENT, negated: true }, modal, adverbs)} anymore`
  // "My cart no longer has any items".
  const takesAny = clause.thing && isPlural(clause.thing) && hasIndefiniteThing(clause)
  const thing = takesAny ? { ...clause.thing, quantifier: 'any' } : clause.thing
  return conjugate({ ...clause, thing }, PRESENT, modal, ['no longer', ...adverbs])
}

function findPerson({ subject, thing }: Clause): Person {
  if (subject === 'I') return 'I'
  const agreesWith = subject === 'there' ? thing : subject
  return typeof agreesWith === 'object' && isPlural(agreesWith) ? 'plural' : 'singular'
}

function printSubject({ subject }: Clause): string {
  return typeof subject === 'string' ? subject : printNoun(subject)
}

/** The subject of a negated clause. Some take the negation: "no one", "not every job". */
function printDeniedSubject(clause: Clause): string {
  if (clause.subject === 'someone') return 'no one'
  const subject = printSubject(clause)
  // "All the jobs are not done" could mean "none" or "not all".
  return isAboutAll(clause) ? spaced('not', subject.replace(/^each(?= )/, 'every')) : subject
}

function printThing(clause: Clause, { negated }: Mood): string | undefined {
  const { subject, thing } = clause
  if (!thing) return undefined
  if (negated && hasIndefiniteThing(clause)) return printNoun(thing, 'no')
  const isDefinite = subject !== 'there' && hasName(thing)
  return printNoun(thing, isDefinite ? 'the' : 'a')
}

/** It does unless the thing takes it, "has no items", or the subject, "not all" and "no one". */
function verbTakesNegation(clause: Clause): boolean {
  return !hasIndefiniteThing(clause) && !isAboutAll(clause) && clause.subject !== 'someone'
}

function isAboutAll({ subject }: Clause): boolean {
  return typeof subject !== 'string' && UNIVERSAL_QUANTIFIERS.has(subject.quantifier ?? '')
}

/** Nothing says which thing it is, or how many: "there is an error", "my cart has items". */
function hasIndefiniteThing({ subject, thing }: Clause): boolean {
  if (!thing) return false
  if (findCount(thing) || thing.quantifier || thing.isShown || thing.isDenied) return false
  return subject === 'there' || !hasName(thing)
}

function chooseVerbForm(person: Person, tense: Mood['tense']): VerbForm {
  if (tense === 'ed') return 'past'
  return person === 'singular' ? 'third' : 'base'
}

const FORMS_OF_HELPERS = {
  be: {
    is: { I: 'am', singular: 'is', plural: 'are' },
    ed: { I: 'was', singular: 'was', plural: 'were' },
  },
  do: {
    is: { I: 'do', singular: 'does', plural: 'do' },
    ed: { I: 'did', singular: 'did', plural: 'did' },
  },
} as const

/** The verb that "not" follows, and that starts a question. */
function chooseHelper(
  verb: Verb | undefined,
  person: Person,
  tense: Mood['tense'],
  modal: string | undefined,
): string {
  if (tense === 'will') return 'will'
  if (modal !== undefined && tense === 'is') return modal
  // In the past, "can" is "was able to".
  const helper = verb && modal === undefined ? 'do' : 'be'
  return FORMS_OF_HELPERS[helper][tense][person]
}

/** The "be able to book" of "will be able to book". Nothing, where the helper is the only verb. */
function printVerbsAfterHelper(
  verb: Verb | undefined,
  tense: Mood['tense'],
  modal: string | undefined,
): string | undefined {
  const isOnlyBe = !verb && modal === undefined && tense !== 'will'
  if (isOnlyBe) return undefined
  const main = verb ? inflect(verb, 'base') : 'be'
  if (modal === undefined || tense === 'is') return main
  return spaced(paraphraseModal(modal, tense), main)
}

/** "Can" and "must" have no past and no future of their own. */
function paraphraseModal(modal: string, tense: 'ed' | 'will'): string {
  if (modal === 'must') return tense === 'will' ? 'have to' : 'required to'
  return tense === 'will' ? 'be able to' : 'able to'
}
