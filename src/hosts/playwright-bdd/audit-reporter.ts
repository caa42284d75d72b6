// The one reporter with which `sumerish audit` runs Playwright. It switches the audit on for the
// workers, and notes how each scenario has ended.
import type {
  FullConfig,
  Reporter,
  Suite,
  TestCase,
  TestError,
  TestResult,
  TestStep,
} from '@playwright/test/reporter'
import type { NoteOf } from '../../audit/notes.js'
import { switchAuditOn } from '../../runtime/audit-switch.js'
import { AuditFolder } from '../../workspace/audit/audit-folder.js'
import { firstLineOfFailure } from '../../workspace/audit/failure-line.js'
import { portablePath } from '../../workspace/files/paths.js'

/** bddgen makes `cart.feature.spec.js` of `cart.feature`. Other tests, such as a set-up, are no scenarios. */
const SPEC_OF_FEATURE = /\.feature(?:\.md)?\.spec\.[cm]?[jt]s$/

export default class AuditReporter implements Reporter {
  private readonly folder = AuditFolder.ofThisRun()
  private readonly brief = this.folder.readBrief()
  private readonly write = this.folder.openNotes('results')

  /** Keeps Playwright from adding a reporter of its own. */
  printsToStdio(): boolean {
    return true
  }

  /** This comes after the global set-up and the web server have started, and before any worker. */
  onBegin(_config: FullConfig, suite: Suite): void {
    switchAuditOn(this.folder.path)
    // A `@retries` tag would win over the command's `--retries`.
    for (const test of suite.allTests()) test.retries = 0
  }

  onError({ message, value }: TestError): void {
    process.stderr.write(`${message ?? value ?? ''}\n`)
  }

  onTestEnd(test: TestCase, result: TestResult): void {
    const { file, line } = test.location
    const message = firstLineOfFailure(result.error?.message)
    if (!SPEC_OF_FEATURE.test(file)) {
      if (test.outcome() === 'unexpected') process.stderr.write(`${test.title}: ${message}\n`)
      return
    }
    this.write({
      kind: 'result',
      run: this.brief.run,
      scenario: test.id,
      place: `${portablePath(this.brief.root, file)}:${line}`,
      name: test.title,
      status: statusOf(test, result),
      stepCount: countGherkinSteps(result.steps, file),
      message: message === '' ? undefined : message,
    })
  }
}

function statusOf(test: TestCase, { status }: TestResult): NoteOf<'result'>['status'] {
  if (test.outcome() === 'unexpected' || status === 'interrupted') return 'failed'
  // A scenario that fails as its `@fail` tag expects can't be audited, but leaves the suite green.
  return status === 'passed' ? 'passed' : 'skipped'
}

/** Each Gherkin step is a `test.step` of the spec file. Those of a Background are inside a hook. */
function countGherkinSteps(steps: readonly TestStep[], specFile: string): number {
  let count = 0
  for (const { category, location, steps: inner } of steps) {
    const isGherkinStep = category === 'test.step' && location?.file === specFile
    count += isGherkinStep ? 1 : countGherkinSteps(inner, specFile)
  }
  return count
}
