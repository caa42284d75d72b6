// What a step's header and its `-will` add to its reading.
import type { Head } from '../parser/step/head.js'
import type { Header, Step } from '../parser/step/syntax.js'

const UNITS: Readonly<Record<string, string>> = { ms: 'millisecond', s: 'second', m: 'minute' }

/** A clause with the step's scope and its wait. With `waitSaid`, the clause has a "will" of its own. */
export function inContext(
  clause: string,
  { header }: Step,
  { chain, negated }: Head,
  waitSaid: boolean,
): string {
  const waits = chain.suffixes.includes('will') && !waitSaid
  // A negation must hold for the whole window, and not just at some time within it.
  const wait =
    header?.window === undefined
      ? waits && (negated ? 'the whole time' : 'eventually')
      : `${negated ? 'for' : 'within'} ${durationOf(header)}`
  return [header?.scope !== undefined && `in ${header.scope}`, wait, clause]
    .filter(Boolean)
    .join(', ')
}

/** In the unit that it was written in. */
function durationOf({ parts }: Header): string {
  const text = parts.find(({ milliseconds }) => milliseconds !== undefined)?.text ?? ''
  const [, amount = '', unit = ''] = /^([\d.]+)(.*)/.exec(text.toLowerCase()) ?? []
  return `${amount} ${UNITS[unit] ?? ''}${amount === '1' ? '' : 's'}`
}
