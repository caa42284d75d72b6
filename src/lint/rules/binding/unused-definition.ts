import { excerpt } from '../../../text/excerpt.js'
import type { BindingRule } from '../../rule.js'

export const unusedDefinition: BindingRule<'unused-definition'> = {
  name: 'unused-definition',
  severity: 'warning',
  summary: 'A definition that no step reaches, reported at its own file and line.',
  details:
    'It is checked only when the whole suite is linted and every file of it parses. A definition from another package is never reported.',
  needsWholeSuite: true,
  checkDefinitions: ({ loadable }, { reached }) =>
    loadable
      .filter((definition) => !reached.has(definition) && !definition.isShared)
      .map((definition) => ({
        definition,
        message: `No step reaches ${excerpt(String(definition.source))}.`,
        remedy: 'Use the definition, or remove it.',
      })),
}
