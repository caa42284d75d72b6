// Playwright's report lists each call of a matcher as a step, at the place that called it.
import type { TestInfo } from '@playwright/test'
import type { MatcherReport } from '../../runtime/scenario.js'
import { callSiteOf, invokerAt } from './call-site.js'

/** What `expect` calls to list a step. If Playwright renames it, the report only gains a line. */
const ADD_STEP = '_addStep'

/**
 * Lets the runtime say where a matcher's call shows in a test's report, or keep it out of the
 * report.
 */
export function matcherReportOf(test: TestInfo): MatcherReport {
  return {
    atCallerOf: (callee) => invokerAt(callSiteOf(callee)),
    unlisted(action) {
      // A property of the instance hides the class's method, and deleting it brings the method back.
      Reflect.set(test, ADD_STEP, () => undefined)
      try {
        action()
      } finally {
        Reflect.deleteProperty(test, ADD_STEP)
      }
    },
  }
}
