// The edits of a feature file: steps' texts, their keywords, and quotes in Examples cells.
import type * as Gherkin from '@cucumber/messages'
import { correctKeywords } from '../../parser/gherkin/correct-keywords.js'
import { placeOfCell, placeOfStep } from '../../parser/gherkin/feature.js'
import type { LineEdit, Source } from '../../parser/source.js'
import { allowsRole, type Role } from '../../parser/step/head.js'
import { sidesFor } from '../../steps/binding/resolve.js'
import type { SumerishDefinition } from '../../steps/definitions/source-definition.js'
import type { Move } from '../plan.js'
import type { SuiteFeature } from '../survey/suite-steps.js'

/** A feature file's text with its moves made, and how many of its keywords had to be corrected. */
export function rewriteFeature(
  feature: SuiteFeature,
  moves: readonly Move[],
): { text: string; keywords: number } {
  const { source } = feature.file
  const textEdits = moves.map(({ step, text }) => ({ ...placeOfStep(source, step.node), text }))

  const cells = moves.flatMap(({ values }) => values).flatMap(({ escapedCells }) => escapedCells)
  const cellEdits = cells.map((cell) => escapeCell(source, cell))

  const moveByNode = new Map(moves.map((move) => [move.step.node, move]))
  const keywordEdits = correctKeywords(feature.file, (node, inherited, old) => {
    const definition = moveByNode.get(node)?.target.definition
    return definition && roleFor(definition, inherited, old)
  })

  const text = source.edit([...textEdits, ...cellEdits, ...keywordEdits])
  return { text, keywords: keywordEdits.length }
}

/** The role under which a moved step runs its definition: the role that it has, if that will do. */
function roleFor(
  definition: SumerishDefinition,
  inherited: Role | undefined,
  old: Role | undefined,
): Role | undefined {
  if (fits(definition, inherited)) return inherited
  if (old && fits(definition, old)) return old
  // An action in the midst of a scenario is a When, whatever defines it.
  return fits(definition, 'When') ? 'When' : definition.definer
}

/** Whether a step with this role runs that definition, and nothing else of its family. */
function fits({ side, pattern }: SumerishDefinition, role: Role | undefined): boolean {
  if (!allowsRole(pattern.head, role)) return false
  const runsOnlyCheck = sidesFor({ head: pattern.head, role }) === 'check'
  return side === 'check' ? runsOnlyCheck : !runsOnlyCheck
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
