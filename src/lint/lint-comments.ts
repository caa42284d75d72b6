import type { Source } from '../parser/source.js'
import type { DisableComment } from './disable-comments.js'
import { FileReport } from './file-report.js'
import type { DetailedFinding } from './finding.js'
import type { CommentContext } from './rule.js'
import { FILE_RULES, RULE_NAMES } from './rules/index.js'
import type { LintSettings } from './settings.js'

/**
 * The findings on disable comments themselves. They get a report of their own, so that a comment
 * can't suppress the warning that it is useless.
 */
export function lintComments(
  source: Source,
  comments: readonly DisableComment[],
  settings: LintSettings,
  canReport: CommentContext['canReport'],
): DetailedFinding[] {
  const report = new FileReport(settings)
  const context = { ruleNames: RULE_NAMES, canReport }
  for (const comment of comments) {
    const place = {
      ...source.placeOfLine(comment.line),
      subject: source.line(comment.line).trim(),
    }
    for (const rule of FILE_RULES) {
      for (const problem of rule.checkComment?.(comment, context) ?? [])
        report.add(rule.name, { ...place, ...problem })
    }
  }
  return report.sorted()
}
