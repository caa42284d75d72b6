// The steps of the feature files, each with what the dry run says of it.
import {
  readFeature,
  type Block,
  type FeatureFile,
  type FeatureStep,
} from '../../parser/gherkin/feature.js'
import { expand, isTemplate, type Substitution } from '../../parser/gherkin/outline.js'
import type { SourceFile } from '../../steps/definitions/source-definition.js'
import type { DryRun, RunStep } from './dry-run.js'

export interface SuiteFeature {
  readonly path: string
  readonly file: FeatureFile
  readonly steps: readonly SuiteStep[]
  /** Whether the dry run loaded it. */
  readonly isInRun: boolean
}

export interface SuiteStep extends FeatureStep {
  readonly path: string
  readonly line: number
  /** Its scenario or Background. */
  readonly block: Block
  /** One, or in an outline one for each Examples row. */
  readonly rows: readonly StepRow[]
}

export interface StepRow {
  readonly text: string
  readonly substitutions: readonly Substitution[]
  /** What the dry run says of it. Missing where the run leaves it out. */
  readonly runStep: RunStep | undefined
}

/** Parses the files, and pairs each step with the dry run's. `files` may hold more than the run loaded. */
export function featuresOf(run: DryRun, files: readonly SourceFile[]): SuiteFeature[] {
  const runStepsByPath = new Map(run.paths.map((path) => [path, new Map<string, RunStep>()]))
  for (const scenario of run.scenarios) {
    const runSteps = runStepsByPath.get(scenario.path)
    for (const step of scenario.steps) {
      runSteps?.set(keyOfStep(step.line), step)
      runSteps?.set(keyOfStep(step.line, scenario.line), step)
    }
  }
  return files.map(({ path, text }) => {
    const file = readFeature(text, { path, language: run.language })
    const runSteps = runStepsByPath.get(path)
    const steps = file.blocks.flatMap((block) =>
      block.steps.map((step): SuiteStep => {
        const { line } = step.node.location
        return { ...step, path, line, block, rows: rowsOf(step, runSteps) }
      }),
    )
    return { path, file, steps, isInRun: runSteps !== undefined }
  })
}

/** A step is known in its file by its line. With placeholders, the line of the Examples row counts too. */
function keyOfStep(line: number, rowLine?: number): string {
  return rowLine === undefined ? `${line}` : `${line} ${rowLine}`
}

/** The step as it runs: once, or once for each Examples row if it has placeholders. */
function rowsOf(step: FeatureStep, runSteps: ReadonlyMap<string, RunStep> | undefined): StepRow[] {
  const { text, location } = step.node
  if (!isTemplate(step))
    return [{ text, substitutions: [], runStep: runSteps?.get(keyOfStep(location.line)) }]
  return expand(text, step.examples).map((expansion) => {
    const key = keyOfStep(location.line, expansion.row.location.line)
    return { ...expansion, runStep: runSteps?.get(key) }
  })
}
