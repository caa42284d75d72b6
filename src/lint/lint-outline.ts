import type { RuleProblem } from '../grammar/check-step.js'
import { fixStep, fixTemplate } from '../grammar/fix-step.js'
import { placeOfCell, placeOfStep, type FeatureStep } from '../parser/gherkin/feature.js'
import {
  expand,
  isQuotedAt,
  toTemplateOffset,
  type Expansion,
  type Substitution,
} from '../parser/gherkin/outline.js'
import type { LineEdit, Source } from '../parser/source.js'
import { parseStep, parseTemplate } from '../parser/step/parse-step.js'
import type { Range, Step } from '../parser/step/syntax.js'
import { isSound, type FileRun } from './report-step.js'
import type { Problem, StepContext, StepProblem } from './rule.js'
import { splittingCells } from './rules/file/example-shape.js'
import { MAX_STEP_LENGTH, STEP_TOO_LONG } from './rules/file/size-limit.js'
import { unknownPlaceholders } from './rules/file/unknown-placeholder.js'
import type { RuleName } from './rules/index.js'

export interface Row extends Expansion {
  /** Whether it is sound enough to bind. */
  readonly sound: boolean
}

/** Lints a step of an outline as Cucumber runs it, and lays each finding where its cause is. */
export class OutlineLint {
  private readonly template: Step
  private readonly expansions: Expansion[]
  private readonly reported = new Set<string>()
  private readonly ownProblems = new Map<RuleName, Map<number, StepProblem>>()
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

  lint(): Row[] {
    const unfilled = this.step.examples.filter((examples) => {
      const problems = unknownPlaceholders(this.template, examples)
      for (const problem of problems) this.atStep('unknown-placeholder', problem, problem)
      return problems.some(({ start }) => !isQuotedAt(this.template, start))
    })
    return this.expansions.map((expansion) => {
      // A placeholder that stays in the text would only be reported again, as bad syntax.
      const sound = !unfilled.includes(expansion.examples) && this.lintRow(expansion)
      return { ...expansion, sound }
    })
  }

  atStep(rule: RuleName, problem: Problem, range?: Range, fix?: LineEdit): void {
    const { node } = this.step
    if (!this.isNew(`${rule} ${range?.start ?? 0}`)) return
    const { message, remedy } = problem
    const place = placeOfStep(this.source, node, range)
    this.run.report.add(rule, { ...place, message, remedy, subject: node.text, fix })
  }

  /** At the cell that is nearest to a range of the row's text. */
  atCell(rule: RuleName, problem: Problem, row: Expansion, range?: Range): void {
    const distance = ({ start, end }: Substitution): number =>
      range ? Math.max(start - range.end, range.start - end) : 0
    const nearest = row.substitutions.toSorted((a, b) => distance(a) - distance(b))[0]
    const place = nearest
      ? placeOfCell(this.source, nearest.cell)
      : this.source.placeOfLine(row.row.location.line)
    const { message, remedy } = problem
    if (!this.isNew(`${rule} ${place.line} ${place.column} ${message}`)) return
    const stepLine = this.step.node.location.line
    this.run.report.add(rule, { ...place, message, remedy, subject: row.text, stepLine })
  }

  private lintRow(row: Expansion): boolean {
    if (row.text.length > MAX_STEP_LENGTH) {
      this.atCell('size-limit', STEP_TOO_LONG, { ...row, text: row.text.slice(0, 200) })
      return false
    }
    const problems = this.run.cache.check(row.text, this.context)
    for (const problem of problems) {
      const own = this.ownProblemsOf(problem.rule).get(toTemplateOffset(row, problem.start))
      if (own) this.atStep(problem.rule.name, own, own, own.edits && this.templateFix())
      else if (row.substitutions.length === 0) this.atStep(problem.rule.name, problem, problem)
      else this.atCell(problem.rule.name, problem, row, problem)
    }
    if (!problems.some(({ rule }) => rule.stops)) {
      for (const split of splittingCells(this.template, row))
        this.atCell('example-shape', split, row, split)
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
    if (
      this.template.chains.every(({ segments }) =>
        segments.every(({ type }) => type === 'parameter'),
      )
    )
      own.clear()
    for (const row of this.expansions) {
      if (own.size === 0) break
      const [first] = this.run.cache.check(row.text, this.context)
      // A row that another rule stops says nothing about this one, unless this one came first.
      if (first?.rule.stops && first.rule !== rule && !rule.stops) continue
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

  private isNew(key: string): boolean {
    return this.reported.size < this.reported.add(key).size
  }
}
