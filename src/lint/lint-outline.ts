import type { Examples } from '@cucumber/messages'
import type { RuleProblem } from '../grammar/check-step.js'
import { fixStep, fixTemplate } from '../grammar/fix-step.js'
import type { StepContext, StepProblem } from '../grammar/rule.js'
import { withoutValues } from '../grammar/step-cache.js'
import { placeOfCell, placeOfStep, type FeatureStep } from '../parser/gherkin/feature.js'
import {
  expand,
  toTemplateOffset,
  type Expansion,
  type Substitution,
} from '../parser/gherkin/outline.js'
import type { LineEdit, Source } from '../parser/source.js'
import { parseStep, parseTemplate } from '../parser/step/parse-step.js'
import type { Range, Step } from '../parser/step/syntax.js'
import type { Problem } from '../text/problem.js'
import type { BindingProblem } from './binding-lint.js'
import { faultOfCell } from './cell-faults.js'
import { isSound, problemBeforeParsing, recordUse, type FileLint } from './report-step.js'
import { FILE_RULES, type RuleName } from './rules/index.js'

interface BoundRow {
  readonly row: Expansion
  readonly problems: readonly BindingProblem[]
}

/** Lints a step of an outline as Cucumber runs it, and lays each finding where its cause is. */
export class OutlineLint {
  /** The step as it is written, with its placeholders. */
  private readonly template: Step
  /** The step as each Examples row fills it in. */
  private readonly expansions: Expansion[]
  private readonly reportedKeys = new Set<string>()
  /** What `templateProblemsOf` has found for each rule, by the problem's offset in the step. */
  private readonly templateProblems = new Map<RuleName, Map<number, StepProblem>>()
  /** What `templateFix` has found: `null` until it is first asked, and `undefined` if there is no fix. */
  private fix: LineEdit | undefined | null = null

  constructor(
    private readonly fileLint: FileLint,
    private readonly source: Source,
    private readonly step: FeatureStep,
    private readonly context: StepContext,
  ) {
    this.template = parseTemplate(step.node.text, '<>')
    this.expansions = expand(step.node.text, step.examples)
  }

  /** Reports on each Examples table, then on each row's wording, then on the rows' bindings. */
  lint(isSkipped: (examples: Examples) => boolean): void {
    const stoppedTables = new Set<Examples>()
    for (const examples of this.step.examples) {
      const { stopsRows } = this.lintExamples(examples)
      if (stopsRows) stoppedTables.add(examples)
    }
    const boundRows = this.expansions.map((row): BoundRow => {
      const isStopped = stoppedTables.has(row.examples)
      const unparsed = problemBeforeParsing(row.text)
      if (unparsed) {
        // The row's own text may be huge, so the finding is about its start.
        const shortenedRow = { ...row, text: unparsed.subject }
        if (!isStopped) this.reportAtCell(unparsed.rule, unparsed, shortenedRow)
        return { row, problems: [] }
      }
      const sound = isStopped ? false : this.lintRow(row).sound
      const state = { sound, isSkipped: isSkipped(row.examples) }
      return { row, problems: recordUse(this.fileLint, this.step, row.text, state) }
    })
    this.reportBindings(boundRows)
  }

  /** Reports the step's problems with one table. `stopsRows` if its rows would only repeat them. */
  private lintExamples(examples: Examples): { stopsRows: boolean } {
    let stopsRows = false
    for (const rule of FILE_RULES) {
      for (const problem of rule.checkExamples?.(this.template, examples) ?? []) {
        this.reportAtStep(rule.name, problem, { range: problem })
        stopsRows ||= problem.stopsRows
      }
    }
    return { stopsRows }
  }

  /**
   * Reports the rows' binding problems, each at its row. But where the rows differ only in their
   * values and all break the same rule, that is reported once, at the step.
   */
  private reportBindings(boundRows: readonly BoundRow[]): void {
    const isInEveryRow = ({ rule }: BindingProblem): boolean =>
      boundRows.every(({ problems }) => problems.some((problem) => problem.rule === rule))
    const shared = boundRows[0]?.problems.filter(isInEveryRow) ?? []
    const stepProblems = shared.length > 0 && differOnlyInValues(this.expansions) ? shared : []
    for (const problem of stepProblems) this.reportAtStep(problem.rule, problem)

    const reportedRules = new Set(stepProblems.map(({ rule }) => rule))
    for (const { row, problems } of boundRows) {
      for (const problem of problems)
        if (!reportedRules.has(problem.rule)) this.reportAtCell(problem.rule, problem, row)
    }
  }

  /** Reports at a range of the step's own text, once however many rows have the problem. */
  private reportAtStep(
    rule: RuleName,
    problem: Problem & Pick<StepProblem, 'suggestion'>,
    { range, fix }: { range?: Range; fix?: LineEdit | undefined } = {},
  ): void {
    const { node } = this.step
    if (!this.isNew(`${rule} ${range?.start ?? 0}`)) return
    const { message, remedy, suggestion } = problem
    const place = placeOfStep(this.source, node, range)
    this.fileLint.report.add(rule, {
      ...place,
      message,
      remedy,
      suggestion,
      subject: node.text,
      fix,
    })
  }

