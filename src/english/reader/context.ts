// What a step's header and its `-will` add to its reading.
import type { Head } from '../../parser/step/head.js'
import { writtenWindow } from '../../parser/step/header.js'
import type { Step } from '../../parser/step/syntax.js'
import { windowWordOf } from '../../parser/step/waits.js'
import { SCOPE_PREPOSITIONS } from '../words/word-lists.js'

const UNITS: Readonly<Record<string, string>> = { ms: 'millisecond', s: 'second', m: 'minute' }

/**
 * Puts the step's scope and window before its clause: "in Checkout, within 2 seconds, the receipt
 * will be sent".
 */
export function addScopeAndWindow(clause: string, step: Step, head: Head): string {
  return [printScope(step), printWindow(step, head), clause].filter(Boolean).join(', ')
}

/** The header's scope in English: "in Checkout". A scope such as "for staff" needs no "in". */
export function printScope({ header }: Step): string | undefined {
  const scope = header?.scope
  if (scope === undefined) return undefined
  const hasPreposition = [...SCOPE_PREPOSITIONS].some((word) => scope.startsWith(`${word} `))
  return hasPreposition ? scope : `in ${scope}`
}

/** The header's window in English: "within 2 seconds" or "for 1 minute". */
export function printWindow(step: Step, head: Head): string | undefined {
  const window = writtenWindow(step.header)
  if (!window) return undefined
  const { amount, unit } = window
  const preposition = windowWordOf(step, head) === 'for' ? 'for' : 'within'
  const pluralEnding = amount === '1' ? '' : 's'
  return `${preposition} ${amount} ${UNITS[unit] ?? ''}${pluralEnding}`
}
