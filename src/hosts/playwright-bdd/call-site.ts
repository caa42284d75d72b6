// playwright-bdd takes a step's place from a fixed frame of the stack, and Playwright a matcher's.
// That frame would be ours. Reports would then point here, and the tags in the name of the user's
// folder would be lost.
import { fileURLToPath } from 'node:url'
import { runInThisContext } from 'node:vm'
import type { Invoke } from '../../runtime/scenario.js'

/** A place in the code as it runs, before any source map. */
export interface StackFrame {
  readonly filename: string
  readonly path: string
  readonly line: number
  readonly column: number
}

/** The place from which the running `callee` was called. */
export function callSiteOf(callee: (...values: never[]) => unknown): StackFrame {
  // eslint-disable-next-line @typescript-eslint/unbound-method -- it is only put back
  const { prepareStackTrace } = Error
  const holder: { stack?: NodeJS.CallSite } = {}
  // V8 stores what this returns as `stack`: here the top frame, in place of a text.
  Error.prepareStackTrace = (_, [frame]) => frame
  Error.captureStackTrace(holder, callee)
  const frame = holder.stack
  Error.prepareStackTrace = prepareStackTrace
  const filename = frame?.getFileName() ?? ''
  return {
    filename,
    path: filename.startsWith('file:') ? fileURLToPath(filename) : filename,
    line: frame?.getLineNumber() ?? 1,
    column: frame?.getColumnNumber() ?? 1,
  }
}

const invokers = new Map<string, Invoke>()

/**
 * Gives a function that calls a method as if from this place in the user's code, so that a stack
 * trace shows that place. It compiles a small forwarding function under the file's name, which is
 * only a label and never runs as code.
 */
export function invokerAt({ filename, line, column }: StackFrame): Invoke {
  const key = `${filename}:${line}:${column}`
  let invoke = invokers.get(key)
  if (!invoke) {
    // The place of a call is that of the name before its bracket, so `apply` is padded to `column`.
    // It stands on the source's second line, which the offset turns into `line`.
    const source = `(method, holder, values) => method.\n${' '.repeat(column - 1)}apply(holder, values)`
    invoke = runInThisContext(source, { filename, lineOffset: line - 2 }) as Invoke
    invokers.set(key, invoke)
  }
  return invoke
}
