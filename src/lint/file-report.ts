import type { LineEdit, Place } from '../parser/source.js'
import { byPlace, type Finding } from './finding.js'
import type { Wording } from './rule.js'
import type { RuleName } from './rules/index.js'
import type { Settings } from './settings.js'
import type { Suppressions } from './disable-comments.js'

export interface Entry extends Place, Wording {
  readonly subject: string
  /** For a finding in an Examples cell: a comment above the step covers it too. */
  readonly stepLine?: number
  readonly fix?: LineEdit | undefined
}

/** Collects one file's findings, leaving out those that are switched off or suppressed. */
export class Report {
  private readonly findings: Finding[] = []

  constructor(
    readonly settings: Settings,
    private readonly suppressions?: Suppressions,
  ) {}

  add(rule: RuleName, entry: Entry): void {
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
