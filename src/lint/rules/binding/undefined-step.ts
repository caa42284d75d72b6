import type { StepUse } from '../../../steps/binding/step-use.js'
import { whyUndefined } from '../../../steps/binding/why-undefined.js'
import { printPlace, type SourceDefinition } from '../../../steps/discovery/found.js'
import { excerpt } from '../../../text/excerpt.js'
import type { Problem, Rule } from '../../rule.js'

export const undefinedStep: Rule<'undefined-step'> = {
  name: 'undefined-step',
  severity: 'error',
  description: 'A step that no definition serves under its role. It names the nearest one.',
}

export function undefinedStepWording(
  use: StepUse,
  nearest: SourceDefinition | undefined,
  sameFamily: boolean,
): Problem {
  const hint = nearest ? ` The nearest is ${nameOf(nearest)}.` : ''
  return {
    message: `${whyUndefined(use, sameFamily)}${hint}`,
    remedy: "Correct the step, or run 'sumerish stubs' for the definition that it needs.",
  }
}

export function nameOf(definition: SourceDefinition): string {
  const { source, place } = definition
  const pattern =
    typeof source === 'string' ? excerpt(source) : excerpt(String(source)).slice(1, -1)
  return `${'definer' in definition ? `${definition.definer}(${pattern})` : pattern} at ${printPlace(place)}`
}
