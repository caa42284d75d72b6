import type { CompletionItem, Position } from 'vscode-languageserver'
import type { SuiteDefinitions } from '../../steps/binding/suite-definitions.js'
import { stepsAt } from './complete-step.js'
import { suffixesAt } from './complete-suffix.js'
import { stepAt, type OpenDocument } from './document.js'

export function completionsAt(
  document: OpenDocument,
  position: Position,
  definitions: SuiteDefinitions | undefined,
  snippets: boolean,
): CompletionItem[] {
  const open = stepAt(document, position)
  const offset = position.character - (open?.column ?? 0) + 1
  if (!open || offset < 0) return []
  const suffixes = suffixesAt(open, offset)
  if (suffixes) return suffixes
  // Once there is a value, no pattern starts with what is typed.
  const hasValue = /["']/.test(open.text.slice(0, offset))
  return definitions && !open.free && !hasValue ? stepsAt(open, offset, definitions, snippets) : []
}
