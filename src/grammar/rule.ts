// What every rule says of itself, and the shape of a rule on one step's wording.
import type { Role } from '../parser/step/head.js'
import type { Range, Step } from '../parser/step/syntax.js'
import type { Edit } from '../text/edits.js'
import type { Problem } from '../text/problem.js'

export type Severity = 'error' | 'warning'

export interface RuleInfo<Name extends string = string> {
  readonly name: Name
  /** The level that it has unless the configuration sets another. */
  readonly severity: Severity
  /** It is off until the configuration gives it a level. */
  readonly offByDefault?: true
  /** One sentence of Markdown, for docs/rules.md, SARIF and the JSON Schema. */
  readonly summary: string
  /** The sentences that follow the summary. */
  readonly details?: string
  /** A Markdown table that follows both. */
  readonly table?: string
  /** What `--fix` does. */
  readonly fixes?: string
  /** The lines of a scenario. Tests check that the first breaks the rule and the second doesn't. */
  readonly example?: { readonly wrong: string; readonly right: string }
}

/** All that a rule says of itself, as Markdown. */
export function descriptionOf({
  summary,
  details,
  table,
}: Pick<RuleInfo, 'summary' | 'details' | 'table'>): string {
  const paragraph = details ? `${summary} ${details}` : summary
  return table ? `${paragraph}\n\n${table}` : paragraph
}

/** A problem in a stretch of one step's text. */
export interface StepProblem extends Range, Problem {
  /** What `--fix` changes. */
  readonly edits?: readonly Edit[]
  /** What was probably meant, where the stretch looks like a slip. */
  readonly suggestion?: string
}

export interface StepContext {
  readonly role: Role | undefined
  readonly needsHeader: boolean
  /** Outside Gherkin a sentence need not be a step. */
  readonly free: boolean
}

export interface StepRule<Name extends string = string> extends RuleInfo<Name> {
  /** After this rule's first problem nothing more is said of the step: one cause, one finding. */
  readonly stops?: true
  readonly gherkinOnly?: true
  /** A step that breaks this rule still runs and has a reading, and no pattern is refused for it. */
  readonly leavesStepValid?: true
  check(step: Step, context: StepContext): StepProblem[]
}

/** A problem at a range of the step's text. */
export function at({ start, end }: Range, message: string, remedy: string): StepProblem {
  return { start, end, message, remedy }
}

/** The range of a step's whole text. */
export function wholeOf(step: Step): Range {
  return { start: 0, end: step.text.length }
}
