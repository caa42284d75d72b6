import { callDefinition, type Call } from './call-definition.js'
import type { Question } from './call-record.js'
import type { Definition } from './definition.js'
import { andThen, type MaybePromise } from './maybe-promise.js'
import { outcomeOfReturned } from './verdicts/outcome-of-returned.js'
import type { Outcome } from './verdicts/verdict.js'

export interface Check extends Call {
  readonly definition: Definition
  /** What the function must say for the step to hold. False, where a `-no` step inverts it. */
  readonly wanted: boolean
}

/**
 * Calls a check once, and gives how it came out. A throw passes through, so that it can never
 * satisfy `-no`.
 */
export function runCheck(
  check: Check,
  repetition: Omit<Question, 'wanted'>,
): MaybePromise<Outcome> {
  const question = { ...repetition, wanted: check.wanted }
  const returned = callDefinition(check.definition, check, question)
  return andThen(returned, outcomeOfReturned)
}
