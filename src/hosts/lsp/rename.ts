// Rename, in the protocol's terms. `steps/editing/rename/` works out the edits.
import type { Position, Range } from 'vscode-languageserver'
import type { SumerishDefinition } from '../../steps/definitions/source-definition.js'
import { renamePattern } from '../../steps/editing/rename/rename-pattern.js'
import { familyKey } from '../../steps/patterns/pattern.js'
import { UserError } from '../../workspace/user-error.js'
import { definitionsAt } from './references.js'
import { featuresOf } from './state/all-features.js'
import { positionsIn, type FileEdits } from './state/buffers.js'
import { offsetInStep, rangeIn, stepAt, toRange, toTextEdit } from './state/document.js'
import type { OpenFile } from './state/open-files.js'

/**
 * Prepares a rename: the range that the editor marks, and the text that it offers to change. That
 * text is the pattern, even where the cursor is on a step.
 */
export function renameTargetAt(
  file: OpenFile,
  position: Position,
): { range: Range; placeholder: string } | null {
  const definition = definitionToRename(file, position)
  if (!definition) return null
  const placeholder = definition.pattern.text
  const step = file.kind === 'text' ? stepAt(file.document, position) : undefined
  if (!step) return { range: toRange(definition.place), placeholder }
  // The editor wants the cursor inside the range, so on the keyword the range starts at the cursor.
  const start = Math.min(0, offsetInStep(step, position))
  return { range: rangeIn(step, { start, end: step.text.length }), placeholder }
}

/**
 * The edits that give the pattern at the cursor a new `name`, in its definitions and in every step
 * that runs them. Throws if the name is refused.
 */
export function renameAt(file: OpenFile, position: Position, name: string): FileEdits[] | null {
  const { project } = file
  const definition = definitionToRename(file, position)
  if (!definition || !project.definitions) return null
  const features = featuresOf(project).map((feature) => ({
    ...feature,
    path: project.nameOf(feature.path),
  }))
  const result = renamePattern(project.definitions, features, definition, name)
  const isRefusal = typeof result === 'string'
  if (isRefusal) throw new UserError(result)
  const inFeatures = result.features.map(({ path, edits }) => ({
    uri: project.uriOf(path),
    edits: edits.map(toTextEdit),
  }))
  const inCode = result.code.map(({ path, text, edits }) => {
    const positionAt = positionsIn(text)
    return {
      uri: project.uriOf(path),
      edits: edits.map(({ start, end, text: newText }) => ({
        range: { start: positionAt(start), end: positionAt(end) },
        newText,
      })),
    }
  })
  return [...inCode, ...inFeatures]
}

/**
 * The Sumerish definition at the cursor. Without such a definition it throws in a feature, but
 * gives undefined in code, so that the editor's own rename takes over.
 */
function definitionToRename(file: OpenFile, position: Position): SumerishDefinition | undefined {
  const definitions = definitionsAt(file, position)
  const sumerish = definitions.filter((definition) => 'pattern' in definition)
  if (file.kind === 'code') return sumerish[0]
  // A family is renamed as a whole, so any of its members will do.
  const families = new Set(sumerish.map(({ pattern }) => familyKey(pattern.shape)))
  if (families.size === 1) return sumerish[0]
  if (families.size > 1)
    throw new UserError(
      'Several patterns match here. Start from the definition of the one to rename.',
    )
  throw new UserError(
    definitions.length > 0
      ? "Only a Sumerish pattern can be renamed. Move this step with 'sumerish migrate'."
      : "No definition is known to run here. Put the cursor on the line of a step that has one, and see that 'steps' is set in sumerish.config.json.",
  )
}
