// Calls a definition's function once, and holds it to the contract of its suffix.
import type { Request } from '../steps/binding/step-use.js'
import { recordCall, type CallRecord, type Question } from './call-record.js'
import { contractError, enforceContract, resultOfPlain } from './contracts.js'
import type { Definition } from './definition.js'
import { toError } from './errors.js'
import { andThen, isThenable, type MaybePromise } from './maybe-promise.js'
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
  readonly given: readonly unknown[]
}

/** Gives what the function returns, or throws if that breaks its contract. */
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
  const { async } = definition.signature
  if (!(returned instanceof Promise)) {
    endOnStatus(definition, returned, record)
    if (async)
      throw contractError(
        definition,
        'returned no promise, but -will promises one.',
        'Make the function async.',
      )
    return enforceContract(definition, returned, record)
  }
  if (!async && settingOf(call.scenario.settings, 'strictAsync')) {
    returned.catch(() => undefined)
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

/** Calls the function with the scenario's World as `this`. A plain one may answer through a callback. */
function invoke(
  definition: Definition,
  { scenario, leading, values, given }: Call,
): MaybePromise<unknown> {
  const { code, plain, takes } = definition
  const run = (...last: unknown[]): unknown =>
    code.call(scenario.world, ...leading, ...values, ...given, ...last)
  // As in Cucumber, one parameter more than the step has arguments is a callback. `required` doesn't
  // count the parameter for the runner's fixtures.
  const takesCallback = plain && takes.required === values.length + given.length + 1
  if (takesCallback) return withCallback(definition, run)
  const result = run()
  // A matcher's verdict can be awaited, but returning one doesn't make a function async.
  if (isVerdict(result)) return result
  // A lazy thenable starts its work in `then`, which must be part of the call.
  return isThenable(result) ? Promise.resolve(result) : result
}

/** `run` calls the function, with the callback as its last argument. */
async function withCallback(
  definition: Definition,
  run: (callback: unknown) => unknown,
): Promise<unknown> {
  let callback: unknown
  const calledBack = new Promise<unknown[]>((resolve) => {
    callback = (...all: unknown[]) => {
      resolve(all)
    }
  })
  const returned = run(callback)
  if (isThenable(returned)) {
    returned.then(undefined, () => undefined)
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

/** Throws the signal of `pending()` or `skipped()`, if the function has called one or returned its word. */
function endOnStatus(
  { signature, plain }: Definition,
  result: unknown,
  { signal }: CallRecord,
): void {
  if (signal) throw signal
  const isAnswer = signature.returns === 'answer' && !plain
  if (!isAnswer && (result === 'pending' || result === 'skipped')) throw statusSignal(result)
}
