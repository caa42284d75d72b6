import type { Request } from '../steps/binding/step-use.js'
import { countOf } from '../text/plurals.js'
import { argumentCountOf, nameOf, type Definition } from './definition.js'
import { isComparison, recent, type Comparison } from './equal.js'
import { brokenContract, formatValue } from './errors.js'
import { isThenable, type MaybePromise } from './maybe-promise.js'
import { setting } from './settings.js'
import type { Scenario } from './state.js'
import { statusSignal } from './status.js'

/** One step as it runs. */
export interface Call {
  readonly scenario: Scenario
  readonly request: Request
  /** The values of the pattern's parameters. */
  readonly values: readonly unknown[]
  /** The step's data table and doc string. */
  readonly given: readonly unknown[]
}

/** Calls a definition's function, and gives its result if that keeps the contract of its suffix. */
export function callDefinition(
  definition: Definition,
  { scenario, values, given }: Call,
): MaybePromise<unknown> {
  const comparisons: Comparison[] = (recent.comparisons = [])
  const returned = definition.code.call(scenario.world, ...values, ...given)
  const { async } = definition.signature
  if (!isThenable(returned)) {
    endIfStatus(definition, returned)
    if (async)
      throw contractError(
        definition,
        'returned no promise, but -will promises one.',
        'Make the function async.',
      )
    return enforceContract(definition, returned, comparisons)
  }
  const promise = Promise.resolve(returned)
  if (!async && setting('strictAsync')) {
    promise.catch(() => undefined)
    throw contractError(
      definition,
      'returned a promise, which strictAsync allows only under -will.',
      'Give the pattern -will, or make the function synchronous.',
    )
  }
  return promise.then((result) => {
    endIfStatus(definition, result)
    return enforceContract(definition, result, comparisons)
  })
}

/** Fails a step whose table or doc string would be dropped, or is missing. */
export function requireArguments(
  definition: Definition,
  { arguments: given }: Request,
  mayDrop: boolean,
): void {
  const taken = argumentCountOf(definition)
  const dropped = given[taken]
  if (dropped && !mayDrop) {
    const [what, name] = dropped === 'table' ? ['data table', 'table'] : ['doc string', 'docString']
    const before = countOf(definition.pattern.parameters.length + taken, 'parameter')
    throw contractError(
      definition,
      `doesn't take the step's ${what}.`,
      `Give its function a parameter '${name}', after ${before} and with no default value.`,
    )
  }
  if (taken > given.length && !definition.options.optionalArgument) {
    const other = mayDrop
      ? 'or give the doer { verify: false }'
      : 'or pass { optionalArgument: true }'
    throw contractError(
      definition,
      `takes ${countOf(definition.code.length, 'argument')}, but the step gives ${definition.pattern.parameters.length + given.length}.`,
      `Add the step's data table or doc string, remove the parameter, ${other}. There is no callback style: return a promise.`,
    )
  }
}

function contractError(definition: Definition, what: string, remedy: string): Error {
  return brokenContract(`${nameOf(definition)} ${what}\n${remedy}`, definition.caller)
}

function endIfStatus({ signature }: Definition, result: unknown): void {
  if (signature.returns !== 'answer' && (result === 'pending' || result === 'skipped'))
    throw statusSignal(result)
}

const FROM_EXPECT = `Return the verdict, so that -no and -will can be derived from it:
  in place of  expect(actual).toEqual(expected)
  write        return equal(actual, expected)`

function enforceContract(
  definition: Definition,
  result: unknown,
  comparisons: readonly Comparison[],
): unknown {
  const { returns } = definition.signature
  if (returns === 'verdict' && typeof result !== 'boolean' && !isComparison(result)) {
    const what = result === undefined ? 'nothing' : formatValue(result)
    throw contractError(
      definition,
      `returned ${what}, but a check must return true, false or equal(...).`,
      FROM_EXPECT,
    )
  }
  if (returns === 'nothing' && result !== undefined) {
    const remedy = isComparison(result)
      ? 'Move the comparison into a Then.'
      : 'Return nothing, or use -q if the step asks for a value.'
    throw contractError(
      definition,
      `returned ${isComparison(result) ? 'a verdict' : formatValue(result)}, but an action returns nothing.`,
      remedy,
    )
  }
  if (returns === 'answer' && result === undefined) {
    throw contractError(
      definition,
      'returned nothing, but a query must return its answer.',
      'Return the answer, or use -do if the step only acts.',
    )
  }
  // A verdict is an object, so `equal(a, b) && ...` and `list.every(... equal(...))` are always true.
  const lost = comparisons.find((comparison) => !comparison.holds && comparison !== result)
  if (lost) {
    throw contractError(
      definition,
      `found ${formatValue(lost.actual)} where it expected ${formatValue(lost.expected)}, but didn't return that verdict.`,
      'equal() neither throws nor gives a boolean. Return one from a check, and compare several things at once as equal([a, b], [x, y]).',
    )
  }
  return result
}
