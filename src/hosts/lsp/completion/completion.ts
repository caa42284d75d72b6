import type { CompletionItem, Position } from 'vscode-languageserver'
import { headOf } from '../../../parser/step/head.js'
import { definitionsOfStep } from '../references.js'
import { parse, stepAt, type OpenStep } from '../state/document.js'
import type { OpenText } from '../state/open-files.js'
import { keywordsAt } from './complete-keyword.js'
import { stepsAt } from './complete-step.js'
import { suffixesAt } from './complete-suffix.js'
import { windowsAt } from './complete-window.js'

/** On a step: windows, suffixes and defined steps. On another line of a feature: Gherkin's keywords. */
export function completionsAt(
  file: OpenText,
  position: Position,
  snippets: boolean,
): CompletionItem[] {
  const { parsed, document, project } = file
  const open = stepAt(document, position)
  if (!open) return parsed.kind === 'gherkin' ? keywordsAt(parsed, position) : []
  const offset = position.character - open.column + 1
  const isBeforeText = offset < 0
  if (isBeforeText) return []
  // With a list open, Enter would accept an item and make no new line.
  if (offset === open.text.length && isFinished(open, file)) return []
  const suffixes = suffixesAt(open, offset)
  const suite = open.free ? undefined : project.definitions
  // After a hyphen or a quote, only the steps that go on from what is typed are of use.
  const onlyContinuations = suffixes !== undefined || /["']/.test(open.text.slice(0, offset))
  const steps = suite ? stepsAt(open, offset, { suite, snippets, onlyContinuations }) : []
  return [...windowsAt(open, offset), ...(suffixes ?? []), ...steps]
}

/** Whether the step has a head and ends in a suffix, or has a definition. */
function isFinished(open: OpenStep, { project: { definitions } }: OpenText): boolean {
  const step = parse(open)
  return (
    (headOf(step) !== undefined && step.chains.at(-1)?.segments.at(-1)?.type === 'suffix') ||
    (definitions !== undefined && definitionsOfStep(open, definitions).length > 0)
  )
}
