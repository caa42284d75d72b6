import { BOUND_WORDS, suffixForLooseWord } from '../../parser/step/loose-words.js'
import { at, type StepProblem, type StepRule } from '../rule.js'

const TABLE = Object.entries(BOUND_WORDS)
  .map(([suffix, words]) => `| ${words.join(', ')} | \`-${suffix}\` |`)
  .join('\n')

export const rootBinding: StepRule<'root-binding'> = {
  name: 'root-binding',
  severity: 'error',
  summary: 'A loose word that a suffix expresses.',
  details: 'Other loose words (with, as, for, by) are plain roots.',
  table: `| Loose word, in any case | Suffix |\n|---|---|\n${TABLE}`,
  example: { wrong: 'When Item-add-do to Cart', right: 'When Cart-go Item-add-do' },
  check({ chains }) {
    const problems: StepProblem[] = []
    for (const chain of chains) {
      const suffix = suffixForLooseWord(chain)
      if (!suffix) continue
      const message = `'${chain.segments[0].text}' is a loose word that a suffix expresses.`
      problems.push(
        at(chain, message, `Drop it, and put '-${suffix}' on the root that it belongs to.`),
      )
    }
    return problems
  },
}
