// Drafts the family for an English sentence that the suite has no step for yet.
import { draftsFor, type Draft } from '../english/drafter/draft.js'
import { isForeign } from '../english/words/foreign.js'
import { countNegations } from '../english/words/negation.js'
import type { Glossary } from '../english/words/word.js'
import type { Role } from '../parser/step/head.js'
import { fillNumbers, numbersIn, slipInNumbers } from '../steps/patterns/numbered-values.js'
import { readPattern } from '../steps/patterns/validate-pattern.js'
import type { OwnWords } from './own-words.js'
import { typesOf } from './phrase.js'
import { doubtOnReadingBack } from './read-back.js'
import type { Statement } from './statement.js'
import type { Wording } from './wording.js'

export interface Vocabulary {
  readonly glossary: Glossary
  readonly ownWords: OwnWords
}

/** The best draft that is valid, and keeps each value and negation. Undefined if there is none. */
export function draftWording(
  statement: Statement,
  role: Role,
  { glossary, ownWords }: Vocabulary,
): Wording | undefined {
  const drafts = draftsFor({
    english: ownWords.keepTogether(statement.phrase.words),
    types: typesOf(statement.phrase),
    role,
    hasWhen: role === 'When',
  })
  for (const draft of drafts) {
    const wording = toWording(
      { ...draft, sumerish: ownWords.putInto(draft.sumerish) },
      statement,
      role,
    )
    if (!wording) continue
    const doubt = draft.doubt ?? doubtOnReadingBack(wording, role, glossary)
    return { ...wording, doubts: doubt === undefined ? [] : [doubt] }
  }
  return undefined
}

function toWording({ sumerish }: Draft, statement: Statement, role: Role): Wording | undefined {
  const { words, values } = statement.phrase
  const numbers = numbersIn(sumerish)
  const keepsValues = numbers.length === values.length && !slipInNumbers(sumerish, values.length)
  const keepsNegations = isForeign(words) || countNegations(sumerish) === countNegations(words)
  if (!keepsValues || !keepsNegations) return undefined

  const types = typesOf(statement.phrase)
  const pattern = readPattern(
    role,
    fillNumbers(sumerish, (number) => `{${types[number - 1] ?? ''}}`),
  )
  if ('message' in pattern) return undefined
  const slots = values.map((_, index) => ({ parameters: [numbers.indexOf(index + 1)] }))
  // The draft is of the positive sentence, which has no wait.
  return { pattern, slots, statement: { ...statement, isNegated: false, wait: undefined } }
}
