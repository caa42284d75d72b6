import { excerpt } from '../../../text/excerpt.js'
import type { BindingRule } from '../../rule.js'

export const verdictAsBoolean: BindingRule<'verdict-as-boolean'> = {
  name: 'verdict-as-boolean',
  severity: 'warning',
  summary: 'A verdict that is used as a condition or an operand, where it is always truthy.',
  details:
    'That is in `if`, `?:`, `!`, `===`, before `&&`, or in the function of `some`, `every` or `filter`. A run fails when such a verdict is false, even under `-no`, so this is only a warning. `init` makes it an error.',
  checkDefinitions: ({ verdictUses }) =>
    verdictUses
      .filter(({ use }) => use === 'boolean')
      .map((verdictUse) => ({
        definition: verdictUse,
        message: `${excerpt(verdictUse.source)} gives a verdict, which is an object and so is always truthy.`,
        remedy: 'Return it, or several as a list. To branch, compare with ===.',
      })),
}
