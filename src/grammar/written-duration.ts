// A time in a step's words, such as "within 2 seconds".
import type { Range, Segment, Step } from '../parser/step/syntax.js'

/** Longer units, as in "within 14 days", are a fact of the business and no wait. */
const DURATION = /^(\d+(?:\.\d+)?) ?(ms|millis\w*|s|secs?|seconds?|m|mins?|minutes?)$/i

export interface WrittenDuration extends Range {
  /** The word before it, in lower case. */
  readonly lead: 'within' | 'for'
  /** As a header would spell it, such as `2s`. */
  readonly duration: string
  /** Its words, from the lead on. */
  readonly segments: readonly Segment[]
}

/** Each time that follows "within" or "for" among a step's words. */
export function durationsIn(step: Step): WrittenDuration[] {
  // A quick search of the text spares most steps the rest.
  if (!/within|for/i.test(step.text)) return []
  const all = step.chains.flatMap((chain) => chain.segments)
  return all.flatMap(({ text, start }, index) => {
    const lead = text.toLowerCase()
    if (lead !== 'within' && lead !== 'for') return []
    // A duration is one word, or a number and its unit.
    for (const count of [1, 2]) {
      const segments = all.slice(index, index + 1 + count)
      const words = segments.slice(1).map((segment) => segment.text)
      const [, amount, unit = ''] = DURATION.exec(words.join(' ')) ?? []
      if (amount === undefined) continue
      const end = segments.at(-1)?.end ?? start
      return { start, end, lead, duration: amount + shortUnit(unit), segments }
    }
    return []
  })
}

/** A unit as a header spells it: `ms`, `s` or `m`. */
export function shortUnit(unit: string): string {
  return /^(?:ms|millis)/i.test(unit) ? 'ms' : unit.charAt(0).toLowerCase()
}
