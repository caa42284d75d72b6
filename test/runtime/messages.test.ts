// Each way in which a step fails, with its whole message. Read the snapshot as a user would.
import { AssertionError } from 'node:assert'
import { describe, expect, test } from 'vitest'
import { pending, skipped } from '../../src/runtime/status.js'
import { equal } from '../../src/runtime/verdicts/equal.js'
import { runOne, runtime } from '../support/runtime.js'

const hang = () => new Promise(() => {})
const fail = (thrown) => () => {
  throw thrown
}
/** A function that does each of these in turn, and then the last for ever. */
const inTurn =
  (...actions) =>
  () =>
    (actions.length > 1 ? actions.shift() : actions[0])()
const TABLE = { stepArguments: { table: 'table' } }
class Money {
  #cents
  get cents() {
    return this.#cents
  }
}

const FAILED_CHECKS = {
  false: ['Then A-1-"b"-is', 'A-{int}-{string}-is', (a, b) => a === b, { values: [1, 'b'] }],
  'true under -no': ['Then A-no-is', 'A-is', () => true],
  unequal: ['Then A-is', 'A-is', () => equal({ a: 1 }, { a: 2 })],
  'equal under -no': ['Then A-no-is', 'A-is', () => equal(1, 1)],
  'long values': [
    'Then A-is',
    'A-is',
    () => equal(['a'.repeat(500)], Array(40).fill({ deep: [[[[[1]]]]] })),
  ],
  'a late byte': ['Then A-is', 'A-is', () => equal(Buffer.alloc(99), Buffer.alloc(99).fill(1, 90))],
  errors: [
    'Then A-is',
    'A-is',
    () => equal([new Error('a'), 1], [Object.assign(new Error('a'), { b: 1 }), 1]),
  ],
  'a precondition': ['Given A-is', 'A-is', () => false],
  'only the type': ['Then A-no-is', 'A-is', () => equal({ a: [1] }, { a: ['1'] })],
  'private state': ['Then A-is', 'A-is', () => equal(new Money(), new Money())],
  'an inner promise': [
    'Then A-is',
    'A-is',
    () =>
      equal(
        [hang()].map(({ then }) => ({ then })),
        [1],
      ),
  ],
  'a mixed list': ['Then A-no-is', 'A-is', () => [false, equal(1, 1), true]],
  'a doubt in a nested list': ['Then A-is', 'A-is', () => [false, [true, equal('1', 1)]]],
  'a list with one true': ['Then A-is', 'A-is', () => [true, false]],
  'a false list': ['Then A-is', 'A-is', () => [false]],
  'an empty list': ['Then A-is', 'A-is', () => []],
  '-will': ['Then [1.5s]: A-will', 'A-is', () => equal(1, 2)],
  '-will after a throw': ['Then A-will', 'A-is', inTurn(fail(new Error('early')), () => false)],
  '-will that throws': ['Then A-will', 'A-is', fail(new Error('line\n'.repeat(40)))],
  '-will that hangs': ['Then A-will', 'A-is', hang],
  '-no-will at once': ['Then A-no-will', 'A-is', () => true],
  '-no-will later': [
    'Then [1m]: A-no-will',
    'A-is',
    inTurn(
      () => false,
      () => true,
    ),
  ],
  '-no-will in doubt': ['Then A-no-will', 'A-is', () => equal('1', 1)],
  '-no-will that hangs': ['Then A-no-will', 'A-is', hang],
}

const BROKEN = {
  'a check that returns nothing': ['Then A-will', 'A-is', () => {}],
  'a check that returns a number': ['Then A-is', 'A-is', () => [true, 1]],
  'a list with a hole': ['Then A-is', 'A-is', () => Array(1)],
  'a list of promises': ['Then A-is', 'A-is', () => [true, Promise.reject(new Error('unseen'))]],
  'a value that is not taken': [
    'Then A-1-"b"-is',
    'A-{int}-{string}-is',
    (a) => a === 1,
    { values: [1, 'b'] },
  ],
  'a rounded {int}': [
    'Then A-9007199254740993-is',
    'A-{int}-is',
    (a) => a > 0,
    { values: [2 ** 53] },
  ],
  'a rounded {long}': ['Then A-1-is', 'A-{long}-is', (a) => a > 0, { values: [Infinity] }],
  'a promise in equal': ['Then A-will', 'A-is', () => equal(hang(), 1)],
  'equal of one value': ['Then A-will', 'A-is', () => equal(1)],
  'a lost verdict': ['Then A-is', 'A-is', () => equal(1, 2) && equal(3, 3)],
  'a verdict as an answer': ['When A-q', 'A-q', () => equal('1', 1)],
  'an action that returns a value': ['When A-do', 'A-do', async () => ({ a: 1 })],
  'an action that returns a verdict': ['When A-do', 'A-do', () => equal(1, 1)],
  'a query that returns nothing': ['When A-q', 'A-q', () => {}],
  '-will without a promise': ['When A-do-will', 'A-do-will', () => {}],
  'a promise under strictAsync': [
    'When A-do',
    'A-do',
    () => Promise.reject(new Error('unseen')),
    { settings: { strictAsync: true } },
  ],
  'a table that is not taken': ['When A-1-do', 'A-{int}-do', () => {}, { ...TABLE, values: [1] }],
  'a doc string that is not taken': [
    'Then A-1-is',
    'A-{int}-is',
    (a, b) => a === b,
    { stepArguments: { table: 1, docString: 2 }, values: [1] },
  ],
  'a table that is missing': ['When A-do', 'A-do', (table) => table.raw()],
  'a doer that is late': ['When A-do-will', 'A-do-will', hang],
  'a throw of no error': ['Then A-no-will', 'A-is', fail(undefined)],
  'a step with an error': ['Then A-is-no', 'A-is', () => true],
  'a step that no member serves': ['Then A-ed', 'A-is', () => true],
  'a step with a loose word': ['Then [A]: not A-is', 'A-is', () => true],
}

