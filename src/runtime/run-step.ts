import { firstError } from '../grammar/check-step.js'
import { parseStep } from '../parser/step/parse-step.js'
import type { Family } from '../steps/binding/family.js'
import { resolve, type Plan } from '../steps/binding/resolve.js'
import { toRequest, type Request, type StepUse } from '../steps/binding/step-use.js'
import { whyUndefined } from '../steps/binding/why-undefined.js'
import { printStub } from '../steps/stubs/print-stub.js'
import { missingMember } from '../steps/stubs/stub.js'
import { describeProblem } from '../text/problem.js'
import { callDefinition, requireArguments, type Call } from './call-definition.js'
import { errorAt, type Caller } from './caller.js'
import { argumentCountOf, type Definition } from './definition.js'
import { toError } from './errors.js'
import { andThen, orElse, type MaybePromise } from './maybe-promise.js'
import { keepAnswer } from './query-answers.js'
import { checkFailure, runCheck, type Check } from './run-check.js'
import type { Scenario } from './state.js'
import { statusOf, type Status } from './status.js'
import { holdThroughout, runWithin, waitUntilTrue } from './waiting.js'

/** The running step, and what its family has for it. */
export interface Prepared {
  readonly use: StepUse
  readonly request: Request | undefined
  readonly plan: Plan<Definition> | undefined
}

export function prepare(family: Family<Definition>, use: StepUse): Prepared {
  const request = toRequest(use)
  return { use, request, plan: request && resolve(family, request) }
}

/** In Cucumber's terms: `undefined` is its default, and -1 is none. */
export function timeoutOf({ request, plan }: Prepared): number | undefined {
  if (request?.head.chain.suffixes.includes('will')) return -1
  return (plan?.doer ?? plan?.check)?.options.timeout
}

export interface Invocation extends Pick<Call, 'values' | 'given'> {
  readonly scenario: Scenario
  readonly family: Family<Definition>
  readonly caller: Caller
}

/** Runs a step. It passes by giving nothing, and throws nothing but errors. */
export function runStep(
  prepared: Prepared,
  invocation: Invocation,
): MaybePromise<Status | undefined> {
  return orElse(
    () => andThen(runPlan(prepared, invocation), () => undefined),
    (thrown): Status => {
      const status = statusOf(thrown)
      if (status) return status
      throw toError(thrown)
    },
  )
}

function runPlan({ use, request, plan }: Prepared, invocation: Invocation): MaybePromise<unknown> {
  const { scenario, values, given, family, caller } = invocation
  if (!request || !plan) throw errorAt(caller, whyStepCannotRun(use, request, family))
  const { doer, check, inverted } = plan
  const call = { scenario, request, values, given }
  if (doer) requireArguments(doer, request, false)
  return andThen(doer && runDoer(doer, call), () => {
    if (!check) return undefined
    requireArguments(check, request, doer !== undefined)
    const taken = given.slice(0, argumentCountOf(check))
    return verifyCheck({ ...call, given: taken, definition: check, inverted }, doer !== undefined)
  })
}

function runDoer(doer: Definition, call: Call): MaybePromise<void> {
  const result = doer.signature.async ? runWithin(doer, call) : callDefinition(doer, call)
  return andThen(result, (answer) => {
    if (doer.signature.returns === 'answer') keepAnswer(call.scenario, doer, answer)
  })
}

function verifyCheck(check: Check, afterDoer: boolean): MaybePromise<void> {
  const { head, role } = check.request
  if (head.kind === 'async') return head.negated ? holdThroughout(check) : waitUntilTrue(check)
  return andThen(runCheck(check), (seen) => {
    if (seen.holds) return
    if (afterDoer) throw checkFailure(check, 'is still not true after its Given has run.', seen)
    const advice =
      role === 'Given'
        ? '\nIt has no doer to make it true, so as a Given it is a precondition.'
        : ''
    throw checkFailure(check, `is not true.${advice}`, seen)
  })
}

function whyStepCannotRun(
  use: StepUse,
  request: Request | undefined,
  family: Family<Definition>,
): string {
  const problem = firstError(parseStep(use.text), {
    role: use.role,
    needsHeader: false,
    free: false,
  })
  if (problem) return `'${use.text}' can't run. ${describeProblem(problem)} (${problem.rule.name})`
  const stub = request
    ? `\nAdd:\n\n${printStub(missingMember(family.shape, request), false)}\n`
    : ''
  return whyUndefined(use, true) + stub
}
