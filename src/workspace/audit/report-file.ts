// Reads the JSON report of an audit, for a review. The audit may have run on another machine.
import * as v from 'valibot'
import { RECORD_FORMAT } from '../../audit/record.js'
import type { DetailedFinding, FileResult } from '../../lint/finding.js'
import { isAuditRule } from '../../lint/rules/audit.js'
import { readJson } from '../files/read-file.js'
import { UserError } from '../user-error.js'

const reportSchema = v.array(
  v.object({
    filePath: v.string(),
    messages: v.array(
      v.object({
        ruleId: v.string(),
        severity: v.number(),
        message: v.string(),
        line: v.number(),
        column: v.number(),
        endColumn: v.number(),
      }),
    ),
  }),
)

/** The audit's findings in each file, under the absolute path that the report has for that file. */
export function readAuditReport(path: string): FileResult[] {
  const report = readJson(path)
  if ((report as { format?: unknown } | null)?.format === RECORD_FORMAT)
    throw new UserError(
      `${path} is a record, and not yet a report. Judge it with 'sumerish audit --from ${path} --output audit.json'.`,
    )
  const howToWrite = "Write it with 'sumerish audit --output audit.json'."
  if (!v.is(reportSchema, report) || report.length === 0)
    throw new UserError(`${path} is not the JSON report of an audit. ${howToWrite}`)

  const ruleIds = report.flatMap(({ messages }) => messages.map(({ ruleId }) => ruleId))
  const foreign = ruleIds.find((rule) => !isAuditRule(rule) && rule !== 'disable-comment')
  if (foreign !== undefined)
    throw new UserError(
      `${path} has findings of '${foreign}', so it is no audit's report. ${howToWrite}`,
    )

  return report.map(({ filePath, messages }) => {
    const findings: DetailedFinding[] = []
    for (const { ruleId: rule, severity, ...place } of messages) {
      if (!isAuditRule(rule)) continue
      // The report's message ends with the remedy.
      const level = severity === 2 ? 'error' : 'warning'
      findings.push({ ...place, rule, severity: level, remedy: '', subject: '' })
    }
    return { path: filePath, findings }
  })
}
