// What a step's header and its `-will` add to its reading.
import type { Head } from '../../parser/step/head.js'
import { writtenWindow } from '../../parser/step/header.js'
import type { Step } from '../../parser/step/syntax.js'
import { windowWordOf } from '../../parser/step/waits.js'
import { SCOPE_PREPOSITIONS } from '../words/word-lists.js'

const UNITS: Readonly<Record<string, string>> = { ms: 'millisecond', s: 'second', m: 'minute' }

/**
 * Puts the step's scope and wait before its clause: "in Checkout, within 2 seconds, the receipt
 * will be sent". With `isWaitSaid`, the clause has a "will" of its own, and needs no "eventually".
 */
export function addScopeAndWait(
  clause: string,
  step: Step,
  head: Head,
  { isWaitSaid }: { isWaitSaid: boolean },
): string {
  const waitWithoutWindow = isWaitSaid ? undefined : printWait(head)
  const wait = printWindow(step, head) ?? waitWithoutWindow
  return [printScope(step), wait, clause].filter(Boolean).join(', ')
}

/** The header's scope in English: "in Checkout". A scope such as "for staff" needs no "in". */
function printScope({ header }: Step): string | undefined {
  const scope = header?.scope
  if (scope === undefined) return undefined
  const hasPreposition = [...SCOPE_PREPOSITIONS].some((word) => scope.startsWith(`${word} `))
  return hasPreposition ? scope : `in ${scope}`
}

/** The header's window in English: "within 2 seconds" or "for 1 minute". */
function printWindow(step: Step, head: Head): string | undefined {
  const window = writtenWindow(step.header)
  if (!window) return undefined
  const { amount, unit } = window
  const preposition = windowWordOf(step, head) === 'for' ? 'for' : 'within'
  const pluralEnding = amount === '1' ? '' : 's'
  return `${preposition} ${amount} ${UNITS[unit] ?? ''}${pluralEnding}`
}

/** How a `-will` step without a window waits, in English. */
function printWait({ chain, negated }: Head): string | undefined {
  if (!chain.suffixes.includes('will')) return undefined
  return negated ? 'the whole time' : 'eventually'
}
