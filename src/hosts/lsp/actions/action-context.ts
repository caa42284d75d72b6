import { CodeActionKind, type CodeAction } from 'vscode-languageserver'
import type { Finding } from '../../../lint/finding.js'
import type { LineEdit } from '../../../parser/source.js'
import type { Abilities } from '../abilities.js'
import { toDiagnostic } from '../diagnostics.js'
import type { Buffers } from '../state/buffers.js'
import { toTextEdit } from '../state/document.js'
import type { OpenText } from '../state/open-files.js'

export interface ActionContext {
  readonly file: OpenText
  readonly buffers: Buffers
  readonly abilities: Abilities
}

/** A quick fix that edits only the open file. */
export function quickFix(
  { file, buffers, abilities }: ActionContext,
  title: string,
  edits: readonly LineEdit[],
  findings: readonly Finding[],
): CodeAction {
  return {
    title,
    kind: CodeActionKind.QuickFix,
    diagnostics: findings.map(toDiagnostic),
    edit: buffers.toWorkspaceEdit([{ uri: file.uri, edits: edits.map(toTextEdit) }], abilities),
  }
}
