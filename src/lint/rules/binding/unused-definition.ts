import type { SourceDefinition } from '../../../steps/discovery/found.js'
import { excerpt } from '../../../text/excerpt.js'
import type { Problem, Rule } from '../../rule.js'

export const unusedDefinition: Rule<'unused-definition'> = {
  name: 'unused-definition',
  severity: 'warning',
  description:
    'A definition that no step reaches, reported at its own file and line. It is checked only when the whole suite is linted and every file of it parses.',
}

export function unusedDefinitionWording({ source }: SourceDefinition): Problem {
  return {
    message: `No step reaches ${excerpt(String(source))}.`,
    remedy: 'Use the definition, or remove it.',
  }
}
