// A review is plain data, but for its attachments. `review --format json` prints it, and the other formats are made from it.
import type { Reading } from '../english/reader/reading.js'
import type { Role } from '../parser/step/head.js'
import type { BindingStatus } from '../steps/binding/binder.js'
import type { Attachment } from './results/attachment.js'

export const REVIEW_VERSION = 1

/** A lint finding, or a place where a measure is past its threshold. */
export interface Note {
  /** The name of a rule or of a measure. */
  readonly topic: string
  readonly level: 'error' | 'warning' | 'advice'
  readonly line: number
  readonly message: string
  readonly remedy: string
  /** What was probably meant, where the text looks like a slip. */
  readonly suggestion?: string
  /** For a finding that is on no step's line, the text that it is about. */
  readonly subject?: string
}

export interface ReviewedBinding {
  readonly status: BindingStatus
  readonly definitions: readonly {
    readonly path: string
    readonly line: number
    readonly pattern: string
  }[]
}

export interface Table {
  readonly rows: readonly { readonly line: number; readonly cells: readonly string[] }[]
}

export interface ReviewedStep {
  readonly line: number
  readonly keyword: string
  readonly role: Role | null
  readonly text: string
  /** `english` has no suffix at all, and `faulty` breaks some other rule that is an error by default. */
  readonly language: 'sumerish' | 'faulty' | 'english'
  /** In an outline whose cells supply words or suffixes, one for each different row. */
  readonly readings: readonly string[]
  /** The level of each reading. */
  readonly readingLevels: readonly Reading['level'][]
  /** Where it has a placeholder, the step as each Examples row fills it in. */
  readonly rows: readonly FilledStep[]
  /** Null where no definitions were given. */
  readonly binding: ReviewedBinding | null
  readonly table: Table | null
  readonly docString: string | null
  readonly notes: Note[]
}

export interface FilledStep {
  /** That of the Examples row. */
  readonly line: number
  readonly text: string
  readonly reading: Reading | null
}

export type RunStatus =
  'failed' | 'ambiguous' | 'undefined' | 'pending' | 'unknown' | 'skipped' | 'passed'

/** What is known of a scenario or an Examples row today. */
export type ScenarioOutcome = RunStatus | Remark | 'stale' | 'not-run'

/** Why a scenario that its runner lets through has not simply passed. */
export type Remark = 'flaky' | 'expected-failure'

export interface StepResult {
  /** The step's line today. Null for a hook, and in a stale result. */
  readonly line: number | null
  /** With its keyword, as it ran. For a hook, its kind and name. */
  readonly text: string
  readonly status: RunStatus
  readonly message: string | null
  readonly attachments: readonly Attachment[]
}

/** One run of a scenario, or of an Examples row. */
export interface ScenarioResult {
  /** The line of that scenario or row today. */
  readonly line: number
  readonly status: RunStatus
  readonly remark: Remark | null
  /** The scenario has changed since, so this says nothing sure of it. */
  readonly stale: boolean
  /** Playwright's project, such as the browser. */
  readonly project: string | null
  readonly milliseconds: number
  /** Those of the last attempt. Of the hooks, only those with something to show. */
  readonly steps: readonly StepResult[]
  /** For each other attempt that failed, the step at which it did. */
  readonly retries: readonly StepResult[]
}

export type Counts = Readonly<Partial<Record<ScenarioOutcome, number>>>

export interface RunSummary {
  /** In ISO 8601. With several files, from the earliest start to the latest end. */
  readonly started: string
  readonly finished: string
  /** Of scenarios, where each Examples row is one. A scenario with a remark counts by its status. */
  readonly counts: Counts
  /** The same, where a scenario with a remark counts by that. */
  readonly outcomes: Counts
  /** What failed outside any scenario, such as a BeforeAll hook. */
  readonly problems: readonly string[]
  /** How many results belong to no scenario of this review. */
  readonly unmatched: number
}

/** A Feature, Rule, Background, scenario or Examples. */
export interface ReviewedSection {
  readonly type: 'feature' | 'rule' | 'background' | 'scenario' | 'examples'
  readonly line: number
  readonly keyword: string
  readonly name: string
  readonly description: string
  readonly tags: readonly string[]
  readonly steps: readonly ReviewedStep[]
  /** Only an Examples section has a table. */
  readonly table: Table | null
  readonly children: readonly ReviewedSection[]
  /** Only a scenario has any: those of its runs, or of its rows'. */
  readonly results: ScenarioResult[]
  readonly notes: Note[]
}

export interface ReviewedFile {
  readonly path: string
  readonly language: string
  /** For a file that is empty or doesn't parse, a feature without a keyword that holds its notes. */
  readonly feature: ReviewedSection
}

export interface Measure {
  readonly id: string
  readonly title: string
  readonly count: number
  /** What the count is out of. */
  readonly of: number
  readonly unit: string
  readonly better: 'fewer' | 'more'
  readonly threshold: string
  readonly source: string
}

export interface FileLine {
  readonly path: string
  readonly line: number
}

/** All the notes on one topic. */
export interface Topic {
  readonly id: string
  readonly title: string
  readonly level: Note['level']
  readonly advice: string
  readonly count: number
  /** The first few places that have such a note. */
  readonly places: readonly (FileLine & { readonly text: string })[]
}

export interface Duplicate {
  readonly differBy: readonly ('chain order' | 'a plural' | 'spelling')[]
  /** The commonest first. */
  readonly steps: readonly (FileLine & { readonly text: string; readonly count: number })[]
}

export interface Review {
  readonly version: typeof REVIEW_VERSION
  readonly totals: { readonly files: number; readonly scenarios: number; readonly steps: number }
  /** Null without `--results`. */
  readonly run: RunSummary | null
  readonly measures: readonly Measure[]
  /** At index n, how many scenarios have n steps of their own. */
  readonly scenarioLengths: readonly number[]
  /** The most pressing first. */
  readonly topics: readonly Topic[]
  readonly vocabulary: readonly { readonly word: string; readonly count: number }[]
  readonly duplicates: readonly Duplicate[]
  readonly files: readonly ReviewedFile[]
  /** Findings in the step definitions. */
  readonly definitionNotes: readonly (Note & { readonly path: string })[]
}
