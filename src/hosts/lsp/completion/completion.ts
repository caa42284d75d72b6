import type { CompletionItem, Position } from 'vscode-languageserver'
import { headOf } from '../../../parser/step/head.js'
import { definitionsOfStep } from '../references.js'
import { parse, stepAt, type OpenStep } from '../state/document.js'
import type { OpenText } from '../state/open-files.js'
import { keywordsAt } from './complete-keyword.js'
import { stepsAt } from './complete-step.js'
import { suffixesAt } from './complete-suffix.js'
import { windowsAt } from './complete-window.js'

export function completionsAt(
  file: OpenText,
  position: Position,
  snippets: boolean,
): CompletionItem[] {
  const { parsed, document, project } = file
  const open = stepAt(document, position)
  const offset = position.character - (open?.column ?? 0) + 1
  if (!open || offset < 0)
    return !open && parsed.kind === 'gherkin' ? keywordsAt(parsed, position) : []
  // With a list open, Enter would accept an item and make no new line.
  if (offset === open.text.length && isFinished(open, file)) return []
  const suffixes = suffixesAt(open, offset)
  const suite = open.free ? undefined : project.definitions
  const onlyContinuations = suffixes !== undefined || /["']/.test(open.text.slice(0, offset))
  const steps = suite ? stepsAt(open, offset, { suite, snippets, onlyContinuations }) : []
  return [...windowsAt(open, offset), ...(suffixes ?? []), ...steps]
}

/** It has a definition, or it has a head and ends in a suffix. */
function isFinished(open: OpenStep, { project: { definitions } }: OpenText): boolean {
  const step = parse(open)
  return (
    (headOf(step) !== undefined && step.chains.at(-1)?.segments.at(-1)?.type === 'suffix') ||
    (definitions !== undefined && definitionsOfStep(open, definitions).length > 0)
  )
}
