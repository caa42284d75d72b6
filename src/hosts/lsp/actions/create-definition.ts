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
import { usesOf, type OpenDocument, type OpenStep } from '../state/document.js'
import type { StubsFile } from '../state/open-project.js'
import type { ActionContext } from './action-context.js'

/** The command that opens a file at a position. Its arguments are those two. */
export const SHOW_DEFINITION = 'sumerish.showDefinition'
/** The stubs are planned anew for each action, and a selection can hold hundreds of findings. */
const MAX_SINGLE_ACTIONS = 3

/**
 * The actions that create missing definitions: one for each of the first `selected` undefined
 * steps, and one for all the undefined steps in the file.
 */
export function createDefinitionActions(
  { file, buffers, abilities }: ActionContext,
  selected: readonly Finding[],
  allInFile: readonly Finding[],
): CodeAction[] {
  if (selected.length === 0) return []
  const { project, document } = file
  const definitions = project.definitions?.valid
  const target = project.stubsFileFor(file.path)
  if (!definitions || !target) return []
  const isNew = target.text === undefined
  if (isNew && !abilities.createsFiles) return []

  const actionFor = (
    title: string,
    findings: readonly Finding[],
    stubs: readonly Stub[],
  ): CodeAction => {
    const { edits, cursor } = insertionsOf(target, stubs)
    const uri = project.uriOf(target.name)
    const action: CodeAction = {
      title: `${title} in ${target.name}`,
      kind: CodeActionKind.QuickFix,
      diagnostics: findings.map(toDiagnostic),
      edit: buffers.toWorkspaceEdit([{ uri, edits, isNew }], abilities),
    }
    if (abilities.showsDocuments)
      action.command = { title: 'Show it', command: SHOW_DEFINITION, arguments: [uri, cursor] }
    return action
  }
  const actions: CodeAction[] = []
  for (const finding of selected.slice(0, MAX_SINGLE_ACTIONS)) {
    const stubs = stubsFor(document, [finding], definitions)
    if (stubs.length > 0) actions.push(actionFor('Create step definition', [finding], stubs))
  }
  const allStubs = stubsFor(document, allInFile, definitions)
  if (allStubs.length > 1) {
    const title = `Create all ${allStubs.length} missing step definitions`
    actions.push(actionFor(title, selected, allStubs))
  }
  return actions
}

/** The stubs for the undefined steps of these findings. */
function stubsFor(
  { steps }: OpenDocument,
  findings: readonly Finding[],
  definitions: Definitions,
): Stub[] {
  const wanted = findings.flatMap((finding) => usesReportedBy(finding, steps))
  // A stub must not also match a step that has a definition, so the plan is shown the other steps.
  // Other files' steps aren't at hand, but a pattern without parameters spells out its own step.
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

/**
 * The uses that a finding is about. On a step's line, that is all the step's uses. On an Examples
 * row, it is the use whose text is the finding's `subject`.
 */
function usesReportedBy({ line, subject }: Finding, steps: readonly OpenStep[]): StepUse[] {
  const stepOnLine = steps.findLast((step) => step.line === line)
  if (stepOnLine) return usesOf(stepOnLine)
  const stepAbove = steps.findLast((step) => step.line < line && step.rows?.includes(subject))
  return stepAbove ? usesOf(stepAbove).filter(({ text }) => text === subject) : []
}

/**
 * The edits that add stubs to a file, and where the cursor goes afterwards: into the first new
 * stub's body.
 */
function insertionsOf(
  { name, text = '', style }: StubsFile,
  stubs: readonly Stub[],
): { edits: TextEdit[]; cursor: Position } {
  const insertions = editsForStubs({ path: name, text }, stubs, style)
  const positionBefore = positionsIn(text)
  const edits = insertions.map(({ start, text: newText }) => ({
    range: { start: positionBefore(start), end: positionBefore(start) },
    newText,
  }))

  const textAfter = applyEdits(text, insertions)
  const positionAfter = positionsIn(textAfter)
  // The last insertion holds the stubs, and ends the file.
  const stubsText = insertions.at(-1)?.text ?? ''
  const stubsStart = textAfter.length - stubsText.length
  // A body starts after the indentation of the line that follows a `{`.
  const bodyOffset = Math.max(0, stubsText.search(/(?<=\{\r?\n[ \t]+)\S/))
  return { edits, cursor: positionAfter(stubsStart + bodyOffset) }
}
