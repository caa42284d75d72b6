// A review is plain data. `review --format json` prints it, and the other formats are made from it.
import type { Reading } from '../english/reading.js'
import type { Role } from '../parser/step/head.js'
import type { BindingStatus } from '../steps/binding/binder.js'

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
  /** Null where no definitions were given. */
  readonly binding: ReviewedBinding | null
  readonly table: Table | null
  readonly docString: string | null
  readonly notes: Note[]
}

/** A Feature, Rule, Background, scenario or Examples. */
export interface Section {
  readonly type: 'feature' | 'rule' | 'background' | 'scenario' | 'examples'
  readonly line: number
  readonly keyword: string
  readonly name: string
  readonly description: string
  readonly tags: readonly string[]
  readonly steps: readonly ReviewedStep[]
  /** Only an Examples section has a table. */
  readonly table: Table | null
  readonly children: readonly Section[]
  readonly notes: Note[]
}

export interface ReviewedFile {
  readonly path: string
  readonly language: string
  /** For a file that is empty or doesn't parse, a feature without a keyword that holds its notes. */
  readonly feature: Section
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