  /** Reports at the cell that is nearest to a range of the row's text, or else at the whole row. */
  private reportAtCell(
    rule: RuleName,
    problem: Problem & Pick<StepProblem, 'suggestion'>,
    row: Expansion,
    range?: Range,
  ): void {
    const distanceToRange = ({ start, end }: Substitution): number =>
      range ? Math.max(start - range.end, range.start - end) : 0
    const [nearest] = row.substitutions.toSorted((a, b) => distanceToRange(a) - distanceToRange(b))
    const place = nearest
      ? placeOfCell(this.source, nearest.cell)
      : this.source.placeOfLine(row.row.location.line)
    const { message, remedy, suggestion } = problem
    if (!this.isNew(`${rule} ${place.line} ${place.column} ${message}`)) return
    const stepLine = this.step.node.location.line
    this.fileLint.report.add(rule, {
      ...place,
      message,
      remedy,
      suggestion,
      subject: row.text,
      stepLine,
    })
  }

  /** Reports the problems in a row's wording. The row is `sound` if it is good enough to bind. */
  private lintRow(row: Expansion): { sound: boolean } {
    const problems = this.fileLint.cache.check(row.text, this.context)
    for (const problem of problems) this.reportAtCause(problem, row)
    const isStopped = problems.some(({ rule }) => rule.stops)
    if (!isStopped) {
      for (const rule of FILE_RULES) {
        for (const problem of rule.checkRow?.(this.template, row) ?? [])
          this.reportAtCell(rule.name, problem, row, problem)
      }
    }
    return { sound: isSound(problems, this.fileLint.report.settings) }
  }

  /** Reports a problem of a row at the step if the step's own text causes it, and else at a cell. */
  private reportAtCause(problem: RuleProblem, row: Expansion): void {
    const { rule } = problem
    const offsetInTemplate = toTemplateOffset(row, problem.start)
    const inTemplate = this.templateProblemsOf(rule).get(offsetInTemplate)
    if (inTemplate) {
      const fix = inTemplate.edits ? this.templateFix() : undefined
      this.reportAtStep(rule.name, inTemplate, { range: inTemplate, fix })
      return
    }
    const usesNoCell = row.substitutions.length === 0
    if (usesNoCell) {
      this.reportAtStep(rule.name, problem, { range: problem })
      return
    }
    // Bad syntax is easier to mend when the message speaks of the cell.
    const cellFault = rule.name === 'chain-syntax' ? faultOfCell(row, problem) : undefined
    const reported = cellFault ?? problem
    this.reportAtCell(rule.name, reported, row, reported)
  }

  /**
   * A rule's problems that no cell causes, by their offset in the step. The step has such a problem
   * with its placeholders unfilled, and every row has it at the same spot.
   */
  private templateProblemsOf(rule: RuleProblem['rule']): Map<number, StepProblem> {
    const known = this.templateProblems.get(rule.name)
    if (known) return known
    // A step that is all placeholders has no text of its own to be at fault.
    const candidates = isAllPlaceholders(this.template)
      ? []
      : rule.check(this.template, this.context)
    const byOffset = new Map(candidates.map((problem) => [problem.start, problem]))
    for (const row of this.expansions) {
      if (byOffset.size === 0) break
      // A row that a stopping rule refuses is no evidence on the rules that would have run after it.
      const [firstProblem] = this.fileLint.cache.check(row.text, this.context)
      if (firstProblem?.rule.stops && !rule.stops) continue
      const rowProblems = rule.check(parseStep(row.text), this.context)
      const rowOffsets = new Set(rowProblems.map(({ start }) => toTemplateOffset(row, start)))
      for (const offset of byOffset.keys()) if (!rowOffsets.has(offset)) byOffset.delete(offset)
    }
    this.templateProblems.set(rule.name, byOffset)
    return byOffset
  }

  /**
   * The edit that fixes the step's own text. Tables are never edited, so there is such an edit only
   * if it gives every row the text that fixing that row alone would give.
   */
  private templateFix(): LineEdit | undefined {
    if (this.fix !== null) return this.fix
    const { node, examples } = this.step
    const isActive = (rule: RuleName): boolean =>
      this.fileLint.report.isActive(rule, node.location.line)
    const text = fixTemplate(node.text, this.context, isActive)
    const fixesEveryRow = expand(text, examples).every((fixedRow, index) => {
      const oldText = this.expansions[index]?.text ?? ''
      return fixedRow.text === fixStep(oldText, this.context, isActive)
    })
    const isUsable = fixesEveryRow && text !== node.text
    this.fix = isUsable ? { ...placeOfStep(this.source, node), text } : undefined
    return this.fix
  }

  /** True only the first time that it is asked about a key. */
  private isNew(key: string): boolean {
    if (this.reportedKeys.has(key)) return false
    this.reportedKeys.add(key)
    return true
  }
}

function isAllPlaceholders({ chains }: Step): boolean {
  return chains.every(({ segments }) => segments.every(({ type }) => type === 'parameter'))
}

/** Whether the rows are all the same step with other values, rather than steps of different wording. */
function differOnlyInValues(rows: readonly Expansion[]): boolean {
  const addsNoLetter = ({ substitutions }: Expansion): boolean =>
    substitutions.every(({ cell }) => !/\p{L}/u.test(cell.value))
  if (rows.every(addsNoLetter)) return true
  // A single row doesn't show whether the words in its cells are values.
  if (rows.length === 1) return false
  const wordings = new Set(rows.map(({ text }) => withoutValues(text)))
  return wordings.size === 1
}
