// The entry of the code that probes a suite. A runner's process loads it only during an audit.
import type { Auditor, WrittenScenario } from '../runtime/auditor.js'
import { runStep } from '../runtime/run-step.js'
import type { Scenario } from '../runtime/scenario.js'
import { AuditFolder } from '../workspace/audit/audit-folder.js'
import { AsWritten } from './as-written.js'
import type { ScenarioRun } from './audited-step.js'
import { Notebook } from './notebook.js'
import { OtherValues } from './other-values.js'
import { containStrayErrors } from './stray-errors.js'
import { WithoutActions } from './without-actions.js'

/** Runs each step as the runtime would, and notes nothing. */
const LEFT_ALONE: ScenarioRun = {
  runStep: async ({ planned, invocation }) => runStep(planned, invocation),
}

export function createAuditor(folderPath: string): Auditor {
  const folder = new AuditFolder(folderPath)
  const notebook = new Notebook(folder)
  // All is read now, since the steps may mock the file system.
  const otherValues = new OtherValues(folder.readStepTexts())
  const runs = new WeakMap<Scenario, ScenarioRun>()
  containStrayErrors()

  const startScenario = (written: WrittenScenario, { clock }: Scenario): ScenarioRun => {
    const context = { written, notebook, otherValues, startedAt: clock.now() }
    if (notebook.run === 'as-written') return new AsWritten(context)
    // If a scenario that failed now passes without probes, then the probes made it fail.
    const hasPassed = notebook.evidence.scenario(written.id).hasPassedAsWritten
    return hasPassed ? new WithoutActions(context) : LEFT_ALONE
  }

  return {
    runStep(planned, invocation, host) {
      const { scenario } = invocation
      const run = runs.get(scenario) ?? startScenario(host.readScenario(), scenario)
      runs.set(scenario, run)
      return run.runStep({ planned, invocation, host })
    },
  }
}
