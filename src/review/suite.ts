// What a review is made from.
import type { FileResult } from '../lint/finding.js'
import type { ParsedDocument } from '../parser/document.js'
import type { ReviewOptions } from './analysis/sections.js'

/** A linted file, with its parsed form unless its text could not be had. */
export interface FileToReview extends FileResult {
  readonly document?: ParsedDocument
}

/** The results of linting one project's features and step definitions. */
export interface SuiteToReview {
  readonly features: readonly FileToReview[]
  readonly definitions: readonly FileResult[]
  readonly options: ReviewOptions
}
