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
  const template: (string | Blank)[] = []
  let textStart = 0
  for (const parameter of parameters) {
    template.push(pattern.slice(textStart, parameter.start), blankFor(typeNameOf(parameter)))
    textStart = parameter.end
  }
  return [...template, pattern.slice(textStart)]
}

/**
 * The template of a native definition's Cucumber Expression or regular expression. What is optional
 * is left out: `I eat {int} fig(s)` prints as `I eat 1 fig`.
 */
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

/**
 * The blank for a parameter type. It holds `"text"` for `{string}`, `1` for a number, and otherwise
 * the type's name.
 */
function blankFor(typeName: string): Blank {
  if (typeName === 'string') return { samples: ['text'], isQuoted: true }
  const isNumber = typeName !== 'word' && BUILT_IN_TYPES.has(typeName)
  if (isNumber) return { samples: ['1'] }
  // The type of `{}` has no name.
  return { samples: [typeName || 'text'] }
}

/**
 * The template of a node in a Cucumber Expression's tree. An alternation such as `red/green`
 * becomes a choice.
 */
function templateOfExpression(node: Node): Template {
  const { type, nodes: children = [] } = node
  if (type === NodeType.text) return [node.text()]
  if (type === NodeType.optional) return []
  if (type === NodeType.parameter) return [blankFor(node.text())]
  if (type === NodeType.alternation) {
    const samples = children.map((alternative) => printTemplate(templateOfExpression(alternative)))
    return [{ samples }]
  }
  return children.flatMap(templateOfExpression)
}

/**
 * The template of a regular expression's alternatives. Those of literal text, as in `red|green`,
 * become a choice. Of any others, only the first is offered.
 */
function templateOfAlternatives(alternatives: readonly AST.Alternative[]): Template {
  const all = alternatives.map(({ elements }) => elements.flatMap(templateOfElement))
  const isChoice = all.length > 1 && all.flat().every((part) => typeof part === 'string')
  if (isChoice) return [{ samples: all.map(printTemplate) }]
  return all[0] ?? []
}

/**
 * The template of one element of a regular expression. An assertion, such as `^` or `\b`, adds
 * nothing.
 */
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

/**
 * The template of a repeated or optional element, such as `\d+` or `s?`. What may be absent is left
 * out, unless it is a value or a value's quote.
 */
function templateOfQuantifier({ element, min, max, raw }: AST.Quantifier): Template {
  const inner = templateOfElement(element)
  const isRequired = min > 0
  const isWildcard = element.type === 'CharacterClass' || element.type === 'CharacterSet'
  // `[^"]*` stands for a value, though it could match nothing. `\s*` doesn't.
  const isValue = isWildcard && max > 1 && inner[0] !== ' '
  const isOptionalQuote = raw === '"?'
  return isRequired || isValue || isOptionalQuote ? inner : []
}

/** The template of an element that matches more than one text, such as `\d`, `.` or `[a-z]`. */
function templateOfWildcard(element: AST.Element): Template {
  if (element.raw === '\\s') return [' ']
  // As in `\d`, `[0-9]` and `[-\d.]`.
  const isDigit = /^\[?-?(?:\\d|0-9|1-9)/.test(element.raw)
  if (isDigit) return [{ samples: ['1'] }]
  // As in `[Tt]he` and `["']`, where the first character will do.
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

/**
 * The template in the editor's snippet syntax. A blank becomes a place to type, as in `${1:text}`,
 * or a list to choose from, as in `${2|red,green|}`.
 */
export function printSnippet(template: Template): string {
  const escapeText = (text: string): string => text.replace(/[$}\\]/g, '\\$&')
  const escapeChoice = (text: string): string => text.replace(/[,|\\]/g, '\\$&')
  let tabStop = 0
  const parts = template.map((part) => {
    if (typeof part === 'string') return escapeText(part)
    const { samples } = part
    tabStop += 1
    // A snippet's list can't have an empty choice.
    const isChoice = samples.length > 1 && !samples.includes('')
    const content = isChoice
      ? `|${samples.map(escapeChoice).join(',')}|`
      : `:${escapeText(samples[0] ?? '')}`
    return inQuotes(part, '${' + String(tabStop) + content + '}')
  })
  return parts.join('')
}

/** Puts quotes around a blank's text, if the blank is for a quoted value. */
function inQuotes({ isQuoted }: Blank, text: string): string {
  return isQuoted ? `"${text}"` : text
}

/**
 * The template with the typed text in place of its start, so that typed values stay. After
 * `Item-7-a`, the template of `Item-{int}-add-do` prints as `Item-7-add-do`. Undefined if the typed
 * text doesn't fit.
 */
export function continueTyped(template: Template, typed: string): Template | undefined {
  let matchedLength = 0
  for (const [index, part] of template.entries()) {
    const unmatched = typed.slice(matchedLength)
    if (unmatched === '') return [typed, ...template.slice(index)]
    const isBlank = typeof part !== 'string'
    if (isBlank) {
      const value = valueAtStart(unmatched, part, template[index + 1])
      if (value === undefined) return undefined
      matchedLength += value.length
      continue
    }
    const typingEndsInPart = part.toLowerCase().startsWith(unmatched.toLowerCase())
    if (typingEndsInPart) return [typed.slice(0, matchedLength), ...template.slice(index)]
    if (!unmatched.toLowerCase().startsWith(part.toLowerCase())) return undefined
    matchedLength += part.length
  }
  return matchedLength === typed.length ? [typed] : undefined
}

/** The start of `text` that fills the blank, if any does. `next` is the template's part after the blank. */
function valueAtStart(
  text: string,
  blank: Blank,
  next: Template[number] | undefined,
): string | undefined {
  const isChoice = blank.samples.length > 1
  if (isChoice) return blank.samples.find((sample) => text.startsWith(sample))
  // `"fig"`, `'fig'` or an outline's `<item>`.
  if (blank.isQuoted) return /^(?:"[^"]*"|'[^']*'|<[^>]+>)/.exec(text)?.[0]
  // In a regular expression the quotes stand outside the blank, so the value runs up to the next.
  if (typeof next === 'string' && next.startsWith('"')) return /^[^"]*(?=")/.exec(text)?.[0]
  const isNumber = blank.samples[0] === '1'
  // `-2.5` or an outline's `<count>`.
  if (isNumber) return /^(?:<[^>]+>|-?\d+(?:\.\d+)?)/.exec(text)?.[0]
  // Any other value is one word, up to a space or a hyphen.
  return /^[^\s-]+/.exec(text)?.[0]
}
