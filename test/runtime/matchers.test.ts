// verdict() with the real matchers of Vitest, Jest and Playwright, and plain functions.
import assert from 'node:assert'
import { expect as playwright } from '@playwright/test'
import { expect as jest } from 'expect'
import { chai, describe, expect, test } from 'vitest'
import { equal } from '../../src/runtime/verdicts/equal.js'
import { verdict } from '../../src/runtime/matchers/verdict-of-matcher.js'
import { runOne, runtime } from '../support/runtime.js'

const STEPS = [
  'A-is',
  'A-no-is',
  'A-will',
  'A-no-will',
  '[for 60ms]: A-will',
  '[by 60ms]: A-no-will',
]

/** Which of those steps pass, as 1s and 0s. */
async function passesOf(check) {
  const results = []
  for (const step of STEPS)
    results.push(
      await runOne(`Then ${step}`, 'A-is', check, { settings: { within: 60, steadyFor: 60 } }),
    )
  return results.map(({ status }) => Number(status === 'passed')).join('')
}

const [TRUE, FALSE, NEITHER] = ['101010', '010101', '000000']

const [SOLD_OUT, ACCIDENT] = [new Error('Sold out'), new TypeError('cart is undefined')]
const buy = (error) => (error ? Promise.reject(error) : Promise.resolve('bought'))
const count = async () => 2
function raise(error) {
  throw error
}
/** As supertest's, it is no Promise but can be awaited. */
class Request {
  then(resolve) {
    resolve({ status: 500 })
  }
}
class Box {
  size = 1
  constructor(content) {
    this.content = content
  }
}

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
    [TRUE, () => verdict(of(buy(SOLD_OUT))).rejects.toThrow('Sold out')],
    [FALSE, () => verdict(of(buy())).rejects.toThrow('Sold out')],
    [FALSE, () => verdict(of(() => buy())).rejects.toThrow('Sold out')],
    [NEITHER, () => verdict(of(buy(ACCIDENT))).rejects.toThrow('Sold out')],
    [NEITHER, () => verdict(of(() => buy(ACCIDENT))).rejects.toMatchObject({ code: 409 })],
    [NEITHER, () => verdict(of(5)).rejects.toThrow('Sold out')],
    [TRUE, () => verdict(of(buy(ACCIDENT))).rejects.not.toThrow('Sold out')],
    [TRUE, () => verdict(of(() => raise(SOLD_OUT))).toThrow('Sold out')],
    [FALSE, () => verdict(of(() => 5)).toThrow('Sold out')],
    [NEITHER, () => verdict(of(() => raise(ACCIDENT))).toThrow('Sold out')],
    [NEITHER, () => verdict(of(() => buy())).toThrow('Sold out')],
    [NEITHER, () => verdict(of(5)).toThrow()],
    [NEITHER, () => verdict(of(2)).toBe(count())],
    [NEITHER, () => verdict(of({ n: [2] })).toEqual({ n: [count()] })],
    [NEITHER, () => verdict(of({ n: [count()] })).toEqual({ n: [2] })],
    [NEITHER, () => verdict(of([count()])).toEqual([count()])],
    [NEITHER, () => verdict(of([count()])).toContain(2)],
    [NEITHER, () => verdict(of({ n: 2 })).toEqual(of.objectContaining({ n: count() }))],
    [NEITHER, () => verdict(of(new Request())).toHaveProperty('status', 500)],
    [NEITHER, () => verdict(of(new Box(count()))).toMatchObject({ content: 2 })],
    [NEITHER, () => verdict(of([new Box(count())])).toContainEqual(new Box(2))],
    [NEITHER, () => verdict(of(new Box({ n: count() }))).toHaveProperty('content.n', 2)],
    [NEITHER, () => verdict(of(Promise.resolve([count()]))).resolves.toEqual([2])],
    [TRUE, () => verdict(of([count()])).toHaveLength(1)],
    [TRUE, () => verdict(of(new Box(new Request()))).toMatchObject({ size: 1 })],
    [NEITHER, () => verdict(of(new Box('Shop'))).toBe('Shop')],
    [NEITHER, () => verdict(of(['milk'])).toEqual(of.arrayContaining(['milk', 'caviar']))],
    [FALSE, () => verdict(of(['tea'])).toEqual(of.arrayContaining(['milk', 'caviar']))],
    [TRUE, () => verdict(of(['milk', 'tea'])).toEqual(of.arrayContaining(['milk', 'tea']))],
    [TRUE, () => equal({ id: 'a7', n: 1 }, { id: of.any(String), n: 1 })],
    [TRUE, () => equal([of.stringContaining('b')], ['abc'])],
    [TRUE, () => equal(new Set([{ id: 'a' }]), new Set([{ id: of.any(String) }]))],
    [FALSE, () => equal({ id: 7 }, { id: of.any(String) })],
    [FALSE, () => equal({ id: 'a7', n: 2 }, { id: of.any(String), n: 1 })],
    [NEITHER, () => equal(new Box(count()), of.objectContaining({ content: 2 }))],
    [NEITHER, () => equal(['milk'], of.arrayContaining(['milk', 'caviar']))],
    [FALSE, () => equal(['tea'], of.arrayContaining(['milk', 'caviar']))],
    [NEITHER, () => equal(verdict(of(count())).resolves.toBe(2), true)],
    [
      TRUE,
      () => {
        const cart = []
        return ['a', 'b'].map(
          (item, index) => (cart.push(item), verdict(of(cart)).toHaveLength(index + 1)),
        )
      },
    ],
    [
      TRUE,
      () => {
        const menu = { open: true }
        try {
          return verdict(of(menu)).toEqual({ open: true })
        } finally {
          menu.open = false
        }
      },
    ],
    [TRUE, async () => [await verdict(of(count())).resolves.toBe(2), await verdict(of(1)).toBe(1)]],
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
  ['a snapshot without a name', () => verdict(playwright('a')).toMatchSnapshot()],
  [
    'a screenshot with only options',
    () => verdict(playwright('a')).toHaveScreenshot({ fullPage: true }),
  ],
  [
    "a snapshot of Vitest's, whose name is only a hint",
    () => verdict(expect('a')).toMatchSnapshot('cart'),
  ],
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

