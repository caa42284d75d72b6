// What the results say of a scenario, an outline or a whole folder.
import { addTo } from '../../text/lists.js'
import { withCommas } from '../../text/plurals.js'
import type {
  Counts,
  RunSummary,
  ScenarioOutcome,
  ScenarioResult,
  ReviewedSection,
} from '../model.js'

/** The label of each outcome, the worst first. Nothing counts as passed while a part of it is in doubt. */
export const OUTCOMES: Readonly<Record<ScenarioOutcome, string>> = {
  failed: 'failed',
  ambiguous: 'ambiguous',
  undefined: 'undefined',
  pending: 'pending',
  unknown: 'unknown',
  stale: 'stale',
  'not-run': 'not run',
  flaky: 'flaky',
  'expected-failure': 'failed as expected',
  skipped: 'skipped',
  passed: 'passed',
}

const WORST_FIRST = Object.keys(OUTCOMES) as ScenarioOutcome[]

export function byWorstFirst(a: ScenarioOutcome, b: ScenarioOutcome): number {
  return WORST_FIRST.indexOf(a) - WORST_FIRST.indexOf(b)
}

export function worstOf<T extends ScenarioOutcome>(outcomes: readonly T[]): T | undefined {
  return WORST_FIRST.find((candidate): candidate is T => outcomes.includes(candidate as T))
}

/** Whether a run would stop at a step with this status, as it does at any that is worse than `stale`. */
export function isFailure(outcome: ScenarioOutcome | undefined): boolean {
  return outcome !== undefined && WORST_FIRST.indexOf(outcome) < WORST_FIRST.indexOf('stale')
}

/** Whether anything failed in a run, in a scenario or outside. */
export function hasFailed(run: RunSummary | null): boolean {
  if (!run) return false
  const outcomes = Object.keys(run.outcomes) as ScenarioOutcome[]
  return run.problems.length > 0 || outcomes.some(isFailure)
}

/** What Cucumber runs as one scenario. */
export interface Case {
  /** The line of the scenario, or of its Examples row. */
  readonly line: number
  /** The names of the columns and the row's cells. */
  readonly row:
    { readonly columns: readonly string[]; readonly cells: readonly string[] } | undefined
  /** The worst first, and stale ones last. */
  readonly results: readonly ScenarioResult[]
  readonly outcome: ScenarioOutcome
}

/** A text of an outline, with a row's cells for its placeholders. */
export function filledIn(template: string, row: Case['row']): string {
  let text = template
  // The cell comes from a function, so that a `$` in it is not read as a replacement pattern.
  for (const [index, name] of row?.columns.entries() ?? [])
    text = text.replaceAll(`<${name}>`, () => row?.cells[index] ?? '')
  return text
}

/** A case for each scenario in a section, and for each Examples row of an outline. */
export function casesOf({ type, line, children, results }: ReviewedSection): Case[] {
  if (type !== 'scenario') return children.flatMap(casesOf)
  const byLine = new Map<number, ScenarioResult[]>()
  const worstFirst = results.toSorted((a, b) =>
    byWorstFirst(a.remark ?? a.status, b.remark ?? b.status),
  )
  const staleLast = worstFirst.toSorted((a, b) => Number(a.stale) - Number(b.stale))
  for (const result of staleLast) addTo(byLine, result.line, result)
  const caseAt = (caseLine: number, row: Case['row']): Case => {
    const ownResults = byLine.get(caseLine) ?? []
    const [first] = ownResults
    return {
      line: caseLine,
      row,
      results: ownResults,
      outcome: first ? outcomeOf(first) : 'not-run',
    }
  }
  // The children of a scenario are its Examples.
  if (children.length === 0) return [caseAt(line, undefined)]
  return children.flatMap(({ table }) => {
    const [header, ...rows] = table?.rows ?? []
    return rows.map((row) => caseAt(row.line, { columns: header?.cells ?? [], cells: row.cells }))
  })
}

/** A result's remark or status, unless its scenario has changed since. */
export function outcomeOf({ stale, status, remark }: ScenarioResult): ScenarioOutcome {
  return stale ? 'stale' : (remark ?? status)
}

/** How many cases have each outcome that occurs, the worst first. */
export function countOutcomes(cases: readonly Pick<Case, 'outcome'>[]): Counts {
  const counts: Partial<Record<ScenarioOutcome, number>> = {}
  for (const outcome of WORST_FIRST) {
    const count = cases.filter((scenarioCase) => scenarioCase.outcome === outcome).length
    if (count > 0) counts[outcome] = count
  }
  return counts
}

/** As in "1 failed, 20 passed". */
export function printCounts(counts: Counts): string {
  return Object.entries(counts)
    .map(([outcome, count]) => `${withCommas(count)} ${OUTCOMES[outcome as ScenarioOutcome]}`)
    .join(', ')
}
