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
import type { StepCache } from '../../grammar/step-cache.js'
import { MAX_STEP_LENGTH } from '../../limits.js'
import type { DetailedFinding } from '../../lint/finding.js'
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
import { attach, noteBindings } from './notes.js'

export interface ReviewOptions {
  readonly language?: string | undefined
  readonly glossary: Glossary
  readonly definitions?: SuiteDefinitions | undefined
  /** The linter's, which has seen every step already. */
  readonly cache: StepCache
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

  /** `parsed` is missing where the file's text could not be had. */
  build(
    path: string,
    parsed: FeatureFile | undefined,
    findings: readonly DetailedFinding[],
  ): ReviewedFile {
    const { document, blocks = [], language = this.options.language ?? 'en' } = parsed ?? {}
    const steps = new Map(
      blocks.map((block) => [block.node, block.steps.map((step) => this.step(step))]),
    )
    const child = ({ rule, background, scenario }: Gherkin.FeatureChild): ReviewedSection[] => {
      if (rule) return [section('rule', rule, { children: rule.children.flatMap(child) })]
      if (background)
        return [section('background', background, { steps: steps.get(background) ?? [] })]
      if (!scenario) return []
      const examples = scenario.examples.map((block) =>
        section('examples', block, {
          table: tableOf(block.tableHeader ? [block.tableHeader, ...block.tableBody] : undefined),
        }),
      )
      return [
        section('scenario', scenario, { steps: steps.get(scenario) ?? [], children: examples }),
      ]
    }
    const feature = section('feature', document?.feature ?? NO_FEATURE, {
      children: document?.feature?.children.flatMap(child) ?? [],
    })
    attach(feature, findings)
    noteBindings(feature)
    return { path, language, feature }
  }

  private step(step: FeatureStep): ReviewedStep {
    const { node, role } = step
    const texts = textsOf(step).filter(({ length }) => length <= MAX_STEP_LENGTH)
    const language = this.languageOf(step, texts)
    const isEnglish = language === 'english'
    const readings = isEnglish || texts.length === 0 ? [] : this.readingsOf(step, texts)
    return {
      line: node.location.line,
      keyword: node.keyword.trim(),
      role: role ?? null,
      text: node.text,
      language,
      readings: readings.map(({ text }) => text),
      readingLevels: readings.map(({ level }) => level),
      rows: isTemplate(step) ? this.rowsOf(step, language) : [],
      binding: this.binding(step, texts),
      table: tableOf(node.dataTable?.rows),
      docString: node.docString?.content ?? null,
      notes: [],
    }
  }

  /** `texts` are the step as it runs: for an outline, one for each Examples row. */
  private languageOf({ role }: FeatureStep, texts: readonly string[]): ReviewedStep['language'] {
    if (texts.length === 0) return 'faulty'
    const errors = texts.map((text) =>
      this.options.cache
        .check(text, { ...ANY_ROLE, role })
        .find(({ rule }) => rule.severity === 'error'),
    )
    if (errors.every((error) => error?.rule.name === 'not-sumerish')) return 'english'
    return errors.some(Boolean) ? 'faulty' : 'sumerish'
  }

  private readingsOf(step: FeatureStep, texts: readonly string[]): Reading[] {
    if (isTemplate(step)) return readingsOf(step.node.text, texts, this.contextOf(step))
    const reading = this.readingOf(step, step.node.text)
    return reading ? [reading] : []
  }

  private rowsOf(step: FeatureStep, language: ReviewedStep['language']): FilledStep[] {
    const isEnglish = language === 'english'
    return expand(step.node.text, step.examples).map(({ text, row }) => ({
      line: row.location.line,
      text,
      reading: isEnglish || text.length > MAX_STEP_LENGTH ? null : this.readingOf(step, text),
    }))
  }

  private readingOf(step: FeatureStep, text: string): Reading | null {
    const key = `${step.role ?? ''} ${argumentsOf(step.node).join()} ${text}`
    if (!this.readings.has(key))
      this.readings.set(key, readingOf(parseStep(text), this.contextOf(step)))
    return this.readings.get(key) ?? null
  }

  private contextOf({ node, role }: FeatureStep): ReadingContext {
    const { glossary, definitions } = this.options
    const given = argumentsOf(node)
    return {
      glossary,
      role,
      hasArgument: given.length > 0,
      definitionsOf: (text) => definitions?.serving({ text, role, arguments: given }) ?? [],
      matchers: definitions?.binder.matchers,
    }
  }

  /** The definitions that a step's texts reach, with the worst status among those texts. */
  private binding({ node, role }: FeatureStep, texts: readonly string[]): ReviewedBinding | null {
    const { definitions: suite } = this.options
    // An outline without rows runs nothing.
    if (!suite || texts.length === 0) return null
    const bindings = texts.map((text) => suite.bind({ text, role, arguments: argumentsOf(node) }))
    const status =
      WORST_FIRST.find((candidate) => bindings.some((binding) => binding.status === candidate)) ??
      'unknown'
    const definitions = new Set(
      bindings.flatMap((binding) => (binding.status === 'undefined' ? [] : binding.definitions)),
    )
    return {
      status,
      definitions: [...definitions].map(summariseDefinition),
    }
  }
}

/** A section for a Gherkin node, empty but for `parts`. Its description loses the indentation that all its lines share. */
function section(
  type: ReviewedSection['type'],
  node: Node,
  parts: Partial<ReviewedSection>,
): ReviewedSection {
  const { location, keyword, name, description, tags = [] } = node
  const lines = description.split('\n')
  const indent = Math.min(
    ...lines.filter((line) => line.trim() !== '').map((line) => line.search(/\S/)),
  )
  return {
    type,
    line: location.line,
    // A Markdown feature need have no keyword.
    keyword: keyword ?? '',
    name,
    description: lines.map((line) => line.slice(indent)).join('\n'),
    tags: tags.map((tag) => tag.name),
    steps: [],
    table: null,
    children: [],
    results: [],
    notes: [],
    ...parts,
  }
}

function tableOf(rows: readonly Gherkin.TableRow[] | undefined): Table | null {
  return rows
    ? {
        rows: rows.map(({ location, cells }) => ({
          line: location.line,
          cells: cells.map(({ value }) => value),
        })),
      }
    : null
}
