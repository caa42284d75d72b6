// Turns a call of Given, When or Then into a definition, or refuses it.
import { compilePattern } from '../steps/patterns/pattern.js'
import { sideOf, signatureOf, type Definer } from '../steps/patterns/signature.js'
import { validateOptions } from '../steps/patterns/validate-options.js'
import {
  secondDefinition,
  validateParameters,
  validatePattern,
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
    const [options, code] = typeof second === 'function' ? [{}, second] : [second, third]
    const definition = add(register, fixtures, definer, pattern, options, code, callerOf(define))
    const handle = handleOf?.(definition)
    if (definition.signature.returns !== 'answer') return handle
    return Object.assign(handle ?? {}, queryHandleOf(definition))
  }
}

function add(
  register: Register,
  fixtures: boolean,
  definer: Definer,
  text: unknown,
  options: unknown,
  code: unknown,
  caller: Caller,
): Definition {
  const refuse = (problem: Problem | undefined): void => {
    if (!problem) return
    const shown = typeof text === 'string' ? `'${text}'` : String(text)
    throw errorAt(
      caller,
      `${printCaller(caller)}: ${definer}(${shown}) is refused. ${describeProblem(problem)}`,
    )
  }
  refuse(validatePattern(definer, text))
  const pattern = compilePattern(text as string)
  refuse(
    typeof code === 'function' ? validateOptions(options, pattern.parameters.length) : NO_FUNCTION,
  )
  const takes = parametersOfFunction(code as Code, Number(fixtures))
  const { plain = false, verify = true } = options as DefinitionOptions
  if (fixtures && !takes.pickedNames) refuse(UNNAMED_FIXTURES)
  refuse(validateParameters(takes.required - pattern.parameters.length, takes.lastName, plain))

  const side = sideOf(definer)
  const definition: Definition = {
    definer,
    pattern,
    side,
    signature: signatureOf(pattern.head, side),
    options: options as DefinitionOptions,
    verify,
    plain,
    code: code as Code,
    takes,
    caller,
  }
  const rival = register(definition)
  refuse(rival && secondDefinition(side, printCaller(rival.caller)))
  return definition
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
