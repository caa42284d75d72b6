// The rules on scenarios.
import { expect, test } from 'vitest'
import { lint } from '../../src/index.js'
import { SCENARIO_RULES } from '../../src/lint/rules/index.js'
import { Project } from '../support/project.js'

const feature = (lines) => `Feature: F\n${lines.replaceAll('; ', '\n')}\n`
const linesOf = (rule, text, setting = 'error') =>
  lint(feature(text), { rules: { 'not-sumerish': 'off', [rule]: setting } })
    .filter((finding) => finding.rule === rule)
    .map(({ line }) => line)
const steps = (count) => Array.from({ length: count }, (_, n) => `Given Step${n}-is`).join('; ')

test.each([
  ['never-runs', 'Scenario Outline: S; Then A-<n>-is; Examples:; | n |', [2]],
  ['never-runs', 'Scenario Outline: S; Then it says "<word>"', [2]],
  ['never-runs', 'Scenario: S; Then it has <n> rows', [2]],
  ['never-runs', 'Scenario: S; Then it says "<br>"; And it has <b>bold</b> text', []],
  ['never-runs', 'Scenario: S; Scenario: T; Then A-is', [2]],
  ['never-runs', 'Scenario: S; Then A-<n>-is; Examples:; | n | n |; | 1 | 2 |', [5]],
  ['never-runs', 'Scenario: S; Then A-<n>-is; Examples:; | n |; Examples:; | n |; | 1 |', []],
  ['no-check', 'Scenario: S; When Pay-do; Scenario: T; * Pay-do; Scenario: U; * Bill-is', [2, 4]],
  ['no-check', 'Scenario: S; When it should be open', [2]],
  [
    'unused-column',
    'Scenario: <a>; Then A-is; | <b> |; Examples:; | a | b | c |; | 1 | 2 | 3 |',
    [6],
  ],
  ['duplicate-name', 'Scenario:; Scenario: S; Scenario: S; Rule: R; Scenario: S', [2, 4]],
  [
    'duplicate-scenario',
    'Scenario: S; Given A-is; Given B-is; Scenario: T; Given A-is; And B-is',
    [5],
  ],
  ['duplicate-scenario', 'Scenario: S; Then A-is; | 1 |; Scenario: T; Then A-is; | 2 |', []],
  ['duplicate-scenario', '@phone; Scenario: S; Then A-is; Scenario: T; Then A-is', []],
  ['long-scenario', `Scenario: S; ${steps(5)}; Scenario: T; ${steps(6)}`, [8]],
  ['long-background', `Background:; ${steps(5)}`, [2]],
  ['long-chain', 'Scenario: S; Then A-b-c-d-e-f-is; And it is a-b-c-d-e-f-g', [3]],
  ['several-rounds', 'Scenario: S; When A-do; Then A-is; When B-do; Then B-is', [2]],
  ['negative-only', 'Scenario: S; Then A-no-is; And A-no-will; And B-"x"-no-is; And B-"y"-is', [3]],
])('%s, in %s', (rule, text, lines) => {
  expect(linesOf(rule, text)).toEqual(lines)
})

test.each([
  ['When I press "Pay"', true],
  ['When I filled in the form', true],
  ['When Name-fillin-do', true],
  ['Then "#total" shows 5', true],
  ['Then ".cart-total" shows 5', true],
  ['Then "ul > li" shows 5', true],
  ['When I choose click and collect', false],
  ['When Click-and-collect-choose-do', false],
  ['When I publish a press release', false],
  ['Then the order "#000123" is "#fff"', false],
  ['Then the file ".eslint-cache" exists', false],
  ['When I say "click here"', false],
])('screen-step, on %s: %s', (step, isReported) => {
  expect(linesOf('screen-step', `Scenario: S; ${step}`)).toEqual(isReported ? [3] : [])
})

test.each([
  ['Then it is open; And I click the bell', true],
  ['Then it is open; And "Brian" logs out', true],
  ['Then it is open; And the user successfully creates a folder', true],
  ['When I pay; And the bill should be paid; Then it is done', true],
  ['When I pay; And I see the bill', true],
  ['Then it is open; And I should click', false],
  ['Then it is open; And "Nightly" stops', false],
  ['Then it is open; And I wait for the bell', false],
  ['When I pay; And I choose that it should be public; Then it is done', false],
])('english-keyword, on %s: %s', (text, isReported) => {
  expect(linesOf('english-keyword', `Scenario: S; ${text}`)).toEqual(isReported ? [4] : [])
})

test('an English step that acts and checks is to be split, and a check under Given gets a Then', () => {
  const messagesOf = (text) =>
    lint(feature(`Scenario: S; ${text}`), {
      rules: { 'english-keyword': 'error', 'no-check': 'error', 'not-sumerish': 'off' },
    }).map(({ message }) => message)
  expect(messagesOf('When I pay I should get a receipt')).toEqual([
    expect.stringContaining('both acts and checks'),
  ])
  expect(messagesOf('Given a shop; And its door should be open; And a bell')).toEqual([
    expect.stringContaining("doesn't make it a Then"),
  ])
})

test('the options replace the limits and the words', () => {
  expect(linesOf('long-scenario', `Scenario: S; ${steps(3)}`, ['error', { max: 2 }])).toEqual([2])
  const text = 'Scenario: S; When I click "#a-b"; And I tapped in a.b; And I taps'
  expect(linesOf('screen-step', text, ['error', { words: ['tap', 'a.b('] }])).toEqual([4, 5])
})

test('a comment disables a rule from above the tags too, and is not useless where the rule is off', () => {
  const text = feature('# sumerish-disable-next-line no-check; @smoke; Scenario: S; When Pay-do')
  expect(lint(text, { rules: { 'no-check': 'error' } })).toEqual([])
  expect(lint(text)).toEqual([])
})

test('lint leaves them all off', () => {
  expect(SCENARIO_RULES.filter(({ offByDefault }) => !offByDefault)).toEqual([])
  expect(lint(feature('Scenario:; Scenario:; When Button-click-do'))).toEqual([])
})

test('the review has them as advice unless they have a level, and a baseline accepts them', async () => {
  const project = new Project({
    'features/a.feature': feature(
      `Scenario: S; When Button-click-do; Scenario: S; ${steps(3)}; Then Error-no-is`,
    ),
    'features/b.feature': feature('Scenario: T; Then Error-is'),
    'sumerish.config.json': {
      rules: {
        'no-check': 'error',
        'screen-step': 'off',
        'long-scenario': ['warning', { max: 3 }],
      },
    },
  })
  const review = JSON.parse(
    (await project.sumerish('review', 'features/a.feature', '--format', 'json')).stdout,
  )
  expect(review.topics.map(({ id, level }) => [id, level])).toEqual([
    ['no-then', 'error'],
    ['long-scenario', 'warning'],
    ['duplicate-name', 'advice'],
  ])
  expect(review.measures.map(({ id }) => id)).not.toContain('interface-word')
  expect(review.measures.find(({ id }) => id === 'long-scenario')).toMatchObject({
    count: 1,
    threshold: 'At most 3 steps',
  })

  expect(await project.findings()).toEqual([
    'features/a.feature:2:1 no-check',
    'features/a.feature:4:1 long-scenario',
  ])
  await project.sumerish('lint', '--update-baseline')
  expect(await project.findings()).toEqual([])
})

test('a wrong option is refused', async () => {
  const project = new Project({
    'sumerish.config.json': { rules: { 'long-chain': ['error', { max: 0 }] } },
  })
  expect((await project.sumerish('lint')).stderr).toContain('must be a whole number')
})
