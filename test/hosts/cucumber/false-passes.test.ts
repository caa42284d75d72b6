// Each of these would pass in a simpler adapter, and must not.
import { describe, expect, test } from 'vitest'
import { cucumber, runTable, suite } from '../../support/cucumber.js'

describe('a parameter never swallows a suffix', () => {
  runTable(
    `
const isBob = function (name) { this.log(name); return name === 'bob' }
Then('Name-{word}-is', isBob)
Then('User-{anything}-is', isBob)
Then('{anything} Active-ed', isBob)
Then('Owner-is {anything}', isBob)
Then('User-{anything}-me Happy-is', isBob)
Then('Pair-{anything} {anything}-will', async (a, b) => true)
Then('Colour-{colour}-is', (colour) => colour === 'RED')
cucumber.defineParameterType({ name: 'anything', regexp: /.+/ })
cucumber.defineParameterType({ name: 'colour', regexp: /red|blue/, transformer: async (text) => text.toUpperCase() })
`,
    {
      '{word} before -no': ['Then Name-bob-no-is', 'FAILED', ['bob']],
      '{word} before -no in capitals': ['Then Name-bob-NO-is', 'FAILED', ['bob']],
      '{word} is one word': ['Then Name-bob-junior-no-is', 'UNDEFINED'],
      '{word} is no suffix': ['Then Name-no-is', 'UNDEFINED'],
      '{word} may start like a suffix': ['Then Name-nora-no-is', 'PASSED', ['nora']],
      'a custom type before -no': ['Then User-bob-no-is', 'FAILED', ['bob']],
      'a custom type before a lone -no': ['Then User-bob-no', 'FAILED', ['bob']],
      'a custom type and an inner suffix': ['Then User-bob-no Admin-is', 'UNDEFINED'],
      'a custom type and another family': ['Then User-bob-me Happy-is', 'PASSED', ['bob']],
      'a custom type and a suffix in quotes': ['Then User-"a-no"-no-is', 'PASSED', ['"a-no"']],
      'a custom type and the header': ['Then [A]: the bob Active-no-ed', 'FAILED', ['bob']],
      'a custom type and the ending': ['Then Owner-no-is bob, please.', 'FAILED', ['bob']],
      'the first of two custom types': ['Then Pair-a-no b c-will', 'UNDEFINED'],
      'a custom type converts': ['Then COLOUR-red-is', 'PASSED'],
      'a custom type keeps its case rules': ['Then Colour-RED-no-is', 'UNDEFINED'],
    },
  )
})

describe('only a verdict is inverted', () => {
  runTable(
    `
Then('Throw-is', () => { throw new Error('boom') })
Then('Reject-is', async () => { throw new Error('boom') })
Then('Void-is', () => { throw undefined })
Then('Value-{word}-is', (name) => ({ one: 1, zero: 0, text: 'true', none: null, list: [0], boxed: new Boolean(false), forged: { holds: true } })[name])
Then('Unawaited-is', () => equal(Promise.resolve(1), 1))
Then('Both-is', () => equal(1, 2) && equal(3, 3))
Then('Every-is', async () => [1, 2].every((n) => equal(n, 1)))
Given('Asserting-is', () => { equal(1, 2) })
class Money { #cents; currency = 'EUR'; constructor(cents) { this.#cents = cents } }
const one = new Money(1)
Then('Private-is', () => equal({ all: new Set([one]) }, { all: new Set([new Money(2)]) }))
Then('Same-is', () => equal([one, new Date(1), new Map(), {}], [one, new Date(1), new Map(), {}]))
Then('{word} Empty-is', (word) => true)
Then('Half-is', () => equal(undefined))
When('Verdict-do', () => equal(1, 1))
`,
    {
      'a throw under -no': ['Then Throw-no-is', 'FAILED', 'boom'],
      'a throw under a negated Given': ['Given Throw-no-is', 'FAILED', 'boom'],
      'a rejection under -no': ['Then Reject-no-is', 'FAILED', 'boom'],
      'a throw under -no-will': ['Then Throw-no-will', 'FAILED', 'boom'],
      'a throw of undefined': ['Then Void-no-is', 'FAILED', 'threw undefined'],
      ...Object.fromEntries(
        ['one', 'zero', 'text', 'none', 'list', 'boxed', 'forged', 'missing'].flatMap((name) =>
          ['is', 'no-is', 'will', 'no-will'].map((ending) => [
            `${name} under -${ending}`,
            [`Then Value-${name}-${ending}`, 'FAILED', 'must return true, false or equal'],
          ]),
        ),
      ),
      'equal of a promise under -no': ['Then Unawaited-no-is', 'FAILED', 'Await it first'],
      'equal of private state': [
        'Then Same-is\nAnd Private-is',
        'FAILED',
        'private state of a Money',
      ],
      'a loose not in a parameter': ['Then not Empty-is', 'FAILED', 'root-binding'],
      'equal of one value': ['Then Half-is', 'FAILED', 'takes two values'],
      'equal before &&': [
        'Then Both-is',
        'FAILED',
        "didn't return that verdict",
        /Expected: 2\n +Seen: +1/,
      ],
      'equal inside every': ['Then Every-is', 'FAILED', "didn't return that verdict"],
      'equal as an assertion': ['Given Asserting-is', 'FAILED', "didn't return that verdict"],
      'equal from an action': ['When Verdict-do', 'FAILED', 'into a Then'],
    },
  )
})

test('a * step never arranges what it should check, even after a Background', async () => {
  const feature =
    'Feature: F\nBackground:\nGiven Shop-is\nScenario: star\n* Login-is\nScenario: star and\n* Wait-do\nAnd Login-is\nScenario: and\nAnd Login-is'
  const code = `Given('Shop-is', () => {})\nWhen('Wait-do', () => {})
Given('Login-is', function () { this.user = 1 })\nThen('Login-is', function () { return this.user === 1 })`
  const { results } = await cucumber(suite(code, {}, { 'features/a.feature': feature }))
  expect(Object.values(results).map(({ status }) => status)).toEqual(['FAILED', 'FAILED', 'PASSED'])
})

test.each([
  ['its own World', ''],
  [
    'one shared World',
    'const shared = {}; cucumber.setWorldConstructor(function () { return shared })',
  ],
])('an answer leaks into no other scenario or attempt, with %s', async (_, world) => {
  const code = `${world}
const report = When('Report-q', () => 1)
let attempts = 0
Then('Report-is', function () { return report.answer(this) === 1 })
Then('First-is', function () {
  if (attempts++ === 0) return true
  try { report.answer(this) } catch { return true }
  return false
})
Then('Flaky-is', () => attempts > 1)`
  const entries = {
    asks: 'When Report-q\nThen Report-is',
    leaks: 'Then Report-is',
    negated: 'Then Report-no-will',
    retried: 'Then First-is\nWhen Report-q\nThen Flaky-is',
  }
  const { results } = await cucumber(suite(code, entries), '--retry', '1')
  expect(Object.values(results).map(({ status }) => status)).toEqual([
    'PASSED',
    'FAILED',
    'FAILED',
    'PASSED',
  ])
  expect(results.leaks.message).toContain("When('Report-q') has not run in this scenario")
})
