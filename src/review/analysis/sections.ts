// Turns parsed features into the review's sections and steps.
import type * as Gherkin from '@cucumber/messages'
import {
  readingOf,
  readingsOf,
  type Reading,
  type ReadingContext,
} from '../../english/reader/reading.js'
import type { Glossary } from '../../english/words/word.js'
import { ANY_ROLE } from '../../grammar/check-step.js'
import { MAX_STEP_LENGTH } from '../../limits.js'
import type { DetailedFinding } from '../../lint/finding.js'
import type { Linter } from '../../lint/linter.js'
import type { FeatureFile, FeatureStep } from '../../parser/gherkin/feature.js'
import { expand, isTemplate, textsOf } from '../../parser/gherkin/outline.js'
import { parseStep } from '../../parser/step/parse-step.js'
import { argumentsOf } from '../../steps/binding/step-use.js'
import type { SuiteDefinitions } from '../../steps/binding/suite-definitions.js'
import { summariseDefinition } from '../../steps/definitions/source-definition.js'
import type {
  FilledStep,
  ReviewedBinding,
  ReviewedFile,
  ReviewedStep,
  ReviewedSection,
  Table,
} from '../model.js'
import { attachFindings, noteBindings } from './notes.js'

export interface ReviewOptions {
  readonly language?: string | undefined
  readonly glossary: Glossary
  readonly definitions?: SuiteDefinitions | undefined
  /** It has seen every step already. */
  readonly linter: Pick<Linter, 'cache' | 'settings' | 'positives'>
  /** The rules whose findings are only advice. */
  readonly advice: readonly string[]
}

type Node = Pick<Gherkin.Scenario, 'location' | 'name' | 'description'> & {
  readonly keyword: string | undefined
  readonly tags?: readonly Gherkin.Tag[]
}

const NO_FEATURE: Node = { location: { line: 1 }, keyword: '', name: '', description: '' }
const WORST_FIRST = ['undefined', 'ambiguous', 'unknown', 'served'] as const

/** Turns feature files into sections whose steps have their readings, definitions and findings. */
export class SectionBuilder {
  private readonly readings = new Map<string, Reading | undefined>()

  constructor(private readonly options: ReviewOptions) {}

  /**
   * One file of the review, with its findings as notes. `parsed` is missing where its text could
   * not be had.
   */
  build(
    path: string,
    parsed: FeatureFile | undefined,
    findings: readonly DetailedFinding[],
  ): ReviewedFile {
    const language = parsed?.language ?? this.options.language ?? 'en'
    const stepsByBlock = new Map<Node, ReviewedStep[]>()
    for (const { node, steps } of parsed?.blocks ?? [])
      stepsByBlock.set(
        node,
        steps.map((step) => this.buildStep(step)),
      )
    const root = parsed?.document?.feature
    const children = buildSections(root?.children ?? [], stepsByBlock)
    const feature = buildSection('feature', root ?? NO_FEATURE, { children })
    attachFindings(feature, findings, this.options.advice)
    noteBindings(feature)
    return { path, language, feature }
  }

  /** A step of the review, with its readings and its definitions. Its notes are added later. */
  private buildStep(step: FeatureStep): ReviewedStep {
    const { node, role } = step
    // The step as it runs: in an outline, a text for each Examples row. An overlong text is never parsed.
    const texts = textsOf(step).filter(({ length }) => length <= MAX_STEP_LENGTH)
    const language = this.languageOf(step, texts)
    const canBeRead = language !== 'english' && texts.length > 0
    const readings = canBeRead ? this.readingsOf(step, texts) : []
    return {
      line: node.location.line,
      keyword: node.keyword.trim(),
      role: role ?? null,
      text: node.text,
      language,
      readings: readings.map(({ text }) => text),
      readingLevels: readings.map(({ level }) => level),
      rows: isTemplate(step) ? this.rowsOf(step, language) : [],
      binding: this.bindingOf(step, texts),
      table: tableOf(node.dataTable?.rows),
      docString: node.docString?.content ?? null,
      notes: [],
    }
  }

  /** Whether a step is Sumerish, English or faulty, going by the first error in each of its `texts`. */
  private languageOf({ role }: FeatureStep, texts: readonly string[]): ReviewedStep['language'] {
    if (texts.length === 0) return 'faulty'
    const firstErrors = texts.map((text) => {
      const problems = this.options.linter.cache.check(text, { ...ANY_ROLE, role })
      return problems.find(({ rule }) => rule.severity === 'error')
    })
    if (firstErrors.every((error) => error?.rule.name === 'not-sumerish')) return 'english'
    return firstErrors.some(Boolean) ? 'faulty' : 'sumerish'
  }

