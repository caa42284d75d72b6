// A matcher that retries soon looks only twice a second, as Playwright's do, and would miss what
// flashes in between. So under `-no-will` it is started again and again, and their looks interleave.
import { isThenable, type MaybePromise } from './maybe-promise.js'
import { LATE, type StepRun } from './step-run.js'
import type { Outcome } from './verdicts/verdict.js'

const FIRST_STARTS = 5
const BETWEEN_FIRST_STARTS = 100
/**
 * A busy page holds the first ones back, and they then all look at the same moments. So more follow
 * until the window ends, each as the quick first looks of the one before are over.
 */
const BETWEEN_LATER_STARTS = 300

export class CloseWatch {
  private readonly started: PromiseLike<Outcome>[] = []

  constructor(
    private readonly run: StepRun,
    private readonly windowEnd: number,
  ) {}

  /** What the first of them to end says. */
  readonly repeat = async (callMatcher: () => MaybePromise<Outcome>): Promise<Outcome> => {
    const calls: PromiseLike<Outcome>[] = []
    for (;;) {
      const call = callMatcher()
      if (!isThenable(call)) return call
      calls.push(call)
      this.started.push(call)
      const isEarly = calls.length < FIRST_STARTS
      const next = this.run.clock.now() + (isEarly ? BETWEEN_FIRST_STARTS : BETWEEN_LATER_STARTS)
      if (!isEarly && next > this.windowEnd) return Promise.race(calls)
      const soon = await this.run.until(next, Promise.race(calls))
      if (soon !== LATE) return soon
    }
  }

  /** What each of them said, once the last has ended. */
  all(): Promise<Outcome[]> {
    return Promise.all(this.started)
  }
}
