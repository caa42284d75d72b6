// How long a step with `-will` may take. It keeps its own time, and the runner's timeout is off for it.
import { windowWordOf } from '../../parser/step/waits.js'
import type { Request } from '../../steps/binding/step-use.js'
import type { Definition } from '../definition.js'
import { settingOf, type Settings } from '../settings.js'

/** The last call starts as the window ends, so that a late change is seen. It has this long. */
export const ALLOWANCE = 25

export function windowOf(
  { side, options: { timeout } }: Definition,
  { step, head }: Request,
  settings: Partial<Settings>,
): number {
  const within = settingOf(settings, 'within')
  if (step.header?.window !== undefined) return step.header.window
  if (side === 'doer') return timeout !== undefined && timeout < 0 ? Infinity : (timeout ?? within)
  if (windowWordOf(step, head) === 'for') return settingOf(settings, 'steadyFor')
  return Math.max(within, timeout ?? 0)
}

/** How long one call of a check is awaited. By default a matcher that retries for 5 s fits. */
export function callLimitOf(
  { options: { timeout = -1 } }: Definition,
  settings: Partial<Settings>,
): number {
  return timeout < 0 ? 2 * settingOf(settings, 'within') : timeout
}

/** After its window, a step may await a call that is still out, and then a last call. */
export function longestWait(
  definition: Definition,
  request: Request,
  settings: Partial<Settings>,
): number {
  const oneCall = callLimitOf(definition, settings) + ALLOWANCE
  return windowOf(definition, request, settings) + 2 * oneCall
}
