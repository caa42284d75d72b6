import { CodeActionKind, type CodeAction } from 'vscode-languageserver'
import type { Finding } from '../../lint/finding.js'
import type { LineEdit } from '../../parser/source.js'
import type { Abilities } from './abilities.js'
import type { Buffers } from './buffers.js'
import { toDiagnostic } from './diagnostics.js'
import { toTextEdit } from './document.js'
import type { OpenText } from './open-files.js'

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
