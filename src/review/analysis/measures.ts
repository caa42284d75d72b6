// Each measure is a count that a reader can check: every place that it counts has a note.
import type { RuleName } from '../../lint/rules/index.js'
import { toSettings, type LintSettings } from '../../lint/settings.js'
import { listOf } from '../../text/lists.js'
import type { Measure, ReviewedStep, ReviewedSection } from '../model.js'
import { topicOfRule } from './notes.js'
import type { StepWording } from './wording.js'

/** What Cucumber's reference recommends for a scenario. */
export const USUAL_STEPS = { least: 3, most: 5 } as const

const REFERENCE = "Cucumber's Gherkin reference"
const OURS = "This toolkit's choice"
const CONFIGURED = "This project's configuration"

export interface Material {
  readonly sections: readonly ReviewedSection[]
  readonly steps: readonly ReviewedStep[]
  readonly wordings: readonly StepWording[]
  /** Those of each project under review. */
  readonly settings: readonly LintSettings[]
}

/** The measure of what a rule reports. */
interface RuleMeasure extends Pick<Measure, 'title' | 'unit' | 'source'> {
  readonly rule: RuleName
  readonly among: readonly (ReviewedSection | ReviewedStep)[]
  readonly threshold: (settings: LintSettings) => string
}

export function takeMeasures(material: Material): Measure[] {
  const { steps, wordings, settings } = material
  const measures = [
    ...ruleMeasures(material).flatMap((measure) => countNotes(measure, settings) ?? []),
    ...measureWording(steps, wordings),
    ...measureBindings(steps),
  ]
  // A measure with nothing to count is left out.
  return measures.filter(({ of }) => of > 0)
}

function ruleMeasures({ sections, steps }: Material): RuleMeasure[] {
  const scenarios = { among: sections.filter(({ type }) => type === 'scenario'), unit: 'scenarios' }
  return [
    {
      rule: 'no-check',
      title: 'Scenarios without a Then',
      ...scenarios,
      threshold: () => 'At least one Then',
      source: `${REFERENCE}: an example describes an expected outcome`,
    },
    {
      rule: 'several-rounds',
      title: 'Scenarios with several When-Then rounds',
      ...scenarios,
      threshold: () => 'One round',
      source: `${REFERENCE}: a context, an event, an outcome`,
    },
    {
      rule: 'long-scenario',
      title: 'Long scenarios',
      ...scenarios,
      threshold: ({ maxima }) => `At most ${maxima['long-scenario']} steps`,
      source: REFERENCE,
    },
    {
      rule: 'long-background',
      title: 'Long Backgrounds',
      among: sections.filter(({ type }) => type === 'background'),
      unit: 'Backgrounds',
      threshold: ({ maxima }) => `At most ${maxima['long-background']} steps`,
      source: REFERENCE,
    },
    {
      rule: 'screen-step',
      title: 'Steps about the screen',
      among: steps,
      unit: 'steps',
      threshold: ({ screenWords }) => `None of ${listOf(screenWords, 'or')}`,
      source: `${REFERENCE} advises against the interface; the list is ours`,
    },
    {
      rule: 'long-chain',
      title: 'Steps with an overlong chain',
      among: steps.filter(({ language }) => language !== 'english'),
      unit: 'Sumerish steps',
      threshold: ({ maxima }) => `At most ${maxima['long-chain']} parts in a chain`,
      source: OURS,
    },
  ]
}

/** Counts the sections or steps that have a rule's note. Undefined where every project has the rule off. */
function countNotes(measure: RuleMeasure, settings: readonly LintSettings[]): Measure | undefined {
  const { rule, title, among, unit } = measure
  const inUse = settings.filter(({ severities }) => severities.has(rule))
  if (inUse.length === 0) return undefined
  const id = topicOfRule(rule)
  const count = among.filter(({ notes }) => notes.some(({ topic }) => topic === id)).length
  const threshold = [...new Set(inUse.map(measure.threshold))].join(', or ')
  const source = threshold === measure.threshold(toSettings()) ? measure.source : CONFIGURED
  return { id, title, count, of: among.length, unit, better: 'fewer', threshold, source }
}

/** How many steps are valid Sumerish, and how many share their wording with another step. */
function measureWording(
  steps: readonly ReviewedStep[],
  wordings: readonly StepWording[],
): Measure[] {
  const reusedWordings = wordings.filter((wording) => wording.steps.length > 1)
  return [
    {
      id: 'valid-sumerish',
      title: 'Steps in valid Sumerish',
      count: steps.filter(({ language }) => language === 'sumerish').length,
      of: steps.length,
      unit: 'steps',
      better: 'more',
      threshold: 'No error under the default rules',
      source: "This toolkit's rules",
    },
    {
      id: 'reuse',
      title: 'Steps whose wording is reused',
      count: reusedWordings.flatMap((wording) => wording.steps).length,
      of: steps.length,
      unit: 'steps',
      better: 'more',
      threshold: 'Used at least twice, with any values',
      source: OURS,
    },
  ]
}

/** How many steps have a definition, and for how many that is unknown, if there are any such. */
function measureBindings(steps: readonly ReviewedStep[]): Measure[] {
  const statuses = steps.flatMap(({ binding }) => binding?.status ?? [])
  const unknownCount = statuses.filter((status) => status === 'unknown').length
  const defined: Measure = {
    id: 'defined',
    title: 'Steps with a definition',
    count: statuses.filter((status) => status === 'served').length,
    of: statuses.length - unknownCount,
    unit: 'steps',
    better: 'more',
    threshold: 'Exactly what Cucumber would run is found',
    source: 'The step definitions',
  }
  if (unknownCount === 0) return [defined]
  const unknown: Measure = {
    id: 'unknown',
    title: 'Steps whose definition is unknown',
    count: unknownCount,
    of: statuses.length,
    unit: 'steps',
    better: 'fewer',
    threshold: 'Every definition can be read',
    source: 'The step definitions',
  }
  return [defined, unknown]
}
