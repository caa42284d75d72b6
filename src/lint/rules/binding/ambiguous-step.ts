import { printDefinition } from '../../../steps/definitions/source-definition.js'
import { excerpt } from '../../../text/excerpt.js'
import { listOf } from '../../../text/lists.js'
import type { BindingRule } from '../../rule.js'

export const ambiguousStep: BindingRule<'ambiguous-step'> = {
  name: 'ambiguous-step',
  severity: 'error',
  summary: 'A step that several definitions match.',
  details:
    "It names each place. Two families that match one text are ambiguous whatever their roles, because Cucumber decides that before it knows the step's role.",
  checkUse({ text }, { status, definitions }) {
    if (status !== 'ambiguous') return undefined
    const rivals = listOf(definitions.map(printDefinition), 'and')
    return {
      message: `Several definitions match ${excerpt(text)}: ${rivals}.`,
      remedy: 'Remove one, or reword its pattern so that they no longer overlap.',
    }
  },
}
