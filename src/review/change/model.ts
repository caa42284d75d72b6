// What `review --since` adds to a review, as plain data.
import type { FileLine, Note, ScenarioOutcome } from '../model.js'

/** The ways in which an edit weakens a suite, the gravest first. */
export const WEAKENINGS = {
  'scenario-removed': 'Scenario removed',
  'check-removed': 'Check removed',
  'row-removed': 'Examples row removed',
  'negation-flipped': 'Negation flipped',
  'value-changed': 'Expected value changed',
  'check-replaced': 'Check replaced',
  'now-waits': 'Now waits, where it looked once',
  'longer-wait': 'Longer window to wait',
  'shorter-watch': 'Shorter window to watch',
  skipped: 'Now skipped',
  'rule-disabled': 'New disable comment',
} as const

export interface Weakening extends FileLine {
  readonly kind: keyof typeof WEAKENINGS
  /** The name of the scenario, or what stands for a Background. Empty for a disable comment. */
  readonly name: string
  /** In English. */
  readonly before: string | null
  readonly after: string | null
}

export interface ChangeLine {
  readonly mark: 'kept' | 'added' | 'removed'
  /** An `argument` is a line of a step's table or doc string, and a `row` a line of Examples. */
  readonly type: 'tags' | 'step' | 'argument' | 'row'
  /** A step with its keyword, in English. Any other line as it is. */
  readonly english: string
  /** A step as it is written, where that differs from its English. */
  readonly written: string | null
}

export interface ChangedSection extends FileLine {
  readonly change: 'added' | 'removed' | 'changed'
  /** A Feature or a Rule is listed for its tags. */
  readonly type: 'scenario' | 'background' | 'feature' | 'rule'
  readonly name: string
  /** Where a changed section was, and what it was called. */
  readonly before: (FileLine & { readonly name: string }) | null
  readonly lines: readonly ChangeLine[]
  /** With `--results`, the worst outcome of a scenario that is still there. */
  readonly result: { readonly outcome: ScenarioOutcome; readonly message: string | null } | null
}

/** What happened to a scenario that still runs the same. */
export const QUIET_CHANGES = ['moved', 'renamed', 'reworded', 'formatted'] as const
export type QuietChange = (typeof QUIET_CHANGES)[number]

export interface Change {
  /** The ref as it was given. */
  readonly since: string
  /** The commit where the work branched from that ref. */
  readonly base: string
  readonly weakenings: readonly Weakening[]
  /** In the order of the files and their lines. What was removed has its old place. */
  readonly sections: readonly ChangedSection[]
  /** How many scenarios. Each counts once, for the first of these that applies. */
  readonly quiet: Readonly<Record<QuietChange, number>>
  /** The files that were left out, since they don't parse. */
  readonly unparsed: readonly { readonly path: string; readonly when: 'before' | 'now' }[]
  /** The findings that the change brings. */
  readonly findings: readonly (Note & { readonly path: string })[]
}
