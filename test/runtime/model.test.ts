// Random timelines on a virtual clock. The oracle is the log of what each call really saw.
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { equal } from '../../src/runtime/verdicts/equal.js'
import { verdict } from '../../src/runtime/matchers/verdict-of-matcher.js'
import { runtime } from '../support/runtime.js'
import { VirtualClock } from '../support/virtual-clock.js'

const ALLOWANCE = 25
const CALL_LIMIT = 600
const LONGEST_LOOK = 500

/** The four windows, each with its word and with what the check must say. */
const STEPS = {
  comes: { word: 'by', wanted: true },
  stays: { word: 'for', wanted: true },
  stops: { word: 'by', wanted: false },
  never: { word: 'for', wanted: false },
}
const KINDS = Object.keys(STEPS)
const lineOf = (kind, window) =>
  `Then [${STEPS[kind].word} ${window}ms]: Fact-${STEPS[kind].wanted ? '' : 'no-'}will`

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
    // In a list, a second fact beside the first.
    otherFlips: fc.option(fc.array(fc.oneof(fc.constant(0), fc.nat(500)), { maxLength: 2 }), {
      freq: 2,
    }),
    calls: fc.array(call(ways), { minLength: 1, maxLength: 5 }),
  })

const factAt = (flips, time) => flips.filter((flip) => flip <= time).length % 2 === 1
const factsAt = ({ flips, otherFlips }, time) =>
  (otherFlips ? [flips, otherFlips] : [flips]).map((some) => factAt(some, time))

/** Starts a step whose check behaves as the timeline says. Times count from the step's start. */
function play(kind, plan, clock) {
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
    entry.said = factsAt(plan, entry.readAt)
    const verdicts = entry.said.map((fact) => equal(fact, true))
    return plan.otherFlips ? verdicts : verdicts[0]
  })
  return start(lineOf(kind, plan.window)).then(({ status, at }) => ({
    passed: status === 'passed',
    took: at - origin,
    log: structuredClone(log),
    callsEver: () => log.length,
  }))
}

async function alone(kind, plan) {
  const clock = new VirtualClock()
  let result
  play(kind, plan, clock).then((ended) => (result = ended))
  await clock.run()
  expect(result, 'the step ends').toBeDefined()
  return result
}

const check = (arbitraries, predicate) => fc.assert(fc.asyncProperty(...arbitraries, predicate))

const each = (list, value) => list.map(() => value)

/** Plays all four windows on one timeline, and counts those that pass. */
async function playAll(playOne, passes) {
  const results = {}
  for (const kind of KINDS) {
    results[kind] = await playOne(kind)
    if (results[kind].passed) passes[kind]++
  }
  expect(results.comes.passed && results.never.passed).toBe(false)
  expect(results.stays.passed && results.stops.passed).toBe(false)
  return Object.entries(results).map(([kind, result]) => ({ ...STEPS[kind], ...result }))
}

const noPasses = () => Object.fromEntries(KINDS.map((kind) => [kind, 0]))

test('no step passes against its timeline, and never together with its opposite', async () => {
  const passes = noPasses()
  await check([fc.oneof(timeline(), timeline(['answers']))], async (plan) => {
    for (const { word, wanted, passed, log, callsEver } of await playAll(
      (kind) => alone(kind, plan),
      passes,
    )) {
      expect(callsEver(), 'no call starts after the step').toBe(log.length)
      for (const [index, { start }] of log.slice(1).entries())
        expect(start, 'calls never overlap').toBeGreaterThanOrEqual(log[index].end)
      if (!passed) continue
      const last = log.at(-1)
      for (const { readAt } of word === 'for' ? log : [last]) {
        expect(readAt, 'the call has answered').toBeDefined()
        expect(factsAt(plan, readAt)).toEqual(each(last.said, wanted))
      }
      if (word === 'by') expect(last.end).toBeLessThanOrEqual(plan.window + ALLOWANCE)
      else {
        expect(last.start).toBeGreaterThanOrEqual(plan.window)
        for (const { start, end } of log)
          expect(end - start).toBeLessThanOrEqual(LONGEST_LOOK + ALLOWANCE)
      }
    }
  })
  expect(Math.min(...Object.values(passes))).toBeGreaterThan(10)
})

/** A plan whose facts are all `wanted` from a time on, and all the opposite before it. */
function settlingAt(from, wanted, plan) {
  const flips = wanted ? [from] : [0, from]
  return { ...plan, flips, otherFlips: plan.otherFlips && flips }
}

test.each(['comes', 'stops'])(
  '"%s" passes if it holds for good, early enough for a call to see it',
  (kind) =>
    check([timeline(['answers', 'blocks']), fc.nat(200)], async (plan, from) => {
      const slowest = Math.max(...plan.calls.map(({ takes }) => takes))
      const window = from + plan.interval + 2 * slowest
      expect(
        (await alone(kind, settlingAt(from, STEPS[kind].wanted, { ...plan, window }))).passed,
      ).toBe(true)
    }),
)

