// The four rules of the audit. Each problem says what was done and seen, and what to do.
import type { AuditRuleName } from '../lint/rules/audit.js'
import { printWindow } from '../parser/step/header.js'
import { excerpt } from '../text/excerpt.js'
import { listOf } from '../text/lists.js'
import { countOf } from '../text/plurals.js'
import type { Problem } from '../text/problem.js'
import type { CheckEvidence, Evidence } from './evidence.js'
import type { NoteOf } from './notes.js'
import {
  byPlaceAndStep,
  usedChecks,
  verdictOnCheck,
  verdictOnValue,
  type UsedCheck,
} from './verdicts.js'

export interface AuditProblem extends Problem {
  readonly rule: AuditRuleName
  readonly path: string
  /** Of the definition, the step, or the scenario or its Examples row. */
  readonly line: number
  /** For a problem at a definition. */
  readonly pattern?: string
  /** For an ignored value, its name. */
  readonly value?: string
}

/**
 * All the problems that the evidence shows. `isOn` says whether the configuration has a rule
 * switched on.
 */
export function judge(evidence: Evidence, isOn: (rule: AuditRuleName) => boolean): AuditProblem[] {
  const problems: AuditProblem[] = []
  for (const used of usedChecks(evidence)) {
    // A check that never fails ignores its values too, which would be one cause with two findings.
    const isUnproven = verdictOnCheck(used.check) === 'unproven'
    if (isUnproven) problems.push(unprovenCheck(used, evidence))
    if (!isUnproven || !isOn('unproven-check')) problems.push(...ignoredValues(used, evidence))
  }
  return [...problems, ...earlyNegatives(evidence), ...idleActions(evidence)]
}

function unprovenCheck({ check, definition }: UsedCheck, evidence: Evidence): AuditProblem {
  const { path, line, pattern } = definition
  const place = { rule: 'unproven-check', path, line, pattern } as const
  const passingUses = check.uses.filter((scenario) => scenario.hasPassedAsWritten)
  const steps = countOf(passingUses.length, 'step')
  if (!check.answers.has('true')) {
    return {
      ...place,
      message: `${excerpt(pattern)} never held. It is only used with -no, in ${steps}, and nothing made it true. A mistyped name or locator would pass just the same.`,
      remedy: 'Check what it looks for, and add a scenario in which that is there.',
    }
  }
  const [survivor] = ignoredValuesWithSurvivors(check, evidence)
  const withOtherValue = survivor ? ` ${describeSurvivor(survivor)}` : ''
  const unchanged = [...check.values].filter(
    ([, value]) => verdictOnValue(value, check, evidence) === 'unchangeable',
  )
  const withoutOtherValue = unchanged
    .map(([name]) => ` No other value was known for ${name}.`)
    .join('')
  return {
    ...place,
    message: `Nothing made ${excerpt(pattern)} fail. It passed in ${steps}, and also without its scenario's actions.${withOtherValue}${withoutOtherValue}`,
    remedy:
      'Make it look at what the scenario has done. If it does, add a scenario in which the opposite is true. If it is meant to act, make it a When.',
  }
}

function ignoredValues({ check, definition }: UsedCheck, evidence: Evidence): AuditProblem[] {
  const { path, line, pattern } = definition
  return ignoredValuesWithSurvivors(check, evidence).map((survivor) => ({
    rule: 'ignored-value',
    path,
    line,
    pattern,
    value: survivor.value,
    message: `Changing ${survivor.value} never changed the answer of ${excerpt(pattern)}. ${describeSurvivor(survivor)}`,
    remedy: 'Make the check compare that value, or take the value out of its steps.',
  }))
}

/** For each value that a check ignores, a step that passes with another value. */
function ignoredValuesWithSurvivors(
  check: CheckEvidence,
  evidence: Evidence,
): NoteOf<'survivor'>[] {
  const verdicts = [...check.values.values()].map((value) => verdictOnValue(value, check, evidence))
  return verdicts.filter((verdict) => typeof verdict !== 'string').sort(byPlaceAndStep)
}

function describeSurvivor({ path, line, step, from, to, changedStep }: NoteOf<'survivor'>): string {
  const start = `At ${path}:${line},`
  if (changedStep !== undefined)
    return `${start} ${excerpt(changedStep)} passes as well as ${excerpt(step)}.`
  return `${start} ${excerpt(step)} also passes with ${excerpt(to)} in place of ${excerpt(from)}.`
}

/** A problem for each line, though a step of an outline or a Background runs several times. */
function earlyNegatives(evidence: Evidence): AuditProblem[] {
  const seen = evidence.earlyNegatives
    .filter(({ scenario }) => evidence.scenario(scenario).hasPassedAsWritten)
    .sort(byPlaceAndStep)
  const byLine = new Map<string, AuditProblem>()
  for (const { path, line, step, action, after } of seen) {
    const key = `${path}:${line}`
    if (byLine.has(key)) continue
    byLine.set(key, {
      rule: 'early-negative',
      path,
      line,
      message: `${excerpt(step)} held right after ${excerpt(action)}, but not ${printWindow(after)} later. It passes only because it looks too soon.`,
      remedy: 'Use -no-will, or first check something that shows that the action has finished.',
    })
  }
  return [...byLine.values()]
}

const MAX_ACTIONS_SHOWN = 3

function idleActions({ scenarios }: Evidence): AuditProblem[] {
  const byLine = new Map<string, AuditProblem>()
  for (const { place, leftOut, isKnownNotIdle, results } of scenarios.values()) {
    const hasPassedWithout = !isKnownNotIdle && results['without-actions']?.status === 'passed'
    if (!place || !leftOut || !hasPassedWithout) continue
    const actions = leftOut.slice(0, MAX_ACTIONS_SHOWN).map(excerpt)
    if (leftOut.length > MAX_ACTIONS_SHOWN)
      actions.push(`${leftOut.length - MAX_ACTIONS_SHOWN} more`)
    byLine.set(`${place.path}:${place.line}`, {
      rule: 'idle-action',
      path: place.path,
      line: place.line,
      message: `This scenario also passes without ${listOf(actions, 'and')}.`,
      remedy:
        'Check something that the action changes. If nothing is meant to happen, say so with a disable comment.',
    })
  }
  return [...byLine.values()]
}
