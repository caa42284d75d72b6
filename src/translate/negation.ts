// Takes the negation out of an English sentence, so that one check serves it and its opposite.
import { readClause } from '../english/drafter/clause.js'
import { isPlural } from '../english/drafter/plurals.js'
import { splitIntoThings } from '../english/drafter/linked-things.js'
import { tokenise } from '../english/drafter/tokenise.js'
import { isWord, type Token } from '../english/drafter/tokens.js'
import { chooseIndefiniteArticle, inflect, simpleVerb } from '../english/words/inflect.js'
import { usageOf } from '../english/words/lexicon.js'
import { countNegations, withApostrophes } from '../english/words/negation.js'
import { typesOf, type Phrase } from './phrase.js'

/** Each finds a negation of a verb, and says what stands there without it. The first to match counts. */
const VERB_NEGATIONS: readonly (readonly [RegExp, (...match: string[]) => string])[] = [
  [/\b(?:cannot|can't)\b/i, () => 'can'],
  [/\bwon't\b/i, () => 'will'],
  [/\bunable\b/i, () => 'able'],
  [/\bdo(?: not|n't) /i, () => ''],
  [/\bdoes(?: not|n't) (\w+)/i, (_, verb = '') => inflect(simpleVerb(verb), 'third')],
  [/\bdid(?: not|n't) (\w+)/i, (_, verb = '') => inflect(simpleVerb(verb), 'past')],
  [/n't\b| (?:not|never|no longer)\b/i, () => ''],
]

/**
 * The words of a phrase without the negation of its main clause: "the door is open" for "the door
 * is not open", and "there is an error" for "there is no error". Undefined if it has none.
 */
export function withoutNegation(phrase: Phrase): string | undefined {
  const words = withApostrophes(phrase.words).replaceAll('’', "'")
  if (countNegations(words) === 0) return undefined
  const clauseOf = (text: string): ReturnType<typeof readClause> =>
    readClause(tokenise(text, typesOf(phrase)))

  const { negations, subject, rest } = clauseOf(words)
  if (negations === 0) return withoutNo(words, subject.length > 0 ? [subject, rest] : [rest])

  const positives = VERB_NEGATIONS.map(([negation, positive]) => words.replace(negation, positive))
  const positive = positives.find((text) => clauseOf(text).negations === negations - 1)
  // "Any" and "anymore" belong to the negation.
  return positive?.replace(/ any ?more\b(?! \w)| any longer\b/i, '').replace(/\bany (?!of\b)/i, '')
}

/** Drops the "no" that opens one of the clause's `parts`, or puts "a" in its place. */
function withoutNo(words: string, parts: readonly (readonly Token[])[]): string | undefined {
  const part = parts.find(([first]) => first?.word === 'no')
  const no = /\bno (?!(?:more|less|fewer|later|earlier) than\b|one\b)(?=(\S+))/i.exec(words)
  if (!part || !no) return undefined

  const noun = splitIntoThings(part)[0]?.tokens.findLast(isWord)
  const takesArticle = noun && !isPlural(noun) && !usageOf(noun.word).isUncountable
  const article = takesArticle ? `${chooseIndefiniteArticle(no[1] ?? '')} ` : ''
  return words.slice(0, no.index) + article + words.slice(no.index + no[0].length)
}
