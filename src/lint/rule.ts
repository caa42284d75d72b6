import type { FeatureFile } from '../parser/gherkin/feature.js'
import type { Place } from '../parser/source.js'
import type { Role } from '../parser/step/head.js'
import type { Range, Step } from '../parser/step/syntax.js'
import type { Severity } from './finding.js'

export interface Rule<Name extends string = string> {
  readonly name: Name
  readonly severity: Severity
  /** Markdown for docs/rules.md. The first sentence must stand alone. */
  readonly description: string
  /** What `--fix` does. */
  readonly fixes?: string
  /** The lines of a scenario. Tests check that the first breaks the rule and the second doesn't. */
  readonly example?: { readonly wrong: string; readonly right: string }
}

export interface Problem {
  readonly message: string
  readonly remedy: string
}

export interface Edit extends Range {
  readonly text: string
}

export interface StepProblem extends Range, Problem {
  readonly edits?: readonly Edit[]
}

export interface StepContext {
  readonly role: Role | undefined
  readonly needsHeader: boolean
  /** Outside Gherkin a sentence need not be a step. */
  readonly free: boolean
}

export interface StepRule<Name extends string = string> extends Rule<Name> {
  /** After this rule's first problem nothing more is said of the step: one cause, one finding. */
  readonly stops?: true
  readonly gherkinOnly?: true
  check(step: Step, context: StepContext): StepProblem[]
}

export interface FileProblem extends Place, Problem {}

export interface FileRule<Name extends string = string> extends Rule<Name> {
  check(feature: FeatureFile): FileProblem[]
}

export function at({ start, end }: Range, message: string, remedy: string): StepProblem {
  return { start, end, message, remedy }
}

export function wholeOf(step: Step): Range {
  return { start: 0, end: step.text.length }
}
