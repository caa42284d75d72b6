/** A value now or later. A step that needs no promise makes none: Cucumber sets a timer for each. */
export type Eventual<T> = T | Promise<T>

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as { then?: unknown } | null | undefined)?.then === 'function'
}

export function andThen<T, U>(value: Eventual<T>, next: (value: T) => Eventual<U>): Eventual<U> {
  return value instanceof Promise ? value.then(next) : next(value)
}

/** `try` and `catch` for an action that may or may not be async. */
export function orElse<T>(action: () => Eventual<T>, recover: (thrown: unknown) => T): Eventual<T> {
  try {
    const value = action()
    return value instanceof Promise ? value.catch(recover) : value
  } catch (thrown) {
    return recover(thrown)
  }
}
