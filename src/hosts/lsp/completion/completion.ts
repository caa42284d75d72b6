import type { CompletionItem, Position } from 'vscode-languageserver'
import { headOf } from '../../../parser/step/head.js'
import { definitionsOfStep } from '../references.js'
import { offsetInStep, parse, stepAt, type OpenStep } from '../state/document.js'
import type { OpenText } from '../state/open-files.js'
import { keywordCompletions } from './complete-keyword.js'
import { stepCompletions } from './complete-step.js'
import { suffixCompletions } from './complete-suffix.js'
import { windowCompletions } from './complete-window.js'

/**
 * What to offer at the cursor. On a step: windows, suffixes and defined steps. On another line of a
 * feature: Gherkin's keywords.
 */
export function completionsAt(
  file: OpenText,
  position: Position,
  snippets: boolean,
): CompletionItem[] {
  const { parsed, document, project } = file
  const open = stepAt(document, position)
  if (!open) return parsed.kind === 'gherkin' ? keywordCompletions(parsed, position) : []
  const offset = offsetInStep(open, position)
  const isBeforeText = offset < 0
  if (isBeforeText) return []
  // With a list open, Enter would accept an item and make no new line.
  if (offset === open.text.length && isFinished(open, file)) return []
  const suffixes = suffixCompletions(open, offset)
  // A sentence of free Sumerish runs no definition.
  const suite = open.free ? undefined : project.definitions
  // After a hyphen or a quote, only the steps that go on from what is typed are of use.
  const onlyContinuations = suffixes !== undefined || /["']/.test(open.text.slice(0, offset))
  const steps = suite ? stepCompletions(open, offset, { suite, snippets, onlyContinuations }) : []
  return [...windowCompletions(open, offset), ...(suffixes ?? []), ...steps]
}

/**
 * Whether a step needs no more typing: it has a head and ends in a suffix, or it has a definition.
 */
function isFinished(open: OpenStep, { project: { definitions } }: OpenText): boolean {
  const step = parse(open)
  const lastSegment = step.chains.at(-1)?.segments.at(-1)
  if (headOf(step) !== undefined && lastSegment?.type === 'suffix') return true
  return definitions !== undefined && definitionsOfStep(open, definitions).length > 0
}
