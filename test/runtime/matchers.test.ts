// verdict() with the real matchers of Vitest, Jest and Playwright, and plain functions.
import assert from 'node:assert'
import { expect as playwright } from '@playwright/test'
import { expect as jest } from 'expect'
import { chai, describe, expect, test } from 'vitest'
import { equal } from '../../src/runtime/verdicts/equal.js'
import { verdict } from '../../src/runtime/verdicts/matchers.js'
import { runOne, runtime } from '../support/runtime.js'

/** Which of -is, -no-is, -will and -no-will pass, as 1s and 0s. */
async function passesOf(check) {
  const results = []
  for (const ending of ['is', 'no-is', 'will', 'no-will'])
    results.push(
      await runOne(`Then A-${ending}`, 'A-is', check, { settings: { within: 60, steadyFor: 60 } }),
    )
  return results.map(({ status }) => Number(status === 'passed')).join('')
}

const [TRUE, FALSE, NEITHER] = ['1010', '0101', '0000']

describe.each([
  ['Vitest', expect],
  ['Jest', jest],
  ['Playwright', playwright],
])("%s's matchers", (_, of) => {
  test.each([
    [TRUE, () => verdict(of(1)).toBe(1)],
    [FALSE, () => verdict(of(1)).toBe(2)],
    [TRUE, () => verdict(of(1)).not.toBe(2)],
    [FALSE, () => verdict(of(1)).not.toBe(1)],
    [TRUE, () => verdict(of(1)).not.not.toBe(1)],
    [TRUE, async () => (await verdict(of(1))).toBe(1)],
    [TRUE, () => verdict(of(Promise.resolve(1))).resolves.toBe(1)],
    [FALSE, () => verdict(of(Promise.resolve(1))).not.resolves.toBe(1)],
    [FALSE, () => verdict(of(Promise.reject(1))).rejects.toBe(2)],
    [NEITHER, () => verdict(of(Promise.reject(1))).resolves.toBe(2)],
    [NEITHER, () => verdict(of(Promise.resolve(false))).toBeTruthy()],
    [NEITHER, () => verdict(of(Promise.resolve(true))).toBe(true)],
    [TRUE, () => verdict(of(Promise.resolve(true))).toBeInstanceOf(Promise)],
    [NEITHER, () => verdict(of(undefined)).toHaveLength(1)],
    [NEITHER, () => verdict(of(1)).toBee(1)],
    [NEITHER, () => verdict(of(1)).toBe],
    [NEITHER, () => verdict(of(1))],
    [NEITHER, () => verdict(of(1)).toBe(1) && verdict(of(1)).toBe(1)],
    [NEITHER, () => (of(1).toBe(2), verdict(of(1)).toBe(2))],
    [
      TRUE,
      () => [verdict(of(1)).toBe(1), [verdict(of(Promise.resolve(2))).resolves.toBe(2)], true],
    ],
    [FALSE, () => [verdict(of(1)).toBe(2), equal(1, 2)]],
    [NEITHER, () => [verdict(of(1)).toBe(1), verdict(of(1)).toBe(2)]],
    [NEITHER, () => [verdict(of(1)).toBe(2), equal('1', 1)]],
    [NEITHER, () => ((one) => [one.not.toBe(2), one.toBe(2)])(verdict(of(1)))],
  ])('%s pass with %s', async (passes, check) => {
    expect(await passesOf(check)).toBe(passes)
  })

  test('a .not before verdict() never passes both ways', async () => {
    expect([TRUE, NEITHER]).toContain(await passesOf(() => verdict(of(1).not).toBe(2)))
  })
})

