// The parameters of a stub, with their types.
import { DIRECTION_CONTROLS, escapeUnit } from '../../text/escapes.js'
import type { Argument } from '../binding/step-use.js'
import { BUILT_IN_TYPES } from '../patterns/signature.js'
import type { Stub } from './stub.js'
import { namesOfValues, valuePlacesOf } from './value-names.js'

export interface StubParameter {
  readonly name: string
  readonly type: string
  readonly optional: boolean
}

/** The local name of something that a stub imports. */
export type Names = (exported: string) => string

/**
 * The parameters of a stub's function, each with a name of its own: the pattern's values, and then
 * any table or doc string. `localName` gives what the file calls an import.
 */
export function parametersOfStub(stub: Stub, localName: Names, quote = "'"): StubParameter[] {
  const typeInCode = (typeName: string): string => {
    const builtIn = BUILT_IN_TYPES.get(typeName)
    return builtIn ?? `${localName('ParameterTypes')}[${stringLiteral(typeName, quote)}]`
  }
  const places = valuePlacesOf(stub.pattern.shape)
  const valueNames = namesOfValues(places)
  const fromPattern = places.map(({ typeName }, index) => ({
    name: valueNames[index] ?? 'value',
    type: typeInCode(typeName),
    optional: false,
  }))
  // No parameter may hide what the body calls: `pending`, or the `sumerish` of `sumerish.pending`.
  const taken = new Set([localName('pending').replace(/\..*/, '')])
  const parameters = [...fromPattern, ...trailingParameters(stub.arguments, localName)]
  return parameters.map((parameter) => {
    // A name that is taken gets a number: `item2`.
    let name = parameter.name
    for (let count = 2; taken.has(name); count++) name = `${parameter.name}${count}`
    taken.add(name)
    return { ...parameter, name }
  })
}

/**
 * The parameters for tables and doc strings. `argumentsByStep` says what follows each step that the
 * stub serves.
 */
function trailingParameters(
  argumentsByStep: readonly (readonly Argument[])[],
  localName: Names,
): StubParameter[] {
  const length = argumentsByStep.reduce((most, list) => Math.max(most, list.length), 0)
  return Array.from({ length }, (_, position) => {
    const passed = new Set(argumentsByStep.map((list) => list[position]))
    // A step with a shorter list passes nothing in this position.
    const optional = passed.has(undefined)
    if (!passed.has('table')) return { name: 'docString', type: 'string', optional }
    if (!passed.has('docString')) return { name: 'table', type: localName('DataTable'), optional }
    return { name: 'content', type: `${localName('DataTable')} | string`, optional }
  })
}

const UNSAFE_IN_CODE = new RegExp(String.raw`[\p{Cc}\p{Cs}\u2028\u2029${DIRECTION_CONTROLS}]`, 'gu')

/**
 * A user's text as a JavaScript string literal. Quotes, backslashes and control characters are
 * escaped, so that the text can't break out of it.
 */
export function stringLiteral(text: string, quote = "'"): string {
  const escaped = text.replaceAll('\\', '\\\\').replaceAll(quote, `\\${quote}`)
  return quote + escaped.replace(UNSAFE_IN_CODE, escapeUnit) + quote
}
