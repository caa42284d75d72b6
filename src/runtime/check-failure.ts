// The error of a check that didn't hold: what was expected and what was seen, at the check's line.
import { AssertionError } from 'node:assert'
import { shorten } from '../text/excerpt.js'
import { describeProblem } from '../text/problem.js'
import { withStackAt } from './caller.js'
import { nameOf } from './definition.js'
import { isSmallData, sidesToDiff } from './diff-sides.js'
import { describeError, expectedAndSeen, formatValue } from './format-value.js'
import type { Check } from './run-check.js'
import type { Outcome } from './verdicts/verdict.js'

export interface CheckFailure {
  /** What follows the step's text on the first line. */
  readonly headline: string
  readonly advice?: string | undefined
  /** What the check said or threw, or in words why it said nothing. */
  readonly seen: Outcome | Error | string
  readonly cause?: Error | undefined
}

/**
 * The error that fails a step whose check didn't hold. It is an `AssertionError`, because reporters
 * tell a failed test from a broken one by that class.
 */
export function checkFailure(check: Check, { headline, advice, seen, cause }: CheckFailure): Error {
  const { definition, request, wanted } = check
  const outcome = isOutcome(seen) ? seen : undefined
  const { culprit, position } = outcome ? findCulprit(outcome, wanted) : {}

  const lines = [`'${request.text}' ${headline}`]
  if (outcome?.doubt) lines.push(describeProblem(outcome.doubt))
  if (advice) lines.push(advice)
  if (position) lines.push(`Verdict ${position} of the list:`)
  lines.push(...showWhatWasSeen(check, culprit ?? seen))
  if (culprit) lines.push(whereTheyDiffer(culprit) ?? '')
  const message = lines.filter((line) => line !== '').join('\n')

  const sides = culprit?.sides
  const actualAndExpected = sides
    ? sidesToDiff(sides)
    : { actual: culprit?.truth, expected: wanted }
  // Cucumber shows a diff unless this is false. Under `-no` there is no difference to show.
  const showDiff = sides !== undefined && wanted
  // Node's constructor would add a diff of its own to the message, so the sides are set afterwards.
  const error = new AssertionError({ message, operator: 'equal' })
  Object.assign(error, actualAndExpected, { message, showDiff })
  if (cause) error.cause = cause
  return withStackAt(definition.caller, error)
}

function isOutcome(seen: CheckFailure['seen']): seen is Outcome {
  return typeof seen !== 'string' && !(seen instanceof Error)
}

/**
 * The lines that show why a check failed: a matcher's own message, the two sides of a comparison,
 * or else what the check did.
 */
function showWhatWasSeen(check: Check, seen: CheckFailure['seen']): string[] {
  const outcome = isOutcome(seen) ? seen : undefined
  if (outcome?.rejection) return [describeError(outcome.rejection)]
  if (!outcome?.sides) return expectedAndSeen(describeExpected(check), describeSeen(seen))
  const expected = formatValue(outcome.sides.expected)
  const actual = formatValue(outcome.sides.actual)
  return expectedAndSeen(check.wanted ? expected : `anything but ${expected}`, actual)
}

/**
 * The single verdict to blame for a failure. In a list, that is the first that is neither true nor
 * false, or else the first that isn't as wanted. The position `2.1` is the first verdict of a list
 * that stands second.
 */
function findCulprit(outcome: Outcome, wanted: boolean): { culprit: Outcome; position?: string } {
  const items = outcome.items ?? []
  let index = items.findIndex(({ truth }) => truth === 'neither')
  if (index === -1) index = items.findIndex(({ truth }) => truth !== wanted)
  const item = items[index]
  if (!item) return { culprit: outcome }
  const inner = findCulprit(item, wanted)
  const position = inner.position ? `${index + 1}.${inner.position}` : `${index + 1}`
  return { culprit: inner.culprit, position }
}

/**
 * A line such as "At .items[2] it is 3, where 4 was expected." Small values are shown whole, and
 * need no such line.
 */
function whereTheyDiffer({ sides, difference }: Outcome): string | undefined {
  if (!sides || !difference?.path) return undefined
  if (isSmallData(sides.actual) && isSmallData(sides.expected)) return undefined
  const [seen = '', expected = ''] =
    difference.sides?.map((side) => shorten(formatValue(side))) ?? []
  return `At ${shorten(difference.path)} it is ${seen}, where ${expected} was expected.`
}

/** What follows "Expected:", such as `Then('Item-{string}-is') to return true for 'fig'`. */
function describeExpected({ definition, wanted, values }: Check): string {
  const forValues = values.length > 0 ? ` for ${values.map(formatValue).join(', ')}` : ''
  return `${nameOf(definition)} to return ${wanted}${forValues}`
}

/** What follows "Seen:" where there are no two sides to show, such as "it returned false". */
function describeSeen(seen: CheckFailure['seen']): string {
  if (typeof seen === 'string') return seen
  if (seen instanceof Error) return `it threw ${describeError(seen)}`
  if (seen.description !== undefined) return seen.description
  if (seen.isFromMatcher) return `its matcher said ${seen.truth}`
  // Without a comparison or a matcher, only an empty list is neither true nor false.
  if (seen.truth === 'neither') return 'it returned an empty list'
  return `it returned ${seen.truth}`
}
