// The Given, When and Then that users import.
import { createDefiner } from '../../runtime/define.js'
import { register } from './register.js'
import type { Define } from './types.js'

/** Defines a doer: an action, a query, or the way to make a state true. */
export const Given = createDefiner('Given', register) as Define<'Given'>

/** Defines a doer: an action, an event or a query. */
export const When = createDefiner('When', register) as Define<'When'>

/** Defines a check. It returns a boolean, `equal(...)` or a list of those, and also serves `-no` and `-will`. */
export const Then = createDefiner('Then', register) as Define<'Then'>
