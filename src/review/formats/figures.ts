// Totals, shares and fractions, as every format prints them.
import { countOf, withCommas } from '../../text/plurals.js'
import type { Measure, Review } from '../model.js'

export function totalsOf({ totals }: Review): string {
  return `${countOf(totals.files, 'file')}, ${countOf(totals.scenarios, 'scenario')} and ${countOf(totals.steps, 'step')}`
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
