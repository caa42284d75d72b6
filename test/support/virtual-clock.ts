/** A clock whose time passes only when nothing else can happen, or when a function blocks. */
export class VirtualClock {
  time = 0
  alarms = []

  now() {
    return this.time
  }

  setAlarm(time, wake) {
    const alarm = { time, wake }
    if (time < Infinity) this.alarms.push(alarm)
    return () => (this.alarms = this.alarms.filter((one) => one !== alarm))
  }

  sleep(milliseconds) {
    return new Promise((resolve) => this.setAlarm(this.time + milliseconds, resolve))
  }

  block(milliseconds) {
    this.time += milliseconds
  }

  /** Rings the alarms in order, until none is left. */
  async run() {
    for (let rung = 0; rung < 100_000; rung++) {
      await new Promise(setImmediate)
      const [next] = this.alarms.sort((a, b) => a.time - b.time).splice(0, 1)
      if (!next) return
      this.time = Math.max(this.time, next.time)
      next.wake()
    }
    throw new Error('The alarms never end.')
  }
}
