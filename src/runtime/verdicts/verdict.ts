// What a check returns, and the three ways in which it can come out: true, false or neither.
import type { Problem } from '../../text/problem.js'
import type { MaybePromise } from '../maybe-promise.js'

// Marks a verdict. A class would not do, since this module can be loaded twice.
export const VERDICT: unique symbol = Symbol.for('sumerish-gherkin/verdict')

/** What `equal` and the matchers of `verdict` give. A check returns it in place of a boolean. */
export interface Verdict {
  readonly [VERDICT]: true
}

export interface Outcome {
  /** A step passes on `true`, and its negation on `false`. Neither passes on `'neither'`. */
  readonly truth: boolean | 'neither'
  /** Why it is neither, and what to do about that. */
  readonly doubt?: Problem | undefined
  /** Waiting would not settle it, so it ends a `-will` step at once. */
  readonly breaksContract?: boolean
  /** The two sides of a comparison. */
  readonly sides?: { readonly actual: unknown; readonly expected: unknown }
  /** Where they first differ in value, and what stands there on each side. */
  readonly difference?: { readonly path: string; readonly sides?: readonly unknown[] }
  /** What was seen, in words, where there are no two sides to show. */
  readonly description?: string
  /** What a matcher threw. That may be a plain failure or an accident, so it proves nothing. */
  readonly rejection?: Error | undefined
  /** Whether a matcher gave this outcome. */
  readonly isFromMatcher?: boolean
  /** The outcomes of a list's verdicts. */
  readonly items?: readonly Outcome[]
}

/** A matcher that was called when its verdict was made, and may still be at work. */
export interface Look {
  readonly outcome: MaybePromise<Outcome>
  /** The check went on to await something else while the matcher was at work. */
  readonly wasLeftRunning: boolean
  /** Notes that the check has awaited or returned the verdict. */
  claim(): void
  /** When it finished. Set only if the matcher is async and can be called again. */
  readonly finishedAt: number | undefined
  /** Calls the matcher once more, and doesn't let it wait for a change. */
  again(): MaybePromise<Outcome>
}

export type MadeVerdict = Verdict & ({ readonly outcome: Outcome } | { readonly look: Look })

export function isVerdict(value: unknown): value is MadeVerdict {
  return (value as Partial<Verdict> | null | undefined)?.[VERDICT] === true
}

/** The look of a matcher's verdict. Any other value has no look. */
export function lookOf(value: unknown): Look | undefined {
  return isVerdict(value) && 'look' in value ? value.look : undefined
}

/** The items of a returned list and of the lists in it, or else the one returned value. */
export function itemsOf(returned: unknown): unknown[] {
  // `Array.from` shows a hole as `undefined`, where `flatMap` would skip it.
  return Array.isArray(returned) ? Array.from(returned).flatMap(itemsOf) : [returned]
}

/** The outcomes of the single verdicts in a list, or else the one outcome. */
export function leavesOf(outcome: Outcome): Outcome[] {
  return outcome.items?.flatMap(leavesOf) ?? [outcome]
}

const EMPTY: Problem = {
  message: 'Its list of verdicts is empty, so nothing was checked.',
  remedy: 'Check that there are items first, or return one verdict on their number.',
}

/**
 * The outcome of a list of verdicts: true if all are true, false if all are false, and otherwise
 * neither. So a `-no` step means "none of these", and not just "not all of these".
 */
export function outcomeOfList(items: readonly Outcome[]): Outcome {
  if (items.length === 0) return { truth: 'neither', doubt: EMPTY }
  const doubtful = items.find(({ truth }) => truth === 'neither')
  if (doubtful) return { truth: 'neither', doubt: doubtful.doubt, items }
  const trueCount = items.filter(({ truth }) => truth).length
  if (trueCount === items.length) return { truth: true, items }
  if (trueCount === 0) return { truth: false, items }
  const doubt = {
    message: `Of its ${items.length} verdicts, ${trueCount} ${trueCount === 1 ? 'is' : 'are'} true.`,
    remedy: 'The step needs all of them to be true, and with -no it needs none to be.',
  }
  return { truth: 'neither', doubt, items }
}
