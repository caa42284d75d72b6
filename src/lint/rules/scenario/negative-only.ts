import type { ScenarioRule } from '../../rule.js'
import { atStep } from './sections.js'

export const negativeOnly: ScenarioRule<'negative-only'> = {
  name: 'negative-only',
  severity: 'warning',
  offByDefault: true,
  summary: 'A check that the whole suite uses only with `-no`.',
  details:
    'A check that looks in the wrong place passes all such steps. It is reported at its first step in each file.',
  example: {
    wrong: 'Then Error-visible-no-is',
    right: 'Then Error-visible-no-is\nAnd Error-visible-will',
  },
  checkScenarios(feature, { positives }) {
    // A cell of the Examples may hold the suffix too.
    if (!/\bno\b/i.test(feature.source.text)) return []
    const seen = new Set<string>()
    return positives.checksIn(feature).flatMap(({ key, step, isNegated }) => {
      if (!isNegated || seen.has(key)) return []
      seen.add(key)
      if (positives.has(key)) return []
      return atStep(feature, step, {
        message: 'No step uses this check without -no.',
        remedy:
          'Add a scenario in which it is true. If only the negative is defined, ask a developer for the positive.',
      })
    })
  },
}
