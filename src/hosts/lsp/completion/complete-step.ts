import { CompletionItemKind, InsertTextFormat, type CompletionItem } from 'vscode-languageserver'
import { parseHeader } from '../../../parser/step/header.js'
import type { Header } from '../../../parser/step/syntax.js'
import type { SuiteDefinitions } from '../../../steps/binding/suite-definitions.js'
import { printPlace } from '../../../steps/definitions/source-definition.js'
import { rangeIn, type OpenStep } from '../state/document.js'
import { definedStepsFor, type DefinedStep } from './defined-steps.js'
import { continueTyped, printTemplate, printSnippet } from './step-template.js'

export interface StepCompletion {
  readonly suite: SuiteDefinitions
  readonly snippets: boolean
  /** Only the steps that start with what is typed. Otherwise all, for the editor to search. */
  readonly onlyContinuations: boolean
}

/**
 * A completion for each defined step that the role allows, with the cursor at `offset` in the
 * step's text. The header and the values that are typed already stay.
 */
export function stepCompletions(
  open: OpenStep,
  offset: number,
  { suite, snippets, onlyContinuations }: StepCompletion,
): CompletionItem[] {
  const header = parseHeader(open.text)
  const start = startOfCompletion(open.text, offset, header)
  if (start === undefined) return []
  const range = rangeIn(open, { start, end: Math.max(offset, open.text.length) })
  // The step's text is trimmed, so any spaces between its end and the cursor are put back.
  const typed = open.text.padEnd(offset).slice(start, offset)

  const all = definedStepsFor(suite, open.role)
  const offers = header ? offersUnder(header, all) : all
  return offers.flatMap((offer) => {
    const continuation = continueTyped(offer.template, typed)
    if (!continuation && onlyContinuations) return []
    const template = continuation ?? offer.template
    const { label, definition } = offer
    const headerToAdd = header ? '' : offer.header
    // An editor can tell that accepting plain text would change nothing, and then lets Enter through.
    const hasBlanks = template.some((part) => typeof part !== 'string')
    const isSnippet = snippets && hasBlanks
    const print = isSnippet ? printSnippet : printTemplate
    const isSumerish = 'pattern' in definition
    const keyword = isSumerish ? definition.definer : definition.madeWith
    // English steps that were defined with another keyword come last.
    const rank = isSumerish || keyword === open.role ? 'a' : 'b'
    return {
      label: headerToAdd + label,
      kind: CompletionItemKind.Snippet,
      detail: `${keyword ?? 'Defined'} at ${printPlace(definition.place)}`,
      filterText: printTemplate(template),
      sortText: `${rank} ${label}`,
      insertTextFormat: isSnippet ? InsertTextFormat.Snippet : InsertTextFormat.PlainText,
      textEdit: { range, newText: print([headerToAdd, ...template]) },
    }
  })
}

/**
 * The offset from which a completion replaces a step's text: after any header and its spaces.
 * Undefined if the cursor is in a header, or the header is still open.
 */
function startOfCompletion(
  text: string,
  offset: number,
  header: Header | undefined,
): number | undefined {
  if (!header) return text.startsWith('[') ? undefined : 0
  if (offset < header.end) return undefined
  const afterSpaces = text.length - text.slice(header.end).trimStart().length
  // Where nothing follows the header, the text lacks any space that has been typed after it.
  if (afterSpaces === header.end) return offset
  return Math.min(offset, afterSpaces)
}

/**
 * The defined steps that can follow a typed header. A scope's own definition takes the place of the
 * general one.
 */
function offersUnder(header: Header, all: readonly DefinedStep[]): DefinedStep[] {
  const hasScope = (offer: DefinedStep): boolean => offer.header !== ''
  const fitting = all.filter((offer) => fitsHeader(offer, header))
  const scopedLabels = new Set(fitting.filter(hasScope).map(({ label }) => label))
  return fitting.filter((offer) => hasScope(offer) || !scopedLabels.has(offer.label))
}

/** Whether a step can follow the typed header: it must suit the window, and have that scope or none. */
function fitsHeader(offer: DefinedStep, { window, windowWord, scope }: Header): boolean {
  const isSumerish = 'pattern' in offer.definition
  if (!isSumerish) return false
  if (window !== undefined && !offer.waits) return false
  if (windowWord === 'for' && offer.acts) return false
  if (offer.header === '') return true
  return parseHeader(offer.header)?.scope?.toLowerCase() === scope?.toLowerCase()
}
