import type { StepUse } from '../../../steps/binding/step-use.js'
import type { SourceDefinition } from '../../../steps/discovery/found.js'
import { excerpt, listOf } from '../../../text/excerpt.js'
import type { Problem, Rule } from '../../rule.js'
import { nameOf } from './undefined-step.js'

export const ambiguousStep: Rule<'ambiguous-step'> = {
  name: 'ambiguous-step',
  severity: 'error',
  description:
    "A step that several definitions match. It names each place. Two families that match one text are ambiguous whatever their roles, because Cucumber decides that before it knows the step's role.",
}

export function ambiguousStepWording(
  { text }: StepUse,
  definitions: readonly SourceDefinition[],
): Problem {
  return {
    message: `Several definitions match ${excerpt(text)}: ${listOf(definitions.map(nameOf), 'and')}.`,
    remedy: 'Remove one, or reword its pattern so that they no longer overlap.',
  }
}
