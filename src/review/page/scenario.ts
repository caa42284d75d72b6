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

/** The steps as they are written. For an outline or a Background, there is no `run`. */
export function stepsView(
  { steps }: ReviewedSection,
  run: Case | undefined,
  around: Surroundings,
): Content {
  return listView(steps, run, around, (step, result) => reviewedStepView(step, around.path, result))
}

/** Each row of an Examples section, folded unless it has failed. */
export function rowsView(
  outline: ReviewedSection,
  examples: ReviewedSection,
  cases: readonly Case[],
  around: Surroundings,
): Content {
  const lines = new Set(examples.table?.rows.map(({ line }) => line))
  return cases.map((scenarioCase, index) => {
    if (!lines.has(scenarioCase.line)) return undefined
    return markup`<details class="row"${isFailure(scenarioCase.outcome) && ' open'}>
      <summary>${scenarioCase.row?.cells.join(', ') || 'An empty row'} ${around.hasRun && caseStatusView(scenarioCase)}</summary>
      ${listView(outline.steps, scenarioCase, around, (step, result) => stepView(filledIn(step, scenarioCase, index), result))}
    </details>`
  })
}

/** Before and after its own steps come the hooks and Background steps that have something to show. */
function listView(
  steps: readonly ReviewedStep[],
  run: Case | undefined,
  { background }: Surroundings,
  view: (step: ReviewedStep, result: StepResult | undefined) => Markup,
): Content {
  const results = run?.results[0]?.steps ?? []
  const isOwn = ({ line }: StepResult): boolean => steps.some((step) => step.line === line)
  // Where none of the scenario's own steps has a result, the other results all come after them.
  const firstOwn = Math.max(0, results.findIndex(isOwn))
  const hookAndBackgroundViews = (some: readonly StepResult[]): Markup[] =>
    some
      .filter((result) => !isOwn(result) && hasEvidence(result))
      .map((result) => {
        const step = background.find(({ line }) => line === result.line)
        const shown = step
          ? asWritten(step)
          : {
              keyword: '',
              text: result.text,
              language: 'english' as const,
              readings: [],
              table: null,
              docString: null,
            }
        return stepView({ ...shown, keyword: step ? `${step.keyword} (Background)` : '' }, result)
      })
  const items = [
    hookAndBackgroundViews(results.slice(0, firstOwn)),
    steps.map((step) =>
      view(
        step,
        results.find(({ line }) => line === step.line),
      ),
    ),
    hookAndBackgroundViews(results.slice(firstOwn)),
  ].flat()
  return [items.length > 0 && markup`<ol>${items}</ol>`, run && otherRunsView(run)]
}

/** A step of an outline with one row's cells for its placeholders. `index` is the row's place in the outline. */
function filledIn(step: ReviewedStep, { row }: Case, index: number): ShownStep {
  const fill = (text: string): string =>
    row?.columns.reduce(
      (rest, name, column) => rest.replaceAll(`<${name}>`, () => row.cells[column] ?? ''),
      text,
    ) ?? text
  const own = step.rows[index]
  return {
    ...asWritten(step),
    ...(own && { text: own.text, readings: own.reading ? [own.reading] : [] }),
    table: step.table && {
      rows: step.table.rows.map((tableRow) => ({ ...tableRow, cells: tableRow.cells.map(fill) })),
    },
    docString: step.docString === null ? null : fill(step.docString),
  }
}
