// The code actions that create step definitions.
import {
  CodeActionKind,
  type CodeAction,
  type Position,
  type TextEdit,
} from 'vscode-languageserver'
import type { Finding } from '../../../lint/finding.js'
import type { Definitions } from '../../../steps/binding/binder.js'
import type { StepUse } from '../../../steps/binding/step-use.js'
import { editsForStubs } from '../../../steps/stubs/add-to-file.js'
import { planStubs } from '../../../steps/stubs/plan-stubs.js'
import type { Stub } from '../../../steps/stubs/stub.js'
import { applyEdits } from '../../../text/edits.js'
import { toDiagnostic } from '../diagnostics.js'
import { positionsIn } from '../state/buffers.js'
import { usesOf, type OpenDocument } from '../state/document.js'
import type { StubsFile } from '../state/open-project.js'
import type { ActionContext } from './action-context.js'

/** The command that opens a file at a position. Its arguments are those two. */
export const SHOW_DEFINITION = 'sumerish.showDefinition'
/** The stubs are planned anew for each action, and a selection can hold hundreds of findings. */
const MAX_SINGLE_ACTIONS = 3

/**
 * An action for each of the first `chosen` findings of undefined steps, and an action for `all`
 * those of the file.
 */
export function createActions(
  { file, buffers, abilities }: ActionContext,
  chosen: readonly Finding[],
  all: readonly Finding[],
): CodeAction[] {
  const { project, document } = file
  const definitions = project.definitions?.valid
  const target = chosen.length > 0 ? project.targetFor(file.path) : undefined
  if (!definitions || !target) return []
  const isNew = target.text === undefined
  if (isNew && !abilities.createsFiles) return []

  const actionFor = (
    title: string,
    findings: readonly Finding[],
    stubs: readonly Stub[],
  ): CodeAction => {
    const { edits, shown } = insertionsOf(target, stubs)
    const { name } = target
    const uri = project.uriOf(name)
    return {
      title: `${title} in ${name}`,
      kind: CodeActionKind.QuickFix,
      diagnostics: findings.map(toDiagnostic),
      edit: buffers.toWorkspaceEdit([{ uri, edits, isNew }], abilities),
      ...(abilities.showsDocuments && {
        command: { title: 'Show it', command: SHOW_DEFINITION, arguments: [uri, shown] },
      }),
    }
  }
  const single = chosen.slice(0, MAX_SINGLE_ACTIONS).flatMap((finding) => {
    const stubs = stubsFor(document, [finding], definitions)
    return stubs.length > 0 ? actionFor('Create step definition', [finding], stubs) : []
  })
  const stubs = stubsFor(document, all, definitions)
  return stubs.length > 1
    ? [...single, actionFor(`Create all ${stubs.length} missing step definitions`, chosen, stubs)]
    : single
}

/**
 * The stubs for the undefined steps of these findings. A finding is at a step, or at an Examples
 * row below it.
 */
function stubsFor(
  { steps }: OpenDocument,
  findings: readonly Finding[],
  definitions: Definitions,
): Stub[] {
  const wanted = findings.flatMap(({ line, subject }) => {
    const step = steps.findLast(
      (candidate) =>
        candidate.line === line || (candidate.line < line && candidate.rows?.includes(subject)),
    )
    return step ? usesOf(step).filter(({ text }) => step.line === line || text === subject) : []
  })
  // Other files' steps aren't at hand, but a pattern without parameters spells out its own.
  const literal = definitions.sumerish.filter(({ pattern }) => pattern.parameters.length === 0)
  const others: StepUse[] = [
    ...steps.flatMap(usesOf),
    ...literal.map(({ pattern }) => ({ text: pattern.text, role: undefined, arguments: [] })),
  ]
  // Only the steps that are marked as sound get a stub.
  const marked = [
    ...wanted.map((use) => ({ ...use, sound: true })),
    ...others.map((use) => ({ ...use, sound: false })),
  ]
  return planStubs(marked, definitions).stubs
}

/** `shown` is the body of the first new stub, once the edits are made. */
function insertionsOf(
  { name, text = '', style }: StubsFile,
  stubs: readonly Stub[],
): { edits: TextEdit[]; shown: Position } {
  const insertions = editsForStubs({ path: name, text }, stubs, style)
  const positionAt = positionsIn(text)
  const after = applyEdits(text, insertions)
  // The last insertion ends the file. A body starts on the line after a `{`.
  const ending = insertions.at(-1)?.text ?? ''
  const bodyOffset = Math.max(0, ending.search(/(?<=\{\r?\n[ \t]+)\S/))
  return {
    edits: insertions.map(({ start, text: newText }) => ({
      range: { start: positionAt(start), end: positionAt(start) },
      newText,
    })),
    shown: positionsIn(after)(after.length - ending.length + bodyOffset),
  }
}
