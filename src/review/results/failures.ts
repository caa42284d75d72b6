// The scenarios and Examples rows that failed in a run, for the top of a review.
import type { FileLine, ScenarioOutcome, Review, ReviewedSection, StepResult } from '../model.js'
import { sectionsOf } from '../walk.js'
import { casesOf, isFailure } from './outcomes.js'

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

export function failuresOf({ run, files }: Review): Failure[] {
  if (!run) return []
  return files.flatMap(({ path, feature }) => {
    const sections = sectionsOf(feature)
    const stepAt = new Map(sections.flatMap(({ steps }) => steps.map((step) => [step.line, step])))
    return sections
      .filter(({ type }) => type === 'scenario')
      .flatMap((section) =>
        casesOf(section)
          .filter(({ outcome }) => isFailure(outcome))
          .map(({ line, outcome, results }) => {
            const step = results[0]?.steps.find(({ status }) => isFailure(status))
            // A hook has no line, and no step is on line 0.
            const written = stepAt.get(step?.line ?? 0)
            const reading =
              written?.rows.find((row) => row.line === line)?.reading?.text ?? written?.readings[0]
            return {
              path,
              line,
              scenario: section,
              name: section.name || section.keyword,
              outcome,
              step,
              reading,
            }
          }),
      )
  })
}
