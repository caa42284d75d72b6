// The names and types of a stub's parameters.
import type { Segment } from '../../parser/step/syntax.js'
import { DIRECTION_CONTROLS, escapeUnit } from '../../text/escapes.js'
import type { Argument } from '../binding/step-use.js'
import { typeNameOf, type BareChain } from '../patterns/pattern.js'
import { BUILT_IN_TYPES } from '../patterns/signature.js'
import type { Stub } from './stub.js'

export interface Parameter {
  readonly name: string
  readonly type: string
  readonly optional: boolean
}

/** The local name of something that a stub imports. */
export type Names = (exported: string) => string

/** Names that can't be a parameter's, or that would read as a callback or hide an import or a fixture. */
const RESERVED = new Set(
  `arguments await break case catch class const continue debugger default delete do else enum eval
  export extends false finally for function if implements import in instanceof interface let new
  null package private protected public return static super switch this throw true try typeof
  undefined var void while with yield callback cb done next pending sumerish page context browser request`.split(
    /\s+/,
  ),
)

export function parametersOfStub(stub: Stub, names: Names): Parameter[] {
  const fromPattern = stub.pattern.shape.flatMap((chain) =>
    chain.stem.flatMap((segment, index) => {
      if (segment.type !== 'parameter') return []
      const typeName = typeNameOf(segment)
      const type =
        BUILT_IN_TYPES.get(typeName) ?? `${names('ParameterTypes')}[${stringLiteral(typeName)}]`
      return [{ name: nameFor(typeName, chain, index), type, optional: false }]
    }),
  )
  const taken = new Set([names('pending').replace(/\..*/, '')])
  return [...fromPattern, ...trailing(stub.arguments, names)].map((parameter) => {
    let name = parameter.name
    for (let count = 2; taken.has(name); count++) name = `${parameter.name}${count}`
    taken.add(name)
    return { ...parameter, name }
  })
}

function trailing(lists: readonly (readonly Argument[])[], names: Names): Parameter[] {
  const length = lists.reduce((most, list) => Math.max(most, list.length), 0)
  return Array.from({ length }, (_, position) => {
    const seen = new Set(lists.map((list) => list[position]))
    const types = [seen.has('table') && names('DataTable'), seen.has('docString') && 'string']
    const name = !seen.has('docString') ? 'table' : seen.has('table') ? 'content' : 'docString'
    return { name, type: types.filter(Boolean).join(' | '), optional: seen.has(undefined) }
  })
}

/** `Item-{string}` gives `item`, and `Item-en-{int}` gives `itemCount`. */
function nameFor(typeName: string, { stem, isHead }: BareChain, index: number): string {
  const isWord = (segment: Segment): boolean => segment.type === 'word'
  const word = stem.slice(0, index).findLast(isWord) ?? (isHead ? undefined : stem.find(isWord))
  const numeric = BUILT_IN_TYPES.get(typeName) === 'number'
  const fallback = numeric ? 'amount' : 'text'
  const base = BUILT_IN_TYPES.has(typeName) ? (word?.text ?? fallback) : typeName
  const letters = base.replace(/[^\p{ID_Continue}]+/gu, '')
  const camel =
    letters === letters.toUpperCase()
      ? letters.toLowerCase()
      : letters.replace(/^./u, (first) => first.toLowerCase())
  if (!/^[\p{ID_Start}_]/u.test(camel)) return fallback
  if (numeric && word && stem[index - 1]?.suffix === 'en') return `${camel}Count`
  return RESERVED.has(camel) ? `${camel}Value` : camel
}

const UNSAFE_IN_CODE = new RegExp(String.raw`[\p{Cc}\p{Cs}\u2028\u2029${DIRECTION_CONTROLS}]`, 'gu')

/** A user's text as a JavaScript string that can be nothing but that text. */
export function stringLiteral(text: string, quote = "'"): string {
  const escaped = text.replaceAll('\\', '\\\\').replaceAll(quote, `\\${quote}`)
  return quote + escaped.replace(UNSAFE_IN_CODE, escapeUnit) + quote
}
