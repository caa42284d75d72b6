import { placeOfStep, type FeatureFile, type FeatureStep } from '../parser/gherkin/feature.js'
import { isTemplate } from '../parser/gherkin/outline.js'
import type { Source } from '../parser/source.js'
import { argumentsOf, type StepUse } from '../steps/binding/step-use.js'
import { OutlineLint } from './lint-outline.js'
import { reportStep, type FileRun } from './report-step.js'
import type { Problem, StepContext } from './rule.js'
import { gherkinSyntax } from './rules/file/gherkin-syntax.js'
import { MAX_STEP_LENGTH } from './rules/file/size-limit.js'
import { strayStep } from './rules/file/stray-step.js'
import type { RuleName } from './rules/index.js'
import { withoutValues } from './step-cache.js'

export interface BindingProblem extends Problem {
  readonly rule: RuleName
}

/** Sees each step that Cucumber would run. One that is not `sound` already has its finding. */
export type UseVisitor = (use: StepUse, sound: boolean) => BindingProblem | undefined

export function lintFeature(
  run: FileRun,
  feature: FeatureFile,
  visit: UseVisitor | undefined,
): void {
  const { source } = feature
  for (const rule of [gherkinSyntax, strayStep]) {
    for (const problem of rule.check(feature)) {
      run.report.add(rule.name, { ...problem, subject: source.line(problem.line).trim() })
    }
  }
  for (const block of feature.blocks) {
    for (const step of block.steps) lintFeatureStep(run, feature, step, visit)
  }
}

function lintFeatureStep(
  run: FileRun,
  { source }: FeatureFile,
  step: FeatureStep,
  visit: UseVisitor | undefined,
): void {
  const { node, role } = step
  const needsHeader = step.opensScenario && run.report.settings.requireHeader
  const context = { role, needsHeader, free: false }
  if (isTemplate(step) && node.text.length <= MAX_STEP_LENGTH) {
    lintOutlineStep(run, source, step, context, visit)
    return
  }
  const sound = reportStep(run, node.text, context, () => placeOfStep(source, node))
  const problem = visit && bind(visit, step, node.text, sound)
  if (problem)
    run.report.add(problem.rule, { ...placeOfStep(source, node), ...problem, subject: node.text })
}

function bind(
  visit: UseVisitor,
  { node, role }: FeatureStep,
  text: string,
  sound: boolean,
): BindingProblem | undefined {
  return text.length > MAX_STEP_LENGTH
    ? undefined
    : visit({ text, role, arguments: argumentsOf(node) }, sound)
}

function lintOutlineStep(
  run: FileRun,
  source: Source,
  step: FeatureStep,
  context: StepContext,
  visit: UseVisitor | undefined,
): void {
  const outline = new OutlineLint(run, source, step, context)
  const bound = outline
    .lint()
    .map((row) => ({ row, problem: visit && bind(visit, step, row.text, row.sound) }))
  const first = bound[0]?.problem
  // Rows that differ in more than their values are different steps, each with its own finding.
  const isOneStep = (): boolean =>
    new Set(bound.map(({ row }) => withoutValues(row.text))).size === 1
  const inOwnWords = bound.every(({ row }) =>
    row.substitutions.every(({ cell }) => !/\p{L}/u.test(cell.value)),
  )
  if (
    first &&
    bound.every(({ problem }) => problem?.rule === first.rule) &&
    (inOwnWords || (bound.length > 1 && isOneStep()))
  ) {
    outline.atStep(first.rule, first)
  } else {
    for (const { row, problem } of bound) if (problem) outline.atCell(problem.rule, problem, row)
  }
}
