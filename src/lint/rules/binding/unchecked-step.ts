import { printPlace } from '../../../steps/definitions/source-definition.js'
import { excerpt } from '../../../text/excerpt.js'
import type { BindingRule } from '../../rule.js'

export const uncheckedStep: BindingRule<'unchecked-step'> = {
  name: 'unchecked-step',
  severity: 'error',
  offByDefault: true,
  summary:
    "A step whose definition is unknown, because some code can't be read without running it.",
  details:
    'It names what could not be read. With the rule off, a run still says how many such steps there were. `init` switches it on.',
  checkUse({ text }, { doubt }) {
    if (!doubt) return undefined
    return {
      message: `It isn't known whether a definition serves ${excerpt(text)}. ${printPlace(doubt.place)}: ${doubt.reason}.`,
      remedy:
        'Write that definition so that it can be read without running it, or disable this rule for the step.',
    }
  },
}
