// The runtime's own clock. Fake timers replace setTimeout, Date, performance and hrtime, perhaps
// even before this module loads, so it uses none of those.
/// <reference lib="es2024.sharedmemory" />
import { MessageChannel, type MessagePort } from 'node:worker_threads'

export interface Clock {
  /** In milliseconds, from any fixed start. */
  now(): number
  /** Calls `wake` in a later turn of the event loop, not before `time`. It gives a way to cancel. */
  setAlarm(time: number, wake: () => void): () => void
}

const uptime = process.uptime.bind(process)

/** A wait of `Atomics` doesn't keep the process alive, but a port does while it is referenced. */
let keepAlive: MessagePort | undefined
let alarms = 0

function countAlarm(change: 1 | -1): void {
  keepAlive ??= new MessageChannel().port1
  alarms += change
  if (alarms > 0) keepAlive.ref()
  else keepAlive.unref()
}

export const realClock: Clock = {
  now: () => uptime() * 1000,

  setAlarm(time, wake) {
    // An alarm that never rings must not hold up the end of the process.
    if (time === Infinity) return () => undefined
    const cell = new Int32Array(new SharedArrayBuffer(4))
    let isSet = true
    const cancel = (): void => {
      if (isSet) countAlarm(-1)
      isSet = false
      Atomics.notify(cell, 0)
    }
    const ring = async (): Promise<void> => {
      // A wait can end a little early.
      do await Atomics.waitAsync(cell, 0, 0, Math.max(1, time - realClock.now())).value
      while (isSet && realClock.now() < time)
      if (!isSet) return
      cancel()
      wake()
    }
    countAlarm(1)
    void ring()
    return cancel
  },
}
