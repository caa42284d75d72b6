import { callDefinition, type Call } from './call-definition.js'
import type { Definition } from './definition.js'
import { andThen, type MaybePromise } from './maybe-promise.js'
import { outcomeOf, type Outcome, type Question } from './verdicts/verdict.js'

export interface Check extends Call {
  readonly definition: Definition
  /** What the function must say for the step to hold. False, where a `-no` step inverts it. */
  readonly wanted: boolean
}

/**
 * Calls a check once. Only what it returns is inverted, so a throw can never satisfy `-no`.
 */
export function runCheck(
  check: Check,
  question: Question = { direction: check.wanted },
): MaybePromise<Outcome> {
  return andThen(callDefinition(check.definition, check), (returned) =>
    outcomeOf(returned, question),
  )
}
