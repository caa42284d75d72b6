import { headCandidates } from '../../parser/step/head.js'
import { printChain } from '../../parser/step/syntax.js'
import { excerpt } from '../../text/excerpt.js'
import { at, wholeOf, type StepRule } from '../rule.js'

export const oneHead: StepRule<'one-head'> = {
  name: 'one-head',
  severity: 'error',
  summary: 'A step with no head, or with several.',
  details: 'The head is the chain with `-do`, `-ed`, `-is`, `-will` or `-q`.',
  example: { wrong: 'When Login-do Cart-open-do', right: 'When Login-do\nAnd Cart-open-do' },
  gherkinOnly: true,
  check(step) {
    const [first, second] = headCandidates(step)
    if (!first) {
      const remedy =
        'Give one chain a marker: -do to act, -is or -ed to state, -will to wait, -q to ask.'
      return [
        at(wholeOf(step), 'This step has no head, so it neither does nor states anything.', remedy),
      ]
    }
    if (!second) return []
    const message = `${excerpt(printChain(second))} is a second head, after ${excerpt(printChain(first))}.`
    return [at(second, message, 'Give each its own step.')]
  },
}
