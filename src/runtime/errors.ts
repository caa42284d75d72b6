// The errors that end a step, with a stack that shows only the user's code.
import { fileURLToPath } from 'node:url'
import { errorAt, type Caller } from './caller.js'
import { formatValue } from './format-value.js'

// Marks the error. A class would not do, since this module can be loaded twice.
const BROKEN_CONTRACT = Symbol.for('sumerish-gherkin/broken')

/**
 * The error for a definition that has broken its contract. Waiting would not fix that, so the error
 * is marked to end a `-will` step at once.
 */
export function brokenContract(message: string, caller?: Caller): Error {
  const error = caller ? errorAt(caller, message) : withoutOurFrames(new Error(message))
  return Object.defineProperty(error, BROKEN_CONTRACT, {})
}

export function isBrokenContract(thrown: unknown): boolean {
  return thrown instanceof Error && BROKEN_CONTRACT in thrown
}

/**
 * Whatever a definition has thrown, as an `Error`. In some places Cucumber would take a thrown
 * `undefined` or `null` for success.
 */
export function toError(thrown: unknown, caller: Caller): Error {
  if (thrown instanceof Error) return withoutOurFrames(thrown)
  return errorAt(caller, `The definition threw ${formatValue(thrown)}.`)
}

const OUR_CODE = new URL('..', import.meta.url)
const OUR_PLACES = [
  OUR_CODE.href,
  fileURLToPath(OUR_CODE),
  'node:async_hooks',
  'node:internal/async_',
]

/** Removes this package's lines from an error's stack, and gives the same error back. */
export function withoutOurFrames<E extends Error>(error: E): E {
  const isOurFrame = (line: string): boolean =>
    line.trimStart().startsWith('at ') && OUR_PLACES.some((place) => line.includes(place))
  const lines = String(error.stack).split('\n')
  const kept = lines.filter((line) => !isOurFrame(line))
  // Unlike an assignment, `Reflect.set` doesn't throw where the error is frozen.
  if (kept.length < lines.length) Reflect.set(error, 'stack', kept.join('\n'))
  return error
}
