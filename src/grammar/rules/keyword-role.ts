import { allowsRole, headOf } from '../../parser/step/head.js'
import { withJoiner } from '../../parser/step/syntax.js'
import { at, type StepRule } from '../rule.js'

const ACTION = [
  "A Then must check something, but '-do' makes this an action.",
  'Use When, or state the outcome with -is, -ed or -will.',
] as const
const QUERY = [
  "A Then must check something, but '-q' makes this a query.",
  'Ask it in a When, and check the answer with -is.',
] as const

export const keywordRole: StepRule<'keyword-role'> = {
  name: 'keyword-role',
  severity: 'error',
  summary:
    "A head whose kind doesn't fit the step's role: an action or a query under Then, or an `-is` state under When.",
  example: { wrong: 'Then File-send-do', right: 'Then File-send-ed' },
  gherkinOnly: true,
  check(step, { role }) {
    const head = headOf(step)
    if (!head || allowsRole(head, role)) return []
    const { segments } = head.chain
    // A head with only `-no` reads as `-no-is`, and has no `-is` to point at.
    const marker =
      segments.find(({ suffix }) => suffix === head.marker) ??
      segments.find(({ suffix }) => suffix === 'no')
    const range = marker ? withJoiner(marker) : head.chain
    if (head.kind === 'query') return [at(range, ...QUERY)]
    if (head.kind === 'action') return [at(range, ...ACTION)]
    const message = `A When must do something, but '-${marker?.suffix ?? 'is'}' makes this a state.`
    return [at(range, message, 'Use Given or Then, or say what happens with -do or -ed.')]
  },
}
