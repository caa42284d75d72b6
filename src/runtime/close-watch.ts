// A matcher that retries soon looks only twice a second, as Playwright's do, and would miss what
// flashes in between. So under `-no-will` it is started a few times, and their looks interleave.
import { isThenable, type MaybePromise } from './maybe-promise.js'
import { LATE, type StepRun } from './step-run.js'
import type { Outcome } from './verdicts/verdict.js'

const STARTS = 5
const BETWEEN_STARTS = 100

export class CloseWatch {
  private readonly started: PromiseLike<Outcome>[] = []

  constructor(private readonly run: StepRun) {}

  /** What the first of them to end says. */
  readonly repeat = async (callMatcher: () => MaybePromise<Outcome>): Promise<Outcome> => {
    const calls: PromiseLike<Outcome>[] = []
    for (;;) {
      const call = callMatcher()
      if (!isThenable(call)) return call
      calls.push(call)
      this.started.push(call)
      if (calls.length === STARTS) return Promise.race(calls)
      const soon = await this.run.until(this.run.clock.now() + BETWEEN_STARTS, Promise.race(calls))
      if (soon !== LATE) return soon
    }
  }

  /** What each of them said, once the last has ended. */
  all(): Promise<Outcome[]> {
    return Promise.all(this.started)
  }
}
