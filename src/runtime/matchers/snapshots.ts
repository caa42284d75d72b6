// Matchers that compare with a stored snapshot, and store one where there is none.
import { brokenContract } from '../errors.js'
import { isOfPlaywright } from './expectation.js'
import type { MatcherCall } from './matcher-call.js'

/** A snapshot without a name is known by its number in the test, so each call has its own. */
export function takesNewSnapshot(call: MatcherCall): boolean {
  return /Snapshot$|^toHaveScreenshot$/.test(call.name) && !findsSameSnapshot(call)
}

export function requireNamedSnapshot(call: MatcherCall): void {
  if (!takesNewSnapshot(call)) return
  const remedy = isOfPlaywright(call.expectation)
    ? "Give the snapshot a name, as in toHaveScreenshot('cart.png'), or check it with -is."
    : 'Check it with -is, after a step that waits for something else.'
  throw brokenContract(
    `verdict() refuses ${call.name} under -will: each look would take a new snapshot, and store whatever it saw.\n${remedy}`,
  )
}

function findsSameSnapshot({ expectation, name, values }: MatcherCall): boolean {
  const [first] = values
  if (/Inline|File/.test(name)) return values.some((value) => typeof value === 'string')
  // To Jest, Vitest and WebdriverIO a name is only a hint, which is numbered too.
  if (!isOfPlaywright(expectation)) return false
  if (typeof first === 'string' || Array.isArray(first)) return true
  return typeof first === 'object' && first !== null && 'name' in first && Boolean(first.name)
}
