import type { FileResult } from '../finding.js'

export interface FormatContext {
  /** Turns a result's path into an absolute one. */
  readonly absolute: (path: string) => string
  /** Turns it into one from the repository's root, with forward slashes. */
  readonly inRepository: (path: string) => string
  readonly colour: boolean
  /** This package's version. */
  readonly version: string
}

/** Gives a report in pieces, so that a large one need never be in memory whole. */
export type Format = (results: readonly FileResult[], context: FormatContext) => Iterable<string>
