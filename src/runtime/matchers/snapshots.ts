// Matchers that compare with a stored snapshot, and store one where there is none.
import { brokenContract } from '../errors.js'
import { isOfPlaywright } from './expectation.js'
import type { MatcherCall } from './matcher-call.js'

/**
 * Whether each call of this matcher would use another snapshot. A snapshot without a name is known
 * by its number in the test, so a second call stores a second snapshot.
 */
export function takesNewSnapshot(call: MatcherCall): boolean {
  const isSnapshotMatcher = call.name.endsWith('Snapshot') || call.name === 'toHaveScreenshot'
  return isSnapshotMatcher && !findsSameSnapshot(call)
}

/** For a step that repeats its check: throws if each look would store a new snapshot. */
export function requireNamedSnapshot(call: MatcherCall): void {
  if (!takesNewSnapshot(call)) return
  const remedy = isOfPlaywright(call.expectation)
    ? "Give the snapshot a name, as in toHaveScreenshot('cart.png'), or check it with -is."
    : 'Check it with -is, after a step that waits for something else.'
  throw brokenContract(
    `verdict() refuses ${call.name} under -will: each look would take a new snapshot, and store whatever it saw.\n${remedy}`,
  )
}

/**
 * Whether a snapshot matcher's arguments say which snapshot to use, so that each call finds the
 * same.
 */
function findsSameSnapshot({ expectation, name, values }: MatcherCall): boolean {
  // `toMatchInlineSnapshot` is given the snapshot's text, and `toMatchFileSnapshot` its path.
  if (/Inline|File/.test(name)) return values.some((value) => typeof value === 'string')
  // To Jest, Vitest and WebdriverIO a name is only a hint, which is numbered too.
  if (!isOfPlaywright(expectation)) return false
  // Playwright takes `'cart.png'`, `['shop', 'cart.png']` or `{ name: 'cart.png' }`.
  const [first] = values
  if (typeof first === 'string' || Array.isArray(first)) return true
  return typeof first === 'object' && first !== null && 'name' in first && Boolean(first.name)
}
