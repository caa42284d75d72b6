// A clause, and how its verb is conjugated for tense, negation and questions.
import type { Course } from '../../parser/step/waits.js'
import { inflect, simpleVerb, type Verb, type VerbForm } from '../words/inflect.js'
import { UNIVERSAL_QUANTIFIERS } from '../words/word-lists.js'
import { joinPhrases } from './join-phrases.js'
import { findCount, findLastWord, hasName, isPlural, type Noun } from './noun.js'
import { printNoun } from './print-noun.js'

export interface Mood {
  /** An action is told in the present. */
  readonly tense: 'is' | 'ed' | 'will'
  readonly negated: boolean
  readonly isQuestion: boolean
  /** A step that says "stays" or "no longer" is told in the present. */
  readonly course?: Course | undefined
}

export const PRESENT: Mood = { tense: 'is', negated: false, isQuestion: false }

/** A sentence apart from its mood. */
export interface Clause {
  /** `there` takes its number from `thing`. */
  readonly subject: Noun | 'I' | 'it' | 'there' | 'someone'
  /** Undefined where the verb is "to be". */
  readonly verb?: Verb | undefined
  /** What it says of the subject, before the things with links. */
  readonly afterVerb?: string | undefined
  /** What there is, or what the subject has. It takes the negation, as in "has no items". */
  readonly thing?: Noun | undefined
}

/** What a verb agrees with: "I am", "it is", "they are". */
type Person = 'I' | 'singular' | 'plural'

const STAY = simpleVerb('stay')

/**
 * Prints a clause in its tense, negated or as a question where the mood says so: "the payment did
 * not fail". `modal` is "can", "may" or "must".
 */
export function conjugate(
  clause: Clause,
  mood: Mood,
  modal: string | undefined,
  adverbs: readonly string[],
): string {
  if (mood.course === 'stays') return sayItStays(clause, modal, adverbs)
  if (mood.course === 'stops') return sayItStops(clause, modal, adverbs)

  const { verb } = clause
  const { tense, negated, isQuestion } = mood
  const person = findPerson(clause)
  const printed = negated ? printDeniedSubject(clause) : printSubject(clause)
  // What "can" says of a plural holds for its whole kind: "guests cannot pay".
  const isKind =
    modal !== undefined && typeof clause.subject === 'object' && isWholeKind(clause.subject)
  const subject = isKind ? printed.replace(/^(only )?the /, '$1') : printed
  const ending = joinPhrases(printThing(clause, mood), clause.afterVerb)
  const saysNot = negated && verbTakesNegation(clause)

  // "The payment failed" has no helper. "The payment did not fail" has one.
  const needsHelper = modal !== undefined || tense === 'will' || saysNot || isQuestion
  if (verb && !needsHelper)
    return joinPhrases(subject, ...adverbs, inflect(verb, chooseVerbForm(person, tense)), ending)

  const helper = chooseHelper(verb, person, tense, modal)
  const opening = isQuestion ? [helper, subject] : [subject, helper]
  const verbs = printVerbsAfterHelper(verb, tense, modal)
  // "Is not still open" would say that it has closed.
  const isStillNot = saysNot && adverbs.includes('still')
  const others = adverbs.filter((adverb) => !isStillNot || adverb !== 'still')
  if (isStillNot) opening.splice(verb && !isQuestion ? 1 : 2, 0, 'still')
  const sentence = joinPhrases(...opening, saysNot ? 'not' : undefined, ...others, verbs, ending)
  // The replacement is a function, so that a `$` in the subject stays as it is.
  const start = isStillNot ? `${subject} still` : subject
  return sentence.replace(`${start} can not `, () => `${start} cannot `)
}

/**
 * Prints a clause that must stay true: "the door stays open". With a verb of its own, it gets a
 * "still" instead: "my cart still has 2 items".
 */
function sayItStays(clause: Clause, modal: string | undefined, adverbs: readonly string[]): string {
  const others = adverbs.filter((adverb) => adverb !== 'still')
  if (clause.verb || modal !== undefined || clause.subject === 'there')
    return conjugate(clause, PRESENT, modal, ['still', ...others])
  return conjugate({ ...clause, verb: STAY }, PRESENT, modal, others)
}

/**
 * Prints a clause that must stop being true: "the door is no longer open". Where "no longer" could
 * mislead, it gets "anymore" instead: "not all the jobs are waiting anymore".
 */
