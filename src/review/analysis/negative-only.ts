// The checks that steps use only under `-no`. A check that looks in the wrong place passes all such steps.
import { sidesFor } from '../../steps/binding/resolve.js'
import { toRequest, type Argument, type Request } from '../../steps/binding/step-use.js'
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

/**
 * Counts the checks that are only ever negated, and adds a note to the first step that uses each.
 * A suite that negates no check has no such measure.
 */
export function negativeOnlyChecks(suites: readonly StepsToMeasure[]): Measure | undefined {
  const positiveChecks = new Set<string>()
  const firstStepByNegatedCheck = new Map<string, ReviewedStep>()
  for (const { steps, definitions } of suites) {
    for (const { step, request } of distinctRequests(steps)) {
      const check = keyOfCheck(request, definitions)
      if (check === undefined) continue
      if (!request.head.negated) positiveChecks.add(check)
      else if (!firstStepByNegatedCheck.has(check)) firstStepByNegatedCheck.set(check, step)
    }
  }
  if (firstStepByNegatedCheck.size === 0) return undefined
  const { title, remedy } = NEGATIVE_ONLY
  const onlyNegated = [...firstStepByNegatedCheck].filter(([check]) => !positiveChecks.has(check))
  for (const [, { notes, line }] of onlyNegated)
    notes.push({
      topic: 'negative-only',
      level: 'advice',
      line,
      message: 'No step uses this check without -no.',
      remedy,
    })
  return {
    id: 'negative-only',
    title,
    count: onlyNegated.length,
    of: positiveChecks.size + onlyNegated.length,
    unit: 'checks',
    better: 'fewer',
    threshold: 'Each is used without -no too',
    source: "This toolkit's choice",
  }
}

/**
 * Each different Sumerish step as a parsed request for a definition, with the first step that makes
 * that request.
 */
function distinctRequests(
  steps: readonly ReviewedStep[],
): { step: ReviewedStep; request: Request }[] {
  const requests: { step: ReviewedStep; request: Request }[] = []
  const seen = new Set<string>()
  for (const step of steps.filter(({ language }) => language === 'sumerish')) {
    const stepArguments: Argument[] = []
    if (step.table) stepArguments.push('table')
    if (step.docString !== null) stepArguments.push('docString')
    const uses = step.rows.length > 0 ? step.rows : [step]
    for (const { text } of uses) {
      const key = `${step.role ?? ''} ${stepArguments.join()} ${text}`
      if (seen.has(key)) continue
      seen.add(key)
      const request = toRequest({ text, role: step.role ?? undefined, arguments: stepArguments })
      if (request) requests.push({ step, request })
    }
  }
  return requests
}

/**
 * A key for the check that a step runs, which is the same with and without `-no`. It is `undefined`
 * if the step runs no check. Without definitions, the key comes from the step's wording.
 */
function keyOfCheck(
  request: Request,
  definitions: SuiteDefinitions | undefined,
): string | undefined {
  if (definitions) {
    // Only a Sumerish definition has a side.
    const sumerish = definitions.serving(request).filter((definition) => 'side' in definition)
    const check = sumerish.find(({ side }) => side === 'check')
    return check ? familyKey(check.pattern.shape) : undefined
  }
  // A Given doesn't count, since it may have only a doer.
  if (sidesFor(request) !== 'check') return undefined
  const shape = shapeOf(request.step, request.head)
  // Every value counts as a string, so that steps which differ only in values share a key.
  const types = valuesOf(shape).map(() => 'string')
  return familyKey(withParameters(shape, types))
}
