// The place in the user's code that made a definition.
import { relative } from 'node:path'
import { fileURLToPath } from 'node:url'

/** Where the user called `Given`, `When` or `Then`, as one line of a stack trace. */
export interface Caller {
  readonly frame: string
}

/** The place from which `callee`, which is running now, was called. */
export function callerOf(callee: (...values: never[]) => unknown): Caller {
  const holder = { stack: '' }
  const { stackTraceLimit } = Error
  // One frame is all that is needed, and each one costs a source-map look-up.
  Error.stackTraceLimit = 1
  Error.captureStackTrace(holder, callee)
  Error.stackTraceLimit = stackTraceLimit
  const frame = holder.stack.slice(holder.stack.lastIndexOf('\n') + 1)
  // cucumber-js 12.5 takes a file URL for a path.
  return { frame: frame.replace(/file:\/\/\S*/, (url) => fileURLToPath(url)) }
}

/** The file and line in a caller's frame, which is `at define (/a/steps.js:3:1)` or `at /a/steps.js:3:1`. */
export function placeOfCaller({ frame }: Caller): { path: string; line: number } | undefined {
  const [, path, line] =
    / \((.*):(\d+):\d+\)$/.exec(frame) ?? /at (.*):(\d+):\d+$/.exec(frame) ?? []
  return path === undefined ? undefined : { path, line: Number(line) }
}

/** The caller as `file:line`, from the working folder. */
export function printCaller(caller: Caller): string {
  const place = placeOfCaller(caller)
  return place ? `${relative(process.cwd(), place.path)}:${place.line}` : 'an unknown place'
}

export function errorAt(caller: Caller, message: string): Error {
  return withStackAt(caller, new Error(message))
}

/** Gives an error a stack that is the user's line, and none of this package's. */
export function withStackAt<E extends Error>({ frame }: Caller, error: E): E {
  error.stack = `${error.name}: ${error.message}\n${frame}`
  return error
}
