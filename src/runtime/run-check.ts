import { callDefinition, type Call } from './call-definition.js'
import { errorAt } from './caller.js'
import { nameOf, type Definition } from './definition.js'
import { isComparison, type Comparison } from './equal.js'
import { formatValue } from './errors.js'
import { andThen, type MaybePromise } from './maybe-promise.js'

export interface Check extends Call {
  readonly definition: Definition
  readonly inverted: boolean
}

/** One call of a check. */
export interface CheckResult {
  /** Whether the step, as it is written, is true. */
  readonly holds: boolean
  readonly comparison: Comparison | undefined
}

/** Only what a check returns is inverted, so a throw can never satisfy `-no`. */
export function runCheck(check: Check): MaybePromise<CheckResult> {
  return andThen(callDefinition(check.definition, check), (result) => {
    const comparison = isComparison(result) ? result : undefined
    return { holds: (comparison?.holds ?? result === true) !== check.inverted, comparison }
  })
}

/** The step, what was expected and what was seen, at the line of the check. */
export function checkFailure(
  check: Check,
  headline: string,
  seen: CheckResult | string,
  cause?: Error,
): Error {
  const { definition, inverted, values, request } = check
  const given = values.length > 0 ? ` for ${values.map(formatValue).join(', ')}` : ''
  const comparison = typeof seen === 'string' ? undefined : seen.comparison
  const [expected, actual] = comparison
    ? [
        `${inverted ? 'anything but ' : ''}${formatValue(comparison.expected)}`,
        formatValue(comparison.actual),
      ]
    : [
        `${nameOf(definition)} to return ${!inverted}${given}`,
        typeof seen === 'string' ? seen : `it returned ${inverted}`,
      ]
  const indent = (text: string): string => text.replaceAll('\n', '\n            ')
  const [first, ...advice] = headline.split('\n')
  const lines = [
    `'${request.text}' ${first ?? ''}`,
    `  Expected: ${indent(expected)}`,
    `  Seen:     ${indent(actual)}`,
    ...advice,
  ]
  return errorAt(definition.caller, lines.join('\n'), cause && { cause })
}
