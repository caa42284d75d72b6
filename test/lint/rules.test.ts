import { expect, onTestFinished, test } from 'vitest'
import { STEP_RULES } from '../../src/grammar/rules/index.js'
import { lint } from '../../src/index.js'
import { isAuditRule } from '../../src/lint/rules/audit.js'
import { BINDING_RULES, FILE_RULES, RULES } from '../../src/lint/rules/index.js'
import { definitions, places, scenario } from '../support/gherkin.js'

test.each(RULES.filter(({ example }) => example))(
  'the example of $name is right',
  ({ name, example }) => {
    const options = { rules: { [name]: 'error' } }
    expect(lint(scenario(example.wrong), options).map(({ rule }) => rule)).toEqual([name])
    expect(lint(scenario(example.right), options)).toEqual([])
  },
)

// The audit's rules judge a record of two runs, and not a file.
const LINT_RULES = RULES.filter(({ name }) => !isAuditRule(name))

test.each(LINT_RULES)('$name holds a check of its own', (rule) => {
  expect(Object.keys(rule).filter((key) => key.startsWith('check'))).not.toEqual([])
})

test('listing a rule makes it run, whatever it is about', () => {
  const problem = { message: 'm', remedy: 'r' }
  const inText = [{ ...problem, start: 0, end: 1 }]
  // They borrow names, since only a known name has a severity.
  const added = [
    [STEP_RULES, { name: 'swap-test', check: ({ text }) => (text === 'A-is' ? inText : []) }],
    [FILE_RULES, { name: 'stray-step', checkRow: () => inText }],
    [BINDING_RULES, { name: 'ambiguous-step', checkUse: ({ role }) => role === 'When' && problem }],
  ]
  const text = scenario('Given A-is', 'When B-do', 'Then C-<n>-is', 'Examples:', '| n |', '| 1 |')
  const files = [
    { path: 'a.js', text: definitions("Given('A-is', f); When('B-do', f); Then('C-1-is', f)") },
  ]
  expect(places(text, { definitions: files })).toEqual([])
  for (const [list, rule] of added) list.push(rule)
  onTestFinished(() => added.forEach(([list]) => list.pop()))
  expect(places(text, { definitions: files })).toEqual([
    '3:11 swap-test',
    '4:10 ambiguous-step',
    '8:7 stray-step',
  ])
})

test.each([
  ['Gate-open-will within 2s', "'[2s]: '"],
  ['Gate-open-will Within 1.5 Seconds', "'[1.5s]: '"],
  ['[Yard]: Gate-within-500-ms-open-will', "'[500ms]: '"],
  ['Gate-open-no-will for 2 minutes', "'[2m]: '"],
  ['Gate-open-never-will', "'-no'"],
  ['Gate-open-will for 2 minutes', undefined],
  ['Refund-pay-will within 14 days', undefined],
  ['Gate-open-will within 2 metres', undefined],
  ['Gate-open-is within 2s', undefined],
  ['[9s]: Gate-open-will within 2s', undefined],
  ['Sign-"within 2s"-show-will', undefined],
  ['Page-not-found-is', undefined],
])('what only looks like a window or a negation, in %s', (step, advice) => {
  const text = scenario(`Then ${step}`)
  const rules = { 'stray-window': 'error', 'stray-negation': 'error' }
  expect(lint(text, { rules }).map(({ remedy }) => remedy)).toEqual(
    advice ? [expect.stringContaining(advice)] : [],
  )
  expect(lint(text)).toEqual([])
})

test('an "in" that may belong to the verb is pointed out', () => {
  const remedies = ['Car-drive-in-do', 'Cart-me-in-do'].map(
    (step) => lint(scenario(`When ${step}`))[0].remedy,
  )
  expect(remedies).toEqual([
    "Write 'Car-drive-do-in'. If 'in' belongs to the verb, join them: 'drivein'.",
    "Write 'Cart-me-do-in'.",
  ])
})
