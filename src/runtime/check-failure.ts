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

/** Reporters tell a failed test from a broken one by this class. */
export function checkFailure(check: Check, { headline, advice, seen, cause }: CheckFailure): Error {
  const { definition, request, wanted } = check
  const outcome = typeof seen === 'string' || seen instanceof Error ? undefined : seen
  const { culprit, position } = outcome ? culpritIn(outcome, wanted) : {}
  const sides = culprit?.sides
  const lines = [
    `'${request.text}' ${headline}`,
    outcome?.doubt && describeProblem(outcome.doubt),
    advice,
    position && `Verdict ${position} of the list:`,
    ...showWhatWasSeen(check, culprit ?? seen),
    culprit && whereTheyDiffer(culprit),
  ]
  const message = lines.filter(Boolean).join('\n')
  // Node would add a diff of its own to the message, so the sides are set afterwards.
  const error = Object.assign(
    new AssertionError({ message, operator: 'equal' }),
    sides ? sidesToDiff(sides) : { actual: culprit?.truth, expected: wanted },
    // Cucumber shows a diff unless this is false. Under `-no` there is no difference to show.
    { message, showDiff: sides !== undefined && wanted },
    cause && { cause },
  )
  return withStackAt(definition.caller, error)
}

/** A matcher's own message, the two sides of a comparison, or else what the check did. */
function showWhatWasSeen(check: Check, seen: CheckFailure['seen']): string[] {
  const { rejection, sides } = typeof seen === 'string' || seen instanceof Error ? NO_OUTCOME : seen
  if (rejection) return [describeError(rejection)]
  if (!sides) return expectedAndSeen(expectationOf(check), inWords(seen))
  const expected = formatValue(sides.expected)
  return expectedAndSeen(
    check.wanted ? expected : `anything but ${expected}`,
    formatValue(sides.actual),
  )
}

const NO_OUTCOME: Partial<Outcome> = {}

/** In a list, the first verdict that isn't as the step wants it, and where it stands. */
function culpritIn(outcome: Outcome, wanted: boolean): { culprit: Outcome; position?: string } {
  const { parts = [] } = outcome
  const doubtful = parts.findIndex(({ truth }) => truth === 'neither')
  const index = doubtful === -1 ? parts.findIndex(({ truth }) => truth !== wanted) : doubtful
  const part = parts[index]
  if (!part) return { culprit: outcome }
  const { culprit, position } = culpritIn(part, wanted)
  return { culprit, position: [index + 1, position ?? []].flat().join('.') }
}

/** Only where the values are too long to show it themselves. */
function whereTheyDiffer({ sides, difference }: Outcome): string | undefined {
  if (!sides || !difference?.path || [sides.actual, sides.expected].every(isSmallData))
    return undefined
  const [seen, expected] = difference.sides?.map((side) => shorten(formatValue(side))) ?? []
  return `At ${shorten(difference.path)} it is ${seen ?? ''}, where ${expected ?? ''} was expected.`
}

function expectationOf({ definition, wanted, values }: Check): string {
  const given = values.length > 0 ? ` for ${values.map(formatValue).join(', ')}` : ''
  return `${nameOf(definition)} to return ${wanted}${given}`
}

function inWords(seen: CheckFailure['seen']): string {
  if (typeof seen === 'string') return seen
  if (seen instanceof Error) return `it threw ${describeError(seen)}`
  if (seen.seen !== undefined) return seen.seen
  if (seen.isMatched) return `its matcher said ${seen.truth}`
  return `it returned ${seen.truth === 'neither' ? 'an empty list' : seen.truth}`
}
