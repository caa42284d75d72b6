// The edits of a feature file: steps' texts, their keywords, and quotes in Examples cells.
import type * as Gherkin from '@cucumber/messages'
import { dialectOf } from '../../parser/gherkin/dialects.js'
import { placeOfCell, placeOfStep } from '../../parser/gherkin/feature.js'
import type { LineEdit, Source } from '../../parser/source.js'
import type { Move } from '../plan.js'
import type { SuiteFeature } from '../survey/suite-steps.js'
import { correctRoles, keywordFor } from './keywords.js'

/** A feature file's text with its moves made, and how many of its keywords had to be corrected. */
export function rewriteFeature(
  feature: SuiteFeature,
  moves: readonly Move[],
): { text: string; keywords: number } {
  const { source, language } = feature.file
  const textEdits = moves.map(({ step, text }) => ({ ...placeOfStep(source, step.node), text }))

  const cells = moves.flatMap(({ values }) => values).flatMap(({ escapedCells }) => escapedCells)
  const cellEdits = cells.map((cell) => escapeCell(source, cell))

  const moveByNode = new Map(moves.map((move) => [move.step.node, move]))
  const corrections = correctRoles(feature, (node) => moveByNode.get(node)?.target.definition)
  const keywordEdits = [...corrections].map(([node, role]) => {
    const keyword = keywordFor(role, dialectOf(language)) ?? node.keyword
    return replaceKeyword(source, node, keyword)
  })
  const text = source.edit([...textEdits, ...cellEdits, ...keywordEdits])
  return { text, keywords: corrections.size }
}

/**
 * The edit that gives a step another keyword. Text that spaces have lined up with other steps stays
 * in its column.
 */
function replaceKeyword(source: Source, step: Gherkin.Step, keyword: string): LineEdit {
  const { line, column: textColumn } = placeOfStep(source, step)
  // Columns count from 1, and offsets from 0.
  const beforeText = source.line(line).slice(0, textColumn - 1)
  const keywordColumn = beforeText.lastIndexOf(step.keyword) + 1
  const width = textColumn - keywordColumn
  const isLinedUp = width > step.keyword.length
  const text = isLinedUp ? keyword.padEnd(width) : keyword
  return { line, column: keywordColumn, endColumn: textColumn, text }
}

/**
 * The edit that puts a backslash before each `"` in an Examples cell. To keep the table lined up,
 * the backslashes take their room from the spaces after the cell, as far as those go.
 */
function escapeCell(source: Source, cell: Gherkin.TableCell): LineEdit {
  const { line, column, endColumn } = placeOfCell(source, cell)
  const old = source.line(line).slice(column - 1, endColumn - 1)
  const text = old.replaceAll('"', '\\"')
  const afterCell = source.line(line).slice(endColumn - 1)
  // One space stays before the next `|`.
  const spareSpaces = Math.max(0, afterCell.search(/[^ ]/) - 1)
  const spacesTaken = Math.min(spareSpaces, text.length - old.length)
  return { line, column, endColumn: endColumn + spacesTaken, text }
}
