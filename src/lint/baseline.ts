// Which findings a baseline accepts. workspace/project/baseline-file.ts reads and writes it.
import { hidesSteps, type Finding } from './finding.js'

export const BASELINE_VERSION = 1

/** For each rule, how many findings each subject has. */
type Counts = Map<string, Map<string, number>>

export interface BaselineData {
  readonly version: number
  readonly files: Record<string, Record<string, Record<string, number>>>
}

/** Whether this run could have reported a rule in a file. Only then does it know better. */
export type WasChecked = (file: string, rule: string) => boolean

/**
 * The findings that a project has accepted for now. One is known by its file, rule and text, and
 * not by its line: so it can move, but can't stand in for a different step.
 */
export class Baseline {
  private readonly accepted = new Map<string, Counts>()
  private readonly seen = new Map<string, Counts>()

  constructor(data?: BaselineData) {
    for (const [file, rules] of Object.entries(data?.files ?? {})) {
      const counts = Object.entries(rules).map(
        ([rule, subjects]) => [rule, new Map(Object.entries(subjects))] as const,
      )
      this.accepted.set(file, new Map(counts))
    }
  }

  /** The findings that are new. It also notes them all, for `staleCount` and `updated`. */
  filter(file: string, findings: readonly Finding[]): Finding[] {
    const accepted = this.accepted.get(file)
    const seen: Counts = new Map()
    this.seen.set(file, seen)
    return findings.filter((finding) => {
      // To accept such a finding would accept whatever is written in its place later.
      if (hidesSteps(finding)) return true
      const { rule, subject } = finding
      const subjects = seen.get(rule) ?? new Map<string, number>()
      const count = (subjects.get(subject) ?? 0) + 1
      seen.set(rule, subjects.set(subject, count))
      return count > (accepted?.get(rule)?.get(subject) ?? 0)
    })
  }

  /** How many accepted findings are gone. */
  staleCount(wasChecked: WasChecked): number {
    let stale = 0
    for (const [file, rules] of this.accepted) {
      for (const [rule, subjects] of rules) {
        if (!wasChecked(file, rule)) continue
        const seen = this.seen.get(file)?.get(rule)
        for (const [subject, count] of subjects)
          stale += Math.max(0, count - (seen?.get(subject) ?? 0))
      }
    }
    return stale
  }

  /** What was seen, and what was accepted where this run didn't look. Sorted, for clean diffs. */
  updated(wasChecked: WasChecked): BaselineData {
    const files = new Map<string, Counts>()
    for (const file of new Set([...this.accepted.keys(), ...this.seen.keys()])) {
      const kept = [...(this.accepted.get(file) ?? [])].filter(([rule]) => !wasChecked(file, rule))
      const rules = new Map([...kept, ...(this.seen.get(file) ?? [])])
      if (rules.size > 0) files.set(file, rules)
    }
    return {
      version: BASELINE_VERSION,
      files: toSortedRecord(files, (rules) =>
        toSortedRecord(rules, (subjects) => toSortedRecord(subjects, (count) => count)),
      ),
    }
  }
}

function toSortedRecord<T, U>(
  map: ReadonlyMap<string, T>,
  convert: (value: T) => U,
): Record<string, U> {
  const entries = [...map].sort(([a], [b]) => (a < b ? -1 : 1))
  return Object.fromEntries(entries.map(([key, value]) => [key, convert(value)]))
}
