import type { Examples } from '@cucumber/messages'
import { at, type StepProblem } from '../../../grammar/rule.js'
import { columnsOf, isQuotedAt } from '../../../parser/gherkin/outline.js'
import type { Step } from '../../../parser/step/syntax.js'
import { nearest } from '../../../text/did-you-mean.js'
import { excerpt } from '../../../text/excerpt.js'
import { listOf } from '../../../text/lists.js'
import type { FileRule } from '../../rule.js'

export const unknownPlaceholder: FileRule<'unknown-placeholder'> = {
  name: 'unknown-placeholder',
  severity: 'error',
  summary: 'A `<name>` for which the Examples have no column.',
  details:
    'In quotes, where it may be text such as `"<b>"`, only a near spelling of a column is reported.',
  example: {
    wrong: 'When Item-"<nmae>"-add-do\nExamples:\n  | name  |\n  | apple |',
    right: 'When Item-"<name>"-add-do\nExamples:\n  | name  |\n  | apple |',
  },
  checkExamples: (template, examples) =>
    unknownPlaceholders(template, examples).map((problem) => ({
      ...problem,
      // Outside quotes, a placeholder that stays in the text would be reported again as bad syntax.
      stopsRows: !isQuotedAt(template, problem.start),
    })),
}

function unknownPlaceholders(template: Step, examples: Examples): StepProblem[] {
  const columns = columnsOf(examples)
  if (columns.length === 0) return []
  // Blanking the known ones first keeps a column such as "a > b" from being cut in two.
  const text = columns.reduce(
    (rest, column) => rest.replaceAll(`<${column}>`, ' '.repeat(column.length + 2)),
    template.text,
  )
  return [...text.matchAll(/<([^<>]+)>/g)].flatMap(({ 0: whole, 1: name = '', index: start }) => {
    // A one-letter name is a slip away from every other, and "<b>" is more likely markup.
    const near = nearest(name.trim(), columns, name.length < 2 ? 0 : undefined)
    const isPlaceholder = name === name.trim() && !isQuotedAt(template, start)
    if (near === undefined && !isPlaceholder) return []
    const known = listOf(
      columns.map((column) => excerpt(`<${column}>`)),
      'or',
    )
    return at(
      { start, end: start + whole.length },
      `The Examples have no column ${excerpt(name)}.`,
      near === undefined
        ? `Add the column, or use ${known}.`
        : `Did you mean ${excerpt(`<${near}>`)}?`,
    )
  })
}
