// A definition as a step to fill in: its words, with a blank for each value.
import {
  CucumberExpression,
  NodeType,
  ParameterType,
  ParameterTypeRegistry,
  type Node,
} from '@cucumber/cucumber-expressions'
import { parseRegExpLiteral, type AST } from '@eslint-community/regexpp'
import { parseTemplate } from '../../../parser/step/parse-step.js'
import { typeNamesIn } from '../../../steps/patterns/cucumber-expression.js'
import { typeNameOf } from '../../../steps/patterns/pattern.js'
import { BUILT_IN_TYPES } from '../../../steps/patterns/signature.js'

export interface Blank {
  /** What it holds at first. With several, it is a choice among them. */
  readonly samples: readonly string[]
  readonly isQuoted?: boolean
}

export type Template = readonly (string | Blank)[]

/** Splits a Sumerish pattern at its parameters: `Item-{int}-is` gives `Item-`, a blank, and `-is`. */
export function templateOfPattern(pattern: string): Template {
  const parameters = parseTemplate(pattern, '{}')
    .chains.flatMap(({ segments }) => segments)
    .filter(({ type }) => type === 'parameter')
  return [
    ...parameters.flatMap((parameter, at) => [
      pattern.slice(parameters[at - 1]?.end ?? 0, parameter.start),
      blankFor(typeNameOf(parameter)),
    ]),
    pattern.slice(parameters.at(-1)?.end ?? 0),
  ]
}

/** Of a Cucumber Expression or a regular expression that Cucumber accepts. What is optional is left out. */
export function templateOfEnglish(source: string | RegExp): Template {
  if (typeof source !== 'string')
    return templateOfAlternatives(parseRegExpLiteral(source).pattern.alternatives)
  const registry = new ParameterTypeRegistry()
  // Only the expression's tree is wanted, so a stand-in will do for each of the project's own types.
  for (const name of typeNamesIn(source)) {
    if (!registry.lookupByTypeName(name))
      registry.defineParameterType(new ParameterType(name, '.+', null, undefined, false))
  }
  return templateOfExpression(new CucumberExpression(source, registry).ast)
}

function blankFor(typeName: string): Blank {
  if (typeName === 'string') return { samples: ['text'], isQuoted: true }
  const isNumber = typeName !== 'word' && BUILT_IN_TYPES.has(typeName)
  return { samples: [isNumber ? '1' : typeName || 'text'] }
}

function templateOfExpression(node: Node): Template {
  const { type, nodes = [] } = node
  if (type === NodeType.text) return [node.text()]
  if (type === NodeType.optional) return []
  if (type === NodeType.parameter) return [blankFor(node.text())]
  if (type !== NodeType.alternation) return nodes.flatMap(templateOfExpression)
  return [{ samples: nodes.map((alternative) => printTemplate(templateOfExpression(alternative))) }]
}

/** Alternatives of plain text become a choice. Of any others, only the first is offered. */
function templateOfAlternatives(alternatives: readonly AST.Alternative[]): Template {
  const all = alternatives.map(({ elements }) => elements.flatMap(templateOfElement))
  const isChoice = all.length > 1 && all.flat().every((part) => typeof part === 'string')
  if (isChoice) return [{ samples: all.map(printTemplate) }]
  return all[0] ?? []
}

function templateOfElement(element: AST.Element): Template {
  switch (element.type) {
    case 'Character':
      return [String.fromCodePoint(element.value)]
    case 'Assertion':
      return []
    case 'Group':
    case 'CapturingGroup':
      return templateOfAlternatives(element.alternatives)
    case 'Quantifier':
      return templateOfQuantifier(element)
    default:
      return templateOfWildcard(element)
  }
}

/** What may be absent is left out, unless it is a value or a value's quote. */
function templateOfQuantifier({ element, min, max, raw }: AST.Quantifier): Template {
  const inner = templateOfElement(element)
  const repeatsWildcard = max > 1 && /^Character(?:Class|Set)$/.test(element.type)
  // `[^"]*` stands for a value, though it could match nothing. `\s*` doesn't.
  const isValue = repeatsWildcard && inner[0] !== ' '
  return min > 0 || isValue || raw === '"?' ? inner : []
}

/** For what matches more than one text, such as `\d`, `.` or `[a-z]`. */
function templateOfWildcard(element: AST.Element): Template {
  if (element.raw === '\\s') return [' ']
  const isDigit = /^\[?-?(?:\\d|0-9|1-9)/.test(element.raw)
  if (isDigit) return [{ samples: ['1'] }]
  // As in `[Tt]he` and `["']`.
  const isOneOfListed =
    element.type === 'CharacterClass' && !element.negate && element.parent.type !== 'Quantifier'
  if (isOneOfListed) {
    const [first] = element.elements
    if (first?.type === 'Character') return [String.fromCodePoint(first.value)]
  }
  return [{ samples: ['text'] }]
}

/** The template as text, with the first sample in each blank. */
export function printTemplate(template: Template): string {
  return template
    .map((part) => (typeof part === 'string' ? part : inQuotes(part, part.samples[0] ?? '')))
    .join('')
}

/** Each blank becomes a place to type, or a list to choose from. */
export function toSnippet(template: Template): string {
  let count = 0
  const literal = (text: string): string => text.replace(/[$}\\]/g, '\\$&')
  const parts = template.map((part) => {
    if (typeof part === 'string') return literal(part)
    const { samples } = part
    const choices = samples.map((sample) => sample.replace(/[,|\\]/g, '\\$&')).join()
    const isChoice = samples.length > 1 && !samples.includes('')
    const content = isChoice ? `|${choices}|` : `:${literal(samples[0] ?? '')}`
    count += 1
    // As in `${1:text}` and `${2|red,green|}`.
    return inQuotes(part, `\${${count}${content}}`)
  })
  return parts.join('')
}

function inQuotes({ isQuoted }: Blank, text: string): string {
  return isQuoted ? `"${text}"` : text
}

/** The template with what is typed in place of its start. Nothing, where it doesn't start so. */
export function continued(template: Template, typed: string): Template | undefined {
  let at = 0
  for (const [index, part] of template.entries()) {
    const rest = typed.slice(at)
    if (rest === '') return [typed, ...template.slice(index)]
    if (typeof part !== 'string') {
      const value = valueAtStart(rest, part, template[index + 1])
      if (value === undefined) return undefined
      at += value.length
      continue
    }
    const typingEndsInPart = part.toLowerCase().startsWith(rest.toLowerCase())
    if (typingEndsInPart) return [typed.slice(0, at), ...template.slice(index)]
    if (!rest.toLowerCase().startsWith(part.toLowerCase())) return undefined
    at += part.length
  }
  return at === typed.length ? [typed] : undefined
}

/** The start of `text` that fills the blank, if any does. `next` is the template's part after the blank. */
function valueAtStart(
  text: string,
  blank: Blank,
  next: Template[number] | undefined,
): string | undefined {
  if (blank.samples.length > 1) return blank.samples.find((sample) => text.startsWith(sample))
  if (blank.isQuoted) return /^(?:"[^"]*"|'[^']*'|<[^>]+>)/.exec(text)?.[0]
  // In a regular expression the quotes stand outside the blank.
  if (typeof next === 'string' && next.startsWith('"')) return /^[^"]*(?=")/.exec(text)?.[0]
  const isNumber = blank.samples[0] === '1'
  if (isNumber) return /^(?:<[^>]+>|-?\d+(?:\.\d+)?)/.exec(text)?.[0]
  return /^[^\s-]+/.exec(text)?.[0]
}
