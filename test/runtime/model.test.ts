// Random timelines on a virtual clock. The oracle is the log of what each call really saw.
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { equal } from '../../src/runtime/verdicts/equal.js'
import { runtime } from '../support/runtime.js'
import { VirtualClock } from '../support/virtual-clock.js'

const ALLOWANCE = 25
const CALL_LIMIT = 600

const duration = fc.oneof(fc.constant(0), fc.nat(30), fc.nat(400), fc.nat(900))
const call = (ways) =>
  fc.record({ way: fc.constantFrom(...ways), takes: duration, readsAtStart: fc.boolean() })
const ANY_WAY = ['answers', 'answers', 'answers', 'blocks', 'freezes', 'throws', 'hangs', 'doubts']

const timeline = (ways = ANY_WAY) =>
  fc.record({
    window: fc.integer({ min: 1, max: 400 }),
    interval: fc.integer({ min: 10, max: 150 }),
    // The fact is false at first, and flips at each of these times.
    flips: fc.array(fc.oneof(fc.constant(0), fc.nat(500)), { maxLength: 3 }),
    calls: fc.array(call(ways), { minLength: 1, maxLength: 5 }),
  })

const factAt = ({ flips }, time) => flips.filter((flip) => flip <= time).length % 2 === 1

/** Starts a step whose check behaves as the timeline says. Times count from the step's start. */
function play(ending, plan, clock) {
  const { Then, start } = runtime({
    clock,
    settings: { interval: plan.interval, within: CALL_LIMIT / 2 },
  })
  const origin = clock.now()
  const log = []
  Then('Fact-is', async () => {
    const { way, takes, readsAtStart } = plan.calls[log.length % plan.calls.length]
    const entry = { start: clock.now() - origin }
    log.push(entry)
    if (way === 'hangs') await new Promise(() => {})
    if (way === 'blocks') clock.block(takes)
    else if (way === 'freezes') await clock.sleep(1).then(() => clock.block(takes))
    else await clock.sleep(takes)
    entry.end = clock.now() - origin
    if (way === 'throws') throw new Error('no answer')
    if (way === 'doubts') return equal('1', 1)
    entry.readAt = readsAtStart ? entry.start : entry.end
    return equal((entry.said = factAt(plan, entry.readAt)), true)
  })
  return start(`Then [${plan.window}ms]: Fact-${ending}`).then(({ status, at }) => ({
    passed: status === 'passed',
    took: at - origin,
    log: structuredClone(log),
    callsEver: () => log.length,
  }))
}

async function alone(ending, plan) {
  const clock = new VirtualClock()
  let result
  play(ending, plan, clock).then((ended) => (result = ended))
  await clock.run()
  expect(result, 'the step ends').toBeDefined()
  return result
}

const check = (arbitraries, predicate) => fc.assert(fc.asyncProperty(...arbitraries, predicate))

test('no step passes against its timeline, and never together with its negation', async () => {
  const passes = { will: 0, never: 0, neither: 0 }
  await check([fc.oneof(timeline(), timeline(['answers']))], async (plan) => {
    const [will, never] = [await alone('will', plan), await alone('no-will', plan)]
    expect(will.passed && never.passed).toBe(false)
    passes[will.passed ? 'will' : never.passed ? 'never' : 'neither']++
    if (will.passed) {
      const { readAt, end } = will.log.at(-1)
      expect(factAt(plan, readAt)).toBe(true)
      expect(end).toBeLessThanOrEqual(plan.window + ALLOWANCE)
    }
    if (never.passed) {
      expect(never.log.map(({ said }) => said)).toEqual(never.log.map(() => false))
      expect(never.log.at(-1).start).toBeGreaterThanOrEqual(plan.window)
    }
    for (const { log, callsEver } of [will, never]) {
      expect(callsEver(), 'no call starts after the step').toBe(log.length)
      for (const [index, { start }] of log.slice(1).entries())
        expect(start, 'calls never overlap').toBeGreaterThanOrEqual(log[index].end)
    }
  })
  expect(Math.min(...Object.values(passes))).toBeGreaterThan(30)
})

test('-will passes if the fact comes true for good, early enough for a call to see it', () =>
  check([timeline(['answers', 'blocks']), fc.nat(200)], async (plan, from) => {
    const slowest = Math.max(...plan.calls.map(({ takes }) => takes))
    const window = from + plan.interval + 2 * slowest
    expect((await alone('will', { ...plan, window, flips: [from] })).passed).toBe(true)
  }))

test('-no-will passes if the fact is never true and every call answers within its limit', () =>
  check([timeline(['answers', 'blocks'])], async (plan) => {
    const calls = plan.calls.map((one) => ({ ...one, takes: Math.min(one.takes, CALL_LIMIT) }))
    const { passed, took } = await alone('no-will', { ...plan, calls, flips: [] })
    expect(passed).toBe(true)
    expect(took).toBeGreaterThanOrEqual(plan.window)
  }))

// A call that blocks the process delays every other step too, so those are left out here.
const played = fc.tuple(
  fc.constantFrom('will', 'no-will'),
  timeline(['answers', 'answers', 'throws', 'hangs', 'doubts']),
)

test.each(['at once', 'in turn'])("no step changes another's result, when they run %s", (how) =>
  check([fc.array(played, { minLength: 2, maxLength: 3 })], async (steps) => {
    const clock = new VirtualClock()
    const results = []
    const all = (async () => {
      for (const [ending, plan] of steps) {
        results.push(play(ending, plan, clock))
        if (how === 'in turn') await results.at(-1)
      }
      return Promise.all(results)
    })()
    await clock.run()
    for (const [index, { passed, took }] of (await all).entries())
      expect(await alone(...steps[index])).toMatchObject({ passed, took })
  }),
)
