import { headOf } from '../../parser/step/head.js'
import { excerpt } from '../../text/excerpt.js'
import { at, type StepRule } from '../rule.js'
import { durationsIn } from '../written-duration.js'

export const strayWindow: StepRule<'stray-window'> = {
  name: 'stray-window',
  severity: 'warning',
  offByDefault: true,
  summary: "A time in the words of a `-will` step, where it doesn't limit the wait.",
  details:
    'The step would pass long after that time. A step that has a window too is left alone. `init` makes this an error.',
  example: { wrong: 'Then Gate-open-will within 2 seconds', right: 'Then [2s]: Gate-open-will' },
  check(step) {
    if (step.header?.window !== undefined) return []
    const durations = durationsIn(step)
    if (durations.length === 0) return []
    const head = headOf(step)
    if (!head?.chain.suffixes.includes('will')) return []
    // "Locked for 5 minutes" says how long the state lasts. Only "never, for 5 minutes" is a wait.
    const waits = durations.filter(({ lead }) => lead === 'within' || head.negated)
    return waits.map(({ start, end, lead, duration }) => {
      const mayMeanStops = head.negated && lead === 'within'
      const otherwise = mayMeanStops
        ? ` To wait until it stops being so, write '[by ${duration}]: '.`
        : ''
      return at(
        { start, end },
        `${excerpt(step.text.slice(start, end))} is only wording, so the step waits for the default time.`,
        `Take it out, and put '${duration}' in the header, as in '[${duration}]: '.${otherwise}`,
      )
    })
  },
}
