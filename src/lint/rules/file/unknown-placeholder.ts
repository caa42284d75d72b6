import type { Examples } from '@cucumber/messages'
import { at, type StepProblem } from '../../../grammar/rule.js'
import type { FeatureStep } from '../../../parser/gherkin/feature.js'
import { columnsOf, isQuotedAt } from '../../../parser/gherkin/outline.js'
import type { Source } from '../../../parser/source.js'
import { nearest } from '../../../text/did-you-mean.js'
import { excerpt } from '../../../text/excerpt.js'
import { listOf } from '../../../text/lists.js'
import type { FileProblem, FileRule } from '../../rule.js'

export const unknownPlaceholder: FileRule<'unknown-placeholder'> = {
  name: 'unknown-placeholder',
  severity: 'error',
  summary: 'A `<name>` for which the Examples have no column.',
  details:
    'In quotes, a doc string or a data table, where it may be text such as `"<b>"`, only a near spelling of a column is reported.',
  example: {
    wrong: 'When Item-"<nmae>"-add-do\nExamples:\n  | name  |\n  | apple |',
    right: 'When Item-"<name>"-add-do\nExamples:\n  | name  |\n  | apple |',
  },
  checkFeature: ({ source, blocks }) =>
    blocks.flatMap(({ steps }) =>
      steps[0]?.examples.length ? steps.flatMap((step) => slipsInArguments(step, source)) : [],
    ),
  checkExamples: (template, examples) =>
    unknownPlaceholders(template.text, examples, (offset) => isQuotedAt(template, offset)).map(
      (problem) => ({
        ...problem,
        // Outside quotes, a placeholder that stays in the text would be reported again as bad syntax.
        stopsRows: !isQuotedAt(template, problem.start),
      }),
    ),
}

/** Cucumber fills in a step's doc string and data table too. */
function slipsInArguments(
  { node: { docString, dataTable }, examples }: FeatureStep,
  source: Source,
): FileProblem[] {
  const lines = dataTable?.rows.map(({ location }) => location.line) ?? []
  if (docString) {
    // The opening marker's line counts too, since a placeholder can stand for the media type.
    const firstLine = docString.location.line
    const lastLine = firstLine + docString.content.split('\n').length
    for (let line = firstLine; line <= lastLine; line++) lines.push(line)
  }
  return lines.flatMap((line) => {
    const found = examples.flatMap((table) =>
      unknownPlaceholders(source.line(line), table, () => true),
    )
    // Several tables can lack the same column.
    const byStart = new Map(found.map((problem) => [problem.start, problem]))
    return [...byStart.values()].map(({ start, end, message, remedy }) => ({
      line,
      column: start + 1,
      endColumn: end + 1,
      message,
      remedy,
    }))
  })
}

/** Each `<name>` that is no column. Where it `mayBeText`, only a near spelling of a column counts. */
function unknownPlaceholders(
  template: string,
  examples: Examples,
  mayBeText: (offset: number) => boolean,
): StepProblem[] {
  const columns = columnsOf(examples)
  if (columns.length === 0) return []
  // Blanking the known ones first keeps a column such as "a > b" from being cut in two.
  const text = columns.reduce(
    (rest, column) => rest.replaceAll(`<${column}>`, ' '.repeat(column.length + 2)),
    template,
  )
  return [...text.matchAll(/<([^<>]+)>/g)].flatMap(({ 0: whole, 1: name = '', index: start }) => {
    // `</name>` closes an element beside the column `name`.
    if (name.startsWith('/') || name.endsWith('/')) return []
    // A one-letter name is a slip away from every other, and "<b>" is more likely markup.
    const near = nearest(name.trim(), columns, name.length < 2 ? 0 : undefined)
    const isPlaceholder = name === name.trim() && !mayBeText(start)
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
