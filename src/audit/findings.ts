// Turns the audit's problems in one file into lint's findings, with levels and disable comments.
import type { Scenario } from '@cucumber/messages'
import { DisableComments, disableCommentsInCode } from '../lint/disable-comments.js'
import { FileReport } from '../lint/file-report.js'
import type { PlacedProblem } from '../lint/rule.js'
import { byPlace, type DetailedFinding } from '../lint/finding.js'
import { lintComments } from '../lint/lint-comments.js'
import { isAuditRule } from '../lint/rules/audit.js'
import { isRuleName } from '../lint/rules/index.js'
import type { LintSettings } from '../lint/settings.js'
import { commentLinesOf } from '../parser/gherkin/comments.js'
import { placeOfStep, type FeatureFile } from '../parser/gherkin/feature.js'
import type { Source } from '../parser/source.js'
import { addTo, listOf } from '../text/lists.js'
import type { AuditProblem } from './judge.js'

export interface FindingOptions {
  readonly settings: LintSettings
  /** Only an audit of the whole suite can tell that a disable comment is of no use. */
  readonly isComplete: boolean
}

/** The findings in a file of definitions. */
export function findingsInCode(
  source: Source,
  problems: readonly AuditProblem[],
  options: FindingOptions,
): DetailedFinding[] {
  const placed = problems.map((problem) => atDefinition(source, problem))
  return toFindings(source, disableCommentsInCode(source), placed, options)
}

/** The findings in a feature file. */
export function findingsInFeature(
  feature: FeatureFile,
  problems: readonly AuditProblem[],
  options: FindingOptions,
): DetailedFinding[] {
  const onSteps = problems.filter(({ rule }) => rule === 'early-negative')
  const onScenarios = problems.filter(({ rule }) => rule === 'idle-action')
  const placed = [
    ...onSteps.map((problem) => atStep(feature, problem)),
    ...atScenarios(feature, onScenarios),
  ]
  const comments = new DisableComments(feature.source, commentLinesOf(feature))
  return toFindings(feature.source, comments, placed, options)
}

type Placed = AuditProblem & PlacedProblem

function toFindings(
  source: Source,
  comments: DisableComments,
  problems: readonly Placed[],
  { settings, isComplete }: FindingOptions,
): DetailedFinding[] {
  const report = new FileReport(settings, comments)
  for (const problem of problems) report.add(problem.rule, problem)
  // The other comments are for `sumerish lint` to judge. A misspelled name may mean an audit's rule.
  const mayBeOwn = (rule: string): boolean => isAuditRule(rule) || !isRuleName(rule)
  const ownComments = comments.all.filter(({ rules }) => rules.some(mayBeOwn))
  const onComments = isComplete ? lintComments(source, ownComments, settings, isAuditRule) : []
  return [...report.sorted(), ...onComments].sort(byPlace)
}

/** Marks the pattern, or the whole line where the pattern isn't written out on it. */
function atDefinition(source: Source, problem: AuditProblem): Placed {
  const { line, pattern = '', value } = problem
  const subject = value === undefined ? pattern : `${pattern}: ${value}`
  const start = source.line(line).indexOf(pattern)
  if (start === -1) return { ...problem, ...source.placeOfLine(line), subject }
  return { ...problem, column: start + 1, endColumn: start + 1 + pattern.length, subject }
}

function atStep({ source, blocks }: FeatureFile, problem: AuditProblem): Placed {
  const steps = blocks.flatMap(({ node }) => node.steps)
  const step = steps.find(({ location }) => location.line === problem.line)
  if (!step) return atLine(source, problem)
  return { ...problem, ...placeOfStep(source, step), subject: step.text }
}

function atLine(source: Source, problem: AuditProblem): Placed {
  const subject = source.line(problem.line).trim()
  return { ...problem, ...source.placeOfLine(problem.line), subject }
}

/** Puts each problem on its scenario's heading. The problems of an outline's rows become one. */
function atScenarios(feature: FeatureFile, problems: readonly AuditProblem[]): Placed[] {
  const scenarioByLine = scenariosByLine(feature)
  const byHeading = new Map<number, AuditProblem[]>()
  for (const problem of problems.toSorted((a, b) => a.line - b.line)) {
    const headingLine = scenarioByLine.get(problem.line)?.location.line ?? problem.line
    addTo(byHeading, headingLine, problem)
  }
  const placed: Placed[] = []
  for (const [line, [first, ...rest]] of byHeading) {
    if (!first) continue
    const isOutline = first.line !== line
    const rows = [first, ...rest].map((problem) => String(problem.line))
    const message = isOutline ? `${first.message} ${describeRows(rows)}` : first.message
    // A disable comment may stand above the scenario's tags.
    const stepLine = scenarioByLine.get(line)?.tags[0]?.location.line ?? line
    placed.push({ ...atLine(feature.source, { ...first, line, message }), stepLine })
  }
  return placed
}

const MAX_ROWS_SHOWN = 5

function describeRows(lines: readonly string[]): string {
  if (lines.length === 1) return `That is so for the Examples row on line ${lines.join('')}.`
  if (lines.length > MAX_ROWS_SHOWN) return `That is so for ${lines.length} Examples rows.`
  return `That is so for the Examples rows on lines ${listOf(lines, 'and')}.`
}

/** Each scenario, by its own line and by the lines of its Examples rows. */
function scenariosByLine({ blocks }: FeatureFile): Map<number, Scenario> {
  const byLine = new Map<number, Scenario>()
  for (const { node } of blocks) {
    if (!('examples' in node)) continue
    const rows = node.examples.flatMap(({ tableBody }) => tableBody)
    for (const { location } of [node, ...rows]) byLine.set(location.line, node)
  }
  return byLine
}
