// A step's role, from the types of the scenario's steps. playwright-bdd keeps those in `$bddContext`,
// which it types but doesn't document.
import { dialectOf, LANGUAGES } from '../../parser/gherkin/dialects.js'
import { roleOfKeywordType } from '../../parser/gherkin/roles.js'
import type { Role } from '../../parser/step/head.js'

export interface StepData {
  /** That of Cucumber's pickle: And and But have the type before them, and `*` has none. */
  readonly keywordType: string | undefined
  readonly textWithKeyword: string
  readonly isBg?: boolean
}

export function roleOfStep(steps: readonly StepData[], index: number): Role | undefined {
  const [step, previous] = [steps[index], steps[index - 1]]
  const own = roleOfKeywordType(step?.keywordType)
  if (own || !step || !previous) return own
  // Only And and But continue a Background.
  const opensScenario = previous.isBg === true && step.isBg !== true
  return opensScenario && !startsWithConjunction(step.textWithKeyword)
    ? undefined
    : roleOfStep(steps, index - 1)
}

/** The file's dialect isn't known here, so the word must be nothing but And or But in any. */
function startsWithConjunction(text: string): boolean {
  const dialects = LANGUAGES.map(dialectOf)
  const startsWithOneOf = (keywords: readonly string[]): boolean =>
    keywords.some((keyword) => text.startsWith(keyword))
  return (
    dialects.some(({ and, but }) => startsWithOneOf([...and, ...but])) &&
    !dialects.some(({ given, when, then }) => startsWithOneOf([...given, ...when, ...then]))
  )
}
