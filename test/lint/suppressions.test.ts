import { expect, test } from 'vitest'
import { fix, lint } from '../../src/index.js'
import { places, scenario } from '../support/gherkin.js'

const NEXT = '# sumerish-disable-next-line'

test.each([
  ['all rules on the next line', [NEXT, 'Then the A-do', 'And B-do'], ['5:10 keyword-role']],
  [
    'named rules, with a reason',
    [`${NEXT} keyword-role, chain-order -- see swap-test`, 'Then the A-do-me'],
    ['4:10 swap-test'],
  ],
  ['only a reason', [`${NEXT} -- legacy`, '# more words', 'Then A-do'], []],
  [
    'a stretch',
    ['# sumerish-disable keyword-role', 'Then A-do', 'And B-do', '# sumerish-enable', 'And C-do'],
    ['7:10 keyword-role'],
  ],
  [
    'all but one',
    ['# sumerish-disable', '# sumerish-enable swap-test', 'Then the A-do'],
    ['5:10 swap-test'],
  ],
  ['a suppressed stop still stops', [`${NEXT} not-sumerish`, 'Then the user is here'], []],
  [
    "an outline's cells, from the step",
    [NEXT, 'Then A-<x>', 'Examples:', '| x |', '| is |', '| do |'],
    [],
  ],
  [
    'one row',
    ['Then A-<x>', 'Examples:', '| x |', '| is |', NEXT, '| do |', '| q |'],
    ['9:7 keyword-role'],
  ],
  ['a stray step', [`${NEXT} stray-step`, 'then A-is'], []],
  [
    'nothing from a doc string',
    ['Given A-is', '"""', '# sumerish-disable', '"""', 'Then A-do'],
    ['7:11 keyword-role'],
  ],
  [
    'nothing, unchecked',
    [`${NEXT} undefined-step`, 'Then A-is', '# sumerish-gherkin reads this'],
    [],
  ],
])('suppresses %s', (_, lines, expected) => {
  expect(places(scenario(...lines))).toEqual(expected)
})

test.each([
  [`${NEXT} swap-tset`, "There is no rule 'swap-tset'. Did you mean 'swap-test'?"],
  [`${NEXT} swap-test`, "This comment suppresses no 'swap-test' finding. Remove it."],
  ['# sumerish-disable', 'This comment suppresses nothing. Remove it.'],
  [
    '# sumerish-disable-nextline',
    "'sumerish-disable-nextline' does nothing. Did you mean 'sumerish-disable-next-line'?",
  ],
])('warns of %s', (comment, words) => {
  const findings = lint(scenario(comment, 'Then A-is')).map(
    ({ line, severity, message, remedy }) => [line, severity, `${message} ${remedy}`],
  )
  expect(findings).toEqual([[3, 'warning', words]])
})

test('what is suppressed is not fixed', () => {
  expect(fix(scenario(`${NEXT} swap-test`, 'Then the A-is-me'))).toBe(
    scenario(`${NEXT} swap-test`, 'Then the A-me-is'),
  )
})

test('Markdown takes HTML comments', () => {
  const text =
    '# Feature: F\n## Scenario: S\n<!-- sumerish-disable-next-line keyword-role -- why -->\n* Then A-do\n* Then B-do\n'
  expect(places(text, { path: 'a.feature.md' })).toEqual(['5:9 keyword-role'])
})
