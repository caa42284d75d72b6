// A finding: a rule's problem at a place in a file, with its severity.
import type { Severity } from '../grammar/rule.js'
import type { LineEdit, Place } from '../parser/source.js'
import { FILE_RULES, type RuleName } from './rules/index.js'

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

/** A finding with what only this package's own reports use. */
export interface DetailedFinding extends Finding {
  /** What was probably meant, where the text looks like a slip. */
  readonly suggestion?: string
}

export interface FileResult {
  readonly path: string
  readonly findings: readonly DetailedFinding[]
  /** The file's text, for formats that show the faulty line. */
  readonly text?: string | undefined
}

export function byPlace(a: Place, b: Place): number {
  return a.line - b.line || a.column - b.column
}

export function countSeverity(findings: readonly Finding[], severity: Severity): number {
  return findings.filter((finding) => finding.severity === severity).length
}

/** The finding as the public API gives it. */
export function withoutDetails(finding: DetailedFinding): Finding {
  const copy = { ...finding }
  delete copy.suggestion
  return copy
}

/** Whether a finding means that some steps went unlinted. */
export function hidesSteps({ rule }: Finding): boolean {
  return FILE_RULES.some((fileRule) => fileRule.hidesSteps && fileRule.name === rule)
}

/**
 * Joins the results of several suites. A file of definitions that they share comes once, as does
 * each finding in it.
 */
export function mergeResults<Result extends FileResult>(
  resultsBySuite: readonly (readonly Result[])[],
): Result[] {
  const results = resultsBySuite.flat()
  if (resultsBySuite.length === 1) return results
  const byPath = new Map<string, Result>()
  for (const result of results) {
    const earlier = byPath.get(result.path)
    if (!earlier) {
      byPath.set(result.path, result)
      continue
    }
    const findings = withoutRepeats([...earlier.findings, ...result.findings]).sort(byPlace)
    byPath.set(result.path, { ...result, findings })
  }
  return [...byPath.values()]
}

function withoutRepeats(findings: readonly DetailedFinding[]): DetailedFinding[] {
  const byKey = new Map<string, DetailedFinding>()
  for (const finding of findings) {
    const { rule, line, column, message } = finding
    byKey.set([rule, line, column, message].join(), finding)
  }
  return [...byKey.values()]
}
