import { headOf } from '../../parser/step/head.js'
import type { Segment } from '../../parser/step/syntax.js'
import { excerpt } from '../../text/excerpt.js'
import { at, type StepRule } from '../rule.js'

/** Longer units, as in "within 14 days", are a fact of the business and no wait. */
const DURATION = /^(\d+(?:\.\d+)?) ?(?:(ms|millis)\w*|(s)(?:ec(?:ond)?s?)?|(m)(?:in(?:ute)?s?)?)$/i

export const strayWindow: StepRule<'stray-window'> = {
  name: 'stray-window',
  severity: 'warning',
  offByDefault: true,
  summary: "A time in the words of a `-will` step, where it doesn't limit the wait.",
  details:
    'The step would pass long after that time. A step that has a window too is left alone. `init` makes this an error.',
  example: { wrong: 'Then Gate-open-will within 2 seconds', right: 'Then [2s]: Gate-open-will' },
  check(step) {
    if (step.header?.window !== undefined || !/within|for/i.test(step.text)) return []
    const head = headOf(step)
    if (!head?.chain.suffixes.includes('will')) return []
    // "Locked for 5 minutes" says how long the state lasts. Only "never, for 5 minutes" is a wait.
    const lead = head.negated ? /^(?:within|for)$/i : /^within$/i
    const segments = step.chains.flatMap((chain) => chain.segments)
    return segments.flatMap(({ text, start }, index) => {
      const duration = lead.test(text) && durationAt(segments.slice(index + 1, index + 3))
      if (!duration) return []
      const { end, window } = duration
      return at(
        { start, end },
        `${excerpt(step.text.slice(start, end))} is only wording, so the step waits for the default time.`,
        `Take it out, and put '${window}' in the header, as in '[${window}]: '.`,
      )
    })
  },
}

/** A duration is one word, or a number and its unit. */
function durationAt(segments: readonly Segment[]): { end: number; window: string } | undefined {
  let words = ''
  for (const { text, end } of segments) {
    words = `${words} ${text}`.trim()
    const [, amount, milliseconds, seconds] = DURATION.exec(words) ?? []
    if (amount) return { end, window: amount + (milliseconds ? 'ms' : seconds ? 's' : 'm') }
  }
  return undefined
}
