import { FILLERS, isFiller } from '../../parser/step/loose-words.js'
import { at, type StepProblem, type StepRule } from '../rule.js'

export const swapTest: StepRule<'swap-test'> = {
  name: 'swap-test',
  severity: 'warning',
  summary: `A loose filler word: ${FILLERS.join(', ')}.`,
  details: 'A capital `A` is a root, as in `Plan A`.',
  fixes: 'Drops the word.',
  example: { wrong: 'Then the Cart-me Empty-is', right: 'Then Cart-me Empty-is' },
  check({ chains }) {
    const problems: StepProblem[] = []
    const lastKept = chains.findLastIndex((chain) => !isFiller(chain))
    for (const [index, chain] of chains.entries()) {
      if (!isFiller(chain)) continue
      // The fix drops the gap after the filler too, or at the end of the step the gap before it.
      const next = index < lastKept ? chains[index + 1] : undefined
      const range = next
        ? { start: chain.start, end: next.start }
        : { start: chain.start - chain.gap.length, end: chain.end }
      const message = `'${chain.segments[0].text}' doesn't change what the step says.`
      problems.push({ ...at(chain, message, 'Drop it.'), edits: [{ ...range, text: '' }] })
    }
    return problems
  },
}
