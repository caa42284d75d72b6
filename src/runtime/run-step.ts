// Runs one step: its doer, its check, or both. This is what a runner calls.
import { ANY_ROLE, firstError } from '../grammar/check-step.js'
import { parseStep } from '../parser/step/parse-step.js'
import { windowWordOf } from '../parser/step/waits.js'
import { resolve, type Plan } from '../steps/binding/resolve.js'
import { toRequest, type Request, type StepUse } from '../steps/binding/step-use.js'
import { whyUndefined } from '../steps/binding/why-undefined.js'
import type { Family } from '../steps/definitions/family.js'
import { printStub } from '../steps/stubs/print-stub.js'
import { missingMember } from '../steps/stubs/stub.js'
import { describeProblem } from '../text/problem.js'
import { callDefinition, type Call } from './call-definition.js'
import { errorAt, type Caller } from './caller.js'
import { checkFailure } from './check-failure.js'
import { requireArguments, requireExactNumbers } from './contracts.js'
import { nameOf, type Definition } from './definition.js'
import { toError } from './errors.js'
import { andThen, orElse, type MaybePromise } from './maybe-promise.js'
import { keepAnswer } from './query-answers.js'
import { runCheck, type Check } from './run-check.js'
import type { Settings } from './settings.js'
import { statusOf, type Status } from './status.js'
import { StepLifetime } from './step-lifetime.js'
import { leavesOf, type Outcome } from './verdicts/verdict.js'
import { holdThroughout } from './windows/hold-throughout.js'
import { runWithin } from './windows/run-within.js'
import { waitUntilItHolds } from './windows/wait-until.js'
import { longestWait } from './windows/window.js'

const NO_TIMEOUT = -1

/** A step, and what its family has for it. */
export interface PlannedStep {
  readonly use: StepUse
  readonly family: Family<Definition>
  /** The parsed step. Undefined, where its wording keeps it from running. */
  readonly request: Request | undefined
  /** The doer and the check to run. Undefined, where no member serves the step. */
  readonly plan: Plan<Definition> | undefined
}

/** Parses a step, and chooses the members of its family that will run. */
export function planStep(family: Family<Definition>, use: StepUse): PlannedStep {
  const request = toRequest(use)
  const plan = request ? resolve(family, request) : undefined
  return { use, family, request, plan }
}

/**
 * How long the runner should wait for a step: -1 is for ever, and `undefined` the runner's default.
 */
export function timeoutOf({ request, plan }: PlannedStep): number | undefined {
  // A `-will` step keeps its own time, by its window.
  if (request?.head.chain.suffixes.includes('will')) return NO_TIMEOUT
  const definition = plan?.doer ?? plan?.check
  return definition?.options.timeout
}

/** The longest that a step with a window or a timeout of its own can take. Otherwise 0. */
export function timeBudgetOf(step: PlannedStep, settings: Partial<Settings>): number {
  const { request, plan } = step
  const definition = plan?.doer ?? plan?.check
  if (!request || !definition) return 0
  if (request.head.chain.suffixes.includes('will'))
    return longestWait(definition, request, settings)
  const timeout = timeoutOf(step) ?? 0
  return timeout < 0 ? Infinity : timeout
}

export interface Invocation extends Pick<
  Call,
  'scenario' | 'leading' | 'values' | 'stepArguments'
> {
  /** Where the family's first member was defined. */
  readonly caller: Caller
  /** How long the runner waits for a step without a timeout. Undefined, if it times no steps. */
  readonly defaultTimeout: number | undefined
  /** The runner's timeout is off for this step, so the runtime must enforce it. */
  readonly isUntimedByRunner?: boolean
}

/**
 * Runs a planned step. It gives `undefined` if the step passes, or else 'pending' or 'skipped'. A
 * failure is thrown, always as an `Error`.
 */
