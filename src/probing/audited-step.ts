// What the two runs have in common: the step that they are handed, and what they know of its scenario.
import type { AuditHost, WrittenScenario, WrittenStep } from '../runtime/auditor.js'
import type { Invocation, PlannedStep } from '../runtime/run-step.js'
import type { Status } from '../runtime/status.js'
import { toRequest, type Request } from '../steps/binding/step-use.js'
import type { Notebook } from './notebook.js'
import type { OtherValues } from './other-values.js'

export interface AuditedStep {
  readonly planned: PlannedStep
  readonly invocation: Invocation
  readonly host: AuditHost
}

export interface ScenarioContext {
  readonly written: WrittenScenario
  readonly notebook: Notebook
  readonly otherValues: OtherValues
  /** When the scenario's first Sumerish step began, on the runtime's clock. */
  readonly startedAt: number
}

/** One scenario in one of the two runs. It is handed only the Sumerish steps. */
export interface ScenarioRun {
  runStep(step: AuditedStep): Promise<Status | undefined>
}

/** A step of the scenario that hasn't run yet, parsed. Undefined, if it isn't written in Sumerish. */
export function parseAhead({ text, role }: WrittenStep): Request | undefined {
  return toRequest({ text, role, arguments: [] })
}
