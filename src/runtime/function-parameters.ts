// How many arguments a function takes. Its `length` stops at the first default or rest parameter,
// so this reads its source.
import { QUOTED_VALUE } from '../parser/step/quotes.js'

export interface FunctionParameters {
  /** How many arguments the runner passes before the step's own. The next two counts leave those out. */
  readonly leading: number
  /** How many arguments it needs. */
  readonly required: number
  /** How many it can take: any number, with a rest parameter or `arguments`. */
  readonly accepted: number
  /** The name of the last parameter, if that is only a name. */
  readonly lastName: string | undefined
  /** The names that the first parameter picks out of an object. Nothing, unless it picks only by name. */
  readonly pickedNames: readonly string[] | undefined
}

const COMMENT = String.raw`//.*|/\*[^]*?\*/`
const TEMPLATE = String.raw`\x60(?:[^\x60\\]|\\.)*\x60`
/** After these characters, a slash can't be a division. */
const REGEXP = String.raw`(?<=[=(,:]\s*)/(?:[^/\\\n]|\\.)+/`
const TOKEN = new RegExp(
  String.raw`${COMMENT}|${QUOTED_VALUE}|${TEMPLATE}|${REGEXP}|\.{3}|=>|[\p{ID_Continue}$]+|\S`,
  'gu',
)

export function parametersOfFunction(
  code: (...values: never[]) => unknown,
  leading: number,
): FunctionParameters {
  const source = Function.prototype.toString.call(code)
  const tokens = (source.match(TOKEN) ?? []).filter((token) => !/^\/[/*]/.test(token))
  const list = parameterListIn(tokens)
  const takesAll =
    list.at(-1)?.[0] === '...' ||
    tokens.some((token, at) => token === 'arguments' && tokens[at - 1] !== '.')
  // A bound function has a length, but shows no parameters.
  const showsParameters = list.length > 0 || code.length === 0
  return {
    leading,
    required: Math.max(0, code.length - leading),
    // A bound function shows no source, and has only its length.
    accepted: takesAll ? Infinity : Math.max(list.length, code.length, leading) - leading,
    lastName: list.at(-1)?.length === 1 ? list.at(-1)?.[0] : undefined,
    pickedNames: showsParameters ? namesPickedBy(list[0]) : undefined,
  }
}

/** `page` and `cart`, for the parameter `{ page, cart: basket }`. Without a parameter, none are picked. */
function namesPickedBy(parameter: readonly string[] | undefined): string[] | undefined {
  if (!parameter) return []
  const [opening, ...tokens] = parameter
  const names = itemsUpToBracket(tokens).flatMap((property) => property.slice(0, 1))
  return opening === '{' && names.every((name) => /^[\p{ID_Start}$_]/u.test(name))
    ? names
    : undefined
}

/** The tokens of each parameter. */
function parameterListIn(tokens: readonly string[]): string[][] {
  const start = tokens.findIndex((token) => token === '(' || token === '=>')
  if (tokens[start] === '=>') return [tokens.slice(start - 1, start)]
  return itemsUpToBracket(tokens.slice(start + 1))
}

/** Splits at each comma, up to the bracket that closes the list. */
function itemsUpToBracket(tokens: readonly string[]): string[][] {
  const list: string[][] = [[]]
  let depth = 0
  for (const token of tokens) {
    if (['(', '[', '{'].includes(token)) depth++
    else if ([')', ']', '}'].includes(token) && --depth < 0) break
    if (token === ',' && depth === 0) list.push([])
    else list.at(-1)?.push(token)
  }
  return list.filter(({ length }) => length > 0)
}
