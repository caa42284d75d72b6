// The code actions for the findings on some lines, the likeliest first.
import { CodeActionKind, type CodeAction, type Range } from 'vscode-languageserver'
import type { Finding } from '../../../lint/finding.js'
import type { ParsedDocument } from '../../../parser/document.js'
import type { LineEdit } from '../../../parser/source.js'
import { excerpt } from '../../../text/excerpt.js'
import { toOpenDocument, usesOf } from '../state/document.js'
import type { OpenText } from '../state/open-files.js'
import { quickFix, type ActionContext } from './action-context.js'
import { createDefinitionActions } from './create-definition.js'
import { nearestStep } from './nearest-step.js'

export const FIX_ALL = `${CodeActionKind.SourceFixAll}.sumerish`

/** An action is tried out before it is offered, and a selection can hold hundreds of findings. */
const MAX_TRIED = 3

export function hasUndefinedStep(file: OpenText, range: Range): boolean {
  return findingsOnLines(file.findings(), range).some(isOfUndefinedStep)
}

function findingsOnLines(findings: readonly Finding[], { start, end }: Range): Finding[] {
  // A range counts lines from 0, and a finding from 1.
  return findings.filter(({ line }) => start.line < line && line <= end.line + 1)
}

function isOfUndefinedStep({ rule }: Finding): boolean {
  return rule === 'undefined-step'
}

/**
 * The code actions for the findings in a range, the likeliest first. Mending a misspelling comes
 * before creating a definition, and any other rewording after.
 */
export function codeActionsIn(context: ActionContext, range: Range): CodeAction[] {
  const all = context.file.findings()
  const selected = findingsOnLines(all, range)
  const undefinedSteps = selected.filter(isOfUndefinedStep)
  const nearest = undefinedSteps
    .slice(0, MAX_TRIED)
    .flatMap((finding) => changeToNearestAction(context, finding))
  return [
    ...nearest.filter(({ isPreferred }) => isPreferred),
    ...createDefinitionActions(context, undefinedSteps, all.filter(isOfUndefinedStep)),
    ...nearest.filter(({ isPreferred }) => !isPreferred),
    ...fixActions(context, selected, all),
    ...selected.slice(0, MAX_TRIED).flatMap((finding) => disableRuleAction(context, finding, all)),
  ]
}

/**
 * A quick fix for each selected step that can be fixed, and one action that makes every fix in the
 * file.
 */
function fixActions(
  context: ActionContext,
  selected: readonly Finding[],
  all: readonly Finding[],
): CodeAction[] {
  const allFixes = distinctFixes(all)
  if (allFixes.length === 0) return []
  const singleActions = distinctFixes(selected).map((fix) => {
    const mended = all.filter((finding) => finding.fix === fix)
    const action = quickFix(context, `Change to ${excerpt(fix.text)}`, [fix], mended)
    return { ...action, isPreferred: true }
  })
  const fixAll = quickFix(context, 'Fix all Sumerish steps in this file', allFixes, [])
  return [...singleActions, { ...fixAll, kind: FIX_ALL }]
}

/** The findings' fixes, each once. Several findings on a step can share a fix. */
function distinctFixes(findings: readonly Finding[]): LineEdit[] {
  return [...new Set(findings.flatMap(({ fix }) => fix ?? []))]
}

/**
 * The action that changes an undefined step to the defined step that it most resembles, if there is
 * such a step.
 */
function changeToNearestAction(context: ActionContext, finding: Finding): CodeAction[] {
  const { document, project } = context.file
  const step = document.steps.find(({ line }) => line === finding.line)
  if (!step || !project.definitions) return []
  const nearest = nearestStep(step, project.definitions)
  if (!nearest) return []
  const { line, column, text } = step
  const edit = { line, column, endColumn: column + text.length, text: nearest.text }
  const action = quickFix(context, `Change to ${excerpt(nearest.text)}`, [edit], [finding])
  return [{ ...action, isPreferred: nearest.isSlip }]
}

/**
 * Offers a disable comment, if a trial shows that it leaves the steps as they are and removes a
 * finding. No comment can stand in a Markdown table, or hide a syntax error.
 */
function disableRuleAction(
  context: ActionContext,
  finding: Finding,
  all: readonly Finding[],
): CodeAction[] {
  const { parsed, path, project } = context.file
  const { source } = parsed
  const { rule, line } = finding
  const comment = asComment(`sumerish-disable-next-line ${rule}`, parsed)
  // In Markdown, the `>` of a quotation counts as indentation.
  const indent = /^[\s>]*/.exec(source.line(line))?.[0] ?? ''
  const lineEnd = source.text.includes('\r\n') ? '\r\n' : '\n'
  const edit = { line, column: 1, endColumn: 1, text: indent + comment + lineEnd }

  if (!project.lint) return []
  const withComment = project.lint.parse(path, source.edit([edit]))
  if (fingerprintOfSteps(withComment) !== fingerprintOfSteps(parsed)) return []
  const findingsLeft = project.lint.lintDocument(path, withComment).findings
  if (findingsLeft.length >= all.length) return []
  return [quickFix(context, `Disable ${rule} for this line`, [edit], [finding])]
}

/** A text as a comment in the syntax of a file: free Sumerish, Markdown or Gherkin. */
function asComment(text: string, parsed: ParsedDocument): string {
  if (parsed.kind === 'free') return `// ${text}`
  return parsed.markdown ? `<!-- ${text} -->` : `# ${text}`
}

/** A text that is the same for two documents if their steps are, whatever lines those are on. */
function fingerprintOfSteps(parsed: ParsedDocument): string {
  return JSON.stringify(toOpenDocument(parsed).steps.map(usesOf))
}
