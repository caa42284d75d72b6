import { CodeActionKind, type CodeAction, type Range } from 'vscode-languageserver'
import type { Finding } from '../../lint/finding.js'
import type { LineEdit } from '../../parser/source.js'
import { excerpt } from '../../text/excerpt.js'
import { toDiagnostic } from './diagnostics.js'
import { toRange } from './document.js'

export const FIX_ALL = `${CodeActionKind.SourceFixAll}.sumerish`

export function isOnLines({ line }: Finding, { start, end }: Range): boolean {
  return start.line < line && line <= end.line + 1
}

/** A quick fix for each step on the chosen lines, and one action that makes every fix in the file. */
export function fixActions(uri: string, findings: readonly Finding[], range: Range): CodeAction[] {
  const fixesIn = (some: readonly Finding[]): LineEdit[] => [
    ...new Set(some.flatMap(({ fix }) => fix ?? [])),
  ]
  const action = (title: string, kind: string, fixes: readonly LineEdit[]): CodeAction => {
    return {
      title,
      kind,
      edit: {
        changes: { [uri]: fixes.map((fix) => ({ range: toRange(fix), newText: fix.text })) },
      },
    }
  }
  const all = fixesIn(findings)
  const quick = fixesIn(findings.filter((finding) => isOnLines(finding, range))).map((fix) => ({
    ...action(`Change to ${excerpt(fix.text)}`, CodeActionKind.QuickFix, [fix]),
    diagnostics: findings.filter((finding) => finding.fix === fix).map(toDiagnostic),
    isPreferred: true,
  }))
  return all.length > 0
    ? [...quick, action('Fix all Sumerish steps in this file', FIX_ALL, all)]
    : []
}
