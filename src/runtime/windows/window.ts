// How long a step with `-will` may take. It keeps its own time, and the runner's timeout is off for it.
import { windowWordOf } from '../../parser/step/waits.js'
import type { Request } from '../../steps/binding/step-use.js'
import type { Definition } from '../definition.js'
import { settingOf, type Settings } from '../settings.js'

/** The milliseconds by which a call may overrun. The last call starts just as the window ends. */
export const ALLOWANCE = 25

/**
 * The length of a `-will` step's window, in milliseconds: from its header, or else from its
 * definition and the settings.
 */
export function windowOf(
  { side, options: { timeout } }: Definition,
  { step, head }: Request,
  settings: Partial<Settings>,
): number {
  if (step.header?.window !== undefined) return step.header.window
  const within = settingOf(settings, 'within')
  if (side === 'doer') {
    if (timeout === undefined) return within
    // A timeout of -1 is no limit.
    return timeout < 0 ? Infinity : timeout
  }
  if (windowWordOf(step, head) === 'for') return settingOf(settings, 'steadyFor')
  // A check's timeout can only lengthen its window.
  return Math.max(within, timeout ?? 0)
}

/**
 * How long one call of a check is awaited: its timeout, or else twice the default window, so that a
 * matcher that retries for 5 s fits.
 */
export function callLimitOf(
  { options: { timeout = -1 } }: Definition,
  settings: Partial<Settings>,
): number {
  return timeout < 0 ? 2 * settingOf(settings, 'within') : timeout
}

/**
 * The longest that a `-will` step can take: its window, then a call that is still out, then a last
 * call.
 */
export function longestWait(
  definition: Definition,
  request: Request,
  settings: Partial<Settings>,
): number {
  const oneCall = callLimitOf(definition, settings) + ALLOWANCE
  return windowOf(definition, request, settings) + 2 * oneCall
}
