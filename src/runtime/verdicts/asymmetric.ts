// The matchers that stand for a value, such as `expect.any(String)`, in Jest, Vitest and Playwright.
import { isObject } from './literals.js'

export interface AsymmetricMatcher {
  asymmetricMatch(actual: unknown): unknown
  /** What it was made with, as the list of `expect.arrayContaining(list)`. */
  readonly sample?: unknown
  toString(): string
}

export function isAsymmetric(value: unknown): value is AsymmetricMatcher {
  return (
    isObject(value) && 'asymmetricMatch' in value && typeof value.asymmetricMatch === 'function'
  )
}

/**
 * Splits `expect.arrayContaining([a, b])` into `arrayContaining([a])` and `arrayContaining([b])`.
 * Any other value gives an empty list.
 */
export function itemsSoughtBy(matcher: unknown): AsymmetricMatcher[] {
  if (!isAsymmetric(matcher) || !Array.isArray(matcher.sample)) return []
  if (matcher.toString() !== 'ArrayContaining') return []
  return matcher.sample.map((item: unknown) => {
    // The library's `expect` isn't at hand, so each new matcher is a copy with another sample.
    const copy = Object.create(Reflect.getPrototypeOf(matcher)) as AsymmetricMatcher
    return Object.assign(copy, matcher, { sample: [item] })
  })
}
