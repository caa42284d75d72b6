// The steps of a scenario with their results, and those of an outline row by row.
import type { ReviewedStep, ReviewedSection, StepResult } from '../model.js'
import { filledIn, isFailure, type Case } from '../results/outcomes.js'
import { markup, type Content, type Markup } from './markup.js'
import { caseStatusView, hasEvidence, otherRunsView } from './result.js'
import { asWritten, reviewedStepView, stepView, type ShownStep } from './step.js'
import type { RowExtras } from './table.js'

export interface Surroundings {
  readonly path: string
  readonly hasRun: boolean
  /** The steps of the Backgrounds above it. */
  readonly background: readonly ReviewedStep[]
}

/**
 * A section's steps as they are written, with the results of its case. An outline or a Background
 * has no case.
 */
export function stepsView(
  { steps }: ReviewedSection,
  scenarioCase: Case | undefined,
  around: Surroundings,
): Content {
  return stepListView(steps, scenarioCase, around, (step, result) =>
    reviewedStepView(step, around.path, result),
  )
}

/**
 * What a run says of each row of an outline: its status, and a fold with the steps that have something
 * to show, filled in. The fold starts open if the row failed.
 */
export function rowResults(
  outline: ReviewedSection,
  cases: readonly Case[],
  around: Surroundings,
): RowExtras {
  const indexByLine = new Map(cases.map(({ line }, index) => [line, index]))
  return {
    statusOf(line) {
      const rowCase = cases[indexByLine.get(line) ?? -1]
      return rowCase && caseStatusView(rowCase)
    },
    below(line) {
      const rowIndex = indexByLine.get(line) ?? -1
      const rowCase = cases[rowIndex]
      if (!rowCase || !hasDetails(rowCase)) return undefined
      const steps = stepListView(outline.steps, rowCase, around, (step, result) =>
        result && hasEvidence(result)
          ? stepView(inRow(step, rowCase, rowIndex), result)
          : undefined,
      )
      return markup`<details class="row"${isFailure(rowCase.outcome) && ' open'}><summary lang="en">Details</summary>${steps}</details>`
    },
  }
}

function hasDetails({ results }: Case): boolean {
  return (
    results.length > 1 ||
    results.some(({ steps, retries }) => retries.length > 0 || steps.some(hasEvidence))
  )
}

/**
 * The list of a scenario's steps, each drawn by `drawStep` with its result. Before and after them
 * come the hooks and Background steps that have something to show, and last the case's other runs.
 */
function stepListView(
  steps: readonly ReviewedStep[],
  scenarioCase: Case | undefined,
  { background }: Surroundings,
  drawStep: (step: ReviewedStep, result: StepResult | undefined) => Markup | undefined,
): Content {
  const results = scenarioCase?.results[0]?.steps ?? []
  const isOwn = ({ line }: StepResult): boolean => steps.some((step) => step.line === line)
  const otherViews = (someResults: readonly StepResult[]): Markup[] =>
    someResults
      .filter((result) => !isOwn(result) && hasEvidence(result))
      .map((result) => hookOrBackgroundView(result, background))
  const ownViews = steps.flatMap((step) => {
    const result = results.find(({ line }) => line === step.line)
    return drawStep(step, result) ?? []
  })
  // Where none of the scenario's own steps has a result, the other results all come after them.
  const firstOwn = Math.max(0, results.findIndex(isOwn))
  const items = [
    ...otherViews(results.slice(0, firstOwn)),
    ...ownViews,
    ...otherViews(results.slice(firstOwn)),
  ]

  const list = items.length > 0 ? markup`<ol>${items}</ol>` : undefined
  return scenarioCase ? [list, otherRunsView(scenarioCase)] : list
}

/**
 * A result that is of none of a scenario's own steps: of a Background's step, or else shown by its
 * text, as a hook is.
 */
function hookOrBackgroundView(result: StepResult, background: readonly ReviewedStep[]): Markup {
  const step = background.find(({ line }) => line === result.line)
  if (step) return stepView({ ...asWritten(step), keyword: `${step.keyword} (Background)` }, result)
  const bareText: ShownStep = {
    keyword: '',
    text: result.text,
    language: 'english',
    readings: [],
    table: null,
    docString: null,
  }
  return stepView(bareText, result)
}

/**
 * A step of an outline with one row's cells for its placeholders. `rowIndex` counts through all the
 * outline's rows.
 */
function inRow(step: ReviewedStep, { row }: Case, rowIndex: number): ShownStep {
  const fill = (template: string): string => filledIn(template, row)
  const tableRows = step.table?.rows.map(({ line, cells: templates }) => ({
    line,
    cells: templates.map(fill),
  }))
  const shown: ShownStep = {
    ...asWritten(step),
    table: tableRows ? { rows: tableRows } : null,
    docString: step.docString === null ? null : fill(step.docString),
  }
  // A step whose own text has no placeholder has no `rows`.
  const filled = step.rows[rowIndex]
  if (!filled) return shown
  return { ...shown, text: filled.text, readings: filled.reading ? [filled.reading] : [] }
}
