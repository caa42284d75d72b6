import { Source } from '../parser/source.js'
import type { Finding } from './finding.js'

/** The text with the fixes of these findings made. Nothing else in it changes. */
export function applyFixes(text: string, findings: readonly Finding[]): string {
  const fixes = new Set(findings.flatMap(({ fix }) => fix ?? []))
  return fixes.size === 0 ? text : new Source(text).edit([...fixes])
}
