// Turns a call of Given, When or Then into a definition, or refuses it.
import { sideOf, signatureOf, type Definer } from '../steps/patterns/signature.js'
import { validateOptions } from '../steps/patterns/validate-options.js'
import {
  readPattern,
  secondDefinition,
  validateParameters,
} from '../steps/patterns/validate-pattern.js'
import { describeProblem, type Problem } from '../text/problem.js'
import { callerOf, errorAt, printCaller, type Caller } from './caller.js'
import type { Code, Definition } from './definition.js'
import { parametersOfFunction } from './function-parameters.js'
import { queryHandleOf } from './query-answers.js'
import type { DefinitionOptions } from './types.js'

/** Hands a definition to the runner. If its place is taken, it gives the one that holds it. */
export type Register = (definition: Definition) => Definition | undefined

export interface DefinerStyle {
  /** Each function gets the runner's fixtures first, and must pick them by name. */
  readonly fixtures?: boolean
  /** Makes what a definition gives back. A query's `answer` is added to that. */
  readonly handleOf?: (definition: Definition) => object
}

/** Makes a runner's `Given`, `When` or `Then`. The runner's own types say what it takes. */
export function createDefiner(
  definer: Definer,
  register: Register,
  { fixtures = false, handleOf }: DefinerStyle = {},
): (...values: never[]) => unknown {
  return function define(pattern: unknown, second: unknown, third?: unknown): object | undefined {
    const hasOptions = typeof second !== 'function'
    const call: DefinerCall = {
      definer,
      text: pattern,
      options: hasOptions ? second : {},
      code: hasOptions ? third : second,
      caller: callerOf(define),
    }
    const definition = toDefinition(call, fixtures ? 1 : 0)
    const rival = register(definition)
    if (rival) throw refusal(call, secondDefinition(definition.side, printCaller(rival.caller)))

    const handle = handleOf?.(definition)
    if (definition.signature.returns !== 'answer') return handle
    return Object.assign(handle ?? {}, queryHandleOf(definition))
  }
}

/** What the user has passed, before any of it is checked. */
interface DefinerCall {
  readonly definer: Definer
  readonly text: unknown
  readonly options: unknown
  readonly code: unknown
  readonly caller: Caller
}

/** `leading` is how many arguments the runner passes before the step's own. */
function toDefinition(call: DefinerCall, leading: number): Definition {
  const { definer, caller } = call
  const pattern = readPattern(definer, call.text)
  if ('message' in pattern) throw refusal(call, pattern)
  if (typeof call.code !== 'function') throw refusal(call, NO_FUNCTION)
  const valueCount = pattern.parameters.length
  const wrongOptions = validateOptions(call.options, valueCount)
  if (wrongOptions) throw refusal(call, wrongOptions)

  const code = call.code as Code
  const options = call.options as DefinitionOptions
  const { plain = false, verify = true } = options
  const takes = parametersOfFunction(code, leading)
  if (leading > 0 && !takes.pickedNames) throw refusal(call, UNNAMED_FIXTURES)
  const wrongParameters = validateParameters(takes.required - valueCount, takes.lastName, plain)
  if (wrongParameters) throw refusal(call, wrongParameters)

  const side = sideOf(definer)
  const signature = signatureOf(pattern.head, side)
  return { definer, pattern, side, signature, options, verify, plain, code, takes, caller }
}

function refusal({ definer, text, caller }: DefinerCall, problem: Problem): Error {
  const shown = typeof text === 'string' ? `'${text}'` : String(text)
  return errorAt(
    caller,
    `${printCaller(caller)}: ${definer}(${shown}) is refused. ${describeProblem(problem)}`,
  )
}

const UNNAMED_FIXTURES: Problem = {
  message:
    "Its function doesn't name its fixtures, and Playwright sets up only those that are named.",
  remedy: 'Start its parameters with a pattern such as { page }, or with {} for none.',
}

const NO_FUNCTION: Problem = {
  message: 'It has no function.',
  remedy: 'Call it as (pattern, fn) or (pattern, options, fn).',
}
