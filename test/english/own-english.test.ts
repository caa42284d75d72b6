// Readings from the option `english`.
import { expect, test } from 'vitest'
import { readingOf } from '../../src/english/reading.js'
import { validateOptions } from '../../src/steps/patterns/validate-options.js'
import { parseStep } from '../../src/parser/step/parse-step.js'
import { SuiteDefinitions } from '../../src/steps/binding/suite-definitions.js'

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
  ),
])
const read = (text) =>
  readingOf(parseStep(text), {
    glossary: new Map(),
    definitionsOf: () => suite.serving({ text, role: 'Then', arguments: [] }),
  })

test.each([
  ['File-"a"-exist-is', 'The file "a" exists.'],
  ['File-"a"-exist-no-is', 'It is not true that the file "a" exists.'],
  ['File-"{1}"-exist-will', 'Eventually, the file "{1}" exists.'],
  ['[Admin/2s]: File-"a"-exist-will', 'In Admin, within 2 seconds, the file "a" exists.'],
  ['Box-"b" Item-en-2-is', '2 things are in "b".'],
  ['Job-en Done-no-is', 'It is not true that all jobs are done.'],
  ['Door-lock-no-will', "The whole time, the door isn't locked."],
  ['[1s]: Door-lock-no-will', "For 1 second, the door isn't locked."],
])('%s', (step, text) => {
  expect(read(step)).toEqual({ text, level: 'own' })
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
