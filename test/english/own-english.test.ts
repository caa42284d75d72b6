// Readings from the option `english`.
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { readingOf, readingsOf } from '../../src/english/reader/reading.js'
import { parseStep } from '../../src/parser/step/parse-step.js'
import { SuiteDefinitions } from '../../src/steps/binding/suite-definitions.js'
import { validateOptions } from '../../src/steps/patterns/validate-options.js'

const file = (...lines) => ({
  path: 'steps.mjs',
  text: ["import { Then } from 'sumerish-gherkin/cucumber'", ...lines].join('\n'),
})
const suite = new SuiteDefinitions([
  file(
    "Then('File-{string}-exist-is', { english: 'the file {1} exists' }, () => true)",
    "Then('Box-{string} Item-en-{int}-is', { english: '{2} things are in \"{1}\":' }, () => true)",
    "Then('Job-en Done-is', { english: 'all jobs are done' }, () => true)",
    "Then('Door-lock-no-is', { english: \"the door isn't locked\" }, () => true)",
    "Then('Cart-empty-is', { english: 'the cart has no items' }, () => true)",
    "import { defineParameterType } from '@cucumber/cucumber'",
    "defineParameterType({ name: 'money', regexp: /[0-9]+ EUR/ })",
    "Then('Balance of {string} {money}-is', { english: 'the balance of {1} is {2}' }, () => true)",
    `Then('Account-{string}-frozen-is', { english: "{1}'s account should be frozen" }, () => true)`,
    `Then('Sign-show-is', { english: 'the sign "it is shut" can be seen' }, () => true)`,
  ),
])
const context = {
  glossary: new Map(),
  definitionsOf: (text) => suite.serving({ text, role: 'Then', arguments: [] }),
  matchers: suite.binder.matchers,
}
const read = (text) => readingOf(parseStep(text), context)

test.each([
  ['File-"a"-exist-is', 'The file "a" exists.'],
  ['File-"a"-exist-no-is', 'The file "a" does not exist.'],
  ['File-"{1}"-exist-will', 'Eventually, the file {1} exists.'],
  ['[Admin/2s]: File-"a"-exist-will', 'In Admin, the file "a" exists within 2 seconds.'],
  ['Box-"b" Item-en-2-is', '2 things are in "b".'],
  ['Job-en Done-no-is', 'It is not true that all jobs are done.'],
  ['Door-lock-no-will', "The whole time, the door isn't locked."],
  ['[1s]: Door-lock-no-will', "The door isn't locked for 1 second."],
  ['[for 2s]: Balance of "Ann" 98 EUR-will', 'The balance of "Ann" is still 98 EUR for 2 seconds.'],
  [
    '[by 2s]: Balance of "Ann" 98 EUR-no-will',
    'The balance of "Ann" is no longer 98 EUR within 2 seconds.',
  ],
  ['[for 2s]: File-"a"-exist-will', 'The file "a" exists for 2 seconds.'],
  ['[by 2s]: File-"a"-exist-no-will', 'The file "a" no longer exists within 2 seconds.'],
  ['[by 1s]: Door-lock-no-will', "Within 1 second, the door isn't locked."],
  ['Balance of "Ann" 98 EUR-is', 'The balance of "Ann" is 98 EUR.'],
  ['[Bank]: Balance of "Ann" 98 EUR-no-is', 'In Bank, the balance of "Ann" is not 98 EUR.'],
  ['Account-"Bob"-frozen-no-is', `"Bob"'s account should not be frozen.`],
  ['Sign-show-no-is', 'It is not true that the sign "it is shut" can be seen.'],
])('%s', (step, text) => {
  expect(read(step)).toEqual({ text, level: 'own' })
})

test.each([
  ['I pay {1} euro(s)', 1, 'I pay 1 euro.'],
  ['I pay {1} euro(s)', 2, 'I pay 2 euros.'],
  ['there is/are {1} box(es)', 1, 'There is 1 box.'],
  ['there is/are {1} box(es)', 0, 'There are 0 boxes.'],
])('%s agrees with %d', (english, count, text) => {
  const counted = new SuiteDefinitions([
    file(`Then('Sum-{int}-is', { english: '${english}' }, (sum) => true)`),
  ])
  const definitionsOf = (step) => counted.serving({ text: step, role: 'Then', arguments: [] })
  expect(readingOf(parseStep(`Sum-${count}-is`), { ...context, definitionsOf }).text).toBe(text)
})

test('an outline whose placeholder is part of a value is read row by row', () => {
  const rows = ['Balance of "Ann" 1 EUR-is', 'Balance of "Ann" 2 EUR-is']
  expect(readingsOf('Balance of "Ann" <sum> EUR-is', rows, context)).toEqual([
    { text: 'The balance of "Ann" is 1 EUR.', level: 'own' },
    { text: 'The balance of "Ann" is 2 EUR.', level: 'own' },
  ])
})

test('English with a negation that the pattern lacks is not used', () => {
  expect(read('Cart-empty-no-is')).toEqual({ text: 'The cart is not empty.', level: 'generated' })
})

test.each([
  ['1', 'is not a string'],
  ["'the file exists'", 'loses the value {1}'],
  ["'{1} is {2}'", 'has {2}, but there is no such value'],
])('english: %s is refused', (english, message) => {
  const definitions = [file(`Then('File-{string}-is', { english: ${english} }, (name) => true)`)]
  const [problem] = new SuiteDefinitions(definitions).valid.sumerish.map(({ options, pattern }) =>
    validateOptions(options, pattern.parameters.length),
  )
  expect(problem.message).toContain(message)
})

test('own English never loses or invents a negation, a wait or a value', () => {
  const pick = fc.constantFrom
  const english = fc
    .tuple(
      pick('the box {1}', 'box "{1}"', 'every box {1}', 'I see that {1}', '{1}'),
      pick(
        'is',
        'should be',
        'can be',
        'has',
        'will be',
        'holds',
        'is not',
        "doesn't have",
        'never has',
      ),
      pick('{2}', '{2} kg', 'at least {2}', "'{2}' and more", 'no {2}'),
    )
    .map((words) => words.join(' '))
  const negations = (text) => text.match(/\b(?:not|no|never|cannot)\b|n't/gi)?.length ?? 0
  const levels = new Set()
  fc.assert(
    fc.property(
      english,
      pick('', '-no'),
      pick('-is', '-will'),
      pick('', '[2s]: '),
      (own, no, tense, window) => {
        const options = JSON.stringify({ english: own })
        const definitions = new SuiteDefinitions([
          file(`Then('Box-{string} Weight-{int}-is', ${options}, (name, weight) => true)`),
        ])
        const step = `${tense === '-will' ? window : ''}Box-"B" Weight-71${no}${tense}`
        const { text, level } = readingOf(parseStep(step), {
          glossary: new Map(),
          definitionsOf: () => definitions.serving({ text: step, role: 'Then', arguments: [] }),
        })
        levels.add(level)
        expect(negations(text), text).toBe(no ? 1 : 0)
        expect(text.match(/"B"|71/g), text).toEqual(['"B"', '71'])
        if (tense === '-will')
          expect(text).toMatch(window ? /2 seconds/ : /eventually|whole time|will|never/i)
        else expect(text).not.toMatch(/eventually|whole time|second|\bwill\b/i)
      },
    ),
    { numRuns: 500 },
  )
  expect([...levels].sort()).toEqual(['generated', 'own'])
})
