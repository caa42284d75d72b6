// Where an Examples cell breaks its step, what is wrong with the cell and not with the result.
import { at, type StepProblem } from '../grammar/rule.js'
import type { Expansion } from '../parser/gherkin/outline.js'
import type { Range } from '../parser/step/syntax.js'
import { excerpt } from '../text/excerpt.js'

/**
 * Finds a cell that is empty, or that holds the quote that its placeholder stands in. `range` is
 * where the row's text breaks the grammar.
 */
export function faultOfCell(
  { text, substitutions }: Expansion,
  range: Range,
): StepProblem | undefined {
  for (const substitution of substitutions) {
    const { start, end, cell } = substitution
    const isBesideFault = start <= range.end + 1 && end >= range.start - 1
    if (!isBesideFault) continue
    const leavesLoneHyphen = cell.value === '' && range.end - range.start === 1
    if (leavesLoneHyphen)
      return at(
        substitution,
        'The cell is empty, which leaves a hyphen that joins nothing.',
        'Fill it in, or put its placeholder in quotes.',
      )
    const quote = text.charAt(start - 1)
    const isInQuotes = /["']/.test(quote) && text[end] === quote
    if (!isInQuotes || !cell.value.includes(quote)) continue
    const [name, other] = quote === '"' ? ['single', "'"] : ['double', '"']
    const remedy = cell.value.includes(other)
      ? `Write each ${quote} in it as \\${quote}.`
      : `Use ${name} quotes around its placeholder.`
    return at(
      substitution,
      `The ${quote} in ${excerpt(cell.value)} ends the quoted value early.`,
      remedy,
    )
  }
  return undefined
}