  /** The step in English. An outline's step may need a reading for each of its `texts`. */
  private readingsOf(step: FeatureStep, texts: readonly string[]): Reading[] {
    if (isTemplate(step)) return readingsOf(step.node.text, texts, this.contextOf(step))
    const reading = this.readingOf(step, step.node.text)
    return reading ? [reading] : []
  }

  /** An outline's step as each Examples row fills it in, with the reading of each. */
  private rowsOf(step: FeatureStep, language: ReviewedStep['language']): FilledStep[] {
    const isEnglish = language === 'english'
    return expand(step.node.text, step.examples).map(({ text, row }) => ({
      line: row.location.line,
      text,
      reading: isEnglish || text.length > MAX_STEP_LENGTH ? null : this.readingOf(step, text),
    }))
  }

  /** One text of a step in English, or `null` if it has no reading. A repeated step is read only once. */
  private readingOf(step: FeatureStep, text: string): Reading | null {
    const key = `${step.role ?? ''} ${argumentsOf(step.node).join()} ${text}`
    if (!this.readings.has(key))
      this.readings.set(key, readingOf(parseStep(text), this.contextOf(step)))
    return this.readings.get(key) ?? null
  }

  /**
   * What the reader needs besides a step's text. A definition can have its own English, so it gets
   * those too.
   */
  private contextOf({ node, role }: FeatureStep): ReadingContext {
    const { glossary, definitions } = this.options
    const stepArguments = argumentsOf(node)
    return {
      glossary,
      role,
      hasArgument: stepArguments.length > 0,
      definitionsOf: (text) => definitions?.serving({ text, role, arguments: stepArguments }) ?? [],
      matchers: definitions?.binder.matchers,
    }
  }

  /** The definitions that a step's texts reach, with the worst status among those texts. */
  private bindingOf({ node, role }: FeatureStep, texts: readonly string[]): ReviewedBinding | null {
    const { definitions: suite } = this.options
    // An outline without rows runs nothing.
    if (!suite || texts.length === 0) return null
    const bindings = texts.map((text) => suite.bind({ text, role, arguments: argumentsOf(node) }))
    const statuses = new Set(bindings.map(({ status }) => status))
    const status = WORST_FIRST.find((candidate) => statuses.has(candidate)) ?? 'unknown'
    // An undefined step's binding lists near misses, which the step doesn't reach.
    const reaching = bindings.filter((binding) => binding.status !== 'undefined')
    const definitions = new Set(reaching.flatMap((binding) => binding.definitions))
    return { status, definitions: [...definitions].map(summariseDefinition) }
  }
}

/** The sections for the Rules, Backgrounds and scenarios in a Feature or a Rule. */
function buildSections(
  children: readonly Gherkin.FeatureChild[],
  stepsByBlock: ReadonlyMap<Node, ReviewedStep[]>,
): ReviewedSection[] {
  return children.flatMap(({ rule, background, scenario }) => {
    if (rule)
      return buildSection('rule', rule, { children: buildSections(rule.children, stepsByBlock) })
    if (background)
      return buildSection('background', background, { steps: stepsByBlock.get(background) ?? [] })
    if (!scenario) return []
    const steps = stepsByBlock.get(scenario) ?? []
    return buildSection('scenario', scenario, {
      steps,
      children: scenario.examples.map(buildExamples),
    })
  })
}

function buildExamples(examples: Gherkin.Examples): ReviewedSection {
  const { tableHeader, tableBody } = examples
  const table = tableHeader ? tableOf([tableHeader, ...tableBody]) : null
  return buildSection('examples', examples, { table })
}

/** A section with a Gherkin node's heading, and with whatever steps, table or children `content` has. */
function buildSection(
  type: ReviewedSection['type'],
  node: Node,
  content: Partial<ReviewedSection>,
): ReviewedSection {
  const { location, keyword, name, description, tags = [] } = node
  return {
    type,
    line: location.line,
    // A Markdown feature need have no keyword.
    keyword: keyword ?? '',
    name,
    description: withoutSharedIndent(description),
    tags: tags.map((tag) => tag.name),
    steps: [],
    table: null,
    children: [],
    results: [],
    notes: [],
    ...content,
  }
}

/** Takes off the indentation that all the lines share, which Markdown would read as a block of code. */
function withoutSharedIndent(text: string): string {
  const lines = text.split('\n')
  const indents = lines.filter((line) => line.trim() !== '').map((line) => line.search(/\S/))
  const sharedIndent = Math.min(...indents)
  return lines.map((line) => line.slice(sharedIndent)).join('\n')
}

function tableOf(gherkinRows: readonly Gherkin.TableRow[] | undefined): Table | null {
  if (!gherkinRows) return null
  const rows = gherkinRows.map(({ location, cells }) => ({
    line: location.line,
    cells: cells.map(({ value }) => value),
  }))
  return { rows }
}