test.each(['stays', 'never'])(
  '"%s" passes if it always holds and every call answers within its limit',
  (kind) =>
    check([timeline(['answers', 'blocks'])], async (plan) => {
      const calls = plan.calls.map((one) => ({ ...one, takes: Math.min(one.takes, LONGEST_LOOK) }))
      const { passed, took } = await alone(
        kind,
        settlingAt(0, STEPS[kind].wanted, { ...plan, calls }),
      )
      expect(passed).toBe(true)
      expect(took).toBeGreaterThanOrEqual(plan.window)
    }),
)

// Such a matcher looks by itself, and keeps what it sees to itself. So here the oracle is the
// timeline, whose stretches are long enough for no look to miss one.
describe('with matchers that retry, alone and in lists,', () => {
  const STRETCH = 400
  /** The two facts flip in turn, and no window ends at a flip. */
  const flipsFrom = (first) =>
    fc.subarray([0, ...[0, 1, 2, 3].map((count) => first + count * STRETCH)])
  const retrying = fc.record({
    window: fc.nat(7).map((count) => 100 + (count * STRETCH) / 2),
    interval: fc.integer({ min: 10, max: 50 }),
    flips: flipsFrom(STRETCH),
    otherFlips: fc.option(flipsFrom(STRETCH / 2), { freq: 2 }),
    latency: fc.nat(10),
    retryEvery: fc.integer({ min: 20, max: 500 }),
    timeout: fc.integer({ min: 50, max: 2000 }),
  })

  async function withMatchers(kind, plan) {
    const { Then, step, clock } = runtime({ settings: { interval: plan.interval } })
    const waitFor = (flips, wanted) => ({
      async toHold() {
        for (
          const end = clock.now() + plan.timeout;
          clock.now() < end;
          await clock.sleep(plan.retryEvery)
        ) {
          await clock.sleep(plan.latency)
          if (factAt(flips, clock.now()) === wanted) return
        }
        throw new Error('timed out')
      },
    })
    const matcher = (flips) =>
      verdict({ ...waitFor(flips, true), not: waitFor(flips, false) }).toHold()
    Then('Fact-is', () =>
      plan.otherFlips ? [plan.flips, plan.otherFlips].map(matcher) : matcher(plan.flips),
    )
    const { status } = await step(lineOf(kind, plan.window))
    expect(status).not.toBe('never ended')
    return { passed: status === 'passed' }
  }

  /** For each stretch of the window, whether all the facts are as wanted. */
  const stretchesOf = (plan, wanted) =>
    Array.from({ length: Math.ceil(plan.window / (STRETCH / 2)) }, (_, index) =>
      factsAt(plan, (index * STRETCH) / 2).every((fact) => fact === wanted),
    )

  test('no step passes against its timeline, and [for] passes where it plainly holds', async () => {
    const passes = noPasses()
    await check([retrying], async (plan) => {
      for (const { word, wanted, passed } of await playAll(
        (kind) => withMatchers(kind, plan),
        passes,
      )) {
        const stretches = stretchesOf(plan, wanted)
        if (word === 'for') expect(passed).toBe(!stretches.includes(false))
        else if (passed) expect(stretches).toContain(true)
      }
    })
    expect(Math.min(...Object.values(passes))).toBeGreaterThan(10)
  })

  test.each(['comes', 'stops'])(
    '"%s" passes if it holds for good, early enough for a matcher to see it',
    (kind) =>
      check([retrying, fc.nat(1000)], async (plan, from) => {
        const window = from + plan.interval + 2 * plan.retryEvery + 100
        const settling = settlingAt(from, STEPS[kind].wanted, { ...plan, window })
        expect((await withMatchers(kind, settling)).passed).toBe(true)
      }),
  )
})

// A call that blocks the process delays every other step too, so those are left out here.
const played = fc.tuple(
  fc.constantFrom(...KINDS),
  timeline(['answers', 'answers', 'throws', 'hangs', 'doubts']),
)

test.each(['at once', 'in turn'])("no step changes another's result, when they run %s", (how) =>
  check([fc.array(played, { minLength: 2, maxLength: 3 })], async (steps) => {
    const clock = new VirtualClock()
    const results = []
    const all = (async () => {
      for (const [kind, plan] of steps) {
        results.push(play(kind, plan, clock))
        if (how === 'in turn') await results.at(-1)
      }
      return Promise.all(results)
    })()
    await clock.run()
    for (const [index, { passed, took }] of (await all).entries())
      expect(await alone(...steps[index])).toMatchObject({ passed, took })
  }),
)