describe('a matcher that retries for 5 s', () => {
  /** `stateAt` gives true, false, 'broken', 'hung' or 'missing', which no direction accepts. */
  function retrying(clock, stateAt) {
    const waitFor = (wanted) => ({
      async toShow() {
        for (const end = clock.now() + 5000; clock.now() < end; await clock.sleep(500)) {
          if (stateAt(clock.now()) === wanted) return
          if (stateAt(clock.now()) === 'hung') return new Promise(() => {})
          if (stateAt(clock.now()) === 'broken') break
        }
        throw new Error('no')
      },
    })
    return verdict({ ...waitFor(true), not: waitFor(false) }).toShow()
  }

  function play(line, ...states) {
    const { Then, step, clock } = runtime()
    Then('A-is', () => states.map((stateAt) => retrying(clock, stateAt)))
    return step(`Then ${line}`)
  }
  const between = (from, to, inside, outside) => (time) =>
    from <= time && time < to ? inside : outside

  test.each([
    ['takes only its window', '[1s]: A-no-will', [() => false], 'passed', 1000],
    [
      'is not held to what follows the window',
      '[for 1s]: A-will',
      [between(0, 1001, true, false)],
      'passed',
      1000,
    ],
    [
      'sees a flash between two of its own looks',
      '[2s]: A-no-will',
      [between(1310, 1400, true, false)],
      'failed',
      1390,
    ],
    ['sees a gap', '[for 2s]: A-will', [between(1310, 1400, false, true)], 'failed', 1390],
    [
      'waits for no look for ever',
      '[1s]: A-no-will',
      [between(300, 301, 'hung', false)],
      'failed',
      10_325,
    ],
    [
      "doesn't take an accident for a failure",
      '[1s]: A-no-will',
      [between(300, 301, 'broken', false)],
      'failed',
      300,
    ],
    [
      'nor does a list',
      '[3s]: A-no-will',
      [between(0, 1500, 'broken', false), () => false],
      'failed',
      0,
    ],
    [
      'fails where it has waited out a missing element',
      '[for 9s]: A-will',
      [between(300, 1700, 'missing', true)],
      'failed',
      1800,
    ],
    ['waits until it stops', '[by 2s]: A-no-will', [between(0, 900, true, false)], 'passed', 1000],
    [
      'holds in a list whose facts come true in turn',
      'A-is',
      [() => true, between(900, 9000, true, false)],
      'passed',
      1000,
    ],
    [
      'but not where they never hold together',
      'A-is',
      [between(0, 500, true, false), between(900, 9000, true, false)],
      'failed',
      1040,
    ],
  ])('%s', async (_, line, states, status, at) => {
    expect(await play(line, ...states)).toMatchObject({ status, at })
  })

  test.each([
    ['awaited', (made) => made, 'passed'],
    ['left running', (made) => [made], 'failed'],
  ])('is %s while the check goes on to something else', async (_, hold, status) => {
    const { Then, step, clock } = runtime()
    Then('A-is', async () => {
      const held = await hold(retrying(clock, (time) => time >= 500))
      await clock.sleep(600)
      return held
    })
    const result = await step('Then A-is')
    expect(result.status).toBe(status)
    expect(result.message ?? 'Await the verdict').toContain('Await the verdict')
  })

  test('sees a gap that follows a slow first look', async () => {
    const { Then, step, clock } = runtime()
    Then('A-is', async () => {
      if (clock.now() === 0) await clock.sleep(300)
      return retrying(clock, between(340, 800, false, true))
    })
    expect(await step('Then [for 6s]: A-will')).toMatchObject({ status: 'failed', at: 430 })
  })

  test("doesn't make its check async", async () => {
    const { Then, step, clock } = runtime({ settings: { strictAsync: true } })
    Then('A-is', () => retrying(clock, () => true))
    expect((await step('Then A-is')).status).toBe('passed')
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
  const TABLE = { stepArguments: { table: 'rows' } }

  test.each([
    ['passed', 'Then A-is', () => {}],
    ['passed', 'Then A-is', async () => [0, false]],
    ['passed', 'Then A-will', () => null],
    ['passed', 'Then A-is', () => verdict(jest(1)).toBe(1)],
    ['passed', 'Then A-is', async () => {}, { settings: { strictAsync: true } }],
    ['failed', 'Then A-is', () => assert.equal(1, 2)],
    ['failed', 'Then A-is', async () => false],
    ['failed', 'Then A-is', () => [true, false]],
    ['failed', 'Then A-is', () => [equal(1, 1), false]],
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
  ['keeps state, as in Vitest', { __flags: {} }, (matchers) => matchers, 0],
  ['unwraps a promise', {}, (matchers) => matchers.resolves, 0],
  ['does neither', {}, (matchers) => matchers, 2],
])('under [for], a slow matcher that %s', async (_, extras, pick, opposites) => {
  const { Then, step, clock } = runtime()
  let asked = 0
  const durations = [100, 400]
  const slow = {
    toBe: () => clock.sleep(durations.shift()),
    not: { toBe: async () => (asked++, assert.fail()) },
  }
  Then('A-is', () => pick(verdict({ ...slow, resolves: slow, ...extras })).toBe())
  expect([(await step('Then [for 50ms]: A-will')).status, asked]).toEqual(['passed', opposites])
})

test('what verdict() gives can be printed, and chai without Vitest is refused', () => {
  expect(verdict(jest(1))[Symbol.toPrimitive]).toBeUndefined()
  expect(() => verdict({ __flags: {}, not: {} }).equal).toThrow(/chai/)
})

test('under -no-will, a broken matcher beside a false boolean is no pass', async () => {
  expect(await passesOf(() => [false, verdict(jest(undefined)).toHaveLength(1)])).toBe(NEITHER)
})
