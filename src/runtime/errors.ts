// The errors that end a step, with a stack that shows only the user's code.
import { fileURLToPath } from 'node:url'
import { errorAt, type Caller } from './caller.js'
import { formatValue } from './format-value.js'

// Not a class: this module can be loaded twice.
const BROKEN_CONTRACT = Symbol.for('sumerish-gherkin/broken')

/** A definition has broken its contract. Waiting would not fix that, so it ends a `-will` step at once. */
export function brokenContract(message: string, caller?: Caller): Error {
  const error = caller ? errorAt(caller, message) : withoutOurFrames(new Error(message))
  return Object.defineProperty(error, BROKEN_CONTRACT, {})
}

export function isBrokenContract(thrown: unknown): boolean {
  return thrown instanceof Error && BROKEN_CONTRACT in thrown
}

/** Cucumber takes a thrown `undefined` or `null` for success in some places. */
export function toError(thrown: unknown, caller: Caller): Error {
  if (thrown instanceof Error) return withoutOurFrames(thrown)
  return errorAt(caller, `The definition threw ${formatValue(thrown)}.`)
}

const OUR_CODE = new URL('..', import.meta.url)
const OURS = [OUR_CODE.href, fileURLToPath(OUR_CODE), 'node:async_hooks', 'node:internal/async_']

export function withoutOurFrames<E extends Error>(error: E): E {
  const isOurs = (line: string): boolean =>
    line.trimStart().startsWith('at ') && OURS.some((place) => line.includes(place))
  const lines = String(error.stack).split('\n')
  // Unlike an assignment, this doesn't throw where the error is frozen.
  if (lines.some(isOurs))
    Reflect.set(error, 'stack', lines.filter((line) => !isOurs(line)).join('\n'))
  return error
}
