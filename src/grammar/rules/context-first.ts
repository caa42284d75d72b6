import { headerProblemOf, type HeaderProblem } from '../../parser/step/well-formed.js'
import { excerpt } from '../../text/excerpt.js'
import { at, wholeOf, type StepRule } from '../rule.js'

const FORM = "Write it as '[Checkout]: ' or '[Checkout/2s]: ' at the start of the step."

const MESSAGES: Record<HeaderProblem['type'], (text: string) => [string, string]> = {
  misplaced: (text) => [
    `The header ${text} is not first.`,
    'Move it to the start of the step, which can have only one.',
  ],
  unclosed: () => ["The header has no ']:' to close it.", FORM],
  unopened: () => ["The header has no '[' to open it.", FORM],
  'no-colon': (text) => [`The header ${text} has no colon.`, "Put ':' straight after the ']'."],
  empty: () => [
    'The header, or a part of it, is empty.',
    'Name a scope or a window there, or remove it.',
  ],
  alone: (text) => [
    `Nothing follows the header ${text}.`,
    'Write the sentence after it, or remove it.',
  ],
  'near-duration': (text) => [
    `${text} looks like a window but is not one.`,
    "Write a number straight before ms, s or m, such as '500ms', '30s' or 'for 1m'.",
  ],
  'no-time': (text) => [
    `The window ${text} leaves no time.`,
    'Make it longer, or use -is to check at once.',
  ],
  'second-window': (text) => [`${text} is a second window.`, 'Keep one.'],
  'idle-window': (text) => [
    `The window ${text} does nothing here: only a -will step waits.`,
    'Use -will, or remove the window.',
  ],
  'doer-with-for': (text) => [
    `The window ${text} watches a check, but this step acts.`,
    "Put the step under Then to check it. To give an action that long to finish, leave out 'for'.",
  ],
}

export const contextFirst: StepRule<'context-first'> = {
  name: 'context-first',
  severity: 'error',
  summary: 'A header that is empty, malformed, not first or followed by nothing.',
  details:
    'It also reports what is nearly a window (`30sec`, `for 2 s`, `30`), a window in a step without `-will`, and `for` in a step that acts. With the option `{ "require": true }`, the first step of each scenario must have a header.',
  example: { wrong: 'Then Receipt-send-will [2s]:', right: 'Then [2s]: Receipt-send-will' },
  stops: true,
  check(step, { needsHeader, role }) {
    const problem = headerProblemOf(step, role)
    if (problem) {
      const shown = excerpt(step.text.slice(problem.start, problem.end))
      const [message, remedy] = MESSAGES[problem.type](shown)
      return [at(problem, message, remedy)]
    }
    if (step.header || !needsHeader) return []
    const remedy = "Start it with the scenario's scope, such as '[Checkout]: '."
    return [at(wholeOf(step), "The scenario's first step has no header.", remedy)]
  },
}
