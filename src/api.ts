// The library's functions: text in, data out. They hide the classes that the hosts share.
import { readingOf } from './english/reader/reading.js'
import { toGlossary } from './english/words/word.js'
import { applyFixes } from './lint/apply-fixes.js'
import { withoutDetails, type Finding } from './lint/finding.js'
import { Linter } from './lint/linter.js'
import type { RuleSettings } from './lint/settings.js'
import { withTranslations } from './lint/translate-findings.js'
import { parseDocument } from './parser/document.js'
import { placeOfStep, readFeature, type FeatureOptions } from './parser/gherkin/feature.js'
import { expand } from './parser/gherkin/outline.js'
import type { Role } from './parser/step/head.js'
import { parseStep } from './parser/step/parse-step.js'
import type { BindingStatus } from './steps/binding/binder.js'
import { argumentsOf, type Argument } from './steps/binding/step-use.js'
import { SuiteDefinitions } from './steps/binding/suite-definitions.js'
import { summariseDefinition, type SourceFile } from './steps/definitions/source-definition.js'
import { addStubs } from './steps/stubs/add-to-file.js'
import { planStubs } from './steps/stubs/plan-stubs.js'
import { TwinFamilies } from './lint/twin-families.js'
import { Adviser } from './translate/advice.js'

export interface LocatedStep {
  readonly keyword: string
  /** In an outline, with one Examples row substituted. */
  readonly text: string
  readonly role: Role | undefined
  readonly line: number
  /** Where the text starts, after the keyword. */
  readonly column: number
  /** The line of that Examples row. */
  readonly rowLine: number | undefined
  /** The data table or doc string that follows it. */
  readonly arguments: readonly Argument[]
}

export interface ParsedFeature {
  readonly steps: readonly LocatedStep[]
  /** What Gherkin refused. There are no steps then. */
  readonly error: { readonly line: number; readonly message: string } | undefined
}

/** The steps of a feature file as Cucumber runs them: an outline's step comes once for each Examples row. */
export function parseFeature(text: string, options: FeatureOptions = {}): ParsedFeature {
  const { source, blocks, error } = readFeature(text, options)
  const writtenSteps = blocks.flatMap((block) => block.steps)
  const steps = writtenSteps.flatMap(({ node, role, examples }) => {
    const { line, column } = placeOfStep(source, node)
    const step = { keyword: node.keyword.trim(), role, line, column, arguments: argumentsOf(node) }
    const isInOutline = examples.length > 0
    const uses = isInOutline ? expand(node.text, examples) : [{ text: node.text, row: undefined }]
    return uses.map(({ text, row }) => ({ ...step, text, rowLine: row?.location.line }))
  })
  return { steps, error }
}

export interface LintOptions extends FeatureOptions {
  readonly rules?: RuleSettings | undefined
  /** Files of step definitions. With them, undefined and ambiguous steps are reported too. */
  readonly definitions?: readonly SourceFile[] | undefined
}

/** The findings in one file's text, in order. */
export function lint(text: string, options: LintOptions = {}): Finding[] {
  const { rules, definitions: files } = options
  const definitions = files ? new SuiteDefinitions(files) : undefined
  const document = parseDocument(text, options)
  const { findings } = new Linter({ rules, definitions, Twins: TwinFamilies }).lint(document)
  const adviser = new Adviser(definitions, toGlossary())
  return withTranslations(findings, document, adviser).map(withoutDetails)
}

/** One file's text with every safe fix made. */
export function fix(text: string, options: Omit<LintOptions, 'definitions'> = {}): string {
  return applyFixes(text, lint(text, options))
}

export interface BindResult {
  /** `unknown` where a definition that can't be read without running it may serve the step. */
  readonly status: BindingStatus
  /** Those that run, or for any other status those that match the step's text. */
  readonly definitions: readonly {
    readonly path: string
    readonly line: number
    readonly pattern: string
  }[]
}

/** For each step, what cucumber-js would run. No definition's code is run to find out. */
export function bind(
  steps: readonly (Pick<LocatedStep, 'text'> & Partial<Pick<LocatedStep, 'role' | 'arguments'>>)[],
  definitions: readonly SourceFile[],
): BindResult[] {
  const suite = new SuiteDefinitions(definitions)
  return steps.map(({ text, role, arguments: stepArguments = [] }) => {
    const binding = suite.bind({ text, role, arguments: stepArguments })
    return { status: binding.status, definitions: binding.definitions.map(summariseDefinition) }
  })
}

export interface StubOptions {
  /** The definitions that exist already. */
  readonly definitions?: readonly SourceFile[] | undefined
  readonly language?: string | undefined
  /** JavaScript, not TypeScript. */
  readonly js?: boolean | undefined
}

/** An ES module with a stub for each undefined step that has no error. Empty if there is none. */
export function stubs(features: readonly SourceFile[], options: StubOptions = {}): string {
  const { definitions = [], language, js = false } = options
  const linter = new Linter({ keepUses: true })
  const uses = features.flatMap(
    ({ path, text }) => linter.lint(parseDocument(text, { path, language })).uses,
  )
  const plan = planStubs(uses, new SuiteDefinitions(definitions).valid)
  const emptyFile = { path: 'steps.ts', text: '' }
  return addStubs(emptyFile, plan.stubs, { typed: !js, commonJs: false })
}

export interface GlossOptions {
  /** A team's own words for roots, such as `{ sku: 'stock number' }`. */
  readonly glossary?: Readonly<Record<string, string>> | undefined
}

/** A step in English, or `undefined` if the step has an error. */
export function gloss(text: string, options: GlossOptions = {}): string | undefined {
  return readingOf(parseStep(text), { glossary: toGlossary(options.glossary) })?.text
}
