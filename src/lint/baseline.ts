// Which findings a baseline accepts. workspace/project/baseline-file.ts reads and writes it.
import { hidesSteps, type Finding } from './finding.js'

export const BASELINE_VERSION = 1

/** For each rule, how many findings each subject has. */
type Counts = Map<string, Map<string, number>>

export interface BaselineData {
  readonly version: number
  readonly files: Record<string, Record<string, Record<string, number>>>
}

/** Whether this run could have reported a rule in a file. If not, the baseline's entries for it stand. */
export type WasChecked = (file: string, rule: string) => boolean

/**
 * The findings that a project has accepted for now. A finding is known by its file, rule and text,
 * and not by its line: so it can move, but can't stand in for a different step.
 */
export class Baseline {
  private readonly accepted = new Map<string, Counts>()
  private readonly seen = new Map<string, Counts>()

  constructor(data?: BaselineData) {
    for (const [file, rules] of Object.entries(data?.files ?? {})) {
      const counts: Counts = new Map()
      for (const [rule, subjects] of Object.entries(rules))
        counts.set(rule, new Map(Object.entries(subjects)))
      this.accepted.set(file, counts)
    }
  }

  /**
   * A file's findings without those that the baseline accepts. If it accepts two of a kind, a third
   * is new. All the findings are noted as seen, for `staleCount` and `updated`.
   */
  filter(file: string, findings: readonly Finding[]): Finding[] {
    const accepted = this.accepted.get(file)
    const seen: Counts = new Map()
    this.seen.set(file, seen)
    return findings.filter((finding) => {
      // Accepting that steps went unlinted would accept whatever is written there later.
      if (hidesSteps(finding)) return true
      const { rule, subject } = finding
      const countBySubject = seen.get(rule) ?? new Map<string, number>()
      seen.set(rule, countBySubject)
      const seenCount = (countBySubject.get(subject) ?? 0) + 1
      countBySubject.set(subject, seenCount)
      const acceptedCount = accepted?.get(rule)?.get(subject) ?? 0
      return seenCount > acceptedCount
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

  /**
   * The baseline to write: this run's findings, and the old entries for the files and rules that it
   * didn't check. It is sorted, for clean diffs.
   */
  updated(wasChecked: WasChecked): BaselineData {
    const files = new Map<string, Counts>()
    for (const file of new Set([...this.accepted.keys(), ...this.seen.keys()])) {
      const rules = new Map(this.seen.get(file))
      for (const [rule, accepted] of this.accepted.get(file) ?? []) {
        if (!wasChecked(file, rule)) rules.set(rule, withHigherCounts(accepted, rules.get(rule)))
      }
      if (rules.size > 0) files.set(file, rules)
    }
    const countsToRecord = (counts: Counts): Record<string, Record<string, number>> =>
      toSortedRecord(counts, (subjects) => toSortedRecord(subjects, (count) => count))
    return { version: BASELINE_VERSION, files: toSortedRecord(files, countsToRecord) }
  }
}

/** The subjects of both, each with the higher of its counts. An audit of a part sees only some. */
function withHigherCounts(
  accepted: ReadonlyMap<string, number>,
  seen: ReadonlyMap<string, number> = new Map(),
): Map<string, number> {
  const merged = new Map(accepted)
  for (const [subject, count] of seen)
    merged.set(subject, Math.max(count, merged.get(subject) ?? 0))
  return merged
}

function toSortedRecord<T, U>(
  map: ReadonlyMap<string, T>,
  convert: (value: T) => U,
): Record<string, U> {
  const entries = [...map].sort(([a], [b]) => (a < b ? -1 : 1))
  return Object.fromEntries(entries.map(([key, value]) => [key, convert(value)]))
}
