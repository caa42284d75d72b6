import { firstError } from '../grammar/check-step.js'
import { describe } from '../lint/finding.js'
import { parseStep } from '../parser/step/parse-step.js'
import type { Family } from '../steps/binding/family.js'
import { resolve, type Plan } from '../steps/binding/resolve.js'
import { printStub } from '../steps/stubs/print-stub.js'
import { missingMember } from '../steps/stubs/stub.js'
import { whyUnserved } from '../steps/binding/why-undefined.js'
import { toRequest, type Request, type StepUse } from '../steps/binding/step-use.js'
import { keepAnswer } from './query-answers.js'
import { callDefinition, checkArguments, type Call } from './call-definition.js'
import { failure, look, type Check } from './run-check.js'
import { argumentCountOf, type Definition } from './definition.js'
import { andThen, orElse, type Eventual } from './maybe-promise.js'
import { toError } from './errors.js'
import { errorAt, type Site } from './caller.js'
import type { Scenario } from './state.js'
import { statusOf, type Status } from './status.js'
import { eventually, inTime, never } from './waiting.js'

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
  readonly site: Site
}

/** Runs a step. It passes by giving nothing, and throws nothing but errors. */
export function runStep(prepared: Prepared, invocation: Invocation): Eventual<Status | undefined> {
  return orElse(
    () => andThen(perform(prepared, invocation), () => undefined),
    (thrown): Status => {
      const status = statusOf(thrown)
      if (status) return status
      throw toError(thrown)
    },
  )
}

function perform({ use, request, plan }: Prepared, invocation: Invocation): Eventual<unknown> {
  const { scenario, values, given, family, site } = invocation
  if (!request || !plan) throw errorAt(site, whyNot(use, request, family))
  const { doer, check, inverted } = plan
  const call = { scenario, request, values, given }
  if (doer) checkArguments(doer, request, false)
  return andThen(doer && act(doer, call), () => {
    if (!check) return undefined
    checkArguments(check, request, doer !== undefined)
    const taken = given.slice(0, argumentCountOf(check))
    return verify({ ...call, given: taken, definition: check, inverted }, doer !== undefined)
  })
}

function act(doer: Definition, call: Call): Eventual<void> {
  const result = doer.signature.async ? inTime(doer, call) : callDefinition(doer, call)
  return andThen(result, (answer) => {
    if (doer.signature.returns === 'answer') keepAnswer(call.scenario, doer, answer)
  })
}

function verify(check: Check, afterDoer: boolean): Eventual<void> {
  const { head, role } = check.request
  if (head.kind === 'async') return head.negated ? never(check) : eventually(check)
  return andThen(look(check), (seen) => {
    if (seen.holds) return
    if (afterDoer) throw failure(check, 'is still not true after its Given has run.', seen)
    const advice =
      role === 'Given'
        ? '\nIt has no doer to make it true, so as a Given it is a precondition.'
        : ''
    throw failure(check, `is not true.${advice}`, seen)
  })
}

function whyNot(use: StepUse, request: Request | undefined, family: Family<Definition>): string {
  const problem = firstError(parseStep(use.text), {
    role: use.role,
    needsHeader: false,
    free: false,
  })
  if (problem) return `'${use.text}' can't run. ${describe(problem)} (${problem.rule.name})`
  const stub = request
    ? `\nAdd:\n\n${printStub(missingMember(family.shape, request), false)}\n`
    : ''
  return whyUnserved(use, true) + stub
}
