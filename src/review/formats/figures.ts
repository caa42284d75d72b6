// Totals, shares and fractions, as every format prints them.
import { countOf, withCommas } from '../../text/plurals.js'
import type { Measure, Review, RunSummary, ScenarioResult } from '../model.js'

export function totalsOf({ totals }: Review): string {
  return `${countOf(totals.files, 'file')}, ${countOf(totals.scenarios, 'scenario')} and ${countOf(totals.steps, 'step')}`
}

/** A sentence to follow a run's counts, where they don't add up to the number of scenarios. */
export function howCounted({ run, totals }: Review): string {
  const cases = Object.values(run?.counts ?? {}).reduce((sum, count) => sum + count, 0)
  return cases === totals.scenarios ? '' : ' Each Examples row counts as one.'
}

/** Never rounded to none or to all, which would not be true. */
export function percentOf({ count, of }: Pick<Measure, 'count' | 'of'>): string {
  const percent = Math.round((100 * count) / of)
  if (percent === 0 && count > 0) return '<1%'
  return percent === 100 && count < of ? '>99%' : `${percent}%`
}

export function fractionOf({ count, of }: Measure): string {
  return `${withCommas(count)} of ${withCommas(of)}`
}

/** As in "2026-03-02 08:15 UTC". */
export function dateOfRun({ started }: RunSummary): string {
  return `${started.slice(0, 16).replace('T', ' ')} UTC`
}

export function printDuration(milliseconds: number): string {
  if (milliseconds < 1000) return `${milliseconds} ms`
  const seconds = Math.round(milliseconds / 1000)
  return seconds < 60
    ? `${(milliseconds / 1000).toFixed(1)} s`
    : `${Math.floor(seconds / 60)} min ${seconds % 60} s`
}

/** What follows a result's status: its time, its project and its retries. */
export function detailsOfResult({
  milliseconds,
  project,
  retries,
  stale,
  status,
}: ScenarioResult): string {
  const details = [
    printDuration(milliseconds),
    project,
    retries.length > 0 && `after ${countOf(retries.length, 'retry', 'retries')}`,
  ]
  const whatItDid = status === 'passed' || status === 'failed' ? status : `was ${status}`
  const staleness = stale && `it has changed since a run in which it ${whatItDid}`
  return [staleness, ...details].filter(Boolean).join(', ')
}
