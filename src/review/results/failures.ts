// The scenarios and Examples rows that failed in a run, for the top of a review.
import type {
  FileLine,
  ScenarioOutcome,
  Review,
  ReviewedFile,
  ReviewedSection,
  ReviewedStep,
  StepResult,
} from '../model.js'
import { sectionsOf } from '../walk.js'
import { byWorstFirst, casesOf, filledIn, isFailure } from './outcomes.js'

/** Its line is that of the scenario, or of the Examples row. */
export interface Failure extends FileLine {
  readonly scenario: ReviewedSection
  readonly name: string
  readonly outcome: ScenarioOutcome
  /** The step or hook at which it stopped. */
  readonly step: StepResult | undefined
  /** That step in English. */
  readonly reading: string | undefined
}

/** Each scenario and Examples row that failed in the review's run, with the step at which it stopped. The worst come first. */
export function failuresOf({ run, files }: Review): Failure[] {
  if (!run) return []
  return files.flatMap(failuresInFile).sort((a, b) => byWorstFirst(a.outcome, b.outcome))
}

function failuresInFile({ path, feature }: ReviewedFile): Failure[] {
  const sections = sectionsOf(feature)
  const steps = sections.flatMap((section) => section.steps)
  const failures: Failure[] = []
  for (const scenario of sections.filter(({ type }) => type === 'scenario')) {
    for (const { line, row, outcome, results } of casesOf(scenario)) {
      if (!isFailure(outcome)) continue
      const name = filledIn(scenario.name, row) || scenario.keyword
      const [worstResult] = results
      const failedStep = worstResult?.steps.find(({ status }) => isFailure(status))
      // A hook has no line, so no written step is found for it.
      const writtenStep = steps.find((step) => step.line === failedStep?.line)
      const reading = writtenStep ? readingInRow(writtenStep, line) : undefined
      failures.push({ path, line, scenario, name, outcome, step: failedStep, reading })
    }
  }
  return failures
}

/** A step's reading as the Examples row on that line fills it in, or else its first reading. */
function readingInRow({ rows, readings }: ReviewedStep, rowLine: number): string | undefined {
  const row = rows.find(({ line }) => line === rowLine)
  return row?.reading?.text ?? readings[0]
}
