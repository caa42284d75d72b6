import type { LineEdit, Place } from '../parser/source.js'
import type { DisableComments } from './disable-comments.js'
import { byPlace, type Finding } from './finding.js'
import type { Problem } from './rule.js'
import type { RuleName } from './rules/index.js'
import type { LintSettings } from './settings.js'

export interface PlacedProblem extends Place, Problem {
  readonly subject: string
  /** For a finding in an Examples cell: a comment above the step covers it too. */
  readonly stepLine?: number
  readonly fix?: LineEdit | undefined
}

/** Collects one file's findings, leaving out those that are switched off or suppressed. */
export class FileReport {
  private readonly findings: Finding[] = []

  constructor(
    readonly settings: LintSettings,
    private readonly suppressions?: DisableComments,
  ) {}

  add(rule: RuleName, entry: PlacedProblem): void {
    const { line, column, endColumn, message, remedy, subject, stepLine = line, fix } = entry
    // Asked first, so that switching a rule off doesn't turn its comments into warnings.
    if (this.suppressions?.suppress(rule, line) || this.suppressions?.suppress(rule, stepLine))
      return
    const severity = this.settings.severities.get(rule)
    if (!severity) return
    const finding = { rule, severity, message, remedy, line, column, endColumn, subject }
    this.findings.push(fix ? { ...finding, fix } : finding)
  }

  isActive(rule: RuleName, line: number): boolean {
    return this.settings.severities.has(rule) && !this.suppressions?.covers(rule, line)
  }

  sorted(): Finding[] {
    return this.findings.sort(byPlace)
  }
}
