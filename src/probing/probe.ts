// Asks a step's check once more than the step would. However that ends, it is only an answer.
import type { CheckEvidence } from '../audit/evidence.js'
import type { Answer } from '../audit/notes.js'
import type { Call } from '../runtime/call-definition.js'
import { isSpared, type Definition } from '../runtime/definition.js'
import { isBrokenContract, toError } from '../runtime/errors.js'
import { LEAST_PATIENCE } from '../runtime/matchers/watch.js'
import { runCheck } from '../runtime/run-check.js'
import { timeoutOf } from '../runtime/run-step.js'
import { settingOf } from '../runtime/settings.js'
import { statusOf } from '../runtime/status.js'
import { StepLifetime } from '../runtime/step-lifetime.js'
import { leavesOf, type Outcome } from '../runtime/verdicts/verdict.js'
import { longestWait } from '../runtime/windows/window.js'
import type { Request } from '../steps/binding/step-use.js'
import type { AuditedStep, ScenarioContext } from './audited-step.js'
import { StepArguments } from './step-arguments.js'
import { withStrayErrorsTo } from './stray-errors.js'

/** `none` proves nothing: the check broke its contract, called `skipped()`, or was not waited for. */
export type Reply = Answer | 'none'

/** What a check is called with. */
export type Input = Pick<Call, 'values' | 'stepArguments'>

export interface Asking {
  /** Undoes a failure that the check has told the runner of, and gives whether there was any. */
  readonly takeBackFailure: () => boolean
  /** Milliseconds after which to stop waiting. By default the check has its step's whole time. */
  readonly giveUpAfter?: number | undefined
}

/** In milliseconds, for a step that has no limit of its own. It is Playwright's for a whole test. */
const FALLBACK_TIMEOUT = 30_000

export class Probe {
  readonly id: string
  readonly evidence: CheckEvidence
  /** The answer with which the step passes. */
  readonly passing: 'true' | 'false'
  readonly stepArguments: StepArguments
  /** Whether the check has returned a matcher's verdict. As written, such a check waits for its answer. */
  usesMatcher = false

  /** The probe for a step's check, unless the step has no check or that is spared. */
  static of(step: AuditedStep, context: ScenarioContext): Probe | undefined {
    const { request, plan } = step.planned
    if (!request || !plan?.check || isSpared(plan.check)) return undefined
    return new Probe(step, context, request, plan.check)
  }

  constructor(
    readonly step: AuditedStep,
    readonly context: ScenarioContext,
    readonly request: Request,
    readonly definition: Definition,
  ) {
    this.id = context.notebook.idOf(definition)
    this.evidence = context.notebook.evidence.check(this.id)
    const isInverted = definition.pattern.form.negated !== request.form.negated
    this.passing = isInverted ? 'false' : 'true'
    this.stepArguments = new StepArguments(step.invocation.stepArguments)
  }

  now(): number {
    return this.step.invocation.scenario.clock.now()
  }

  /** Sleeps for the interval between two looks. */
  pause(): Promise<void> {
    const { clock, settings } = this.step.invocation.scenario
    return new Promise((resolve) => {
      clock.setAlarm(clock.now() + settingOf(settings, 'interval'), resolve)
    })
  }

  /** Asks with the step's own values, and notes the answer. */
  async ask(asking: Asking): Promise<Reply> {
    const { values } = this.step.invocation
    const reply = await this.askWith(
      () => ({ values, stepArguments: this.stepArguments.copy() }),
      asking,
    )
    if (reply !== 'none') this.context.notebook.addAnswer(this.id, reply)
    return reply
  }

  /** Asks with any values, and leaves it to the caller to believe the answer. */
  async askWith(makeInput: () => Input, asking: Asking): Promise<Reply> {
    const { notebook, written } = this.context
    if (notebook.run === 'as-written') notebook.addProbed(written.id, this.id)
    const wanted = this.passing === 'true'
    const reply = await this.call(makeInput(), { wanted }, asking)
    // A matcher only confirms. That `.not` has failed doesn't show that the check holds.
    const mayHold = !wanted && reply === 'threw' && this.usesMatcher
    if (!mayHold) return reply
    const opposite = await this.call(makeInput(), { wanted: true }, asking)
    return opposite === 'true' ? 'true' : 'threw'
  }

  /** One call of the check's function. Its matchers look once, and don't wait for a change. */
  private async call(
    input: Input,
    { wanted }: { readonly wanted: boolean },
    { giveUpAfter = Infinity, takeBackFailure }: Asking,
  ): Promise<Reply> {
    const { definition, request } = this
    const { scenario, leading } = this.step.invocation
    const lifetime = new StepLifetime(request.text, definition.caller, scenario.clock)
    const check = { ...input, scenario, leading, request, lifetime, definition, wanted }
    const timeout = {
      milliseconds: Math.min(giveUpAfter, this.timeOfStep()),
      isEnforcedByRunner: false,
    }
    const onStrayError = (thrown: unknown): void => {
      lifetime.fail(toError(thrown, definition.caller))
    }
    const question = { isRepeated: true, patience: LEAST_PATIENCE }
    const startedAt = this.now()
    // `scope()` must give this step's scope, even if the scenario has gone on.
    const runningStep = scenario.step
    scenario.step = this.step.planned.use
    let reply: Reply
    try {
      const outcome = await withStrayErrorsTo(onStrayError, () =>
        lifetime.watch(timeout, () => runCheck(check, question)),
      )
      this.usesMatcher = leavesOf(outcome).some(({ isFromMatcher }) => isFromMatcher)
      reply = replyOfOutcome(outcome, { wanted })
    } catch (thrown) {
      const hasGivenUp = this.now() - startedAt >= giveUpAfter
      reply = hasGivenUp ? 'none' : replyOfThrow(thrown, definition)
    }
    scenario.step = runningStep
    return takeBackFailure() ? replyOfFailedAssertion(definition) : reply
  }

  /** The milliseconds after which the step itself would fail. */
  private timeOfStep(): number {
    const { planned, invocation } = this.step
    if (this.request.head.kind === 'async')
      return longestWait(this.definition, this.request, invocation.scenario.settings)
    const timeout = timeoutOf(planned) ?? invocation.defaultTimeout ?? -1
    return timeout < 0 ? FALLBACK_TIMEOUT : timeout
  }
}

function replyOfOutcome(outcome: Outcome, { wanted }: { readonly wanted: boolean }): Answer {
  if (outcome.truth !== 'neither') return outcome.truth ? 'true' : 'false'
  const hasMatcherFailed = leavesOf(outcome).some(({ rejection }) => isFailedAssertion(rejection))
  return wanted && hasMatcherFailed ? 'false' : 'threw'
}

function replyOfThrow(thrown: unknown, definition: Definition): Reply {
  if (isBrokenContract(thrown) || statusOf(thrown)) return 'none'
  return isFailedAssertion(thrown) ? replyOfFailedAssertion(definition) : 'threw'
}

/** An assertion is how a plain check says "false". In any other check it is a guard. */
function replyOfFailedAssertion({ plain }: Definition): Answer {
  return plain ? 'false' : 'threw'
}

/** Node and Chai name such an error. The `expect` of Jest, Playwright and WebdriverIO adds a result. */
function isFailedAssertion(thrown: unknown): boolean {
  if (!(thrown instanceof Error)) return false
  return thrown.name.startsWith('AssertionError') || 'matcherResult' in thrown
}
