import { headOf } from '../parser/step/head.js'
import { isLooseEnglish } from '../parser/step/loose-words.js'
import { parseStep } from '../parser/step/parse-step.js'
import { ANY_ROLE, checkStep } from './check-step.js'

/** Whether a step is meant as English, rather than as Sumerish with or without a mistake. */
export function isEnglishStep(
  text: string,
  [firstProblem] = checkStep(parseStep(text), ANY_ROLE),
): boolean {
  if (!firstProblem) return false
  // A suggestion means that the text looks like misspelled Sumerish.
  if (firstProblem.rule.name === 'not-sumerish') return !firstProblem.suggestion
  // English can hold a suffix by chance, as "the logged-in user" does, and even a head: "a to-do".
  const step = parseStep(text.replace(/\bto-do\b/gi, 'todo'))
  return !headOf(step) && step.chains.some(isLooseEnglish)
}
