// One step while it runs. A runner can end a step without telling it, and a process can end in the
// middle of one. Neither may look like a pass, or leave the step at work during a later one.
import { writeSync } from 'node:fs'
import { excerpt } from '../text/excerpt.js'
import { printable } from '../text/terminal-safe.js'
import { errorAt, type Caller } from './caller.js'
import type { Clock } from './clock.js'
import type { MaybePromise } from './maybe-promise.js'
import { sharedByCopies } from './shared-by-copies.js'

// A run can be of another copy of this package.
export const LATE: unique symbol = Symbol.for('sumerish-gherkin/late')

const unfinished = sharedByCopies('unfinished steps', () => {
  const runs = new Set<StepLifetime>()
  process.on('uncaughtExceptionMonitor', (error) => {
    for (const run of runs) run.fail(error)
  })
  // With nothing left in the event loop, what a step waits for will never come.
  process.on('beforeExit', () => {
    for (const run of runs) {
      const message = `'${run.text}' waits for a promise that nothing is left to settle.\nLook for fake timers, or for a callback that is never called.`
      run.fail(errorAt(run.caller, message))
    }
  })
  process.on('exit', (code) => {
    const [run] = runs
    if (!run || code !== 0) return
    const message = `The process is ending in the middle of the step ${excerpt(run.text)}, so the run has failed. Look for a call of process.exit().`
    writeSync(2, `${printable(message)}\n`)
    process.exitCode = 1
  })
  return runs
})

export interface Timeout {
  /** A negative one is none. */
  readonly milliseconds: number
  /** The runner fails the step itself then, in its own words. */
  readonly isRunners: boolean
}

export class StepLifetime {
  /** Once this is set, nothing more may be done for the step. */
  isOver = false
  private readonly cancelAlarms = new Set<() => void>()
  private reject: ((error: Error) => void) | undefined

  constructor(
    readonly text: string,
    readonly caller: Caller,
    readonly clock: Clock,
  ) {}

  /** Does the step's work, and watches over it until it ends. */
  watch<T>(timeout: Timeout, work: () => MaybePromise<T>): MaybePromise<T> {
    unfinished.add(this)
    let result: MaybePromise<T> | undefined
    try {
      result = work()
    } finally {
      if (!(result instanceof Promise)) this.end()
    }
    if (!(result instanceof Promise)) return result
    const end = (): void => {
      this.end()
    }
    const timeOut = (): void => {
      this.fail(
        errorAt(
          this.caller,
          `'${this.text}' timed out after ${timeout.milliseconds} milliseconds.\nRaise its definition's timeout option.`,
        ),
      )
    }
    if (timeout.milliseconds >= 0)
      void this.until(this.clock.now() + timeout.milliseconds).then(
        timeout.isRunners ? end : timeOut,
      )
    const failed = new Promise<never>((_, reject) => {
      this.reject = reject
    })
    return Promise.race([result, failed]).finally(end)
  }

  fail(error: Error): void {
    this.reject?.(error)
    this.end()
  }

  /** What a promise gives by a deadline, or else `LATE`. Once the step is over, no deadline comes. */
  until<T>(deadline: number, promise?: Promise<T>): Promise<T | typeof LATE> {
    return new Promise((resolve, reject) => {
      const cancel = this.clock.setAlarm(this.isOver ? Infinity : deadline, () => {
        resolve(LATE)
      })
      this.cancelAlarms.add(cancel)
      promise?.finally(cancel).then(resolve, reject)
    })
  }

  private end(): void {
    this.isOver = true
    for (const cancel of this.cancelAlarms) cancel()
    unfinished.delete(this)
  }
}
