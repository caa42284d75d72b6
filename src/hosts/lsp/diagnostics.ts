import { DiagnosticSeverity, type Diagnostic } from 'vscode-languageserver'
import type { Finding } from '../../lint/finding.js'
import { describeProblem } from '../../text/problem.js'
import { toRange } from './state/document.js'

export function toDiagnostic(finding: Finding): Diagnostic {
  const severity =
    finding.severity === 'error' ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning
  return {
    range: toRange(finding),
    severity,
    source: 'sumerish',
    code: finding.rule,
    message: describeProblem(finding),
  }
}

/**
 * An error at the top of a file that says why it was not linted. Without it, the file would look
 * clean.
 */
export function failureDiagnostic(message: string): Diagnostic {
  const range = toRange({ line: 1, column: 1, endColumn: 1 })
  return {
    range,
    severity: DiagnosticSeverity.Error,
    source: 'sumerish',
    message: `This file was not linted. ${message}`,
  }
}
