import { excerpt } from '../../../text/excerpt.js'
import { printSite, type Definition } from '../../../steps/discovery/found.js'
import { whyUnserved } from '../../../steps/binding/why-undefined.js'
import type { StepUse } from '../../../steps/binding/step-use.js'
import type { Rule, Wording } from '../../rule.js'

export const undefinedStep: Rule<'undefined-step'> = {
  name: 'undefined-step',
  severity: 'error',
  description: 'A step that no definition serves under its role. It names the nearest one.',
}

export function undefinedStepWording(
  use: StepUse,
  nearest: Definition | undefined,
  sameFamily: boolean,
): Wording {
  const hint = nearest ? ` The nearest is ${nameOf(nearest)}.` : ''
  return {
    message: `${whyUnserved(use, sameFamily)}${hint}`,
    remedy: "Correct the step, or run 'sumerish stubs' for the definition that it needs.",
  }
}

export function nameOf(definition: Definition): string {
  const { source, site } = definition
  const pattern =
    typeof source === 'string' ? excerpt(source) : excerpt(String(source)).slice(1, -1)
  return `${'definer' in definition ? `${definition.definer}(${pattern})` : pattern} at ${printSite(site)}`
}
