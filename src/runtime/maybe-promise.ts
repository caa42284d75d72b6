/** A value now or later. A step that needs no promise makes none: Cucumber sets a timer for each. */
export type MaybePromise<T> = T | Promise<T>

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as { then?: unknown } | null | undefined)?.then === 'function'
}

/** For a promise that nobody will await. Its unhandled rejection would fail a later step. */
export function ignoreRejection(promise: PromiseLike<unknown>): void {
  promise.then(undefined, () => undefined)
}

/** `then` for a value that may be no promise. In that case `next` runs at once. */
export function andThen<T, U>(
  value: MaybePromise<T>,
  next: (value: T) => MaybePromise<U>,
): MaybePromise<U> {
  return value instanceof Promise ? value.then(next) : next(value)
}

/** `try` and `catch` for an action that may or may not be async. */
export function orElse<T>(
  action: () => MaybePromise<T>,
  recover: (thrown: unknown) => T,
): MaybePromise<T> {
  try {
    const value = action()
    return value instanceof Promise ? value.catch(recover) : value
  } catch (thrown) {
    return recover(thrown)
  }
}

/** `Promise.all`, except that a list without promises is given back at once. */
export function allOf<T>(values: MaybePromise<T>[]): MaybePromise<T[]> {
  return values.some((value) => value instanceof Promise) ? Promise.all(values) : (values as T[])
}
