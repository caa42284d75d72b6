import { at, type StepProblem } from '../../../grammar/rule.js'
import { isQuotedAt, type Expansion } from '../../../parser/gherkin/outline.js'
import { withoutQuotedValues } from '../../../parser/step/quotes.js'
import type { Step } from '../../../parser/step/syntax.js'
import { excerpt, shorten } from '../../../text/excerpt.js'
import type { FileRule } from '../../rule.js'

export const exampleShape: FileRule<'example-shape'> = {
  name: 'example-shape',
  severity: 'warning',
  summary: 'An unquoted Examples cell with a space, which splits its chain in two.',
  example: {
    wrong: 'When Item-<name>-add-do\nExamples:\n  | name      |\n  | red apple |',
    right: 'When Item-"<name>"-add-do\nExamples:\n  | name      |\n  | red apple |',
  },
  checkRow: splittingCells,
}

/**
 * A problem for each cell of a row whose space splits a chain, as `red apple` does in
 * `Item-<name>-add-do`.
 */
function splittingCells(template: Step, { substitutions }: Expansion): StepProblem[] {
  return substitutions.flatMap((substitution) => {
    const { cell, placeholder } = substitution
    // A space does no harm inside quotes, whether the step or the cell supplies them.
    if (!/\s/.test(cell.value) || isQuotedAt(template, placeholder.start)) return []
    if (!/\s/.test(withoutQuotedValues(cell.value))) return []
    const chain = template.chains.find(
      ({ start, end }) => start <= placeholder.start && placeholder.end <= end,
    )
    if (!chain) return []
    const placeholderText = template.text.slice(placeholder.start, placeholder.end)
    const chainText = template.text.slice(chain.start, chain.end)
    // A placeholder that is a whole chain may well stand for several chains.
    if (chainText === placeholderText) return []
    const message = `The space in ${excerpt(cell.value)} splits the chain ${excerpt(chainText)} in two.`
    const quoted = shorten(`"${placeholderText}"`)
    return at(substitution, message, `Put the placeholder in quotes: ${quoted}.`)
  })
}
