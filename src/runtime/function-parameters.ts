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
  /** The names that the first parameter picks out of an object. Undefined, if it is no such pattern. */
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

/**
 * What a function's source says of its parameters. `leading` is how many of them the runner fills
 * before the step's own arguments.
 */
export function parametersOfFunction(
  code: (...values: never[]) => unknown,
  leading: number,
): FunctionParameters {
  const source = Function.prototype.toString.call(code)
  const tokens = (source.match(TOKEN) ?? []).filter((token) => !isComment(token))
  const parameters = splitParameters(tokens)
  const last = parameters.at(-1)
  const hasRest = last?.[0] === '...'
  const usesArguments = tokens.some((token, at) => token === 'arguments' && tokens[at - 1] !== '.')
  // A bound function has a length, but its source shows no parameters.
  const isBound = parameters.length === 0 && code.length > 0
  const declaredCount = Math.max(parameters.length, code.length)
  return {
    leading,
    required: Math.max(0, code.length - leading),
    accepted: hasRest || usesArguments ? Infinity : Math.max(0, declaredCount - leading),
    lastName: last?.length === 1 ? last[0] : undefined,
    pickedNames: isBound ? undefined : namesPickedBy(parameters[0]),
  }
}

function isComment(token: string): boolean {
  return token.startsWith('//') || token.startsWith('/*')
}

/**
 * The names that a parameter picks out of an object: `page` and `cart`, for the tokens of
 * `{ page, cart: basket }`. They are unknown for `fixtures`, `{ ...all }` or `{ [key]: value }`.
 */
function namesPickedBy(parameter: readonly string[] | undefined): string[] | undefined {
  if (!parameter) return []
  const [opening, ...tokens] = parameter
  if (opening !== '{') return undefined
  const firstTokens = splitAtCommas(tokens).flatMap((property) => property.slice(0, 1))
  const areAllNames = firstTokens.every((token) => /^[\p{ID_Start}$_]/u.test(token))
  return areAllNames ? firstTokens : undefined
}

/** The tokens of each parameter, from the tokens of a whole function. */
function splitParameters(tokens: readonly string[]): string[][] {
  const start = tokens.findIndex((token) => token === '(' || token === '=>')
  // In `name => …`, the only parameter has no brackets.
  if (tokens[start] === '=>') return [tokens.slice(start - 1, start)]
  return splitAtCommas(tokens.slice(start + 1))
}

/**
 * Splits the tokens after an opening bracket into the items of that list, up to its closing
 * bracket. `a, { b, c }) => …` gives the tokens of `a` and those of `{ b, c }`.
 */
function splitAtCommas(tokens: readonly string[]): string[][] {
  const items: string[][] = [[]]
  let depth = 0
  for (const token of tokens) {
    if (['(', '[', '{'].includes(token)) depth++
    if ([')', ']', '}'].includes(token)) depth--
    if (depth < 0) break
    if (token === ',' && depth === 0) items.push([])
    else items.at(-1)?.push(token)
  }
  return items.filter((item) => item.length > 0)
}
