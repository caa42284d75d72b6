import { printWindow } from '../../parser/step/header.js'
import { callDefinition, type Call } from '../call-definition.js'
import { errorAt } from '../caller.js'
import { nameOf, type Definition } from '../definition.js'
import { LATE } from '../step-lifetime.js'
import { ALLOWANCE, windowOf } from './window.js'

/** Calls a `-will` doer once and gives its result. Throws if it doesn't finish within its window. */
export async function runWithin(doer: Definition, call: Call): Promise<unknown> {
  const { request, scenario, lifetime } = call
  const window = windowOf(doer, request, scenario.settings)
  const deadline = lifetime.clock.now() + window + ALLOWANCE
  const result = await lifetime.until(deadline, Promise.resolve(callDefinition(doer, call)))
  // A doer that blocks keeps the alarm from ringing, so the clock is read as well.
  if (result !== LATE && lifetime.clock.now() <= deadline) return result
  const remedy =
    "Give the step a longer window, such as '[30s]: ', or the definition a timeout option."
  throw errorAt(
    doer.caller,
    `${nameOf(doer)} did not finish within ${printWindow(window)}.\n${remedy}`,
  )
}