test.each([
  ['chai', () => verdict(chai.expect(1)).to.equal(1)],
  ['node:assert', () => verdict(assert).equal(1, 1)],
  ['no matchers', () => verdict(undefined).toBe(1)],
  ['toPass', () => verdict(playwright(() => {})).toPass()],
  ['an unknown matcher', () => verdict(jest(1)).toBee(1)],
  ['a second use', () => ((one) => [one.toBe(1), one.toBe(1)])(verdict(jest(1)))],
  ['a forgotten return', () => void verdict(jest(1)).toBe(1)],
  ['a dropped verdict', () => verdict(jest(1)).toBe(1) && true],
])('%s is refused at once', async (_, check) => {
  const { message, at } = await runOne('Then A-will', 'A-is', check)
  expect(at).toBe(0)
  expect(message).toMatchSnapshot()
})

test('outside a check, a verdict would check nothing, so it throws', () => {
  expect(() => verdict(jest(1)).toBe(2)).toThrowErrorMatchingSnapshot()
})

test.each([
  ['Then A-is', () => [true, verdict(jest(1)).toBe(2)]],
  ['Then A-no-will', () => verdict(jest(1)).toBe(1)],
  ['Then A-no-will', () => [false, true]],
  ['Then A-is', () => verdict(jest(Promise.resolve(0))).toBeTruthy()],
  [
    'Then A-no-is',
    () =>
      verdict({
        not: {
          fail() {
            throw 'text'
          },
        },
      }).fail(),
  ],
])('failure %# of %s says why', async (line, check) => {
  expect((await runOne(line, 'A-is', check)).message).toMatchSnapshot()
})

