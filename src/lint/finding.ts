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
  return findings.reduce((count, finding) => count + Number(finding.severity === severity), 0)
}

export function withoutDetails(finding: DetailedFinding): Finding {
  const copy = { ...finding }
  delete copy.suggestion
  return copy
}

/** Whether a finding means that some steps went unlinted. */
export function hidesSteps({ rule }: Finding): boolean {
  return FILE_RULES.some((fileRule) => fileRule.hidesSteps && fileRule.name === rule)
}

/** The results of several suites. A file of definitions that they share comes once, as does each finding in it. */
export function mergeResults<Result extends FileResult>(
  parts: readonly (readonly Result[])[],
): Result[] {
  if (parts.length === 1) return parts.flat()
  const byPath = new Map<string, Result>()
  for (const result of parts.flat()) {
    const earlier = byPath.get(result.path)
    if (!earlier) {
      byPath.set(result.path, result)
      continue
    }
    const all = [...earlier.findings, ...result.findings]
    const distinct = new Map(
      all.map((finding) => [
        [finding.rule, finding.line, finding.column, finding.message].join(),
        finding,
      ]),
    )
    byPath.set(result.path, { ...result, findings: [...distinct.values()].sort(byPlace) })
  }
  return [...byPath.values()]
}
