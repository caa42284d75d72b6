import type { Rule } from '../../rule.js'

export const invalidDefinition: Rule<'invalid-definition'> = {
  name: 'invalid-definition',
  severity: 'error',
  description:
    'A definition that would be refused on load, reported at its own file and line. Its pattern breaks a rule of error level, has the wrong function for its kind or is defined twice, or its function takes a callback. So is an expression that Cucumber itself refuses.',
}
