import { Source } from '../parser/source.js'
import type { Finding } from './finding.js'

/** The text with the fixes of these findings made. Nothing else in it changes. */
export function applyFixes(text: string, findings: readonly Finding[]): string {
  // The findings of one step share one fix, which must be made only once.
  const fixes = new Set(findings.flatMap(({ fix }) => fix ?? []))
  return fixes.size === 0 ? text : new Source(text).edit([...fixes])
}
