// Rename, in the protocol's terms. `steps/editing/rename/` works out the edits.
import type { Position, Range } from 'vscode-languageserver'
import type { SumerishDefinition } from '../../steps/definitions/source-definition.js'
import { renamePattern } from '../../steps/editing/rename/rename-pattern.js'
import { familyKey } from '../../steps/patterns/pattern.js'
import { UserError } from '../../workspace/user-error.js'
import { definitionsAt } from './references.js'
import { featuresOf } from './state/all-features.js'
import { positionsIn, type FileEdits } from './state/buffers.js'
import { rangeIn, stepAt, toRange, toTextEdit } from './state/document.js'
import type { OpenFile } from './state/open-files.js'

/** What the editor offers to change: the pattern, also where the cursor is on a step. */
export function renameTargetAt(
  file: OpenFile,
  position: Position,
): { range: Range; placeholder: string } | null {
  const definition = patternAt(file, position)
  if (!definition) return null
  const step = file.kind === 'text' ? stepAt(file.document, position) : undefined
  // The editor wants the cursor inside the range, and it may be on the keyword.
  const range = step
    ? rangeIn(step, {
        start: Math.min(0, position.character - step.column + 1),
        end: step.text.length,
      })
    : toRange(definition.place)
  return { range, placeholder: definition.pattern.text }
}

export function renameAt(file: OpenFile, position: Position, name: string): FileEdits[] | null {
  const { project } = file
  const definition = patternAt(file, position)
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
 * The Sumerish definition to rename. In a feature, it throws where there is none. In code it gives
 * nothing then, so that the editor's own rename takes over.
 */
function patternAt(file: OpenFile, position: Position): SumerishDefinition | undefined {
  const found = definitionsAt(file, position)
  const ours = found.filter((definition) => 'pattern' in definition)
  if (file.kind === 'code') return ours[0]
  if (new Set(ours.map(({ pattern }) => familyKey(pattern.shape))).size > 1)
    throw new UserError(
      'Several patterns match here. Start from the definition of the one to rename.',
    )
  if (ours.length > 0) return ours[0]
  throw new UserError(
    found.length > 0
      ? "Only a Sumerish pattern can be renamed. Move this step with 'sumerish migrate'."
      : "No definition is known to run here. Put the cursor on the line of a step that has one, and see that 'steps' is set in sumerish.config.json.",
  )
}
