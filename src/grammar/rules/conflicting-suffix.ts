import {
  PLACE_SLOT,
  slotOf,
  SUFFIXES,
  TENSE_SLOT,
  type Suffix,
} from '../../parser/step/suffixes.js'
import { withJoiner } from '../../parser/step/syntax.js'
import { at, type StepProblem, type StepRule } from '../rule.js'

export const conflictingSuffix: StepRule<'conflicting-suffix'> = {
  name: 'conflicting-suffix',
  severity: 'warning',
  summary: 'Two different suffixes of slot 3, or of slot 4, in one chain.',
  example: { wrong: 'Then Order-ship-ed-is', right: 'Then Order-ship-ed' },
  check({ chains }) {
    const problems: StepProblem[] = []
    for (const { segments, suffixes } of chains) {
      if (suffixes.length < 2) continue
      for (const slot of [PLACE_SLOT, TENSE_SLOT]) {
        const first = suffixes.find((suffix) => slotOf(suffix) === slot)
        if (!first) continue
        const second = segments.find(
          ({ suffix }) => suffix && suffix !== first && slotOf(suffix) === slot,
        )
        if (!second?.suffix) continue
        const message = `${nameWithMeaning(first)} and ${nameWithMeaning(second.suffix)} contradict each other.`
        problems.push(at(withJoiner(second), message, 'Keep the one that you mean.'))
      }
    }
    return problems
  },
}

function nameWithMeaning(suffix: Suffix): string {
  return `'-${suffix}' (${SUFFIXES[suffix].meaning})`
}
