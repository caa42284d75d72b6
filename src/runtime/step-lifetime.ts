// One step while it runs. A runner can end a step without telling it, and a process can end in the
// middle of one. Neither may look like a pass, or leave the step at work during a later one.
import { writeSync } from 'node:fs'
import { excerpt } from '../text/excerpt.js'
import { printable } from '../text/terminal-safe.js'
import { errorAt, type Caller } from './caller.js'
import type { Clock } from './clock.js'
import type { MaybePromise } from './maybe-promise.js'
import { sharedByCopies } from './shared-by-copies.js'

/** What `until` gives when its deadline comes first. Every copy of this package has the same symbol. */
export const LATE: unique symbol = Symbol.for('sumerish-gherkin/late')

/** The steps that are running. An uncaught error fails them, and so does the end of the process. */
const unfinished = sharedByCopies('unfinished steps', () => {
  const steps = new Set<StepLifetime>()
  process.on('uncaughtExceptionMonitor', (error) => {
    for (const step of steps) step.fail(error)
  })
  // With nothing left in the event loop, what a step waits for will never come.
  process.on('beforeExit', () => {
    for (const step of steps) {
      const message = `'${step.text}' waits for a promise that nothing is left to settle.\nLook for fake timers, or for a callback that is never called.`
      step.fail(errorAt(step.caller, message))
    }
  })
  process.on('exit', (code) => {
    const [step] = steps
    if (!step || code !== 0) return
    const message = `The process is ending in the middle of the step ${excerpt(step.text)}, so the run has failed. Look for a call of process.exit().`
    writeSync(2, `${printable(message)}\n`)
    process.exitCode = 1
  })
  return steps
})

export interface Timeout {
  /** A negative number means no timeout. */
  readonly milliseconds: number
  /** The runner has the same timeout, and fails the step in its own words. */
  readonly isEnforcedByRunner: boolean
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

  /** Does the step's work and gives its result, unless `fail` or the timeout ends the step first. */
  watch<T>(timeout: Timeout, work: () => MaybePromise<T>): MaybePromise<T> {
    unfinished.add(this)
    let result: MaybePromise<T> | undefined
    try {
      result = work()
    } finally {
      // Work that has thrown, or has given no promise, is over already.
      if (!(result instanceof Promise)) this.end()
    }
    if (!(result instanceof Promise)) return result
    if (timeout.milliseconds >= 0) this.endAfter(timeout)
    const failed = new Promise<never>((_, reject) => {
      this.reject = reject
    })
    return Promise.race([result, failed]).finally(() => {
      this.end()
    })
  }

  /** Ends the step once its timeout has passed, and fails it too unless the runner does that. */
  private endAfter({ milliseconds, isEnforcedByRunner }: Timeout): void {
    const message = `'${this.text}' timed out after ${milliseconds} milliseconds.\nRaise its definition's timeout option.`
    void this.until(this.clock.now() + milliseconds).then(() => {
      if (isEnforcedByRunner) this.end()
      else this.fail(errorAt(this.caller, message))
    })
  }

  /** Ends the step now, and makes the promise of `watch` reject with the error. */
  fail(error: Error): void {
    this.reject?.(error)
    this.end()
  }

  /**
   * Waits for a promise until a deadline, and gives its value or else `LATE`. Without a promise it
   * just sleeps. Once the step is over, the deadline never comes, so that a loop of looks stops
   * there.
   */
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
