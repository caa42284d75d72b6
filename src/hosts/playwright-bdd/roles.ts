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
  readonly gherkinStepLine?: number
}

/** The role of the step at `index`. A step whose type gives none, such as `*`, takes the role before it. */
export function roleOfStep(steps: readonly StepData[], index: number): Role | undefined {
  const step = steps[index]
  const previous = steps[index - 1]
  const own = roleOfKeywordType(step?.keywordType)
  if (own || !step || !previous) return own
  // Only And and But continue a Background.
  const opensScenario = previous.isBg === true && step.isBg !== true
  if (opensScenario && !startsWithConjunction(step.textWithKeyword)) return undefined
  return roleOfStep(steps, index - 1)
}

/**
 * Whether a step starts with And or But. The file's dialect isn't known here, so the keyword must
 * mean that in every dialect that has it.
 */
function startsWithConjunction(text: string): boolean {
  const meanings = [...meaningsOfKeywords()]
    .filter(([keyword]) => text.startsWith(keyword))
    .flatMap(([, ofKeyword]) => [...ofKeyword])
  return meanings.length > 0 && meanings.every((meaning) => meaning === 'Conjunction')
}

/** The keyword before `text`, such as `Given `. Undefined, if `step` is not a step with this text. */
export function keywordOf(step: StepData | undefined, text: string): string | undefined {
  if (typeof step?.textWithKeyword !== 'string' || !step.textWithKeyword.endsWith(text))
    return undefined
  const keyword = step.textWithKeyword.slice(0, -text.length)
  return meaningsOfKeywords().has(keyword) ? keyword : undefined
}

/** Whether some dialect gives a keyword the type that playwright-bdd says it has. */
export function fitsItsKeyword(
  keyword: string,
  step: StepData | undefined,
  previous: StepData | undefined,
): boolean {
  const meanings = meaningsOfKeywords().get(keyword) ?? new Set()
  const type = step?.keywordType
  if (type === undefined) return false
  // And and But take the type of the step before them.
  const repeatsPreviousType = type === (previous?.keywordType ?? 'Unknown')
  if (meanings.has('Conjunction') && repeatsPreviousType) return true
  // A keyword with several meanings in its dialect, such as `*`, has no type.
  if (type === 'Unknown') return meanings.size > 1
  return type !== 'Conjunction' && meanings.has(type)
}

let meaningsByKeyword: Map<string, Set<string>> | undefined

/** Each step keyword of any dialect, with all the types that it can have. */
function meaningsOfKeywords(): Map<string, Set<string>> {
  if (meaningsByKeyword) return meaningsByKeyword
  meaningsByKeyword = new Map()
  for (const { given, when, then, and, but } of LANGUAGES.map(dialectOf)) {
    const byType = { Context: given, Action: when, Outcome: then, Conjunction: [...and, ...but] }
    for (const [type, keywords] of Object.entries(byType)) {
      for (const keyword of keywords) {
        const meanings = meaningsByKeyword.get(keyword) ?? new Set<string>()
        meanings.add(type)
        meaningsByKeyword.set(keyword, meanings)
      }
    }
  }
  return meaningsByKeyword
}

/** A step's text without its keyword. The longest keyword that fits is taken, as Gherkin does. */
export function withoutKeyword({ textWithKeyword }: StepData): string {
  let keywordLength = 0
  for (const keyword of meaningsOfKeywords().keys()) {
    if (textWithKeyword.startsWith(keyword)) keywordLength = Math.max(keywordLength, keyword.length)
  }
  return textWithKeyword.slice(keywordLength).trim()
}
