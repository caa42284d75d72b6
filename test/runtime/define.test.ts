import { expect, test } from 'vitest'
import { createDefiner } from '../../src/runtime/define.js'
import { configure } from '../../src/runtime/settings.js'
import { Family } from '../../src/steps/binding/family.js'

test.each([
  [
    [
      'A-do',
      function (done) {
        done()
      },
    ],
    /takes a callback/,
  ],
  [['A-do', { timeout: '5s' }, () => {}], /'timeout' is not a number/],
  [['A-do', { verfy: false }, () => {}], /no option 'verfy'/],
  [['A-do'], /has no function/],
])('When with %j is refused, at its line', (args, message) => {
  const When = createDefiner('When', () => undefined)
  expect(() => When(...args)).toThrow(message)
  expect(() => When(...args)).toThrow(/define\.test\.ts:\d+: When\('A-do'\) is refused/)
})

test('Given and When share one doer', () => {
  const family = new Family([])
  const [Given, When] = ['Given', 'When'].map((name) =>
    createDefiner(name, (one) => family.add(one)),
  )
  Given('A-ed', () => {})
  expect(() => When('A-ed', () => {})).toThrow(/already has a doer/)
})

test.each([
  [{ witin: 5 }, /no setting 'witin'\. Did you mean 'within'/],
  [{ steadyFor: 0 }, /'steadyFor' must be a number of milliseconds/],
])('configure(%j) is refused', (settings, message) => {
  expect(() => configure(settings)).toThrow(message)
})
