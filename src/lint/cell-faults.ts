// Explains a step's bad syntax by the Examples cell that causes it.
import { at, type StepProblem } from '../grammar/rule.js'
import type { Expansion } from '../parser/gherkin/outline.js'
import type { Range } from '../parser/step/syntax.js'
import { excerpt } from '../text/excerpt.js'

/**
 * The problem with the cell that breaks a row's syntax at `fault`: the cell is empty, as in
 * `Item--add-do`, or holds the quote that its placeholder stands in, as in `Item-"5" nail"-add-do`.
 */
export function faultOfCell(
  { text, substitutions }: Expansion,
  fault: Range,
): StepProblem | undefined {
  for (const substitution of substitutions) {
    const { start, end, cell } = substitution
    // A quote or a hyphen may stand between the cell and the fault.
    const isBesideFault = start <= fault.end + 1 && end >= fault.start - 1
    if (!isBesideFault) continue
    const leavesLoneHyphen = cell.value === '' && fault.end - fault.start === 1
    if (leavesLoneHyphen)
      return at(
        substitution,
        'The cell is empty, which leaves a hyphen that joins nothing.',
        'Fill it in, or put its placeholder in quotes.',
      )
    const quote = text.charAt(start - 1)
    const isInQuotes = /["']/.test(quote) && text[end] === quote
    if (!isInQuotes || !cell.value.includes(quote)) continue
    const message = `The ${quote} in ${excerpt(cell.value)} ends the quoted value early.`
    return at(substitution, message, remedyForQuote(quote, cell.value))
  }
  return undefined
}

/** Advises the other kind of quotes, or escaping if the value holds both kinds. */
function remedyForQuote(quote: string, value: string): string {
  const holdsBothKinds = value.includes('"') && value.includes("'")
  if (holdsBothKinds) return `Write each ${quote} in it as \\${quote}.`
  const otherKind = quote === '"' ? 'single' : 'double'
  return `Use ${otherKind} quotes around its placeholder.`
}
