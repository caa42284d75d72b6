import type { DisableComments } from './disable-comments.js'
import { byPlace, type DetailedFinding } from './finding.js'
import type { PlacedProblem } from './rule.js'
import type { RuleName } from './rules/index.js'
import type { LintSettings } from './settings.js'

/** Collects one file's findings, leaving out those that are switched off or suppressed. */
export class FileReport {
  private readonly findings: DetailedFinding[] = []
  /** The line of the last step that was reported as a twin. */
  private lineOfTwin: number | undefined

  constructor(
    readonly settings: LintSettings,
    private readonly comments?: DisableComments,
  ) {}

  /** Makes a finding of a problem, unless a comment suppresses it or its rule is off. */
  add(rule: RuleName, problem: PlacedProblem): void {
    const { line, column, endColumn, message, remedy, subject, fix, suggestion } = problem
    const stepLine = problem.stepLine ?? line
    // The comments are asked even for a rule that is off, or they would be reported as useless.
    if (this.comments?.suppress(rule, line) || this.comments?.suppress(rule, stepLine)) return
    const severity = this.settings.severities.get(rule)
    if (!severity) return
    // One cause has one finding: a twin's remedy is the other form, and not a second definition.
    if (rule === 'undefined-step' && stepLine === this.lineOfTwin) return
    if (rule === 'twin-step' && severity === 'error') this.lineOfTwin = line
    let finding: DetailedFinding = {
      rule,
      severity,
      message,
      remedy,
      line,
      column,
      endColumn,
      subject,
    }
    if (fix) finding = { ...finding, fix }
    if (suggestion) finding = { ...finding, suggestion }
    this.findings.push(finding)
  }

  /** Whether a rule is on, and no comment switches it off at this line. */
  isActive(rule: RuleName, line: number): boolean {
    return this.settings.severities.has(rule) && !this.comments?.covers(rule, line)
  }

  sorted(): DetailedFinding[] {
    return this.findings.sort(byPlace)
  }
}