function sayItStops(clause: Clause, modal: string | undefined, adverbs: readonly string[]): string {
  if (isAboutAll(clause) || clause.subject === 'someone' || modal === 'must')
    return `${conjugate(clause, { ...PRESENT, negated: true }, modal, adverbs)} anymore`
  // "My cart no longer has any items".
  const takesAny = clause.thing && isPlural(clause.thing) && hasIndefiniteThing(clause)
  const thing = takesAny ? { ...clause.thing, quantifier: 'any' } : clause.thing
  return conjugate({ ...clause, thing }, PRESENT, modal, ['no longer', ...adverbs])
}

function isWholeKind(noun: Noun): boolean {
  return noun.isMany && findLastWord(noun)?.isPerson === true && !hasName(noun)
}

/** What the clause's verb agrees with. After "there", that is the thing: "there are 2 orders". */
function findPerson({ subject, thing }: Clause): Person {
  if (subject === 'I') return 'I'
  const agreesWith = subject === 'there' ? thing : subject
  return typeof agreesWith === 'object' && isPlural(agreesWith) ? 'plural' : 'singular'
}

function printSubject({ subject }: Clause): string {
  return typeof subject === 'string' ? subject : printNoun(subject)
}

/**
 * Prints the subject of a negated clause. Some subjects take the negation: "no one", "not every
 * job".
 */
function printDeniedSubject(clause: Clause): string {
  if (clause.subject === 'someone') return 'no one'
  const subject = printSubject(clause)
  if (isAboutAny(clause))
    return subject.replace(/^anything/, 'nothing').replace(/^anyone/, 'no one')
  if (!isAboutAll(clause)) return subject
  // "All the jobs are not done" could mean "none" or "not all". And "not each" is no English.
  return joinPhrases('not', subject.replace(/^each(?= )/, 'every'))
}

/** Prints what there is, or what the subject has, with its article: "an error", "no items". */
function printThing(clause: Clause, { negated }: Mood): string | undefined {
  const { subject, thing } = clause
  if (!thing) return undefined
  if (negated && hasIndefiniteThing(clause)) return printNoun(thing, 'no')
  const isDefinite = subject !== 'there' && hasName(thing)
  return printNoun(thing, isDefinite ? 'the' : 'a')
}

/**
 * Whether a negated clause has its "not" at the verb. The negation can instead go with the thing,
 * "has no items", or with the subject, "not all" and "no one".
 */
function verbTakesNegation(clause: Clause): boolean {
  const subjectTakesIt = isAboutAll(clause) || isAboutAny(clause) || clause.subject === 'someone'
  return !hasIndefiniteThing(clause) && !subjectTakesIt
}

/** Whether the subject is "anything" or "anyone". */
function isAboutAny(clause: Clause): boolean {
  return /^any(?:thing|one)\b/.test(printSubject(clause))
}

/** Whether the subject has "all", "both", "each" or "every". */
function isAboutAll({ subject }: Clause): boolean {
  return typeof subject !== 'string' && UNIVERSAL_QUANTIFIERS.has(subject.quantifier ?? '')
}

/**
 * Whether the clause has a thing, and doesn't say which or how many: "there is an error", "my cart
 * has items".
 */
function hasIndefiniteThing({ subject, thing }: Clause): boolean {
  if (!thing) return false
  if (findCount(thing) || thing.quantifier || thing.standsForArgument || thing.isDenied)
    return false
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

/** The helper verb, which "not" follows and which starts a question: "is", "did", "will", "can". */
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

/**
 * The verbs that follow the helper: the "be able to book" of "will be able to book". There are none
 * where the helper is the only verb, as in "is open".
 */
function printVerbsAfterHelper(
  verb: Verb | undefined,
  tense: Mood['tense'],
  modal: string | undefined,
): string | undefined {
  const isOnlyBe = !verb && modal === undefined && tense !== 'will'
  if (isOnlyBe) return undefined
  const main = verb ? inflect(verb, 'base') : 'be'
  if (modal === undefined || tense === 'is') return main
  return joinPhrases(paraphraseModal(modal, tense), main)
}

/** The words for a modal after "was" or "will", since "can" and "must" have no past or future. */
function paraphraseModal(modal: string, tense: 'ed' | 'will'): string {
  if (modal === 'must') return tense === 'will' ? 'have to' : 'required to'
  return tense === 'will' ? 'be able to' : 'able to'
}
