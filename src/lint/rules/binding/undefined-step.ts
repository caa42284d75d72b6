import { isEnglishStep } from '../../../grammar/english-step.js'
import type { Role } from '../../../parser/step/head.js'
import { NearestDefinition } from '../../../steps/binding/nearest-definition.js'
import { sidesFor } from '../../../steps/binding/resolve.js'
import { whyUndefined } from '../../../steps/binding/why-undefined.js'
import {
  printDefinition,
  type SourceDefinition,
} from '../../../steps/definitions/source-definition.js'
import type { BindingRule } from '../../rule.js'

export const undefinedStep: BindingRule<'undefined-step'> = {
  name: 'undefined-step',
  severity: 'error',
  summary: 'A step that no definition serves under its role.',
  details:
    'It names the nearest definition that its role can run, if any is near. With `["error", { "english": true }]`, which `init` writes, English steps are checked too: by this rule, `ambiguous-step` and `unchecked-step`.',
  checkUse(use, { status, definitions: relatives }, definitions) {
    if (status !== 'undefined') return undefined
    // The `relatives` match the step's text, but can't serve it: they have another tense, for instance.
    // Where there are any, the nearest definition is sought among them.
    const canRun = (definition: SourceDefinition): boolean => canRunAs(definition, use.role)
    const hasFamily = relatives.length > 0
    const finder = hasFamily ? new NearestDefinition(relatives) : definitions.nearest
    const closest = finder.to(use.text, canRun) ?? relatives.find(canRun)
    const hint = closest ? ` The nearest is ${printDefinition(closest)}.` : ''
    // Only a Sumerish definition has a side.
    const family = hasFamily ? relatives.filter((relative) => 'side' in relative) : undefined
    return {
      message: `${whyUndefined(use, family)}${hint}`,
      remedy: isEnglishStep(use.text)
        ? "Correct the step, or run 'sumerish translate' for its Sumerish and a definition."
        : "Correct the step, or run 'sumerish stubs' for the definition that it needs.",
    }
  },
}

/** Whether any step with this role could run a definition. An English definition has no role. */
function canRunAs(definition: SourceDefinition, role: Role | undefined): boolean {
  if (!('side' in definition)) return true
  const { head } = definition.pattern
  return [definition.side, 'both'].includes(sidesFor({ head, role })) || role === undefined
}
