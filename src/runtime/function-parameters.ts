// How many arguments a function takes. Its `length` stops at the first default or rest parameter,
// so this reads its source.
import { QUOTED_VALUE } from '../parser/step/quotes.js'

export interface FunctionParameters {
  /** How many arguments it needs. */
  readonly required: number
  /** How many it can take: any number, with a rest parameter or `arguments`. */
  readonly accepted: number
  /** The name of the last parameter, if that is only a name. */
  readonly lastName: string | undefined
}

const COMMENT = String.raw`//.*|/\*[^]*?\*/`
const TEMPLATE = String.raw`\x60(?:[^\x60\\]|\\.)*\x60`
/** After these characters, a slash can't be a division. */
const REGEXP = String.raw`(?<=[=(,:]\s*)/(?:[^/\\\n]|\\.)+/`
const TOKEN = new RegExp(
  String.raw`${COMMENT}|${QUOTED_VALUE}|${TEMPLATE}|${REGEXP}|\.{3}|=>|[\p{ID_Continue}$]+|\S`,
  'gu',
)

export function parametersOfFunction(code: (...values: never[]) => unknown): FunctionParameters {
  const source = Function.prototype.toString.call(code)
  const tokens = (source.match(TOKEN) ?? []).filter((token) => !/^\/[/*]/.test(token))
  const list = parameterListIn(tokens)
  const takesAll =
    list.at(-1)?.[0] === '...' ||
    tokens.some((token, at) => token === 'arguments' && tokens[at - 1] !== '.')
  return {
    required: code.length,
    // A bound function shows no source, and has only its length.
    accepted: takesAll ? Infinity : Math.max(list.length, code.length),
    lastName: list.at(-1)?.length === 1 ? list.at(-1)?.[0] : undefined,
  }
}

/** The tokens of each parameter. */
function parameterListIn(tokens: readonly string[]): string[][] {
  const start = tokens.findIndex((token) => token === '(' || token === '=>')
  if (tokens[start] === '=>') return [tokens.slice(start - 1, start)]
  const list: string[][] = [[]]
  let depth = 0
  for (const token of tokens.slice(start + 1)) {
    if (['(', '[', '{'].includes(token)) depth++
    else if ([')', ']', '}'].includes(token) && --depth < 0) break
    if (token === ',' && depth === 0) list.push([])
    else list.at(-1)?.push(token)
  }
  return list.filter(({ length }) => length > 0)
}
