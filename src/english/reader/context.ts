// What a step's header and its `-will` add to its reading.
import type { Head } from '../../parser/step/head.js'
import { writtenWindow } from '../../parser/step/header.js'
import type { Step } from '../../parser/step/syntax.js'
import { windowWordOf } from '../../parser/step/waits.js'

const UNITS: Readonly<Record<string, string>> = { ms: 'millisecond', s: 'second', m: 'minute' }

/** A clause with the step's scope and its wait. With `waitSaid`, the clause has a "will" of its own. */
export function inContext(clause: string, step: Step, head: Head, waitSaid: boolean): string {
  const scope = step.header?.scope
  const wait = windowInWords(step, head) ?? (!waitSaid && waitInWords(head))
  return [scope !== undefined && scopeInWords(scope), wait, clause].filter(Boolean).join(', ')
}

/** A scope such as "for staff" brings its own preposition. */
function scopeInWords(scope: string): string {
  return /^(?:for|by) /.test(scope) ? scope : `in ${scope}`
}

function windowInWords(step: Step, head: Head): string | undefined {
  const window = writtenWindow(step.header)
  if (!window) return undefined
  const { amount, unit } = window
  const lead = windowWordOf(step, head) === 'for' ? 'for' : 'within'
  return `${lead} ${amount} ${UNITS[unit] ?? ''}${amount === '1' ? '' : 's'}`
}

function waitInWords({ chain, negated }: Head): string | undefined {
  if (!chain.suffixes.includes('will')) return undefined
  return negated ? 'the whole time' : 'eventually'
}