describe('a matcher that retries for 5 s, under -no-will,', () => {
  /** `stateAt` gives true, false, 'broken', 'hung', or 'slow' for a true that takes 300 ms. */
  async function play(window, stateAt) {
    const { Then, step, clock } = runtime()
    const waitFor = (wanted) => ({
      async toShow() {
        for (const end = clock.now() + 5000; clock.now() < end; await clock.sleep(500)) {
          if (stateAt(clock.now()) === wanted) return
          if (stateAt(clock.now()) === 'slow') return clock.sleep(300)
          if (stateAt(clock.now()) === 'hung') return new Promise(() => {})
          if (stateAt(clock.now()) === 'broken') break
        }
        throw new Error('no')
      },
    })
    Then('A-is', () => verdict({ ...waitFor(true), not: waitFor(false) }).toShow())
    return step(`Then [${window}]: A-no-will`)
  }

  test.each([
    ['fits', '1s', () => false, 'passed', 6000],
    ['watches a longer window to its end', '6s', () => false, 'passed', 10_750],
    ['sees a flash', '1s', (time) => time === 500, 'failed', 500],
    ['sees one between two of its own looks', '2s', (time) => time === 1400, 'failed', 1400],
    ['counts a look that ends last', '1s', (time) => time === 4900 && 'slow', 'failed', 6000],
    ['waits for no look for ever', '1s', (time) => time === 4900 && 'hung', 'failed', 15_000],
    [
      "doesn't take an accident for a failure",
      '1s',
      (time) => time === 300 && 'broken',
      'failed',
      300,
    ],
  ])('%s', async (_, window, stateAt, status, at) => {
    expect(await play(window, stateAt)).toMatchObject({ status, at })
  })

  test('says so where the look that ended last was true', async () => {
    const { message } = await play('1s', (time) => time === 4900 && 'slow')
    expect(message).toMatch(/had to hold for 1s, but didn't\.\n-no-will means never/)
  })
})

describe('a plain function', () => {
  const plain = (line, code, rest) =>
    runOne(
      line,
      line
        .slice(5)
        .replace('-1-', '-{int}-')
        .replace(/-will$/, line.startsWith('When') ? '-will' : '-is'),
      code,
      { options: { plain: true }, ...rest },
    )
  const TABLE = { given: { table: 'rows' } }

  test.each([
    ['passed', 'Then A-is', () => {}],
    ['passed', 'Then A-is', async () => [0, false]],
    ['passed', 'Then A-will', () => null],
    ['passed', 'Then A-is', () => verdict(jest(1)).toBe(1)],
    ['passed', 'Then A-is', async () => {}, { settings: { strictAsync: true } }],
    ['failed', 'Then A-is', () => assert.equal(1, 2)],
    ['failed', 'Then A-is', async () => false],
    ['failed', 'Then A-is', () => equal(1, 2)],
    ['failed', 'Then A-is', () => [5, verdict(jest(1)).toBe(2)]],
    ['failed', 'Then A-is', () => void equal(1, 2)],
    ['failed', 'Then A-1-is', () => {}, { values: [1] }],
    ['pending', 'Then A-is', () => 'pending'],
    ['skipped', 'When A-q', () => 'skipped'],
    ['passed', 'When A-q', () => {}],
    ['passed', 'When A-1-do', () => false, { values: [1] }],
    ['passed', 'When A-do-will', () => {}],
    ['failed', 'When A-do', () => equal(1, 2)],
    ['passed', 'When A-do', (done) => done()],
    [
      'passed',
      'When A-1-do',
      (count, table, done) => done(count === 1 && table === 'rows' ? null : 'wrong'),
      { ...TABLE, values: [1] },
    ],
    ['passed', 'When A-do', (table) => assert.equal(table, 'rows'), TABLE],
    ['pending', 'When A-do', (done) => done(null, 'pending')],
    ['failed', 'When A-do', (done) => done(0)],
    ['failed', 'Then A-is', (done) => done(null, false)],
    ['failed', 'When A-do', (table, done) => done(table)],
    ['never ended', 'When A-do', (done) => void done],
  ])('has %s: %s, with %s', async (status, ...args) => {
    expect((await plain(...args)).status).toBe(status)
  })

  test("can't both call back and return a promise", async () => {
    expect((await plain('When A-do', (done) => Promise.reject(done()))).message).toMatchSnapshot()
  })

  test.each([
    [5, 5],
    [undefined, 'none'],
  ])('that answers %s leaves the answer %s', async (answer, kept) => {
    const { When, step, world, attachments } = runtime()
    const query = When('A-q', { plain: true }, () => answer)
    await step('When A-q')
    expect(attachments.length > 0 ? query.answer(world) : 'none').toBe(kept)
  })
})

test.each([
  ['keeps state, as in Vitest', { __flags: {} }, (matchers) => matchers, 1],
  ['unwraps a promise', {}, (matchers) => matchers.resolves, 1],
  ['does neither', {}, (matchers) => matchers, 6],
])('under -no-will, a slow matcher that %s', async (_, extras, pick, starts) => {
  const { Then, step, clock } = runtime()
  let count = 0
  const slow = { toBe: () => (count++, clock.sleep(1000)) }
  Then('A-is', () => pick(verdict({ ...slow, not: {}, resolves: slow, ...extras })).toBe())
  expect([(await step('Then A-no-will')).status, count]).toEqual(['failed', starts])
})

test('what verdict() gives can be printed, and chai without Vitest is refused', () => {
  expect(verdict(jest(1))[Symbol.toPrimitive]).toBeUndefined()
  expect(() => verdict({ __flags: {}, not: {} }).equal).toThrow(/chai/)
})

test.each([
  ['is not async', () => assert.fail()],
  ['fails at once', async () => assert.fail()],
])('under -no-will, a matcher that %s is started once for each look', async (_, toBe) => {
  const { Then, step } = runtime({ settings: { steadyFor: 100 } })
  let count = 0
  Then('A-is', () => verdict({ toBe: () => (count++, toBe()), not: { toBe() {} } }).toBe())
  expect([(await step('Then A-no-will')).status, count]).toEqual(['passed', 3])
})

test('under -no-will, a broken matcher beside a false boolean is no pass', async () => {
  expect(await passesOf(() => [false, verdict(jest(undefined)).toHaveLength(1)])).toBe(NEITHER)
})
