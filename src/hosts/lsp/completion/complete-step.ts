import { CompletionItemKind, InsertTextFormat, type CompletionItem } from 'vscode-languageserver'
import { parseHeader } from '../../../parser/step/header.js'
import type { Header } from '../../../parser/step/syntax.js'
import type { SuiteDefinitions } from '../../../steps/binding/suite-definitions.js'
import { printPlace } from '../../../steps/definitions/source-definition.js'
import { rangeIn, type OpenStep } from '../state/document.js'
import { definedStepsFor, type DefinedStep } from './defined-steps.js'
import { continued, printTemplate, toSnippet } from './step-template.js'

export interface StepCompletion {
  readonly suite: SuiteDefinitions
  readonly snippets: boolean
  /** Only the steps that start with what is typed. Otherwise all, for the editor to search. */
  readonly onlyContinuations: boolean
}

/** The defined steps that the role allows. The header and the values that are typed already stay. */
export function stepsAt(
  open: OpenStep,
  offset: number,
  { suite, snippets, onlyContinuations }: StepCompletion,
): CompletionItem[] {
  const header = parseHeader(open.text)
  const start = startOfCompletion(open.text, offset, header)
  if (start === undefined) return []
  const range = rangeIn(open, { start, end: Math.max(offset, open.text.length) })
  // The step's text is trimmed, so any spaces between its end and the cursor are put back.
  const typed = open.text.padEnd(offset).slice(range.start.character - open.column + 1, offset)

  const all = definedStepsFor(suite, open.role)
  const offers = header ? offersUnder(header, all) : all
  return offers.flatMap((offer) => {
    const continuation = continued(offer.template, typed)
    if (!continuation && onlyContinuations) return []
    const template = continuation ?? offer.template
    const { label, definition } = offer
    const prefix = header ? '' : offer.header
    // An editor can tell that accepting plain text would change nothing, and then lets Enter through.
    const isSnippet = snippets && template.some((part) => typeof part !== 'string')
    const definer = 'definer' in definition ? definition.definer : definition.madeWith
    return {
      label: prefix + label,
      kind: CompletionItemKind.Snippet,
      detail: `${definer ?? 'Defined'} at ${printPlace(definition.place)}`,
      filterText: printTemplate(template),
      // English steps that were defined with another keyword come last.
      sortText: `${'pattern' in definition || definer === open.role ? 'a' : 'b'} ${label}`,
      insertTextFormat: isSnippet ? InsertTextFormat.Snippet : InsertTextFormat.PlainText,
      textEdit: {
        range,
        newText: (isSnippet ? toSnippet : printTemplate)([prefix, ...template]),
      },
    }
  })
}

/** Where the text that a completion replaces starts. Nothing, where the cursor is in a header. */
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

/** Under a typed header, a scope's own definition takes the place of the general one. */
function offersUnder(header: Header, all: readonly DefinedStep[]): DefinedStep[] {
  const fitting = all.filter((offer) => fitsHeader(offer, header))
  const scoped = new Set(fitting.filter((offer) => offer.header !== '').map(({ label }) => label))
  return fitting.filter((offer) => offer.header !== '' || !scoped.has(offer.label))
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
