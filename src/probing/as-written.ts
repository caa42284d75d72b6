// A scenario in the first run. Each step runs as always, and its check is probed around that.
import { courseOf } from '../parser/step/waits.js'
import { isSpared } from '../runtime/definition.js'
import { runStep } from '../runtime/run-step.js'
import type { Status } from '../runtime/status.js'
import {
  parseAhead,
  type AuditedStep,
  type ScenarioContext,
  type ScenarioRun,
} from './audited-step.js'
import { changeValues, unsettledValues } from './change-values.js'
import { Probe } from './probe.js'
import { watchNegatives, type Action, type Negative } from './watch-negatives.js'

export class AsWritten implements ScenarioRun {
  private nextIndex = 0
  /** The latest action, until a positive check follows it. */
  private uncheckedAction: Action | undefined
  private unwatched: Negative[] = []

  constructor(private readonly context: ScenarioContext) {
    const { id, path, line } = context.written
    const { notebook } = context
    notebook.add({ kind: 'scenario', scenario: id, path: notebook.pathOf(path), line })
  }

  async runStep(step: AuditedStep): Promise<Status | undefined> {
    this.passEnglishStepsBefore(step.host.stepIndex)
    const probe = Probe.of(step, this.context)
    if (probe && isWorthAskingFirst(probe))
      await step.host.shield((takeBackFailure) => probe.ask({ takeBackFailure }))

    let status: Status | undefined
    try {
      status = await runStep(step.planned, step.invocation)
    } finally {
      this.noteStep(step, status)
    }
    if (status) return status

    this.followActions(step, probe)
    if (probe) this.context.notebook.addAnswer(probe.id, probe.passing)
    await this.probeAfter(step, probe)
    return undefined
  }

  private noteStep({ planned, invocation, host }: AuditedStep, status: Status | undefined): void {
    const { notebook, written, startedAt } = this.context
    const check = planned.plan?.check
    notebook.add({
      kind: 'step',
      scenario: written.id,
      index: host.stepIndex,
      check: check ? notebook.idOf(check) : undefined,
      endedAfter: Math.ceil(invocation.scenario.clock.now() - startedAt),
      isPending: status === 'pending' ? true : undefined,
    })
  }

  /** All that is known of an English step is its role. A Then is taken for a positive check. */
  private passEnglishStepsBefore(index: number): void {
    for (const { role, text } of this.context.written.steps.slice(this.nextIndex, index)) {
      // Without its values, the text stands for the definition.
      const id = text.replace(/"[^"]*"|\d+/g, '')
      this.uncheckedAction = role === 'Then' ? undefined : { id, text }
      this.unwatched = []
    }
    this.nextIndex = index + 1
  }

  /** Keeps track of the latest action, and of the negated steps that have followed it. */
  private followActions({ planned }: AuditedStep, probe: Probe | undefined): void {
    const { request, plan } = planned
    if (!request || !plan || request.head.kind === 'query') return
    if (plan.doer)
      this.uncheckedAction = { id: this.context.notebook.idOf(plan.doer), text: request.text }
    if (!plan.check) return
    if (!request.form.negated) this.uncheckedAction = undefined
    const action = this.uncheckedAction
    const looksOnce = request.head.kind !== 'async'
    if (probe && action && looksOnce && !plan.doer)
      this.unwatched.push({ probe, action, passedAt: probe.now() })
  }

  private async probeAfter({ host }: AuditedStep, probe: Probe | undefined): Promise<void> {
    const hasValues = probe !== undefined && unsettledValues(probe).length > 0
    const twin = probe ? unprovenTwinOf(probe) : undefined
    const isTimeToWatch = this.unwatched.length > 0 && !this.isNegativeNext()
    if (!hasValues && !twin && !isTimeToWatch) return
    await host.shield(async (takeBackFailure) => {
      const asking = { takeBackFailure }
      if (hasValues) await changeValues(probe, probe.passing, asking)
      await twin?.ask(asking)
      if (isTimeToWatch) await watchNegatives(this.unwatched.splice(0), asking)
    })
  }

  /** Whether the next step is a negated check that looks once. */
  private isNegativeNext(): boolean {
    const next = this.context.written.steps[this.nextIndex]
    const request = next?.role === 'Then' ? parseAhead(next) : undefined
    return request?.head.kind === 'state' && request.head.negated
  }
}

/**
 * Whether to ask a check before its step, when it should still say the opposite: before a Given's
 * doer, and before a wait until something stops.
 */
function isWorthAskingFirst({ evidence, step, request }: Probe): boolean {
  if (evidence.isProven) return false
  const hasDoer = step.planned.plan?.doer !== undefined
  return hasDoer || courseOf(request.step, request.head) === 'stops'
}

/**
 * A probe of the check that says the opposite, as `Door-open-no-is` does of `Door-open-is`. A plain
 * check needs such a twin. Where one of the two has just passed, the other should fail.
 */
function unprovenTwinOf({ step, context, request, definition }: Probe): Probe | undefined {
  const { form, parameters } = definition.pattern
  const twin = step.planned.family.find('check', { ...form, negated: !form.negated })
  if (!twin || isSpared(twin)) return undefined
  const takesOnlyValues = request.arguments.length === 0 && twin.takes.required <= parameters.length
  if (!takesOnlyValues) return undefined
  const ownRequest = { ...request, form: twin.pattern.form }
  const probe = new Probe(step, context, ownRequest, twin)
  const hasFailedBefore = probe.evidence.answers.has('false') || probe.evidence.answers.has('threw')
  return hasFailedBefore ? undefined : probe
}
