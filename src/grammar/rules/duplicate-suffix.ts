import type { Suffix } from '../../parser/step/suffixes.js'
import { withJoiner } from '../../parser/step/syntax.js'
import { at, type StepProblem, type StepRule } from '../rule.js'

export const duplicateSuffix: StepRule<'duplicate-suffix'> = {
  name: 'duplicate-suffix',
  severity: 'error',
  summary: 'A suffix twice in one chain.',
  fixes: 'Drops the repeat, but never a second `-no`, which may be meant to cancel the first.',
  example: { wrong: 'Then Login-me-is-is', right: 'Then Login-me-is' },
  check({ chains }) {
    const problems: StepProblem[] = []
    for (const { segments, suffixes } of chains) {
      if (suffixes.length < 2) continue
      const repeated = suffixes.filter((suffix, index) => suffixes.indexOf(suffix) < index)
      for (const suffix of new Set<Suffix>(repeated)) {
        const [, ...repeats] = segments.filter((one) => one.suffix === suffix).map(withJoiner)
        if (!repeats[0]) continue
        const message = `'-${suffix}' stands more than once in this chain.`
        const edits = repeats.map((range) => ({ ...range, text: '' }))
        problems.push(
          suffix === 'no'
            ? at(repeats[0], message, "Keep one '-no' to negate the chain, or none to affirm it.")
            : { ...at(repeats[0], message, 'Keep one.'), edits },
        )
      }
    }
    return problems
  },
}
