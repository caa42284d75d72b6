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

export function parametersOfStub(stub: Stub, names: Names, quote = "'"): StubParameter[] {
  const places = valuePlacesOf(stub.pattern.shape)
  const valueNames = namesOfValues(places)
  const fromPattern = places.map(({ typeName }, index) => ({
    name: valueNames[index] ?? 'value',
    type:
      BUILT_IN_TYPES.get(typeName) ??
      `${names('ParameterTypes')}[${stringLiteral(typeName, quote)}]`,
    optional: false,
  }))
  // No parameter may hide what the body calls: `pending`, or the `sumerish` of `sumerish.pending`.
  const taken = new Set([names('pending').replace(/\..*/, '')])
  return [...fromPattern, ...trailingParameters(stub.arguments, names)].map((parameter) => {
    let name = parameter.name
    for (let count = 2; taken.has(name); count++) name = `${parameter.name}${count}`
    taken.add(name)
    return { ...parameter, name }
  })
}

/** The parameters for the tables and doc strings that follow the steps. */
function trailingParameters(
  lists: readonly (readonly Argument[])[],
  names: Names,
): StubParameter[] {
  const length = lists.reduce((most, list) => Math.max(most, list.length), 0)
  return Array.from({ length }, (_, position) => {
    const seen = new Set(lists.map((list) => list[position]))
    // A step with a shorter list passes nothing in this position.
    const optional = seen.has(undefined)
    if (!seen.has('table')) return { name: 'docString', type: 'string', optional }
    if (!seen.has('docString')) return { name: 'table', type: names('DataTable'), optional }
    return { name: 'content', type: `${names('DataTable')} | string`, optional }
  })
}

const UNSAFE_IN_CODE = new RegExp(String.raw`[\p{Cc}\p{Cs}\u2028\u2029${DIRECTION_CONTROLS}]`, 'gu')

/** A user's text as a JavaScript string that can be nothing but that text. */
export function stringLiteral(text: string, quote = "'"): string {
  const escaped = text.replaceAll('\\', '\\\\').replaceAll(quote, `\\${quote}`)
  return quote + escaped.replace(UNSAFE_IN_CODE, escapeUnit) + quote
}
