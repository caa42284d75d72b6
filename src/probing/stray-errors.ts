// A probe can throw from a timer, or leave a promise that rejects later. The runner would fail
// whichever step is running by then. So such an error goes to its probe, and no further.
import { AsyncLocalStorage } from 'node:async_hooks'

const STRAY_EVENTS = new Set([
  'uncaughtException',
  'uncaughtExceptionMonitor',
  'unhandledRejection',
])

const handlers = new AsyncLocalStorage<(thrown: unknown) => void>()

/** Runs a probe. Whatever it throws outside its own call, even after it has ended, goes to `onError`. */
export function withStrayErrorsTo<T>(onError: (thrown: unknown) => void, probe: () => T): T {
  return handlers.run(onError, probe)
}

/** Call this once. A listener would not do, since it can't keep an event from the runner's listeners. */
export function containStrayErrors(): void {
  const emit = process.emit.bind(process) as (event: string, ...values: unknown[]) => boolean
  const emitUnlessFromProbe = (event: string, ...values: unknown[]): boolean => {
    const onError = STRAY_EVENTS.has(event) ? handlers.getStore() : undefined
    if (!onError) return emit(event, ...values)
    onError(values[0])
    // To Node, this means that the event was handled.
    return true
  }
  Reflect.set(process, 'emit', emitUnlessFromProbe)
}
