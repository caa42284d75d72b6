import { printPlace } from '../../../steps/discovery/source-definition.js'
import { secondDefinition, validateParameters } from '../../../steps/patterns/validate-pattern.js'
import type { BindingRule, DefinitionProblem } from '../../rule.js'

export const invalidDefinition: BindingRule<'invalid-definition'> = {
  name: 'invalid-definition',
  severity: 'error',
  summary: 'A definition that would be refused on load, reported at its own file and line.',
  details:
    'Its pattern breaks a rule of error level, has the wrong function for its kind or is defined twice, or its function takes a callback. So is an expression that Cucumber itself refuses.',
  checkDefinitions({ invalidPatterns, valid, binder }, { ambiguous }) {
    const problems: DefinitionProblem[] = []
    for (const [definition, problem] of invalidPatterns) problems.push({ definition, ...problem })
    for (const definition of valid.sumerish) {
      const { parameterNames: names = [], pattern } = definition
      const problem = validateParameters(
        names.length - pattern.parameters.length,
        names.at(-1),
        definition.plain,
      )
      if (problem) problems.push({ definition, ...problem })
    }
    for (const [definition, reason] of binder.refused) {
      const message = `Cucumber refuses this expression: ${reason}`
      problems.push({ definition, message, remedy: 'Correct it.' })
    }
    for (const [definition, first] of binder.duplicates) {
      // Where a step uses it, `ambiguous-step` has named both places already.
      if (ambiguous.has(definition)) continue
      problems.push({ definition, ...secondDefinition(first.side, printPlace(first.place)) })
    }
    return problems
  },
}
