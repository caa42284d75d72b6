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
import { isSound, problemBeforeParsing, recordUse, type FileRun } from './report-step.js'
import { FILE_RULES, type RuleName } from './rules/index.js'

interface BoundRow {
  readonly row: Expansion
  readonly problems: readonly BindingProblem[]
}

/** Lints a step of an outline as Cucumber runs it, and lays each finding where its cause is. */
export class OutlineLint {
  private readonly template: Step
  private readonly expansions: Expansion[]
  private readonly reportedKeys = new Set<string>()
  /** What `ownProblemsOf` has found for each rule, by the problem's offset in the step. */
  private readonly ownProblems = new Map<RuleName, Map<number, StepProblem>>()
  /** `null` until it has been worked out, and `undefined` where there is none. */
  private fix: LineEdit | undefined | null = null

  constructor(
    private readonly run: FileRun,
    private readonly source: Source,
    private readonly step: FeatureStep,
    private readonly context: StepContext,
  ) {
    this.template = parseTemplate(step.node.text, '<>')
    this.expansions = expand(step.node.text, step.examples)
  }

  /** Reports on each Examples table, then on each row's wording, then on the rows' bindings. */
  lint(isSkipped: (examples: Examples) => boolean): void {
    const stoppedTables = this.step.examples.filter((examples) => this.lintExamples(examples))
    const bound = this.expansions.map((row): BoundRow => {
      const isStopped = stoppedTables.includes(row.examples)
      const unparsed = problemBeforeParsing(row.text)
      if (unparsed && !isStopped)
        this.reportAtCell(unparsed.rule, unparsed, { ...row, text: unparsed.subject })
      if (unparsed) return { row, problems: [] }
      const sound = !isStopped && this.lintRow(row)
      return {
        row,
        problems: recordUse(this.run, this.step, row.text, {
          sound,
          isSkipped: isSkipped(row.examples),
        }),
      }
    })
    this.reportBindings(bound)
  }

  /** Reports the step's problems with one table, and says whether its rows are to be left alone. */
  private lintExamples(examples: Examples): boolean {
    let stopsRows = false
    for (const rule of FILE_RULES) {
      for (const problem of rule.checkExamples?.(this.template, examples) ?? []) {
        this.reportAtStep(rule.name, problem, problem)
        stopsRows ||= problem.stopsRows
      }
    }
    return stopsRows
  }

  /** A problem that every row has is reported once, at the step, if the rows are one step. */
  private reportBindings(bound: readonly BoundRow[]): void {
    const shared = (bound[0]?.problems ?? []).filter(({ rule }) =>
      bound.every(({ problems }) => problems.some((problem) => problem.rule === rule)),
    )
    const ofStep = shared.length > 0 && differOnlyInValues(this.expansions) ? shared : []
    for (const problem of ofStep) this.reportAtStep(problem.rule, problem)
    for (const { row, problems } of bound) {
      for (const problem of problems)
        if (!ofStep.some(({ rule }) => rule === problem.rule))
          this.reportAtCell(problem.rule, problem, row)
    }
  }

  /** Reports at a range of the step's own text, once however many rows have the problem. */
  private reportAtStep(
    rule: RuleName,
    problem: Problem & Pick<StepProblem, 'suggestion'>,
    range?: Range,
    fix?: LineEdit,
  ): void {
    const { node } = this.step
    if (!this.isNew(`${rule} ${range?.start ?? 0}`)) return
    const { message, remedy, suggestion } = problem
    const place = placeOfStep(this.source, node, range)
    this.run.report.add(rule, { ...place, message, remedy, suggestion, subject: node.text, fix })
  }

