import { BOUND_WORDS, SET_PHRASES, suffixForLooseWord } from '../../parser/step/loose-words.js'
import { listOf } from '../../text/lists.js'
import { at, type StepProblem, type StepRule } from '../rule.js'

const TABLE = Object.entries(BOUND_WORDS)
  .map(([suffix, words]) => `| ${words.join(', ')} | \`-${suffix}\` |`)
  .join('\n')

export const rootBinding: StepRule<'root-binding'> = {
  name: 'root-binding',
  severity: 'error',
  summary: 'A loose word that a suffix expresses.',
  details: `Other loose words (with, as, for, by) are ordinary roots, and so are the phrases ${listOf(
    SET_PHRASES.map((phrase) => `"${phrase}"`),
    'and',
  )}.`,
  table: `| Loose word, in any case | Suffix |\n|---|---|\n${TABLE}`,
  example: { wrong: 'When Item-add-do to Cart', right: 'When Cart-go Item-add-do' },
  check({ chains }) {
    const problems: StepProblem[] = []
    for (const [index, chain] of chains.entries()) {
      const suffix = suffixForLooseWord(chain, index, chains)
      if (!suffix) continue
      const message = `'${chain.segments[0].text}' is a loose word that a suffix expresses.`
      problems.push(
        at(chain, message, `Drop it, and put '-${suffix}' on the root that it belongs to.`),
      )
    }
    return problems
  },
}
