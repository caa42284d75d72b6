// Calls a definition's function once, and holds it to the contract of its suffix.
import type { Request } from '../steps/binding/step-use.js'
import { recordCall, type CallRecord, type Question } from './call-record.js'
import { contractError, enforceContract, resultOfPlain } from './contracts.js'
import type { Definition } from './definition.js'
import { toError } from './errors.js'
import { andThen, ignoreRejection, isThenable, type MaybePromise } from './maybe-promise.js'
import type { Scenario } from './scenario.js'
import { settingOf } from './settings.js'
import { statusSignal } from './status.js'
import type { StepLifetime } from './step-lifetime.js'
import { isVerdict } from './verdicts/verdict.js'

/** What a step calls its functions with. */
export interface Call {
  readonly scenario: Scenario
  readonly lifetime: StepLifetime
  readonly request: Request
  /** What the runner passes first, such as Playwright's fixtures. */
  readonly leading: readonly unknown[]
  /** The values of the pattern's parameters. */
  readonly values: readonly unknown[]
  /** The step's data table and doc string. */
  readonly stepArguments: readonly unknown[]
}

/**
 * Calls a definition's function and gives its result, or throws if that breaks its contract.
 * `question` is what the step asks of a check. A doer gets no question.
 */
export function callDefinition(
  definition: Definition,
  call: Call,
  question?: Question,
): MaybePromise<unknown> {
  const record: CallRecord = {
    scenario: call.scenario,
    lifetime: call.lifetime,
    question,
    verdicts: [],
  }
  const returned = recordCall(record, () => invoke(definition, call))
  if (definition.plain) {
    return andThen(returned, (result) => {
      endOnStatus(definition, result, record)
      return resultOfPlain(definition, result, record)
    })
  }
  const mustReturnPromise = definition.signature.async
  if (!(returned instanceof Promise)) {
    endOnStatus(definition, returned, record)
    if (mustReturnPromise)
      throw contractError(
        definition,
        'returned no promise, but -will promises one.',
        'Make the function async.',
      )
    return enforceContract(definition, returned, record)
  }
  if (!mustReturnPromise && settingOf(call.scenario.settings, 'strictAsync')) {
    ignoreRejection(returned)
    throw contractError(
      definition,
      'returned a promise, which strictAsync allows only under -will.',
      'Give the pattern -will, or make the function synchronous.',
    )
  }
  return returned.then((result) => {
    endOnStatus(definition, result, record)
    return enforceContract(definition, result, record)
  })
}

/** Calls the function with the World as `this`. A plain function may answer through a callback. */
function invoke(
  definition: Definition,
  { scenario, leading, values, stepArguments }: Call,
): MaybePromise<unknown> {
  const { code, plain, takes: parameters } = definition
  const callFunction = (...callback: unknown[]): unknown =>
    code.call(scenario.world, ...leading, ...values, ...stepArguments, ...callback)
  // As in Cucumber, one parameter more than the step has arguments is a callback. `required` doesn't
  // count the parameter for the runner's fixtures.
  const takesCallback = plain && parameters.required === values.length + stepArguments.length + 1
  if (takesCallback) return callWithCallback(definition, callFunction)
  const result = callFunction()
  // A matcher's verdict can be awaited, but returning a verdict doesn't make a function async.
  if (isVerdict(result)) return result
  // A lazy thenable, such as a query builder, starts its work in `then`. That must be part of the call.
  return isThenable(result) ? Promise.resolve(result) : result
}

/**
 * Calls a plain function that ends with `callback(error, result)`. Gives the result, or throws the
 * error.
 */
async function callWithCallback(
  definition: Definition,
  callFunction: (callback: unknown) => unknown,
): Promise<unknown> {
  let callback: unknown
  const calledBack = new Promise<unknown[]>((resolve) => {
    callback = (...errorAndResult: unknown[]) => {
      resolve(errorAndResult)
    }
  })
  const returned = callFunction(callback)
  if (isThenable(returned)) {
    ignoreRejection(returned)
    throw contractError(
      definition,
      'takes a callback, and returned a promise too.',
      'Remove its last parameter, or return no promise.',
    )
  }
  const [error, result] = await calledBack
  if (error !== undefined && error !== null) throw toError(error, definition.caller)
  return result
}

/**
 * Ends the step as pending or skipped, by throwing that status's signal, if the function has called
 * `pending()` or `skipped()`, or has returned 'pending' or 'skipped'.
 */
function endOnStatus(
  { signature, plain }: Definition,
  result: unknown,
  { signal }: CallRecord,
): void {
  if (signal) throw signal
  // A query may well answer 'pending', as the state of an order.
  const isAnswer = signature.returns === 'answer' && !plain
  if (!isAnswer && (result === 'pending' || result === 'skipped')) throw statusSignal(result)
}
