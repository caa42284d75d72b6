// Calls a definition's function once, and holds it to the contract of its suffix.
import type { Request } from '../steps/binding/step-use.js'
import { recordCall, type CallRecord } from './call-record.js'
import { contractError, enforceContract } from './contracts.js'
import type { Definition } from './definition.js'
import { isThenable, type MaybePromise } from './maybe-promise.js'
import type { Scenario } from './scenario.js'
import { settingOf } from './settings.js'
import { statusSignal } from './status.js'
import type { StepRun } from './step-run.js'

/** What a step calls its functions with. */
export interface Call {
  readonly scenario: Scenario
  readonly run: StepRun
  readonly request: Request
  /** The values of the pattern's parameters. */
  readonly values: readonly unknown[]
  /** The step's data table and doc string. */
  readonly given: readonly unknown[]
}

/** Gives what the function returns, or throws if that breaks its contract. */
export function callDefinition(
  definition: Definition,
  { scenario, values, given }: Call,
): MaybePromise<unknown> {
  const record: CallRecord = { verdicts: [] }
  const returned = recordCall(record, () => {
    const result = definition.code.call(scenario.world, ...values, ...given)
    // A lazy thenable starts its work in `then`, which must be part of the call.
    return isThenable(result) ? Promise.resolve(result) : result
  })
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
  if (!async && settingOf(scenario.settings, 'strictAsync')) {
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

function endOnStatus({ signature }: Definition, result: unknown, { signal }: CallRecord): void {
  if (signal) throw signal
  if (signature.returns !== 'answer' && (result === 'pending' || result === 'skipped'))
    throw statusSignal(result)
}
