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
  /** Nothing, where the run leaves it out. */
  readonly run: RunStep | undefined
}

/** Parses the files, and pairs each step with the dry run's. `files` may hold more than the run loaded. */
export function featuresOf(run: DryRun, files: readonly SourceFile[]): SuiteFeature[] {
  // Each step has two keys: its line, and its line with that of its scenario or Examples row.
  const byPath = new Map(run.paths.map((path) => [path, new Map<string, RunStep>()]))
  for (const { path, line, steps } of run.scenarios) {
    for (const step of steps)
      byPath.get(path)?.set(`${step.line}`, step).set(`${step.line} ${line}`, step)
  }
  return files.map(({ path, text }) => {
    const file = readFeature(text, { path, language: run.language })
    const ran = byPath.get(path)
    const steps = file.blocks.flatMap((block) =>
      block.steps.map((step): SuiteStep => {
        const { text, location } = step.node
        const rows = isTemplate(step)
          ? expand(text, step.examples).map((expansion) => ({
              ...expansion,
              run: ran?.get(`${location.line} ${expansion.row.location.line}`),
            }))
          : [{ text, substitutions: [], run: ran?.get(`${location.line}`) }]
        return { ...step, path, line: location.line, block, rows }
      }),
    )
    return { path, file, steps, isInRun: ran !== undefined }
  })
}
