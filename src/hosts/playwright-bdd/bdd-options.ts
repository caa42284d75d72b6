// The second argument of `createBdd`.
import { errorAt, printCaller, type Caller } from '../../runtime/caller.js'
import { formatValue } from '../../runtime/format-value.js'
import { describeProblem, type Problem } from '../../text/problem.js'

export interface BddOptions<WorldName = string> {
  /** The fixture that is the `this` of each function. The functions then take no fixtures. */
  readonly worldFixture?: WorldName | undefined
  /** A tag expression. The definitions serve only the scenarios that it matches. */
  readonly tags?: string | undefined
}

const IDENTIFIER = /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u

/**
 * Throws if an option of `createBdd` is wrong. If it were dropped in silence, a check could look at
 * the wrong World.
 */
export function requireKnownOptions(test: unknown, options: unknown, caller: Caller): void {
  const problem = problemWithOptions(test, options)
  if (!problem) return
  throw errorAt(
    caller,
    `${printCaller(caller)}: createBdd() is refused. ${describeProblem(problem)}`,
  )
}

/** The first thing that is wrong with the arguments of `createBdd(test, options)`, if any. */
function problemWithOptions(test: unknown, options: unknown): Problem | undefined {
  const remedy = "Pass options such as { worldFixture: 'world', tags: '@admin' }."
  if (typeof options !== 'object' || options === null)
    return { message: 'Its options are not an object.', remedy }
  const { worldFixture, tags, ...others } = options as Record<string, unknown>
  const [unknownName] = Object.keys(others)
  if (unknownName !== undefined)
    return { message: `There is no option '${unknownName}'.`, remedy: 'Use worldFixture or tags.' }
  if (tags !== undefined && typeof tags !== 'string')
    return { message: "Its option 'tags' is not a string.", remedy }
  if (worldFixture === undefined || worldFixture === '') return undefined
  if (typeof worldFixture !== 'string' || !IDENTIFIER.test(worldFixture))
    return { message: `${formatValue(worldFixture)} is not the name of a fixture.`, remedy }
  if (test !== undefined) return undefined
  return {
    message: 'It has a worldFixture, but no test.',
    remedy: 'Pass the test that has that fixture.',
  }
}
