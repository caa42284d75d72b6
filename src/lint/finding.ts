import type { LineEdit, Place } from '../parser/source.js'
import type { RuleName } from './rules/index.js'

export type Severity = 'error' | 'warning'

export interface Finding extends Place {
  readonly rule: RuleName
  readonly severity: Severity
  /** What is wrong. */
  readonly message: string
  /** What to do about it. */
  readonly remedy: string
  /** The text that it is about, mostly a step's. It identifies the finding when lines move. */
  readonly subject: string
  /** Rewrites the whole step, with every safe fix made. */
  readonly fix?: LineEdit
}

export interface FileResult {
  readonly path: string
  readonly findings: readonly Finding[]
  /** The file's text, for formats that show the faulty line. */
  readonly text?: string | undefined
}

export function describeProblem({ message, remedy }: Pick<Finding, 'message' | 'remedy'>): string {
  return `${message} ${remedy}`
}

export function byPlace(a: Place, b: Place): number {
  return a.line - b.line || a.column - b.column
}

export function countSeverity(findings: readonly Finding[], severity: Severity): number {
  return findings.reduce((count, finding) => count + Number(finding.severity === severity), 0)
}
