// What the evidence says of each check and each value: shown to matter, at fault, or not audited.
import type { CheckEvidence, Evidence, ValueEvidence } from './evidence.js'
import type { NoteOf } from './notes.js'

/** Why nothing can be said of a check. */
export type CheckGap = 'spared' | 'no-passing-scenario' | 'disturbed' | 'kept-actions' | 'unasked'

export function verdictOnCheck(check: CheckEvidence): 'proven' | 'unproven' | CheckGap {
  if (check.definition?.isSpared) return 'spared'
  if (!hasPassingUse(check)) return isDisturbed(check) ? 'disturbed' : 'no-passing-scenario'
  if (check.isProven) return 'proven'
  if (isDisturbed(check)) return 'disturbed'
  if (check.trials.has(true)) return 'unproven'
  return check.trials.has(false) ? 'kept-actions' : 'unasked'
}

/** A scenario that the probes have disturbed might have cleared its checks, so none is blamed. */
function isDisturbed({ uses }: CheckEvidence): boolean {
  return uses.some(({ standing }) => standing === 'disturbed')
}

/** Why nothing can be said of a value. */
export type ValueGap = 'unchangeable' | 'unsteady' | 'only-negated' | 'disturbed'

/** Whether a value matters, or why that isn't known. For an ignored value, a step that shows it. */
export function verdictOnValue(
  value: ValueEvidence,
  check: CheckEvidence,
  evidence: Evidence,
): 'matters' | ValueGap | NoteOf<'survivor'> {
  const { outcomes } = value
  if (outcomes.has('matters')) return 'matters'
  if (outcomes.has('unsteady')) return 'unsteady'
  if (isDisturbed(check)) return 'disturbed'
  const survivors = value.survivors
    .filter(({ scenario }) => evidence.scenario(scenario).hasPassedAsWritten)
    .sort(byPlaceAndStep)
  const [first] = survivors
  if (!first) return 'unchangeable'
  const positive = survivors.find(({ isNegated }) => !isNegated)
  if (positive) return positive
  // That "zzapple" isn't there either says nothing, until the step has also failed for both.
  return outcomes.has('fails-alike') ? first : 'only-negated'
}

interface StepAtPlace {
  readonly path: string
  readonly line: number
  readonly step: string
}

/** An order that doesn't depend on which worker ran what. */
export function byPlaceAndStep(a: StepAtPlace, b: StepAtPlace): number {
  return compareTexts(a.path, b.path) || a.line - b.line || compareTexts(a.step, b.step)
}

export function compareTexts(a: string, b: string): number {
  return Number(a > b) - Number(a < b)
}

export interface UsedCheck {
  readonly check: CheckEvidence
  readonly definition: NoteOf<'check'>
}

/** The checks that some step has used, in the order of their places. */
export function usedChecks({ checks }: Evidence): UsedCheck[] {
  const used: UsedCheck[] = []
  for (const check of checks.values()) {
    const { definition, uses } = check
    if (definition && uses.length > 0) used.push({ check, definition })
  }
  return used.sort(
    ({ definition: a }, { definition: b }) =>
      compareTexts(a.path, b.path) || a.line - b.line || compareTexts(a.pattern, b.pattern),
  )
}

/** Whether any scenario that uses the check has passed as written. Only then do its values count. */
export function hasPassingUse({ uses }: CheckEvidence): boolean {
  return uses.some((scenario) => scenario.hasPassedAsWritten)
}
