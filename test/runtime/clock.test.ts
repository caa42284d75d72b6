import { expect, onTestFinished, test, vi } from 'vitest'
import { realClock } from '../../src/runtime/clock.js'

const ringAt = (time) => new Promise((resolve) => realClock.setAlarm(time, resolve))
const holds = () => process.getActiveResourcesInfo().filter((name) => name === 'MessagePort').length

test('an alarm never rings early, and fake timers change nothing', async () => {
  const [start, realStart] = [realClock.now(), performance.now()]
  vi.useFakeTimers()
  onTestFinished(() => void vi.useRealTimers())
  for (const delay of [-5, 0.4, 7.4, 20.4]) {
    await ringAt(start + delay)
    expect(realClock.now()).toBeGreaterThanOrEqual(start + delay)
  }
  vi.useRealTimers()
  expect(performance.now() - realStart).toBeGreaterThanOrEqual(20)
})

test('an alarm that is due lets the event loop turn first', async () => {
  let rung = false
  realClock.setAlarm(0, () => (rung = true))
  for (let turn = 0; turn < 10; turn++) await undefined
  expect(rung).toBe(false)
  await ringAt(realClock.now() + 5)
})

test('alarms keep the process alive until the last has rung or is cancelled', async () => {
  const idle = holds()
  const wake = vi.fn()
  realClock.setAlarm(Infinity, wake)
  expect(holds()).toBe(idle)
  const cancels = [1, 60_000].map((delay) => realClock.setAlarm(realClock.now() + delay, wake))
  cancels[0]()
  cancels[0]()
  expect(holds()).toBe(idle + 1)
  cancels[1]()
  await ringAt(realClock.now() + 5)
  expect([holds(), wake.mock.calls]).toEqual([idle, []])
})

test('a wait that ends early is taken up again', async () => {
  vi.spyOn(Atomics, 'waitAsync').mockReturnValueOnce({ value: 'timed-out' })
  onTestFinished(() => void vi.restoreAllMocks())
  const time = realClock.now() + 20
  await ringAt(time)
  expect(realClock.now()).toBeGreaterThanOrEqual(time)
})
