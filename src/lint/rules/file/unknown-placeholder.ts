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
  checkFeature({ source, blocks }) {
    const steps = blocks.flatMap((block) => block.steps)
    const outlineSteps = steps.filter(({ examples }) => examples.length > 0)
    return outlineSteps.flatMap((step) => slipsInArguments(step, source))
  },
  checkExamples(template, examples) {
    const isQuoted = (offset: number): boolean => isQuotedAt(template, offset)
    const problems = unknownPlaceholders(template.text, examples, isQuoted)
    // Outside quotes, a placeholder that stays in the text would be reported again as bad syntax.
    return problems.map((problem) => ({ ...problem, stopsRows: !isQuoted(problem.start) }))
  },
}

/** The misspelled placeholders in a step's doc string and data table, which Cucumber fills in too. */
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
    const mayBeText = (): boolean => true
    const problems = examples.flatMap((table) =>
      unknownPlaceholders(source.line(line), table, mayBeText),
    )
    // Several tables can lack the same column, which is reported only once.
    const byStart = new Map(problems.map((problem) => [problem.start, problem]))
    return [...byStart.values()].map(({ start, end, message, remedy }) => ({
      line,
      column: start + 1,
      endColumn: end + 1,
      message,
      remedy,
    }))
  })
}

/**
 * A problem for each `<name>` that is no column of the Examples. At an offset where it `mayBeText`,
 * such as HTML in quotes, only a near spelling of a column counts.
 */
function unknownPlaceholders(
  template: string,
  examples: Examples,
  mayBeText: (offset: number) => boolean,
): StepProblem[] {
  const columns = columnsOf(examples)
  if (columns.length === 0) return []
  // Blanking the known placeholders first keeps a column such as "a > b" from being cut in two.
  let text = template
  for (const column of columns) {
    const placeholder = `<${column}>`
    text = text.replaceAll(placeholder, ' '.repeat(placeholder.length))
  }
  return [...text.matchAll(/<([^<>]+)>/g)].flatMap((match) => {
    const [placeholder, name = ''] = match
    const range = { start: match.index, end: match.index + placeholder.length }
    // `</name>` and `<name/>` are markup, though they are one slip from the column `name`.
    if (name.startsWith('/') || name.endsWith('/')) return []
    // A one-letter name is a slip away from every other, and "<b>" is more likely markup.
    const allowedSlips = name.length < 2 ? 0 : undefined
    const nearColumn = nearest(name.trim(), columns, allowedSlips)
    const message = `The Examples have no column ${excerpt(name)}.`
    if (nearColumn !== undefined)
      return at(range, message, `Did you mean ${printPlaceholder(nearColumn)}?`)
    // Spaces just inside the brackets make it a comparison, as in `1 < 2 and 3 > 2`.
    if (name !== name.trim() || mayBeText(range.start)) return []
    const known = listOf(columns.map(printPlaceholder), 'or')
    return at(range, message, `Add the column, or use ${known}.`)
  })
}

function printPlaceholder(column: string): string {
  return excerpt(`<${column}>`)
}
