// A clause, and how its verb is conjugated for tense, negation and questions.
import type { Course } from '../../parser/step/waits.js'
import { inflect, type Verb } from '../words/inflect.js'
import { countOfNoun, isPlural, namesOf, printNoun, spaced, type Noun } from './noun.js'
import { simpleVerb } from './predicate.js'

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

export function conjugate(
  clause: Clause,
  mood: Mood,
  modal: string | undefined,
  adverbs: readonly string[],
): string {
  if (mood.course === 'stays') return stays(clause, modal, adverbs)
  if (mood.course === 'stops') return stops(clause, modal, adverbs)
  const { subject, verb, thing } = clause
  const { tense, negated, asks } = mood
  const about = subject === 'there' ? thing : typeof subject === 'string' ? undefined : subject
  const form = subject === 'I' ? 'I' : about && isPlural(about) ? 'many' : 'one'
  const isIndefinite = isIndefiniteThing(clause)
  // "All the jobs are not done" could mean "none" or "not all".
  const deniesAll = negated && isAboutAll(clause)
  const not = negated && !isIndefinite && !deniesAll && subject !== 'someone'
  const who =
    subject === 'someone' && negated
      ? 'no one'
      : typeof subject === 'string'
        ? subject
        : spaced(
            deniesAll && 'not',
            printNoun(subject).replace(/^each(?= )/, deniesAll ? 'every' : 'each'),
          )
  const isDefinite = subject !== 'there' && thing !== undefined && namesOf(thing).length > 0
  const rest = spaced(
    thing && printNoun(thing, isIndefinite && negated ? 'no' : isDefinite ? 'the' : 'a'),
    clause.rest,
  )

  const helper = helperFor(verb, form, tense, modal)
  if (verb && modal === undefined && tense !== 'will' && !not && !asks)
    return spaced(
      who,
      ...adverbs,
      inflect(verb, tense === 'ed' ? 'past' : form === 'one' ? 'third' : 'base'),
      rest,
    )
  const main = verb ? inflect(verb, 'base') : (modal !== undefined || tense === 'will') && 'be'
  const able =
    modal !== undefined &&
    tense !== 'is' &&
    (modal === 'must'
      ? tense === 'will'
        ? 'have to'
        : 'required to'
      : tense === 'will'
        ? 'be able to'
        : 'able to')
  const opening = asks ? [helper, who] : [who, helper]
  return spaced(...opening, not && 'not', ...adverbs, able, main, rest).replace(
    `${who} can not `,
    () => `${who} cannot `,
  )
}

function isAboutAll({ subject }: Clause): boolean {
  return typeof subject !== 'string' && /^(?:all|both|each|every)$/.test(subject.quantifier ?? '')
}

const STAY = simpleVerb('stay')

/** "The door stays open". Where the clause has a verb of its own, "my cart still has 2 items". */
function stays(clause: Clause, modal: string | undefined, adverbs: readonly string[]): string {
  const others = adverbs.filter((adverb) => adverb !== 'still')
  if (clause.verb || modal !== undefined || clause.subject === 'there')
    return conjugate(clause, PRESENT, modal, ['still', ...others])
  return conjugate({ ...clause, verb: STAY }, PRESENT, modal, others)
}

/** "The door is no longer open". Where that could mislead, "not all the jobs are waiting anymore". */
function stops(clause: Clause, modal: string | undefined, adverbs: readonly string[]): string {
  if (isAboutAll(clause) || clause.subject === 'someone' || modal === 'must')
    return `${conjugate(clause, { ...PRESENT, negated: true }, modal, adverbs)} anymore`
  const hasAny = clause.thing && isPlural(clause.thing) && isIndefiniteThing(clause)
  const thing = hasAny ? { ...clause.thing, quantifier: 'any' } : clause.thing
  return conjugate({ ...clause, thing }, PRESENT, modal, ['no longer', ...adverbs])
}

function isIndefiniteThing({ subject, thing }: Clause): boolean {
  if (!thing || countOfNoun(thing) || thing.quantifier || thing.isShown || thing.isDenied)
    return false
  return subject === 'there' || namesOf(thing).length === 0
}

function helperFor(
  verb: Verb | undefined,
  form: 'I' | 'one' | 'many',
  tense: Mood['tense'],
  modal: string | undefined,
): string {
  if (tense === 'will') return 'will'
  if (modal !== undefined && tense === 'is') return modal
  if (verb && modal === undefined) return tense === 'ed' ? 'did' : form === 'one' ? 'does' : 'do'
  if (tense === 'ed') return form === 'many' ? 'were' : 'was'
  return { I: 'am', one: 'is', many: 'are' }[form]
}
