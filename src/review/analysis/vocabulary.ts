import { FILLERS, suffixForWord } from '../../parser/step/loose-words.js'
import type { Review } from '../model.js'
import type { StepWording } from './wording.js'

/** The words of grammar say nothing of the business. */
const GRAMMAR = new Set([
  ...FILLERS,
  ...'and as by for it its of or that there this with'.split(' '),
])

/** The suite's words, commonest first, each with the number of steps that use it. */
export function vocabularyOf(wordings: readonly StepWording[]): Review['vocabulary'] {
  const counts = new Map<string, number>()
  for (const { words, steps } of wordings) {
    for (const word of new Set(words)) counts.set(word, (counts.get(word) ?? 0) + steps.length)
  }
  // A word that stands for a suffix, such as "my" or "not", is grammar too.
  return [...counts]
    .filter(([word]) => !GRAMMAR.has(word) && !suffixForWord(word))
    .sort(([a, countA], [b, countB]) => countB - countA || (a < b ? -1 : 1))
    .map(([word, count]) => ({ word, count }))
}