export function runStep(
  step: PlannedStep,
  invocation: Invocation,
): MaybePromise<Status | undefined> {
  const { use, family, request, plan } = step
  const { scenario, leading, values, stepArguments, caller, defaultTimeout } = invocation
  if (!request || !plan) throw errorAt(caller, whyStepCannotRun(use, request, family))
  const lifetime = new StepLifetime(use.text, caller, scenario.clock)
  const timeout = {
    milliseconds: timeoutOf(step) ?? defaultTimeout ?? NO_TIMEOUT,
    isEnforcedByRunner: defaultTimeout !== undefined && !invocation.isUntimedByRunner,
  }
  const call = { scenario, lifetime, request, leading, values, stepArguments }
  const runToTheEnd = (): MaybePromise<undefined> => {
    const finished = lifetime.watch(timeout, () => runPlan(plan, call))
    return andThen(finished, () => undefined)
  }
  const toStatusOrThrow = (thrown: unknown): Status => {
    const status = statusOf(thrown)
    if (status) return status
    throw toError(thrown, caller)
  }
  return orElse<Status | undefined>(runToTheEnd, toStatusOrThrow)
}

/** Runs a step's doer and then its check. Either may be missing. */
function runPlan({ doer, check, inverted }: Plan<Definition>, call: Call): MaybePromise<void> {
  if (doer) requireArguments(doer, call.request, { followsDoer: false })
  const doerFinished = doer ? runDoer(doer, call) : undefined
  return andThen(doerFinished, () => {
    if (!check) return undefined
    requireArguments(check, call.request, { followsDoer: doer !== undefined })
    requireExactNumbers(check, call.request, call.values)
    return verify({ ...call, definition: check, wanted: !inverted }, doer)
  })
}

/** Calls a doer, within its window if it has `-will`. A query's answer is kept for later steps. */
function runDoer(doer: Definition, call: Call): MaybePromise<void> {
  const result = doer.signature.async ? runWithin(doer, call) : callDefinition(doer, call)
  return andThen(result, (answer) => {
    // After a timeout, keeping the answer or running the check would happen during a later step.
    if (call.lifetime.isOver)
      throw errorAt(doer.caller, `${nameOf(doer)} finished after its step had ended.`)
    if (doer.signature.returns === 'answer' && answer !== undefined)
      keepAnswer(call.scenario, doer, answer)
  })
}

/**
 * Throws unless the check holds: now, or for a step that waits, by or throughout its window. `doer`
 * is the Given that has just run, if any.
 */
function verify(check: Check, doer: Definition | undefined): MaybePromise<void> {
  const { step, head, role } = check.request
  if (head.kind === 'async') {
    const mustStayTrue = windowWordOf(step, head) === 'for'
    return mustStayTrue ? holdThroughout(check) : waitUntilItHolds(check)
  }
  return andThen(runCheck(check, { isRepeated: false }), (seen) => {
    if (seen.truth === check.wanted) return
    const isPrecondition = role === 'Given' && !doer
    throw checkFailure(check, {
      headline: headlineOfFailure(seen, doer),
      advice: isPrecondition
        ? 'It has no doer to make it true, so as a Given it is a precondition.'
        : undefined,
      seen,
    })
  })
}

/** What follows the step's text on the first line of its failure. */
function headlineOfFailure(seen: Outcome, doer: Definition | undefined): string {
  const hasMatcherThrown = leavesOf(seen).some(({ rejection }) => rejection)
  if (hasMatcherThrown) return 'did not pass its matcher.'
  if (seen.truth === 'neither')
    return 'is neither true nor false, so it fails with and without -no.'
  return doer ? 'is still not true after its Given has run.' : 'is not true.'
}

/**
 * The message for a step that its family can't serve: the error in its wording, or else why no
 * member fits, with a definition to add.
 */
function whyStepCannotRun(
  use: StepUse,
  request: Request | undefined,
  family: Family<Definition>,
): string {
  const problem = firstError(parseStep(use.text), { ...ANY_ROLE, role: use.role })
  if (problem) return `'${use.text}' can't run. ${describeProblem(problem)} (${problem.rule.name})`
  const reason = whyUndefined(use, family.members)
  if (!request) return reason
  const takesFixtures = family.members[0]?.takes.leading === 1
  const missing = missingMember(family.shape, request, family)
  const stub = printStub(missing, { typed: false, fixtures: takesFixtures })
  return `${reason}\nAdd:\n\n${stub}\n`
}
