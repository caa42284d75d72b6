// Runs one step inside a Playwright test.
import type { TestInfo } from '@playwright/test'
import { auditor } from '../../runtime/auditor.js'
import { errorAt } from '../../runtime/caller.js'
import type { Definition } from '../../runtime/definition.js'
import { planStep, runStep, timeBudgetOf, type Invocation } from '../../runtime/run-step.js'
import { createScenario, enterScenario, type Scenario } from '../../runtime/scenario.js'
import { applySettings, type Settings } from '../../runtime/settings.js'
import { sharedByCopies } from '../../runtime/shared-by-copies.js'
import type { StepUse } from '../../steps/binding/step-use.js'
import type { Family } from '../../steps/definitions/family.js'
import { auditHostOf } from './audit-host.js'
import { confirmedRole, type StepFixtures } from './host-facts.js'
import { matcherReportOf } from './matcher-report.js'
import { withMoreTime } from './more-time.js'

// A worker loads the steps once, so its settings are those of one load.
const { configured, scenarios } = sharedByCopies('playwright-bdd tests', () => ({
  configured: {},
  scenarios: new WeakMap<TestInfo, Scenario>(),
}))

/** Changes the given settings for the whole run. Call it from a steps file. */
export function configure(settings: Partial<Settings>): void {
  applySettings(configured, settings)
}

export interface StepCall extends Pick<Invocation, 'values' | 'stepArguments' | 'caller'> {
  readonly world: object
  readonly fixtures: StepFixtures
}

/** Runs the member of the family that serves the current step, and tells Playwright the outcome. */
export async function runInTest(
  family: Family<Definition>,
  { world, fixtures, ...call }: StepCall,
): Promise<void> {
  const { $testInfo: test, $step } = fixtures
  const use: StepUse = {
    text: $step.title,
    role: confirmedRole(fixtures, call.caller),
    arguments: call.stepArguments.map((argument) =>
      typeof argument === 'string' ? 'docString' : 'table',
    ),
  }
  const scenario = scenarioOfTest(test, world)
  scenario.step = use
  enterScenario(scenario)
  const step = planStep(family, use)
  const errorsBefore = test.errors.length
  const invocation = { ...call, scenario, leading: [fixtures], defaultTimeout: undefined }
  const status = await withMoreTime(test, timeBudgetOf(step, configured), () => {
    if (auditor) return auditor.runStep(step, invocation, auditHostOf(fixtures, call.caller))
    return runStep(step, invocation)
  })
  // playwright-bdd would take a step that returns 'pending' or 'skipped' for one that has passed.
  if (status === 'pending')
    throw errorAt(call.caller, `'${use.text}' is pending: its definition is still to be written.`)
  if (status === 'skipped') test.skip(true, `'${use.text}' is skipped.`)
  const { doer, check } = step.plan ?? {}
  // `expect.soft` adds to the test's errors, and doesn't throw.
  const hasFailedSoftly = test.errors.length > errorsBefore
  // A doer or a plain check may assert softly. Any other check must say it all in its verdict.
  const onlyGivesVerdict = check && !check.plain && !doer
  if (hasFailedSoftly && onlyGivesVerdict)
    throw errorAt(
      check.caller,
      `'${use.text}' failed a soft assertion, which gives no verdict.\nUse expect, and not expect.soft, in a check.`,
    )
}

/** The scenario of a Playwright test, which is made at the test's first step. */
function scenarioOfTest(test: TestInfo, world: object): Scenario {
  const known = scenarios.get(test)
  if (known) return known
  const scenario = createScenario(
    {
      world,
      settings: configured,
      attach: (body, contentType) => void test.attach('answer', { body, contentType }),
      matcherReport: matcherReportOf(test),
      // `skip()` and `fixme()` set this, and then throw.
      wasSkipped: () => test.expectedStatus === 'skipped',
    },
    test,
  )
  scenarios.set(test, scenario)
  return scenario
}
