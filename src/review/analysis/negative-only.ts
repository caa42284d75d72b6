// The checks that steps use only under `-no`. One that looks in the wrong place passes all of those.
import { sidesFor } from '../../steps/binding/resolve.js'
import { toRequest, type Request } from '../../steps/binding/step-use.js'
import type { SuiteDefinitions } from '../../steps/binding/suite-definitions.js'
import { familyKey, shapeOf } from '../../steps/patterns/pattern.js'
import { valuesOf, withParameters } from '../../steps/stubs/stub.js'
import type { Measure, ReviewedStep } from '../model.js'

export const NEGATIVE_ONLY = {
  title: 'Checks that are only ever negated',
  harm: 'Nothing shows that they can ever be true, so their steps may pass whatever happens.',
  remedy:
    'Add a scenario in which it is true. If only the negative is defined, ask a developer for the positive.',
}

export interface StepsToMeasure {
  readonly steps: readonly ReviewedStep[]
  readonly definitions: SuiteDefinitions | undefined
}

/** Counts the checks that are only ever negated, and notes the first step of each. Nothing, where no check is negated. */
export function negativeOnlyChecks(suites: readonly StepsToMeasure[]): Measure | undefined {
  const positive = new Set<string>()
  const negated = new Map<string, ReviewedStep>()
  for (const { steps, definitions } of suites) {
    for (const { step, request } of distinctRequests(steps)) {
      const key = keyOfCheck(request, definitions)
      if (key === undefined) continue
      if (!request.head.negated) positive.add(key)
      else if (!negated.has(key)) negated.set(key, step)
    }
  }
  if (negated.size === 0) return undefined
  const { title, remedy } = NEGATIVE_ONLY
  const onlyNegated = [...negated].filter(([key]) => !positive.has(key))
  for (const [, { notes, line }] of onlyNegated)
    notes.push({
      topic: 'negative-only',
      level: 'advice',
      line,
      message: 'No step uses this check without -no.',
      remedy,
    })
  const of = positive.size + onlyNegated.length
  return {
    id: 'negative-only',
    title,
    count: onlyNegated.length,
    of,
    unit: 'checks',
    better: 'fewer',
    threshold: 'Each is used without -no too',
    source: "This toolkit's choice",
  }
}

/** What the Sumerish steps ask for, each with the first step that does. */
function distinctRequests(
  steps: readonly ReviewedStep[],
): { step: ReviewedStep; request: Request }[] {
  const requests: { step: ReviewedStep; request: Request }[] = []
  const seen = new Set<string>()
  for (const step of steps.filter(({ language }) => language === 'sumerish')) {
    const given: ('table' | 'docString')[] = []
    if (step.table) given.push('table')
    if (step.docString !== null) given.push('docString')
    const uses = step.rows.length > 0 ? step.rows : [step]
    for (const { text } of uses) {
      const key = `${step.role ?? ''} ${given.join()} ${text}`
      if (seen.has(key)) continue
      seen.add(key)
      const request = toRequest({ text, role: step.role ?? undefined, arguments: given })
      if (request) requests.push({ step, request })
    }
  }
  return requests
}

/** A key for the check that a step runs, and its negative twin. Without definitions, the wording tells. */
function keyOfCheck(
  request: Request,
  definitions: SuiteDefinitions | undefined,
): string | undefined {
  if (definitions) {
    const check = definitions
      .serving(request)
      .find((definition) => 'side' in definition && definition.side === 'check')
    return check && 'pattern' in check ? familyKey(check.pattern.shape) : undefined
  }
  const sides = sidesFor(request)
  // A Given may only arrange its state.
  if (sides !== 'check') return undefined
  const shape = shapeOf(request.step, request.head)
  // Every value counts as a string, so that steps which differ only in values share a key.
  return familyKey(
    withParameters(
      shape,
      valuesOf(shape).map(() => 'string'),
    ),
  )
}
