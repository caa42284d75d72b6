// The runtime's own clock. Fake timers replace setTimeout, Date, performance and hrtime, perhaps
// even before this module loads, so it uses none of those.
/// <reference lib="es2024.sharedmemory" />
import { MessageChannel, type MessagePort } from 'node:worker_threads'

export interface Clock {
  /** In milliseconds, from any fixed start. */
  now(): number
  /** Calls `wake` in a later turn of the event loop, not before `time`. Gives a function that cancels it. */
  setAlarm(time: number, wake: () => void): () => void
}

const uptime = process.uptime.bind(process)
const nextTick = process.nextTick.bind(process)

/** Calls back after all promise callbacks that are ready have run, but before any timer or I/O. */
export function beforeNextTurn(callback: () => void): void {
  // A tick that a microtask asks for comes after the last microtask.
  void Promise.resolve().then(() => {
    nextTick(callback)
  })
}

const inspector = process.features.inspector
  ? process.getBuiltinModule('node:inspector')
  : undefined

function canBeDebugged(): boolean {
  return inspector?.url() !== undefined
}

/**
 * A process can't tell that a debugger holds it, only that time has jumped. So while the inspector
 * is open, an alarm reads the clock at each heartbeat, and a longer jump counts as one heartbeat.
 */
const HEARTBEAT = 50
const LONGEST_JUMP = 250
let lastReading = 0
let timePaused = 0

/** The time in milliseconds, without the time for which a debugger has paused the process. */
function now(): number {
  const reading = uptime() * 1000
  const jump = reading - lastReading
  if (jump > LONGEST_JUMP && canBeDebugged()) timePaused += jump - HEARTBEAT
  lastReading = reading
  return reading - timePaused
}

/**
 * How long an alarm may sleep before it reads the clock again. Under a debugger it must read often,
 * so that `now` can tell a pause from a sleep.
 */
function nextSleep(alarmTime: number): number {
  const remaining = Math.max(1, alarmTime - now())
  return canBeDebugged() ? Math.min(remaining, HEARTBEAT) : remaining
}

/** A wait of `Atomics` doesn't keep the process alive, but a port does while it is referenced. */
let keepAlive: MessagePort | undefined
let alarms = 0

/** Counts an alarm that is set (1) or is over (-1), and keeps the process alive while any is set. */
function countAlarm(change: 1 | -1): void {
  keepAlive ??= new MessageChannel().port1
  alarms += change
  if (alarms > 0) keepAlive.ref()
  else keepAlive.unref()
}

export const realClock: Clock = {
  now,

  setAlarm(time, wake) {
    // An alarm that never rings must not hold up the end of the process.
    if (time === Infinity) return () => undefined
    // `Atomics.waitAsync` is the timer. It sleeps on this cell until its timeout, or a `notify`.
    const cell = new Int32Array(new SharedArrayBuffer(4))
    let isSet = true
    const cancel = (): void => {
      if (isSet) countAlarm(-1)
      isSet = false
      Atomics.notify(cell, 0)
    }
    const sleepThenWake = async (): Promise<void> => {
      // A wait can end a little early.
      do await Atomics.waitAsync(cell, 0, 0, nextSleep(time)).value
      while (isSet && now() < time)
      if (!isSet) return
      cancel()
      wake()
    }
    countAlarm(1)
    void sleepThenWake()
    return cancel
  },
}
