// What a `-will` step does with its window.
import type { Head, Role } from './head.js'
import type { Step, WindowWord } from './syntax.js'

/** Whether a `-will` step runs a check, and not a doer. Without a role, only `-do` makes it act. */
export function waitsOnCheck(head: Head, role: Role | undefined): boolean {
  if (head.kind !== 'async') return false
  if (role === undefined) return !head.chain.suffixes.includes('do')
  return role === 'Then'
}

/** The word that a step gets where its header has none: `-will` means "by", and `-no-will` "for". */
export function defaultWindowWord({ negated }: Head): WindowWord {
  return negated ? 'for' : 'by'
}

/**
 * Whether a `-will` step must hold `by` its window's end or `for` all of it, as written or by
 * default.
 */
export function windowWordOf({ header }: Step, head: Head): WindowWord {
  return header?.windowWord ?? defaultWindowWord(head)
}

/** `stays` for `[for]` with `-will`, and `stops` for `[by]` with `-no-will`. */
export type Course = 'stays' | 'stops'

/**
 * Whether the word in a step's window makes it say that a state stays or stops. Gives undefined
 * where the step means what it would without that word.
 */
export function courseOf(step: Step, head: Head): Course | undefined {
  if (windowWordOf(step, head) === defaultWindowWord(head)) return undefined
  return head.negated ? 'stops' : 'stays'
}
