import { escapeUnit } from '../../text/excerpt.js'
import { countSeverity, describeProblem } from '../finding.js'
import type { Format } from './format.js'

/** ESLint's shape, so that its consumers can read it. */
export const json: Format = function* (results, { absolute }) {
  yield '['
  for (const [index, { path, findings }] of results.entries()) {
    const fixable = findings.filter(({ fix }) => fix)
    const file = {
      filePath: absolute(path),
      messages: findings.map((finding) => ({
        ruleId: finding.rule,
        severity: finding.severity === 'error' ? 2 : 1,
        message: describeProblem(finding),
        line: finding.line,
        column: finding.column,
        endLine: finding.line,
        endColumn: finding.endColumn,
      })),
      errorCount: countSeverity(findings, 'error'),
      warningCount: countSeverity(findings, 'warning'),
      fixableErrorCount: countSeverity(fixable, 'error'),
      fixableWarningCount: countSeverity(fixable, 'warning'),
    }
    yield (index > 0 ? ',' : '') + toJson(file)
  }
  yield ']\n'
}

/** `JSON.stringify` leaves these raw, and a terminal would act on them. */
export function toJson(value: unknown, indent?: number): string {
  return JSON.stringify(value, undefined, indent).replace(
    /[\x7f-\x9f\u202a-\u202e\u2066-\u2069]/g,
    escapeUnit,
  )
}
