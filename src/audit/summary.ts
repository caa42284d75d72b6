// How much an audit has shown, and all that it has not audited, with the reasons.
import { excerpt } from '../text/excerpt.js'
import { addTo, listOf } from '../text/lists.js'
import { countOf, withCommas } from '../text/plurals.js'
import type { Evidence, ScenarioEvidence } from './evidence.js'
import {
  compareTexts,
  hasPassingUse,
  usedChecks,
  verdictOnCheck,
  verdictOnValue,
  type CheckGap,
  type ValueGap,
} from './verdicts.js'

/** One reason for which things were not audited, and a line for each of those things. */
interface Gap {
  readonly noun: string
  readonly reason: string
  readonly items: readonly string[]
}

const SCENARIO_GAPS = {
  failed: 'failing as written',
  disturbed:
    'failing when probed, and passing alone. If a check changes something, give its definition { audit: false }. If none does, the scenario may be flaky',
  pending: 'pending',
  skipped: 'skipped',
}

const CHECK_GAPS: Record<CheckGap, string> = {
  spared: 'spared by { audit: false }',
  'no-passing-scenario': 'in no scenario that passes',
  disturbed: 'in a scenario that failed when probed',
  'kept-actions': "only after actions that can't be left out, since they are English or spared",
  unasked: 'without an answer in the second run',
}

const VALUE_GAPS: Record<ValueGap, string> = {
  unchangeable: "that can't be changed soundly",
  unsteady: 'of a check that answers otherwise when it is asked again',
  'only-negated': 'only in negated steps that never failed',
  disturbed: 'in a scenario that failed when probed',
}

const MAX_ITEMS_SHOWN = 5

/** The lines of the summary. */
export function summarise(evidence: Evidence): string[] {
  const checks = usedChecks(evidence)
  const proven = checks.filter(({ check }) => verdictOnCheck(check) === 'proven')
  const audited = countPlaces(auditedScenarios(evidence))
  const verb = proven.length === 1 ? 'was' : 'were'
  const headline = `${withCommas(proven.length)} of ${countOf(checks.length, 'check')} ${verb} shown to fail, in ${countOf(audited, 'scenario')}.`

  const gaps = [
    ...scenarioGaps(evidence),
    ...checkGaps(evidence),
    ...valueGaps(evidence),
    unwatchedSteps(evidence),
  ]
  const lines = gaps.filter(({ items }) => items.length > 0).flatMap(printGap)
  const englishCount = countEnglishSteps(evidence)
  if (englishCount > 0) lines.push(`  ${countOf(englishCount, 'English step')}`)
  return lines.length === 0 ? [headline] : [headline, 'Not audited:', ...lines]
}

/** The scenarios that have a Sumerish step, and have passed as written. */
export function auditedScenarios({ scenarios }: Evidence): ScenarioEvidence[] {
  return [...scenarios.values()].filter(
    (scenario) => scenario.hasPassedAsWritten && scenario.steps.size > 0,
  )
}

/** How many scenarios these are, where several browsers may each have run the same. */
export function countPlaces(scenarios: Iterable<ScenarioEvidence>): number {
  const places = [...scenarios].flatMap(({ results }) => results['as-written']?.place ?? [])
  return new Set(places).size
}

function printGap({ noun, reason, items }: Gap): string[] {
  const shown = items.slice(0, MAX_ITEMS_SHOWN)
  if (items.length > MAX_ITEMS_SHOWN)
    shown.push(`and ${withCommas(items.length - MAX_ITEMS_SHOWN)} more`)
  return [`  ${countOf(items.length, noun)} ${reason}:`, ...shown.map((item) => `    ${item}`)]
}

/** A gap for each reason, in the order of `reasons`. */
function toGaps(
  noun: string,
  reasons: Readonly<Record<string, string>>,
  itemsByReason: ReadonlyMap<string, readonly string[]>,
): Gap[] {
  return Object.entries(reasons).map(([key, reason]) => {
    const items = [...new Set(itemsByReason.get(key))]
    return { noun, reason, items }
  })
}

function scenarioGaps({ scenarios }: Evidence): Gap[] {
  const byStanding = new Map<string, string[]>()
  for (const scenario of scenarios.values()) {
    if (scenario.standing !== 'passed')
      addTo(byStanding, scenario.standing, describeScenario(scenario))
  }
  for (const items of byStanding.values()) items.sort(compareTexts)
  return toGaps('scenario', SCENARIO_GAPS, byStanding)
}

/** A scenario's place and name, with its failure or with the checks that may have disturbed it. */
function describeScenario({ place, results, standing, probedChecks }: ScenarioEvidence): string {
  const result = results['as-written']
  const where = place ? `${place.path}:${place.line}` : (result?.place ?? '')
  if (!result) return `${where} did not finish.`
  const start = `${where} ${excerpt(result.name)}`
  if (standing === 'failed' && result.message !== undefined) return `${start}: ${result.message}`
  const patterns = [...probedChecks].map(({ definition }) => excerpt(definition?.pattern ?? ''))
  if (standing === 'disturbed' && patterns.length > 0)
    return `${start}, after probes of ${listOf(patterns, 'and')}`
  return start
}

function checkGaps(evidence: Evidence): Gap[] {
  const byVerdict = new Map<string, string[]>()
  for (const { check, definition } of usedChecks(evidence)) {
    const { path, line, pattern } = definition
    addTo(byVerdict, verdictOnCheck(check), `${path}:${line} ${excerpt(pattern)}`)
  }
  return toGaps('check', CHECK_GAPS, byVerdict)
}

function valueGaps(evidence: Evidence): Gap[] {
  const byVerdict = new Map<string, string[]>()
  for (const { check, definition } of usedChecks(evidence)) {
    // Such a check is listed as a whole.
    if (!hasPassingUse(check) || verdictOnCheck(check) === 'unproven') continue
    const { path, line, pattern } = definition
    for (const [name, value] of check.values) {
      const verdict = verdictOnValue(value, check, evidence)
      if (typeof verdict === 'string')
        addTo(byVerdict, verdict, `${path}:${line} ${name} of ${excerpt(pattern)}`)
    }
  }
  return toGaps('value', VALUE_GAPS, byVerdict)
}

function unwatchedSteps({ watches }: Evidence): Gap {
  const places = watches
    .filter(({ outcome }) => outcome === 'unwatched')
    .map(({ path, line }) => `${path}:${line}`)
  return {
    noun: 'negated step',
    reason: 'not watched, since the same check had stayed steady after the same action',
    items: [...new Set(places)].sort(compareTexts),
  }
}

/** The steps of passing scenarios that no Sumerish definition has served. */
function countEnglishSteps({ scenarios }: Evidence): number {
  const countByPlace = new Map<string, number>()
  for (const { results, steps } of scenarios.values()) {
    const result = results['as-written']
    if (result?.status === 'passed')
      countByPlace.set(result.place, Math.max(0, result.stepCount - steps.size))
  }
  return [...countByPlace.values()].reduce((sum, count) => sum + count, 0)
}
