import { describeProblem } from '../../text/problem.js'
import { toJson } from '../../text/safe-json.js'
import { countSeverity } from '../finding.js'
import type { Format } from './format.js'

/** A JSON report in ESLint's shape, so that tools for ESLint can read it. */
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
