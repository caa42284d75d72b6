// Totals, shares and fractions, as every format prints them.
import { countOf, withCommas } from '../../text/plurals.js'
import type { Measure, Review, RunSummary, ScenarioResult } from '../model.js'
import { readFailure } from '../results/failure-message.js'

/** As in "2 files, 10 scenarios and 45 steps". */
export function totalsOf({ totals }: Review): string {
  return `${countOf(totals.files, 'file')}, ${countOf(totals.scenarios, 'scenario')} and ${countOf(totals.steps, 'step')}`
}

/**
 * A sentence to follow a run's counts where Examples rows make them more than the scenarios.
 * Otherwise it is empty.
 */
export function howCounted({ run, totals }: Review): string {
  const cases = Object.values(run?.outcomes ?? {}).reduce((sum, count) => sum + count, 0)
  return cases === totals.scenarios ? '' : ' Each Examples row counts as one.'
}

/** A measure's share, as in "12%". It is rounded to 0% or 100% only where that is exactly true. */
export function percentOf({ count, of }: Pick<Measure, 'count' | 'of'>): string {
  const percent = Math.round((100 * count) / of)
  if (percent === 0 && count > 0) return '<1%'
  return percent === 100 && count < of ? '>99%' : `${percent}%`
}

export function fractionOf({ count, of }: Measure): string {
  return `${withCommas(count)} of ${withCommas(of)}`
}

/** When a run started, as in "2026-03-02 08:15 UTC". */
export function dateOfRun({ started }: RunSummary): string {
  const upToMinutes = started.slice(0, 'YYYY-MM-DDThh:mm'.length)
  return `${upToMinutes.replace('T', ' ')} UTC`
}

/** As in "250 ms", "1.5 s" or "2 min 5 s". */
export function printDuration(milliseconds: number): string {
  if (milliseconds < 1000) return `${milliseconds} ms`
  const seconds = Math.round(milliseconds / 1000)
  if (seconds < 60) return `${(milliseconds / 1000).toFixed(1)} s`
  return `${Math.floor(seconds / 60)} min ${seconds % 60} s`
}

/** What follows a result's status, as in "1.5 s, chromium, after 1 retry". A stale result says so first. */
export function detailsOfResult({
  milliseconds,
  project,
  retries,
  stale,
  status,
}: ScenarioResult): string {
  const details: string[] = []
  if (stale) {
    const whatItDid = status === 'passed' || status === 'failed' ? status : `was ${status}`
    details.push(`it has changed since a run in which it ${whatItDid}`)
  }
  details.push(printDuration(milliseconds))
  if (project) details.push(project)
  if (retries.length > 0) details.push(`after ${countOf(retries.length, 'retry', 'retries')}`)
  return details.join(', ')
}

const MAX_MESSAGE_LINES = 20

/** The start of a failure's message, without blank lines and its stack, and with a mark where it is cut. */
export function firstLinesOf(message: string): string[] {
  const lines = readFailure(message).lines.flatMap(({ text }) => (text.trim() === '' ? [] : text))
  const leftOut = lines.length - MAX_MESSAGE_LINES
  if (leftOut <= 0) return lines
  return [...lines.slice(0, MAX_MESSAGE_LINES), `… and ${countOf(leftOut, 'more line')}`]
}

export const FAILED_OUTSIDE = 'The run failed outside these scenarios'