  /** Reports at the cell that is nearest to a range of the row's text, or else at the whole row. */
  private reportAtCell(
    rule: RuleName,
    problem: Problem & Pick<StepProblem, 'suggestion'>,
    row: Expansion,
    range?: Range,
  ): void {
    const distance = ({ start, end }: Substitution): number =>
      range ? Math.max(start - range.end, range.start - end) : 0
    const nearest = row.substitutions.toSorted((a, b) => distance(a) - distance(b))[0]
    const place = nearest
      ? placeOfCell(this.source, nearest.cell)
      : this.source.placeOfLine(row.row.location.line)
    const { message, remedy, suggestion } = problem
    if (!this.isNew(`${rule} ${place.line} ${place.column} ${message}`)) return
    const stepLine = this.step.node.location.line
    this.run.report.add(rule, {
      ...place,
      message,
      remedy,
      suggestion,
      subject: row.text,
      stepLine,
    })
  }

  /** Reports a row's problems, each at the step or the cell that causes it. Says if the row can be bound. */
  private lintRow(row: Expansion): boolean {
    const problems = this.run.cache.check(row.text, this.context)
    for (const problem of problems) {
      const own = this.ownProblemsOf(problem.rule).get(toTemplateOffset(row, problem.start))
      if (own) this.reportAtStep(problem.rule.name, own, own, own.edits && this.templateFix())
      else if (row.substitutions.length === 0)
        this.reportAtStep(problem.rule.name, problem, problem)
      else {
        const cause = problem.rule.name === 'chain-syntax' ? faultOfCell(row, problem) : undefined
        this.reportAtCell(problem.rule.name, cause ?? problem, row, cause ?? problem)
      }
    }
    if (!problems.some(({ rule }) => rule.stops)) {
      for (const rule of FILE_RULES) {
        for (const problem of rule.checkRow?.(this.template, row) ?? [])
          this.reportAtCell(rule.name, problem, row, problem)
      }
    }
    return isSound(problems, this.run.report.settings)
  }

  /** The problems that no cell causes: the step has them unfilled, and so has every row. */
  private ownProblemsOf(rule: RuleProblem['rule']): Map<number, StepProblem> {
    let own = this.ownProblems.get(rule.name)
    if (own) return own
    own = new Map(
      rule.check(this.template, this.context).map((problem) => [problem.start, problem]),
    )
    // A step that is all placeholders has no text of its own to be at fault.
    if (isAllPlaceholders(this.template)) own.clear()
    for (const row of this.expansions) {
      if (own.size === 0) break
      const [first] = this.run.cache.check(row.text, this.context)
      // A row that another rule stops says nothing about this one, unless this one came first.
      const isStoppedByOther = first?.rule.stops && first.rule !== rule
      if (isStoppedByOther && !rule.stops) continue
      const problems = rule.check(parseStep(row.text), this.context)
      const starts = new Set(problems.map(({ start }) => toTemplateOffset(row, start)))
      for (const start of own.keys()) if (!starts.has(start)) own.delete(start)
    }
    this.ownProblems.set(rule.name, own)
    return own
  }

  /** Tables are never edited, so a fix is offered only if it gives every row its own fixed text. */
  private templateFix(): LineEdit | undefined {
    if (this.fix !== null) return this.fix
    const { node, examples } = this.step
    const isActive = (rule: RuleName): boolean => this.run.report.isActive(rule, node.location.line)
    const text = fixTemplate(node.text, this.context, isActive)
    const agrees = expand(text, examples).every((row, index) => {
      return row.text === fixStep(this.expansions[index]?.text ?? '', this.context, isActive)
    })
    this.fix =
      agrees && text !== node.text ? { ...placeOfStep(this.source, node), text } : undefined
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

/** Rows that differ in more than their values are different steps, each with its own finding. */
function differOnlyInValues(rows: readonly Expansion[]): boolean {
  const addsNoWord = ({ substitutions }: Expansion): boolean =>
    substitutions.every(({ cell }) => !/\p{L}/u.test(cell.value))
  if (rows.every(addsNoWord)) return true
  return rows.length > 1 && new Set(rows.map(({ text }) => withoutValues(text))).size === 1
}
