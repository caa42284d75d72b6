import { printPlace } from '../../../steps/definitions/source-definition.js'
import { validateOptions } from '../../../steps/patterns/validate-options.js'
import { secondDefinition, validateParameters } from '../../../steps/patterns/validate-pattern.js'
import type { BindingRule, DefinitionProblem } from '../../rule.js'

export const invalidDefinition: BindingRule<'invalid-definition'> = {
  name: 'invalid-definition',
  severity: 'error',
  summary: 'A definition that would be refused on load, reported at its own file and line.',
  details:
    'Its pattern breaks a rule of error level, has the wrong function for its kind or is defined twice, its function takes a callback, or an option is wrong. So is an expression or a parameter type that Cucumber itself refuses.',
  checkDefinitions({ invalidPatterns, valid, binder }, { ambiguous }) {
    const problems: DefinitionProblem[] = []
    // Patterns that break a rule.
    for (const [definition, problem] of invalidPatterns) problems.push({ definition, ...problem })
    // Valid patterns with a wrong option, or whose function has too many parameters.
    for (const definition of valid.sumerish) {
      const { parameterNames: names = [], pattern } = definition
      const extraParameters = names.length - pattern.parameters.length
      const problem =
        validateOptions(definition.options ?? {}, pattern.parameters.length) ??
        validateParameters(extraParameters, names.at(-1), definition.plain)
      if (problem) problems.push({ definition, ...problem })
    }
    // Native definitions and parameter types that Cucumber itself refuses.
    for (const [definition, reason] of binder.refused) {
      const message = `Cucumber refuses this expression: ${reason}`
      problems.push({ definition, message, remedy: 'Correct it.' })
    }
    for (const [{ place, name }, reason] of binder.refusedTypes) {
      const message = `Cucumber refuses this parameter type: ${reason}`
      const hasIgnoreCaseFlag = reason.includes("'i'")
      const remedy = hasIgnoreCaseFlag
        ? "Correct it. In place of the flag 'i', list both cases, as in [Yy]es."
        : 'Correct it.'
      problems.push({ definition: { place, source: `{${name}}` }, message, remedy })
    }
    // Patterns that are defined twice.
    for (const [definition, first] of binder.duplicates) {
      // Where a step uses it, `ambiguous-step` has named both places already.
      if (ambiguous.has(definition)) continue
      problems.push({ definition, ...secondDefinition(first.side, printPlace(first.place)) })
    }
    return problems
  },
}
