// A name for a function that several definitions share, from the English of their steps.
import type { EnglishClause } from '../../english/drafter/clause.js'
import { splitIntoThings } from '../../english/drafter/linked-things.js'
import { isGrammarWord, isWord, type Token } from '../../english/drafter/tokens.js'
import { inflect, simpleVerb } from '../../english/words/inflect.js'
import { capitalise } from '../../text/capitalise.js'
import type { Target } from '../phrasebook/build-target.js'

const USUAL_WORDS = 4
const MAX_WORDS = 6
const MAX_WORDS_OF_THING = 2
const MAX_VERBS = 2
const IDENTIFIER = /^\p{ID_Start}\p{ID_Continue}*$/u

/**
 * An unused name, such as `checkFileExists` or `lockOrUnlockDoor`. It has only the words that hold
 * for every call of the function, and more of them where fewer are taken.
 */
export function nameForFunction(targets: readonly Target[], taken: Set<string>): string {
  const clauses = targets.map(({ phrase }) => phrase.statement.clause)
  const isCheck = targets.every(({ definition }) => definition.side === 'check')
  const all = isCheck ? wordsForCheck(clauses) : wordsForDoer(clauses)
  // A word that the function is told, as by `(stdout|stderr)`, may be another in the next call.
  const told = targets
    .flatMap(({ phrase }) => phrase.argumentSources)
    .flatMap((source) =>
      'constant' in source ? String(source.constant).toLowerCase().split(' ') : [],
    )
  const [opening = '', ...others] = new Set(all)
  const words = [
    told.includes(opening) ? 'handle' : opening,
    ...others.filter((word) => !told.includes(word)),
  ].filter((word) => IDENTIFIER.test(word))
  const nameWith = (count: number): string => {
    const [first = 'shared', ...later] = words.slice(0, count)
    // A single word could be a reserved word, or hide a global.
    return first + (later.map(capitalise).join('') || 'Step')
  }
  let count = USUAL_WORDS
  while (count < MAX_WORDS && taken.has(nameWith(count))) count++
  return unusedName(nameWith(count), taken)
}

function wordsForCheck(clauses: readonly EnglishClause[]): string[] {
  const subject = sharedWords(clauses, ({ subject: tokens }) => thingWords(tokens))
  const verb = sharedWords(clauses, (clause) => {
    if (clause.form === 'passive') return [inflect(simpleVerb(clause.verb), 'participle')]
    const hasOwnVerb = clause.form === 'active' && clause.subject.length > 0
    return hasOwnVerb ? [inflect(simpleVerb(clause.verb), 'third')] : []
  })
  return ['check', ...subject, ...verb, ...sharedWords(clauses, ({ rest }) => thingWords(rest))]
}

function wordsForDoer(clauses: readonly EnglishClause[]): string[] {
  const objects = sharedWords(clauses, ({ rest }) => thingWords(rest))
  const subjects = sharedWords(clauses, ({ subject }) => thingWords(subject))
  if (clauses.some(({ form }) => form !== 'active')) return ['set', 'up', ...subjects, ...objects]
  const verbs = [...new Set(clauses.map(({ verb }) => verb))]
  const verb = verbs.length > MAX_VERBS ? 'handle' : verbs.map(capitalise).join('Or')
  return [
    verb.charAt(0).toLowerCase() + verb.slice(1),
    ...(objects.length > 0 ? objects : subjects),
  ]
}

/** The words that `wordsOf` finds in every clause. */
function sharedWords(
  clauses: readonly EnglishClause[],
  wordsOf: (clause: EnglishClause) => string[],
): string[] {
  const [first = [], ...others] = clauses.map(wordsOf)
  return first.filter((word) => others.every((words) => words.includes(word)))
}

/** The last words of each thing, which name it: "running command", of "the long running command". */
function thingWords(tokens: readonly Token[]): string[] {
  return splitIntoThings(tokens).flatMap((thing) => {
    const words = thing.tokens.filter(isWord).map(({ word }) => word)
    return words.filter((word) => !isGrammarWord(word)).slice(-MAX_WORDS_OF_THING)
  })
}

/** The wanted name, with a number after it if it is taken. The result is added to `taken`. */
export function unusedName(wanted: string, taken: Set<string>): string {
  let name = wanted
  for (let count = 2; taken.has(name); count++) name = `${wanted}${count}`
  taken.add(name)
  return name
}
