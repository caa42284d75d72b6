// The code action "Create step definition".
import { CodeActionKind, type CodeAction } from 'vscode-languageserver'
import { TextDocument } from 'vscode-languageserver-textdocument'
import type { Finding } from '../../lint/finding.js'
import type { Definitions } from '../../steps/binding/binder.js'
import type { StepUse } from '../../steps/binding/step-use.js'
import { stubInsertions, type StubStyle } from '../../steps/stubs/add-to-file.js'
import { planStubs } from '../../steps/stubs/plan-stubs.js'
import { toDiagnostic } from './diagnostics.js'
import { usesOf, type OpenDocument } from './document.js'

/** The file that new definitions go into. */
export interface Target {
  readonly uri: string
  readonly path: string
  /** Nothing, where the file is still to be made. */
  readonly text: string | undefined
  readonly style: StubStyle
}

/** For an `undefined-step` finding, at a step or at an Examples row. */
export function createDefinition(
  document: OpenDocument,
  finding: Finding,
  definitions: Definitions,
  target: Target,
): CodeAction[] {
  const steps = document.steps.filter(({ line }) => line <= finding.line)
  const step = steps.findLast(
    ({ line, rows }) => line === finding.line || rows?.includes(finding.subject),
  )
  // Other files' steps aren't at hand, but a pattern without parameters spells out its own.
  const literal = definitions.sumerish.filter(({ pattern }) => pattern.parameters.length === 0)
  const others: StepUse[] = [
    ...document.steps.flatMap(usesOf),
    ...literal.map(({ pattern }) => ({ text: pattern.text, role: undefined, arguments: [] })),
  ]
  const uses = step
    ? usesOf(step).filter(({ text }) => step.line === finding.line || text === finding.subject)
    : []
  // Only the steps that are marked as sound get a stub.
  const marked = [
    ...uses.map((use) => ({ ...use, sound: true })),
    ...others.map((use) => ({ ...use, sound: false })),
  ]
  const { stubs } = planStubs(marked, definitions)
  if (stubs.length === 0) return []

  const { uri, path, style } = target
  // Editors don't count a byte-order mark.
  const text = target.text?.replace(/^\uFEFF/, '') ?? ''
  const positions = TextDocument.create(uri, '', 0, text)
  const edits = stubInsertions({ path, text }, stubs, style).map(({ offset, text: newText }) => {
    const position = positions.positionAt(offset)
    return { range: { start: position, end: position }, newText }
  })
  const edit =
    target.text === undefined
      ? {
          documentChanges: [
            { kind: 'create' as const, uri, options: { ignoreIfExists: true } },
            { textDocument: { uri, version: null }, edits },
          ],
        }
      : { changes: { [uri]: edits } }
  return [
    {
      title: `Create step definition in ${path}`,
      kind: CodeActionKind.QuickFix,
      diagnostics: [toDiagnostic(finding)],
      edit,
    },
  ]
}
