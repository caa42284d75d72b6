// Prints a Sumerish definition that calls an English definition's function, such as
// `When('Door-{string}-open-do', { … }, (name) => handleDoor('opens', name))`.
import type { Node } from 'oxc-parser'
import type { DefinitionCall } from '../../steps/editing/find-call.js'
import type { Target } from '../phrasebook/build-target.js'
import type { ArgumentValue } from '../survey/dry-run.js'
import type { ArgumentSource } from '../survey/phrases.js'
import { admits, mayUseThis, nameOfParameter, parametersOf, SOME_TEXT } from './function-facts.js'
import { unusedName } from './function-name.js'
import type { Layout } from './layout.js'
import { standInFor } from './stand-ins.js'

/** The function of an English definition, as the new definitions reach it. */
export interface Callee {
  readonly name: string
  /** What a call starts with: the name, perhaps with a cast. */
  readonly expression: string
  /** Its source. Undefined if that can't be found. */
  readonly code: Node | undefined
  /** Which arguments TypeScript holds against the function's own types. */
  readonly typeChecks: 'none' | 'all' | 'all but null'
}

/** `newLine` leads to the line on which the definition starts. */
export function printCallingDefinition(
  english: DefinitionCall,
  target: Target,
  callee: Callee,
  layout: Layout,
  newLine: string,
): string {
  const { indent, semicolon } = layout.habits
  const opening = `${standInFor(target.definition.definer)}(`
  const pattern = layout.string(String(target.definition.source))
  const options = optionEntries(english.options, target, layout)
  if (!layout.isSpread(english)) {
    const before = `${opening}${pattern}, `
    const after = `, ${printFunction(target, callee, layout, newLine)})${semicolon}`
    return before + layout.fitBraces(options, newLine, newLine + before, after) + after
  }

  const inner = newLine + indent
  const all = [
    pattern,
    layout.fitBraces(options, inner, inner, ','),
    printFunction(target, callee, layout, inner),
  ]
  const afterCode = layout.sourceOf({ start: english.code.end, end: english.call.end })
  const lastComma = afterCode.startsWith(',') ? ',' : ''
  return `${opening}${inner}${all.join(`,${inner}`)}${lastComma}${newLine})${semicolon}`
}

/** The entries of the old options, such as `timeout: 5000`, and then `plain` and `english`. */
export function optionEntries(old: Node | undefined, target: Target, layout: Layout): string[] {
  const added = ['plain: true', `english: ${layout.string(target.english)}`]
  if (!old) return added
  if (old.type !== 'ObjectExpression') return [`...${layout.sourceOf(old)}`, ...added]
  return [...old.properties.map((property) => layout.sourceOf(property)), ...added]
}

function printFunction(target: Target, callee: Callee, layout: Layout, newLine: string): string {
  const { parameters, values } = listsFor(target, callee, layout)
  const handsOnAsGiven = parameters.join() === values.join()
  if (handsOnAsGiven) return callee.name

  const { indent, semicolon } = layout.habits
  const printCall = (before: string, all: readonly string[], start: string): string => {
    const list = all.join(', ')
    // The margin is for what stands around a function on its line, such as `}, ` and `);`.
    if (layout.fits(start + before, list, '}, ));')) return `${before}${list})`
    const inner = start + indent
    return `${before}${inner}${all.join(`,${inner}`)}${start})`
  }
  if (!mayUseThis(callee.code))
    return printCall(`(${parameters.join(', ')}) => ${callee.expression}(`, values, newLine)

  const inner = newLine + indent
  const statement = printCall(`return ${callee.expression}.call(`, ['this', ...values], inner)
  return `${layout.functionOpening}${parameters.join(', ')}) {${inner}${statement}${semicolon}${newLine}}`
}

/** The parameters of the new function, and the values that it gives to the old one. */
function listsFor(
  { phrase, valuePositions }: Target,
  callee: Callee,
  layout: Layout,
): { parameters: string[]; values: string[] } {
  const { argumentSources, definition } = phrase
  const { fixtures, length } = definition
  const oldParameters = parametersOf(callee.code).slice(fixtures ? 1 : 0)
  // A parameter must not hide a name that the new function uses.
  const namesInCallee = callee.expression.split(/[^\p{ID_Continue}$]+/u)
  const taken = new Set(['String', ...namesInCallee, ...(fixtures ?? [])])
  const names = Array.from({ length }, (_, index) =>
    unusedName(nameOfParameter(oldParameters[index]) ?? `value${index + 1}`, taken),
  )
  // A value is named after the old function's parameter that receives it.
  const nameOfValue = (position: number): string => {
    const index = argumentSources.findIndex(
      (source) => 'position' in source && source.position === position,
    )
    return names[index] ?? ''
  }

  const handedOn = argumentSources.map((source, index) => {
    const value = printValue(source, names[index] ?? '', layout)
    return compiles(source, oldParameters[index], callee) ? value : `${value} as never`
  })
  const first = fixtures ? [layout.braces(fixtures)] : []
  // After the text's values comes a table, a doc string or a callback.
  const last = names.slice(argumentSources.length)
  return {
    parameters: [...first, ...valuePositions.map(nameOfValue), ...last],
    values: [...first, ...handedOn, ...last],
  }
}

function printValue(source: ArgumentSource, name: string, layout: Layout): string {
  const printConstant = (value: ArgumentValue): string =>
    typeof value === 'string' ? layout.string(value) : String(value)
  if ('constant' in source) return printConstant(source.constant)
  if (source.whenEmpty) return `${name} || ${printConstant(source.whenEmpty.constant)}`
  return source.asText ? `String(${name})` : name
}

/** Cucumber never checked a function's types, so they may refuse what it always got: `null` for a `boolean`. */
function compiles(
  source: ArgumentSource,
  parameter: Node | undefined,
  { typeChecks }: Callee,
): boolean {
  if (typeChecks === 'none') return true
  if (!('constant' in source)) return !source.asText || admits(parameter, SOME_TEXT)
  const isAbsent = source.constant === null || source.constant === undefined
  return (isAbsent && typeChecks === 'all but null') || admits(parameter, source.constant)
}
