// The two words of a window, and the rules that lead to them.
import { expect, test } from 'vitest'
import { lint, parseStep } from '../../src/index.js'
import { validatePattern } from '../../src/steps/patterns/validate-pattern.js'
import { scenario } from '../support/gherkin.js'

const rules = { 'stray-wait': 'error', 'stray-window': 'error' }
const rulesOf = (line, options) => lint(scenario(line), options).map(({ rule }) => rule)

test.each([
  ['[for 2s]: A-will', 2000, 'for', undefined],
  ['[Hall / BY  500ms]: A-will', 500, 'by', 'Hall'],
  ['[2s]: A-will', 2000, undefined, undefined],
  ['[for staff]: A-will', undefined, undefined, 'for staff'],
  ['[for 2]: A-is', undefined, undefined, 'for 2'],
])('the header of %s', (text, window, windowWord, scope) => {
  expect(parseStep(text).header).toMatchObject({ window, windowWord, scope })
})

test.each([
  ['When [for 2s]: Job-do-will', 'but this step acts'],
  ['Given [for 2s]: Door-open-will', 'but this step acts'],
  ['* [for 2s]: Job-do-will', 'but this step acts'],
  ['Then [for 2s]: Door-open-is', 'only a -will step waits'],
  ['Then [for 2 seconds]: Door-open-will', 'looks like a window'],
  ['Then [for2s]: Door-open-will', 'looks like a window'],
  ['Then [for at least 2s]: Door-open-will', 'looks like a window'],
  ['Then [for two seconds]: Door-open-will', 'looks like a window'],
  ['Then [for 2]: Door-open-will', 'looks like a window'],
  ['Then [stays 2s]: Door-open-will', 'looks like a window'],
  ['Then [during 2s]: Door-open-will', 'looks like a window'],
  ['Then [for 2s/by 1s]: Door-open-will', 'a second window'],
  ['Then [for 0s]: Door-open-will', 'leaves no time'],
])('%s is refused', (line, words) => {
  expect(lint(scenario(line))).toMatchObject([
    { rule: 'context-first', message: expect.stringContaining(words) },
  ])
})

test.each([
  ['[2s]: Door-open-will still', 'missing-for', '[for 2s]: Door-open-will'],
  ['[Hall/by 2s]: Door-always-open-will', 'missing-for', '[Hall/for 2s]: Door-open-will'],
  ['Booking-me Stay-checkin-will', 'missing-for', '[for 1s]: Booking-me Checkin-will'],
  ['Door remains Open-will', 'missing-for', '[for 1s]: Door Open-will'],
  ['Cookie-keep-will', 'missing-for', '[for 1s]: Cookie-keep-will'],
  ['Receipt-send-is eventually', 'stray-wait', 'Receipt-send-will'],
  ['[Shop]: Receipt-soon-send-ed', 'stray-wait', '[Shop]: Receipt-send-will'],
  ['Spinner-show-no-is soon', 'stray-wait', '[by 5s]: Spinner-show-no-will'],
  ['Spinner-no eventually', 'stray-wait', '[by 5s]: Spinner-no-will'],
  ['Spinner-show-no-will eventually', 'stray-wait', '[by 5s]: Spinner-show-no-will'],
  ['[2s]: Door longer Open-no-will', 'stray-wait', '[by 2s]: Door Open-no-will'],
  ['Door-open-no-will any longer', 'stray-wait', '[by 5s]: Door-open-no-will'],
  ['Door stays Open-is', 'stray-wait', '[for 1s]: Door Open-will'],
  ['Door-open-is for 2 seconds', 'stray-wait', '[for 2s]: Door-open-will'],
  ['[2s]: Door-continue-open-will', 'stray-wait', '[for 2s]: Door-open-will'],
  ['[2s]: Door-open-will throughout', 'stray-wait', '[for 2s]: Door-open-will'],
  ['[for 2s]: Door eventually Open-will', 'stray-wait', '[by 2s]: Door Open-will'],
  ['Door-open-will for 2 seconds', 'stray-wait', '[for 2s]: Door-open-will'],
])('%s gets %s, and the form %s', (step, rule, form) => {
  expect(lint(scenario(`Then ${step}`), { rules })).toMatchObject([
    { rule, remedy: expect.stringContaining(`'${form}'`) },
  ])
  expect(rulesOf(`Then ${form}`, { rules })).toEqual([])
  expect(rulesOf(`Then ${step}`)).toEqual(rule === 'missing-for' ? [rule] : [])
})

test('"no longer" gets its form beside the advice on its loose "no"', () => {
  const findings = lint(scenario('Then Door-open-no-will no longer'), { rules })
  expect(findings.find(({ rule }) => rule === 'stray-wait').remedy).toContain(
    "'[by 5s]: Door-open-no-will'",
  )
})

test.each([
  'Then Door-open-is still',
  'Then [iPhone 5s]: Door-open-will',
  'Then Checkout-continue-will',
  'Then Seat-en-3 Remain-is',
  'Then Stay-confirm-is',
  'Then Door-open-no-will still',
  'When Cookie-keep-will',
  'Then Stay-me Confirm-will',
  'Then Stay-"A7"-book-will',
  'Then Keep-alive-send-will',
  'Then Sign-"still open"-show-will',
  'Then Remaining-seat-en-3-will',
  'Then Coming-soon-banner-show-is',
  'Then Queue longer than 3 Grow-no-will',
  'Then [for 2s]: Door-open-no-will anymore',
  'Then Account-lock-will for 5 minutes',
  'When [by 2s]: Job-do-will',
  'When [after 2 hours]: Parking-pay-do',
])('%s is left alone', (line) => {
  expect(rulesOf(line, { rules })).toEqual([])
})

test('a pattern may say "stay", since its window is in the step', () => {
  expect(validatePattern('Then', 'Door-stay-open-will')).toBeUndefined()
  expect(validatePattern('Then', '[for 2s]: Door-open-will').message).toContain(
    "can't have a window",
  )
})
