// The shapes of the rules on a file, on scenarios and on bindings. A rule has the checks that it needs, and the
// linter calls each at its moment. For the rules on one step's wording, see grammar/rule.ts.
import type { Examples } from '@cucumber/messages'
import type { RuleInfo, Severity, StepProblem } from '../grammar/rule.js'
import type { FeatureFile, FeatureStep } from '../parser/gherkin/feature.js'
import type { Expansion } from '../parser/gherkin/outline.js'
import type { LineEdit, Place } from '../parser/source.js'
import type { Step } from '../parser/step/syntax.js'
import type { Binding } from '../steps/binding/binder.js'
import type { StepUse } from '../steps/binding/step-use.js'
import type { SuiteDefinitions } from '../steps/binding/suite-definitions.js'
import type { SourceDefinition } from '../steps/definitions/source-definition.js'
import type { Problem } from '../text/problem.js'
import type { DefinitionUsage } from './definition-usage.js'
import type { DisableComment } from './disable-comments.js'
import type { PositiveChecks } from './positive-checks.js'

export interface FileProblem extends Place, Problem {}

export interface PlacedProblem extends Place, Problem {
  readonly subject: string
  /** For a finding in an Examples cell: a comment above the step covers it too. */
  readonly stepLine?: number
  readonly fix?: LineEdit | undefined
  readonly suggestion?: string | undefined
}

/** Why a file's text could not be had. */
export type UnreadReason = 'binary' | 'too-large'

export interface ExamplesProblem extends StepProblem {
  /** The rows of those Examples are then not linted: they would only repeat the problem. */
  readonly stopsRows: boolean
}

export interface CommentContext {
  readonly ruleNames: readonly string[]
  /** False for a rule that this run could not have reported. */
  readonly canReport: (rule: string) => boolean
}

export interface FileRule<Name extends string = string> extends RuleInfo<Name> {
  /** Its findings mean that steps went unlinted, so a baseline never accepts one. */
  readonly hidesSteps?: true
  checkUnreadFile?(reason: UnreadReason): Problem | undefined
  checkFeature?(feature: FeatureFile): FileProblem[]
  /** Before a step is parsed. With a problem here, it never is. */
  checkStepText?(text: string): Problem | undefined
  /** A step of an outline, with one of its Examples tables. Ranges are in the step's own text. */
  checkExamples?(template: Step, examples: Examples): ExamplesProblem[]
  /** A step of an outline, with one row substituted. Ranges are in the row's text. */
  checkRow?(template: Step, row: Expansion): StepProblem[]
  /** Each disable comment, once all the other checks of its file have run. */
  checkComment?(comment: DisableComment, context: CommentContext): Problem[]
}

export type RuleWithMax = 'long-scenario' | 'long-background' | 'long-chain'

/** What the rules on scenarios need of a project's settings. */
export interface ScenarioSettings {
  readonly severities: ReadonlyMap<string, Severity>
  readonly maxima: Readonly<Record<RuleWithMax, number>>
  readonly screenWords: readonly string[]
}

export interface ScenarioContext {
  readonly settings: ScenarioSettings
  readonly positives: PositiveChecks
  readonly isEnglish: (step: FeatureStep) => boolean
}

/** Advice on how scenarios are built. Each is off by default, and a review shows it all the same. */
export interface ScenarioRule<Name extends string = string> extends RuleInfo<Name> {
  checkScenarios(feature: FeatureFile, context: ScenarioContext): PlacedProblem[]
}

export interface DefinitionProblem extends Problem {
  readonly definition: Pick<SourceDefinition, 'place' | 'source'>
}

export interface BindingRule<Name extends string = string> extends RuleInfo<Name> {
  /** `checkDefinitions` then runs only when every step of the suite has been seen. */
  readonly needsWholeSuite?: true
  /** Each step that Cucumber would run, unless it already has an error. */
  checkUse?(use: StepUse, binding: Binding, definitions: SuiteDefinitions): Problem | undefined
  /** Once all the features are linted. */
  checkDefinitions?(definitions: SuiteDefinitions, usage: DefinitionUsage): DefinitionProblem[]
}
