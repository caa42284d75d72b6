// The steps of a scenario with their results, and those of an outline row by row.
import type { ReviewedStep, ReviewedSection, StepResult } from '../model.js'
import { isFailure, type Case } from '../results/outcomes.js'
import { markup, type Content, type Markup } from './markup.js'
import { caseStatusView, hasEvidence, otherRunsView } from './result.js'
import { asWritten, reviewedStepView, stepView, type ShownStep } from './step.js'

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
 * A fold for each row of an Examples section, with the outline's steps filled in. It starts open if
 * the row failed.
 */
export function rowsView(
  outline: ReviewedSection,
  examples: ReviewedSection,
  outlineCases: readonly Case[],
  around: Surroundings,
): Content {
  const rowLines = new Set(examples.table?.rows.map(({ line }) => line))
  return outlineCases.map((rowCase, rowIndex) => {
    // The outline may have other Examples too.
    if (!rowLines.has(rowCase.line)) return undefined
    const label = rowCase.row?.cells.join(', ') || 'An empty row'
    const steps = stepListView(outline.steps, rowCase, around, (step, result) =>
      stepView(filledIn(step, rowCase, rowIndex), result),
    )
    return markup`<details class="row"${isFailure(rowCase.outcome) && ' open'}>
      <summary>${label} ${around.hasRun && caseStatusView(rowCase)}</summary>
      ${steps}
    </details>`
  })
}

/**
 * The list of a scenario's steps, each drawn by `drawStep` with its result. Before and after them
 * come the hooks and Background steps that have something to show, and last the case's other runs.
 */
function stepListView(
  steps: readonly ReviewedStep[],
  scenarioCase: Case | undefined,
  { background }: Surroundings,
  drawStep: (step: ReviewedStep, result: StepResult | undefined) => Markup,
): Content {
  const results = scenarioCase?.results[0]?.steps ?? []
  const isOwn = ({ line }: StepResult): boolean => steps.some((step) => step.line === line)
  const otherViews = (someResults: readonly StepResult[]): Markup[] =>
    someResults
      .filter((result) => !isOwn(result) && hasEvidence(result))
      .map((result) => hookOrBackgroundView(result, background))
  const ownViews = steps.map((step) => {
    const result = results.find(({ line }) => line === step.line)
    return drawStep(step, result)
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
function filledIn(step: ReviewedStep, { row }: Case, rowIndex: number): ShownStep {
  const { columns = [], cells = [] } = row ?? {}
  const fill = (template: string): string => {
    let text = template
    // The cell comes from a function, so that a `$` in it is not read as a replacement pattern.
    for (const [index, name] of columns.entries())
      text = text.replaceAll(`<${name}>`, () => cells[index] ?? '')
    return text
  }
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
