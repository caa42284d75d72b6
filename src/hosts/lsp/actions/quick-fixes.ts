// The code actions for the findings on some lines, the likeliest first.
import { CodeActionKind, type CodeAction, type Range } from 'vscode-languageserver'
import type { Finding } from '../../../lint/finding.js'
import type { ParsedDocument } from '../../../parser/document.js'
import type { LineEdit } from '../../../parser/source.js'
import { excerpt } from '../../../text/excerpt.js'
import { toOpenDocument, usesOf } from '../state/document.js'
import type { OpenText } from '../state/open-files.js'
import { quickFix, type ActionContext } from './action-context.js'
import { createActions } from './create-definition.js'
import { nearestStep } from './nearest-step.js'

export const FIX_ALL = `${CodeActionKind.SourceFixAll}.sumerish`

/** An action is tried out before it is offered, and a selection can hold hundreds of findings. */
const MAX_TRIED = 3

export function hasUndefinedStep(file: OpenText, range: Range): boolean {
  return onLines(file.findings(), range).some(isUndefined)
}

function onLines(findings: readonly Finding[], { start, end }: Range): Finding[] {
  // A range counts lines from 0, and a finding from 1.
  return findings.filter(({ line }) => start.line < line && line <= end.line + 1)
}

function isUndefined({ rule }: Finding): boolean {
  return rule === 'undefined-step'
}

export function codeActionsIn(context: ActionContext, range: Range): CodeAction[] {
  const all = context.file.findings()
  const chosen = onLines(all, range)
  const missing = chosen.filter(isUndefined)
  const nearest = missing
    .slice(0, MAX_TRIED)
    .flatMap((finding) => changeToNearestAction(context, finding))
  return [
    ...nearest.filter(({ isPreferred }) => isPreferred),
    ...createActions(context, missing, all.filter(isUndefined)),
    ...nearest.filter(({ isPreferred }) => !isPreferred),
    ...fixActions(context, chosen, all),
    ...chosen.slice(0, MAX_TRIED).flatMap((finding) => disableRuleAction(context, finding, all)),
  ]
}

/** A quick fix for each of the chosen steps, and one action that makes every fix in the file. */
function fixActions(
  context: ActionContext,
  chosen: readonly Finding[],
  all: readonly Finding[],
): CodeAction[] {
  const fixesIn = (some: readonly Finding[]): LineEdit[] => [
    ...new Set(some.flatMap(({ fix }) => fix ?? [])),
  ]
  const quick = fixesIn(chosen).map((fix) => ({
    ...quickFix(
      context,
      `Change to ${excerpt(fix.text)}`,
      [fix],
      all.filter((finding) => finding.fix === fix),
    ),
    isPreferred: true,
  }))
  const fixes = fixesIn(all)
  if (fixes.length === 0) return []
  return [
    ...quick,
    { ...quickFix(context, 'Fix all Sumerish steps in this file', fixes, []), kind: FIX_ALL },
  ]
}

function changeToNearestAction(context: ActionContext, finding: Finding): CodeAction[] {
  const { document, project } = context.file
  const step = document.steps.find(({ line }) => line === finding.line)
  const nearest = step && project.definitions && nearestStep(step, project.definitions)
  if (!nearest) return []
  const { line, column, text } = step
  const edit = { line, column, endColumn: column + text.length, text: nearest.text }
  return [
    {
      ...quickFix(context, `Change to ${excerpt(nearest.text)}`, [edit], [finding]),
      isPreferred: nearest.isSlip,
    },
  ]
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
  const indent = /^[\s>]*/.exec(source.line(line))?.[0] ?? ''
  const lineEnd = source.text.includes('\r\n') ? '\r\n' : '\n'
  const edit = { line, column: 1, endColumn: 1, text: indent + comment + lineEnd }

  const after = project.run?.parse(path, source.edit([edit]))
  if (!after || fingerprintOfSteps(after) !== fingerprintOfSteps(parsed)) return []
  const left = project.run?.lintDocument(path, after).findings ?? all
  return left.length < all.length
    ? [quickFix(context, `Disable ${rule} for this line`, [edit], [finding])]
    : []
}

function asComment(text: string, parsed: ParsedDocument): string {
  if (parsed.kind === 'free') return `// ${text}`
  return parsed.markdown ? `<!-- ${text} -->` : `# ${text}`
}

function fingerprintOfSteps(parsed: ParsedDocument): string {
  return JSON.stringify(toOpenDocument(parsed).steps.map(usesOf))
}
