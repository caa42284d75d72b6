import { CompletionItemKind, InsertTextFormat, type CompletionItem } from 'vscode-languageserver'
import { allowsRole, type Role } from '../../parser/step/head.js'
import { parseHeader } from '../../parser/step/header.js'
import { parseTemplate } from '../../parser/step/parse-step.js'
import type { Family } from '../../steps/binding/family.js'
import { resolve } from '../../steps/binding/resolve.js'
import type { SuiteDefinitions } from '../../steps/binding/suite-definitions.js'
import { printPlace, type SumerishDefinition } from '../../steps/discovery/source-definition.js'
import { compilePattern, printPattern, typeNameOf } from '../../steps/patterns/pattern.js'
import { BUILT_IN_TYPES } from '../../steps/patterns/signature.js'
import { rangeIn, type OpenStep } from './document.js'

interface Offer {
  readonly header: string
  readonly pattern: string
  /** Only a step that waits can follow a window. */
  readonly waits: boolean
  readonly definition: SumerishDefinition
}

const offersBySuite = new WeakMap<SuiteDefinitions, Map<Role | undefined, Offer[]>>()

/** The defined steps that the role allows, with the forms that are derived from them. */
export function stepsAt(
  open: OpenStep,
  offset: number,
  definitions: SuiteDefinitions,
  snippets: boolean,
): CompletionItem[] {
  const byRole = offersBySuite.get(definitions) ?? new Map<Role | undefined, Offer[]>()
  const offers =
    byRole.get(open.role) ?? definitions.families().flatMap((family) => offersOf(family, open.role))
  offersBySuite.set(definitions, byRole.set(open.role, offers))

  // A header that is typed already stays.
  const typed = parseHeader(open.text)
  const start = typed
    ? Math.min(offset, open.text.length - open.text.slice(typed.end).trimStart().length)
    : 0
  if (typed ? offset < typed.end : open.text.startsWith('[')) return []
  const range = rangeIn(open, {
    start: typed && start === typed.end ? offset : start,
    end: Math.max(offset, open.text.length),
  })
  const fitting = offers.filter(
    ({ header }) =>
      !typed ||
      header === '' ||
      parseHeader(header)?.scope?.toLowerCase() === typed.scope?.toLowerCase(),
  )
  return fitting
    .filter(({ waits }) => waits || typed?.window === undefined)
    .map(({ header, pattern, definition }) => {
      const label = (typed ? '' : header) + pattern
      return {
        label,
        kind: CompletionItemKind.Snippet,
        detail: `${definition.definer} at ${printPlace(definition.place)}`,
        filterText: pattern,
        insertTextFormat: snippets ? InsertTextFormat.Snippet : InsertTextFormat.PlainText,
        textEdit: { range, newText: fill(label, snippets) },
      }
    })
}

function offersOf(family: Family<SumerishDefinition>, role: Role | undefined): Offer[] {
  const offers = new Map<string, Offer>()
  for (const { side, pattern: defined, parameterNames = [] } of family.members) {
    const { form } = defined
    const derived = [form.tense, 'will'].flatMap((tense) =>
      [form.negated, true].map((negated) => ({ negated, tense })),
    )
    const scope = parseHeader(defined.text)?.scope
    const header = scope === undefined ? '' : `[${scope}]: `
    const given = /table/i.test(parameterNames[defined.parameters.length] ?? '')
      ? (['table'] as const)
      : []
    for (const variant of side === 'check' ? derived : [form]) {
      const pattern = printPattern(family.shape, variant)
      const text = header + pattern
      const { head, form: wanted } = compilePattern(text)
      // The resolver decides, so nothing is offered that would not run.
      const plan = allowsRole(head, role)
        ? resolve(family, {
            text,
            role,
            arguments: given,
            step: parseTemplate(text, '{}'),
            head,
            form: wanted,
          })
        : undefined
      const definition = plan?.doer ?? plan?.check
      if (definition)
        offers.set(text, {
          header,
          pattern,
          definition,
          waits: head.chain.suffixes.includes('will'),
        })
    }
  }
  return [...offers.values()]
}

/** Each parameter becomes a sample value, which in a snippet is a place to type. */
function fill(pattern: string, snippets: boolean): string {
  const literal = (text: string): string => (snippets ? text.replace(/[$}\\]/g, '\\$&') : text)
  const parameters = parseTemplate(pattern, '{}')
    .chains.flatMap(({ segments }) => segments)
    .filter(({ type }) => type === 'parameter')
  let text = ''
  let copied = 0
  for (const [index, parameter] of parameters.entries()) {
    const name = typeNameOf(parameter)
    const sample =
      name === 'string' ? 'text' : name !== 'word' && BUILT_IN_TYPES.has(name) ? '1' : name
    const quote = name === 'string' ? '"' : ''
    text +=
      literal(pattern.slice(copied, parameter.start)) +
      quote +
      (snippets ? `\${${index + 1}:${literal(sample)}}` : sample) +
      quote
    copied = parameter.end
  }
  return text + literal(pattern.slice(copied))
}
