import type { TestInfo } from '@playwright/test'
import { realClock } from '../../runtime/clock.js'
import type { MaybePromise } from '../../runtime/maybe-promise.js'

/** In milliseconds. Node would run a timer of 2^31 or more at once. */
const LONGEST_TIMEOUT = 2 ** 30

/**
 * Runs a step with `budget` more milliseconds on the test's timeout, so that the step's own window
 * or timeout doesn't count against it. Afterwards the test keeps only the time that the step took.
 */
export async function withMoreTime<T>(
  test: TestInfo,
  budget: number,
  run: () => MaybePromise<T>,
): Promise<T> {
  // To Playwright, a timeout of 0 is no limit.
  if (budget === 0 || test.timeout === 0) return run()
  const before = test.timeout
  const lengthened = before + Math.min(budget, LONGEST_TIMEOUT)
  const start = realClock.now()
  test.setTimeout(lengthened)
  try {
    return await run()
  } finally {
    const taken = Math.ceil(realClock.now() - start)
    // If the user's code has set another timeout meanwhile, that one stays.
    if (test.timeout === lengthened) test.setTimeout(Math.min(lengthened, before + taken))
  }
}
