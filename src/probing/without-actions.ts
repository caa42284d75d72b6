// A scenario in the second run. Its actions are left out, and each check that follows is asked.
// No step fails for that: the answers are noted, and the scenario goes on.
import { waitsOnCheck, windowWordOf } from '../parser/step/waits.js'
import type { WrittenStep } from '../runtime/auditor.js'
import { isSpared } from '../runtime/definition.js'
import { runStep } from '../runtime/run-step.js'
import type { Status } from '../runtime/status.js'
import { windowOf } from '../runtime/windows/window.js'
import {
  parseAhead,
  type AuditedStep,
  type ScenarioContext,
  type ScenarioRun,
} from './audited-step.js'
import { changeValues, unsettledValues } from './change-values.js'
import { Probe, type Asking, type Reply } from './probe.js'

/** In milliseconds. How much longer than in the first run a check gets, once it has been seen to fail. */
const GRACE = 250

export class WithoutActions implements ScenarioRun {
  /** The indexes of the actions that are still to come, or that have run since they are English or spared. */
  private readonly remainingActions: Set<number>
  private readonly leftOut: string[] = []
  /** A real run would have stopped by now. */
  private hasFailed = false

  constructor(private readonly context: ScenarioContext) {
    this.remainingActions = actionsToLeaveOut(context.written.steps)
  }

  async runStep(step: AuditedStep): Promise<Status | undefined> {
    const { planned, invocation, host } = step
    const isLeftOut = this.leaveOutIfAction(step)
    const probe = Probe.of(step, this.context)
    if (this.leftOut.length === 0) {
      const status = await runStep(planned, invocation)
      if (probe && !status) this.noteTrial(probe)
      return status
    }

    if (!isLeftOut) await this.runDoer(step)
    if (probe) await host.shield((takeBackFailure) => this.probeCheck(probe, takeBackFailure))
    // A spared check is not asked, so it isn't known whether the scenario would pass.
    else if (planned.plan?.check) this.noteNotIdle()
    return this.hasFailed && this.mayEnglishStepAct(host.stepIndex) ? 'skipped' : undefined
  }

  /** Gives whether the step's doer is to be left out, and notes it if so. */
  private leaveOutIfAction({ planned, host }: AuditedStep): boolean {
    const doer = planned.plan?.doer
    const isAction = this.remainingActions.has(host.stepIndex)
    if (!isAction || (doer && isSpared(doer))) return false
    this.remainingActions.delete(host.stepIndex)
    // A Given without a doer is only a precondition.
    if (doer) this.leftOut.push(planned.use.text)
    const { notebook, written } = this.context
    if (this.remainingActions.size === 0 && this.leftOut.length > 0)
      notebook.add({ kind: 'left-out', scenario: written.id, actions: this.leftOut })
    return doer !== undefined
  }

  /** Runs a doer that follows a left-out action, but not its check. */
  private async runDoer({ planned, invocation }: AuditedStep): Promise<void> {
    const doer = planned.plan?.doer
    if (!doer) return
    // After a failure the suite would run no further action. A query only asks.
    const mayRun = !this.hasFailed || doer.signature.returns === 'answer' || isSpared(doer)
    if (!mayRun) return
    const onlyDoer = { ...planned, plan: { doer, check: undefined, inverted: false } }
    try {
      const status = await runStep(onlyDoer, invocation)
      if (status) this.noteFailure()
    } catch {
      this.noteFailure()
    }
  }

  private async probeCheck(probe: Probe, takeBackFailure: () => boolean): Promise<void> {
    const { isProven } = probe.evidence
    const hasNothingToShow = isProven && unsettledValues(probe).length === 0
    if (this.hasFailed && hasNothingToShow) return
    // A slow assertion takes all its time to fail. That is worth waiting for only once.
    const giveUpAfter = Math.max(0, this.endInFirstRun(probe) - probe.now()) + GRACE
    const impatient = { takeBackFailure, giveUpAfter }
    const reply = await this.askAsTheStepWould(probe, isProven ? impatient : { takeBackFailure })
    if (reply !== 'none') this.noteTrial(probe)
    if (reply === probe.passing) return
    this.noteFailure()
    await changeValues(probe, reply, impatient)
  }

  /**
   * Asks a check throughout its `[for]` window. A step that waits gets as long as it took in the
   * first run, since what comes true without the action needs no longer than it did then.
   */
  private async askAsTheStepWould(probe: Probe, asking: Asking): Promise<Reply> {
    const { request, definition, step, passing } = probe
    const hasWindow = request.head.kind === 'async'
    let reply = await probe.ask(asking)
    if (hasWindow && windowWordOf(request.step, request.head) === 'for') {
      const end = probe.now() + windowOf(definition, request, step.invocation.scenario.settings)
      while (reply === passing && probe.now() < end) {
        await probe.pause()
        reply = await probe.ask(asking)
      }
      return reply
    }
    const waits = hasWindow || probe.usesMatcher
    const end = waits && !this.hasFailed ? this.endInFirstRun(probe) : -Infinity
    while (reply !== passing && reply !== 'none' && probe.now() < end) {
      await probe.pause()
      reply = await probe.ask(asking)
    }
    return reply
  }

  /** When the step would end, on the runtime's clock, if the scenario took as long as in the first run. */
  private endInFirstRun({ step }: Probe): number {
    const { notebook, written, startedAt } = this.context
    const inFirstRun = notebook.evidence.scenario(written.id).steps.get(step.host.stepIndex)
    return startedAt + (inFirstRun?.endedAfter ?? 0)
  }

  /** Whether an English action comes before the next Sumerish step. Only ending the scenario keeps it from running. */
  private mayEnglishStepAct(index: number): boolean {
    const { notebook, written } = this.context
    const sumerishSteps = notebook.evidence.scenario(written.id).steps
    for (const [later, { role }] of written.steps.entries()) {
      if (later <= index) continue
      if (sumerishSteps.has(later)) return false
      if (role !== 'Then') return true
    }
    return false
  }

  private noteTrial({ id, step }: Probe): void {
    const hasActionRun = [...this.remainingActions].some((index) => index <= step.host.stepIndex)
    this.context.notebook.addTrial(id, { isFair: !hasActionRun })
  }

  private noteFailure(): void {
    if (!this.hasFailed) this.noteNotIdle()
    this.hasFailed = true
  }

  private noteNotIdle(): void {
    this.context.notebook.add({ kind: 'not-idle', scenario: this.context.written.id })
  }
}

/**
 * The indexes of a scenario's Whens, or else of its own Givens. A query is no action: it only asks,
 * and a check that missed its answer would seem to fail.
 */
function actionsToLeaveOut(steps: readonly WrittenStep[]): Set<number> {
  const whens = new Set<number>()
  const ownGivens = new Set<number>()
  for (const [index, step] of steps.entries()) {
    if (step.role === 'Then') continue
    const head = parseAhead(step)?.head
    if (head?.kind === 'query') continue
    // Under `*`, the suffix says whether a step acts.
    const onlyChecks = head && (head.kind === 'state' || waitsOnCheck(head, undefined))
    const isWhen = step.role === 'When' || (step.role === undefined && !onlyChecks)
    if (isWhen) whens.add(index)
    else if (step.role === 'Given' && !step.isInBackground) ownGivens.add(index)
  }
  return whens.size > 0 ? whens : ownGivens
}
