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
        const occurrences = segments.filter((segment) => segment.suffix === suffix)
        const repeats = occurrences.slice(1).map(withJoiner)
        const [firstRepeat] = repeats
        if (!firstRepeat) continue
        const message = `'-${suffix}' stands more than once in this chain.`
        if (suffix === 'no') {
          const remedy = "Keep one '-no' to negate the chain, or none to affirm it."
          problems.push(at(firstRepeat, message, remedy))
        } else {
          const edits = repeats.map((range) => ({ ...range, text: '' }))
          problems.push({ ...at(firstRepeat, message, 'Keep one.'), edits })
        }
      }
    }
    return problems
  },
}
