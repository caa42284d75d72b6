import { headCandidates } from '../../parser/step/head.js'
import { BOUND_WORDS, SET_PHRASES, suffixForLooseWord } from '../../parser/step/loose-words.js'
import { isMarker, type Suffix } from '../../parser/step/suffixes.js'
import type { Step } from '../../parser/step/syntax.js'
import { listOf } from '../../text/lists.js'
import { bindLooseWords } from '../bind-loose-words.js'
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
  check(step) {
    const { chains } = step
    const problems: StepProblem[] = []
    for (const [index, chain] of chains.entries()) {
      const suffix = suffixForLooseWord(chain, index, chains)
      if (!suffix) continue
      const message = `'${chain.segments[0].text}' is a loose word that a suffix expresses.`
      problems.push(at(chain, message, remedyFor(step, suffix)))
    }
    return problems
  },
}

function remedyFor(step: Step, suffix: Suffix): string {
  const bound = bindLooseWords(step)
  if (bound !== undefined) return `Write '${bound}'.`
  const hasHead = headCandidates(step).some(({ suffixes }) => suffixes.some(isMarker))
  if (hasHead && isMarker(suffix)) return 'Drop it. The head has its marker already.'
  return `Drop it, and put '-${suffix}' on the root that it belongs to.`
}
