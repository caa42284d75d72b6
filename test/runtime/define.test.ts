import { runInThisContext } from 'node:vm'
import { expect, test, vi } from 'vitest'
import { callerOf, printCaller } from '../../src/runtime/caller.js'
import { createDefiner } from '../../src/runtime/define.js'
import { applySettings, settingOf } from '../../src/runtime/settings.js'
import { Family } from '../../src/steps/definitions/family.js'

function messageOf(action) {
  try {
    action()
  } catch (error) {
    return error.message
  }
}

test.each([
  ['A-do', (done) => done()],
  ['A-{int}-do', (a, b, c, d) => [a, b, c, d]],
  ['A-do', { timeout: '5s' }, () => {}],
  ['A-do', { timeout: NaN }, () => {}],
  ['A-do', { verify: 0 }, () => {}],
  ['A-do', { optionalArgument: 1 }, () => {}],
  ['A-do', { verfy: false }, () => {}],
  ['A-do', null, () => {}],
  ['A-do', 5, () => {}],
  ['A-do'],
  [/A-do/, () => {}],
])('When(%o, %o) is refused, at its line', (...args) => {
  const When = createDefiner('When', () => undefined)
  expect(
    messageOf(() => When(...args)).replace(/^test.runtime.define\.test\.ts:\d+: /, 'here: '),
  ).toMatchSnapshot()
})

test('every option is accepted, and the stack limit is put back', () => {
  const options = { timeout: 1, verify: undefined, optionalArgument: true, wrapperOptions: 1 }
  const register = vi.fn()
  const { stackTraceLimit } = Error
  createDefiner('When', register)('A-{int}-do', options, (done) => void done)
  expect([register.mock.calls[0][0].options, Error.stackTraceLimit]).toEqual([
    options,
    stackTraceLimit,
  ])
})

test.each([
  [`    at run (${process.cwd()}/a (1)/b.js:12:34)`, 'a (1)/b.js:12'],
  [`    at ${process.cwd()}/b.js:12:34`, 'b.js:12'],
  ['    at <anonymous>', 'an unknown place'],
  [`    at ${process.cwd()}/a (1:2:3)/b.js:12:34`, 'a (1:2:3)/b.js:12'],
  ['    at a.js:1:2 and more', 'an unknown place'],
])('the frame %s is %s', (frame, place) => {
  expect(printCaller({ frame })).toBe(place)
})

test('a file URL in a frame becomes a path', () => {
  const call = runInThisContext('(callee) => callee()', { filename: 'file:///a%20b.js' })
  const callee = () => callerOf(callee)
  expect(call(callee).frame).toMatch(/^ +at \/a b\.js:1:\d+$/)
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
  { witin: 5 },
  { other: undefined },
  { steadyFor: 0 },
  { interval: -1 },
  { within: '1s' },
  { within: Infinity },
  { strictAsync: 1 },
  5,
])('configure(%o) is refused', (settings) => {
  expect(messageOf(() => applySettings({}, settings))).toMatchSnapshot()
})

test('configure() changes only what it is given, and undefined is the default', () => {
  const configured = { within: 1, steadyFor: 2 }
  applySettings(configured, { within: undefined, interval: 0, strictAsync: false })
  applySettings(configured, { interval: 3, steadyFor: 2 })
  expect(['within', 'steadyFor', 'interval'].map((name) => settingOf(configured, name))).toEqual([
    5000, 2, 3,
  ])
})
