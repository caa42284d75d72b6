// The seam for `sumerish audit`. In a process of its runs, an auditor takes over each step. The
// auditor's code is in probing/, and no other run loads it.
import { createRequire } from 'node:module'
import type { ParameterType } from '@cucumber/cucumber-expressions'
import type { Role } from '../parser/step/head.js'
import type { Pattern } from '../steps/patterns/pattern.js'
import { takeAuditSwitch } from './audit-switch.js'
import type { Invocation, PlannedStep } from './run-step.js'
import { sharedByCopies } from './shared-by-copies.js'
import type { Status } from './status.js'

/** A step of the running scenario, English or Sumerish. */
export interface WrittenStep {
  readonly text: string
  readonly role: Role | undefined
  readonly line: number
  readonly isInBackground: boolean
}

export interface WrittenScenario {
  /** The same as in the result that the runner gives for it. */
  readonly id: string
  /** Absolute, or from the folder that the audit runs in. */
  readonly path: string
  /** In an outline, that of the Examples row. */
  readonly line: number
  readonly steps: readonly WrittenStep[]
}

/** What a runner's host tells the auditor, beyond what it tells the runtime. */
export interface AuditHost {
  readonly readScenario: () => WrittenScenario
  /** The place of the running step among the scenario's steps. */
  readonly stepIndex: number
  /** A parameter type of the runner's, unless it can't be had. */
  readonly findType: (name: string) => ParameterType<unknown> | undefined
  /** A pattern of each family that has been defined. */
  readonly listPatterns: () => Pattern[]
  /**
   * Runs probes outside the runner's time limit. `takeBackFailure` undoes what a probe has told the
   * runner without throwing, and gives whether there was any such failure.
   */
  readonly shield: <T>(probes: (takeBackFailure: () => boolean) => Promise<T>) => Promise<T>
}

export interface Auditor {
  /** In place of the runtime's `runStep`. */
  runStep(step: PlannedStep, invocation: Invocation, host: AuditHost): Promise<Status | undefined>
}

function loadAuditor(): Auditor | undefined {
  const folder = takeAuditSwitch()
  if (folder === undefined) return undefined
  const { createAuditor } = createRequire(import.meta.url)('../runners-cjs/probing.cjs') as {
    createAuditor: (folder: string) => Auditor
  }
  return createAuditor(folder)
}

/** Undefined in an ordinary run. The switch is read once, as the adapter loads. */
export const { auditor } = sharedByCopies('auditor', () => ({ auditor: loadAuditor() }))
