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
import type { DefinitionOptions, Query } from './types.js'

/** Hands a definition to the runner. If its place is taken, it gives the one that holds it. */
export type Register = (definition: Definition) => Definition | undefined

/**
 * Makes a runner's `Given`, `When` or `Then`. The runner's own types say what it takes. With
 * `fixtures`, each function gets those first, and must pick them by name.
 */
export function createDefiner(
  definer: Definer,
  register: Register,
  { fixtures = false } = {},
): (...values: never[]) => unknown {
  return function define(
    pattern: unknown,
    second: unknown,
    third?: unknown,
  ): Query<unknown> | undefined {
    const [options, code] = typeof second === 'function' ? [{}, second] : [second, third]
    return add(register, fixtures, definer, pattern, options, code, callerOf(define))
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
): Query<unknown> | undefined {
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
  return definition.signature.returns === 'answer' ? queryHandleOf(definition) : undefined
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