describe.each([
  ['a failed check', FAILED_CHECKS, AssertionError],
  ['a broken definition', BROKEN, Error],
])('%s', (_, table, type) => {
  test.each(Object.keys(table))('%s', async (name) => {
    const { error, message } = await runOne(...table[name])
    expect(message).toMatchSnapshot()
    expect(error.constructor).toBe(type)
    // The one frame is the line that made the definition.
    expect(error.stack.replace(`${error.name}: ${message}\n`, '')).toMatch(
      /^ +at .*support\/runtime\.ts.*$/,
    )
  })
})

test('a Given whose check disagrees, or needs more than the step has', async () => {
  const messageWith = async (check) => {
    const { Given, Then, step } = runtime()
    Given('A-is', () => {})
    Then('A-is', check)
    return (await step('Given A-is')).message
  }
  expect([
    await messageWith(() => false),
    await messageWith((table) => table.raw()),
  ]).toMatchSnapshot()
})

test('pending() and skipped() outside a definition say what to do', () => {
  expect(pending).toThrowErrorMatchingSnapshot()
  expect(skipped).toThrow("Here, return 'skipped'.")
})

describe('for a reporter', () => {
  const errorOf = async (code, line = 'Then A-is') => (await runOne(line, 'A-is', code)).error
  const lines = (count, last) => `${'same\n'.repeat(count)}${last}`

  test.each([
    [
      () => equal({ a: [1] }, { a: [2] }),
      { actual: { a: [1] }, expected: { a: [2] }, showDiff: true, operator: 'equal' },
    ],
    [() => equal(1n, undefined), { actual: 1n, expected: undefined }],
    [() => false, { actual: false, expected: true, showDiff: false }],
    [() => equal(new Set([1]), 2), { actual: 'Set(1) {\n  1\n}\n', expected: '2\n' }],
    [
      () => equal([], { b: [1n], a: 1 }),
      { actual: '[]\n', expected: '{\n  a: 1,\n  b: [\n    1n\n  ]\n}\n' },
    ],
    [
      () => equal(lines(900, 'a'), lines(900, '\nb')),
      { actual: lines(3, 'a\n'), expected: lines(3, '\nb\n') },
    ],
    [() => equal(lines(900, 'a'), lines(900, lines(30, 'a'))), { expected: lines(20, '') }],
    [() => equal(lines(900, 'a'), lines(900, 'a\nb')), { expected: lines(2, 'a\nb\n') }],
    [
      () => equal(`${'x'.repeat(2000)}a`, 'x'.repeat(2000)),
      { actual: `${`${'x'.repeat(100)}\n`.repeat(3)}a\n` },
    ],
    [() => equal('x'.repeat(1998), ''), { actual: 'x'.repeat(1998) }],
    [() => equal('x'.repeat(1999), ''), { expected: '\n' }],
  ])('%s has sides to show', async (code, fields) => {
    expect({ ...(await errorOf(code)) }).toMatchObject(fields)
  })

  test('a negated step has no diff', async () => {
    expect(await errorOf(() => equal(1, 1), 'Then A-no-is')).toMatchObject({ showDiff: false })
  })

  test("a throw under -will is the failure's cause", async () => {
    const thrown = new Error('down')
    expect((await errorOf(fail(thrown), 'Then A-will')).cause).toBe(thrown)
  })

  test("a throw keeps the user's frames and its message, and loses ours", async () => {
    const ours = new URL('../../src/runtime/run-step.ts', import.meta.url)
    const kept = [`Error: see ${ours.pathname}`, '    at steps.js:1:1']
    const frames = [
      ours.href,
      ours.pathname,
      'node:async_hooks',
      'node:internal/async_local_storage',
    ]
    const stack = [...kept, ...frames.map((place) => `    at ${place}:1:1`)].join('\n')
    expect((await errorOf(fail(Object.assign(new Error(), { stack })))).stack).toBe(kept.join('\n'))
  })
})
