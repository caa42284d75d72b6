// Joins the dry runs of several configurations, which may share features and definitions.
import { printPlace } from '../../steps/definitions/source-definition.js'
import {
  isEnglishDefinition,
  type DryRun,
  type RunDefinition,
  type RunScenario,
} from './dry-run.js'

/** A step that reaches another definition in each run has them all, and so counts as ambiguous. */
export function mergeRuns(runs: readonly DryRun[]): DryRun {
  const definitions: RunDefinition[] = []
  const indexByKey = new Map<string, number>()
  const indexOf = (definition: RunDefinition): number => {
    const key = keyOf(definition)
    const index = indexByKey.get(key) ?? definitions.push(definition) - 1
    indexByKey.set(key, index)
    return index
  }

  const scenarios = new Map<string, RunScenario>()
  for (const run of runs) {
    const newIndexes = run.definitions.map(indexOf)
    for (const scenario of run.scenarios) {
      const earlier = scenarios.get(printPlace(scenario))
      const steps = scenario.steps.map((step, position) => {
        const own = step.definitions.map((index) => newIndexes[index] ?? -1)
        const others = earlier?.steps[position]?.definitions ?? []
        return { ...step, definitions: [...new Set([...others, ...own])] }
      })
      scenarios.set(printPlace(scenario), { ...scenario, steps })
    }
  }
  const types = new Map(runs.flatMap((run) => run.types).map((type) => [type.name, type]))
  return {
    language: runs[0]?.language ?? 'en',
    paths: [...new Set(runs.flatMap(({ paths }) => paths))],
    scenarios: [...scenarios.values()],
    definitions,
    types: [...types.values()],
  }
}

function keyOf(definition: RunDefinition): string {
  const parts = isEnglishDefinition(definition) ? [definition] : definition.members
  return parts.map((part) => `${printPlace(part)} ${String(part.source)}`).join('\n')
}
