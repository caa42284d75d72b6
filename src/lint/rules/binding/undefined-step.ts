import { NearestDefinition } from '../../../steps/binding/nearest-definition.js'
import { whyUndefined } from '../../../steps/binding/why-undefined.js'
import { printDefinition } from '../../../steps/definitions/source-definition.js'
import type { BindingRule } from '../../rule.js'

export const undefinedStep: BindingRule<'undefined-step'> = {
  name: 'undefined-step',
  severity: 'error',
  summary: 'A step that no definition serves under its role.',
  details:
    'It names the nearest one, if any is near. With `["error", { "english": true }]`, which `init` writes, English steps are checked too: by this rule, `ambiguous-step` and `unchecked-step`.',
  checkUse(use, { status, definitions: relatives }, definitions) {
    if (status !== 'undefined') return undefined
    // The `relatives` match the step's text, but can't serve it: they have the wrong role, for instance.
    // Where there are any, the nearest definition is sought among them.
    const hasFamily = relatives.length > 0
    const finder = hasFamily ? new NearestDefinition(relatives) : definitions.nearest
    const closest = finder.to(use.text) ?? relatives[0]
    const hint = closest ? ` The nearest is ${printDefinition(closest)}.` : ''
    // Only a Sumerish definition has a side.
    const family = hasFamily ? relatives.filter((relative) => 'side' in relative) : undefined
    return {
      message: `${whyUndefined(use, family)}${hint}`,
      remedy: "Correct the step, or run 'sumerish stubs' for the definition that it needs.",
    }
  },
}
