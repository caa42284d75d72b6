import { CompletionItemKind, InsertTextFormat, type CompletionItem } from 'vscode-languageserver'
import { parseHeader } from '../../../parser/step/header.js'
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
  const start = header
    ? Math.min(offset, open.text.length - open.text.slice(header.end).trimStart().length)
    : 0
  if (header ? offset < header.end : open.text.startsWith('[')) return []
  const range = rangeIn(open, {
    start: header && start === header.end ? offset : start,
    end: Math.max(offset, open.text.length),
  })
  // The step's text has lost a space at its end.
  const typed = open.text.padEnd(offset).slice(range.start.character - open.column + 1, offset)
  const fits = (offer: DefinedStep): boolean =>
    !header ||
    ('pattern' in offer.definition &&
      (offer.waits || header.window === undefined) &&
      !(offer.acts && header.windowWord === 'for') &&
      (offer.header === '' ||
        parseHeader(offer.header)?.scope?.toLowerCase() === header.scope?.toLowerCase()))

  const offers = definedStepsFor(suite, open.role).filter(fits)
  // Under a typed header, a scope's own definition takes the place of the general one.
  const scoped = new Set(
    header ? offers.filter((offer) => offer.header).map(({ label }) => label) : [],
  )
  return offers
    .filter((offer) => offer.header !== '' || !scoped.has(offer.label))
    .flatMap((offer) => {
      const template = continued(offer.template, typed) ?? (!onlyContinuations && offer.template)
      if (!template) return []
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
