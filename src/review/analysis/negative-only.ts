// How many of a suite's checks its steps use only under `-no`.
import type { SuiteToReview } from '../suite.js'
import type { Measure } from '../model.js'

export const NEGATIVE_ONLY_TITLE = 'Checks that are only ever negated'

/** Counts the checks that the rule `negative-only` has reported. Undefined where no check is negated. */
export function negativeOnlyMeasure(suites: readonly SuiteToReview[]): Measure | undefined {
  const all = new Set<string>()
  const reported = new Set<string>()
  let hasNegated = false
  for (const { features, options } of suites) {
    const { settings, positives } = options.linter
    if (!settings.severities.has('negative-only')) continue
    for (const { document, findings } of features) {
      if (document?.kind !== 'gherkin') continue
      const lines = findings.filter(({ rule }) => rule === 'negative-only').map(({ line }) => line)
      for (const { key, isNegated, step } of positives.checksIn(document)) {
        all.add(key)
        hasNegated ||= isNegated
        if (isNegated && lines.includes(step.node.location.line)) reported.add(key)
      }
    }
  }
  if (!hasNegated) return undefined
  return {
    id: 'negative-only',
    title: NEGATIVE_ONLY_TITLE,
    count: reported.size,
    of: all.size,
    unit: 'checks',
    better: 'fewer',
    threshold: 'Each is used without -no too',
    source: "This toolkit's choice",
  }
}
