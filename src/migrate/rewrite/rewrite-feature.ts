// The edits of a feature file: steps' texts, their keywords, and quotes in Examples cells.
import type * as Gherkin from '@cucumber/messages'
import { dialectOf } from '../../parser/gherkin/dialects.js'
import { placeOfCell, placeOfStep } from '../../parser/gherkin/feature.js'
import type { LineEdit, Source } from '../../parser/source.js'
import type { Move } from '../plan.js'
import type { SuiteFeature } from '../survey/suite-steps.js'
import { correctRoles, keywordFor } from './keywords.js'

export function rewriteFeature(
  feature: SuiteFeature,
  moves: readonly Move[],
): { text: string; keywords: number } {
  const { source, language } = feature.file
  const byNode = new Map(moves.map((move) => [move.step.node, move]))
  const roles = correctRoles(feature, (node) => byNode.get(node)?.target.definition)
  const edits = [
    ...moves.map(({ step, text }) => ({ ...placeOfStep(source, step.node), text })),
    ...moves.flatMap(({ values }) =>
      values.flatMap(({ escapedCells }) => escapedCells.map((cell) => escapeCell(source, cell))),
    ),
    ...[...roles].map(([node, role]) =>
      replaceKeyword(source, node, keywordFor(role, dialectOf(language)) ?? node.keyword),
    ),
  ]
  return { text: source.edit(edits), keywords: roles.size }
}

/** Where spaces have lined the step's text up with others, it stays in its column. */
function replaceKeyword(source: Source, step: Gherkin.Step, keyword: string): LineEdit {
  const { line, column: endColumn } = placeOfStep(source, step)
  const column =
    source.line(line).lastIndexOf(step.keyword, endColumn - 1 - step.keyword.length) + 1
  const width = endColumn - column
  return {
    line,
    column,
    endColumn,
    text: width > step.keyword.length ? keyword.padEnd(width) : keyword,
  }
}

/** The backslashes take their room from the spaces after the cell, as far as those go. */
function escapeCell(source: Source, cell: Gherkin.TableCell): LineEdit {
  const { line, column, endColumn } = placeOfCell(source, cell)
  const old = source.line(line).slice(column - 1, endColumn - 1)
  const text = old.replaceAll('"', '\\"')
  const afterCell = source.line(line).slice(endColumn - 1)
  // One space stays before the next `|`.
  const spare = Math.max(0, afterCell.search(/[^ ]/) - 1)
  return { line, column, endColumn: endColumn + Math.min(spare, text.length - old.length), text }
}
