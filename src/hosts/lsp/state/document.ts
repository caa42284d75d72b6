// The steps of a file that is open in the editor, and their positions in the protocol's terms.
import type { Position, Range as LspRange, TextEdit } from 'vscode-languageserver'
import type { ParsedDocument } from '../../../parser/document.js'
import { FenceScanner } from '../../../parser/fences.js'
import { dialectOf, stepKeywords } from '../../../parser/gherkin/dialects.js'
import { placeOfStep, type FeatureFile } from '../../../parser/gherkin/feature.js'
import { isTemplate, textsOf } from '../../../parser/gherkin/outline.js'
import type { LineEdit, Place, Source } from '../../../parser/source.js'
import type { Role } from '../../../parser/step/head.js'
import { parseTemplate } from '../../../parser/step/parse-step.js'
import type { Range, Step } from '../../../parser/step/syntax.js'
import { argumentsOf, type Argument, type StepUse } from '../../../steps/binding/step-use.js'

/** A step or a free sentence in an open document. */
export interface OpenStep {
  readonly line: number
  readonly column: number
  readonly text: string
  readonly role: Role | undefined
  /** In an outline, its text for each Examples row. */
  readonly rows: readonly string[] | undefined
  /** What another text in its place would come to in each of those rows. */
  readonly fill: (text: string) => readonly string[]
  readonly arguments: readonly Argument[]
  /** It is a sentence of free Sumerish, outside Gherkin, and so runs no definition. */
  readonly free: boolean
}

export interface OpenDocument {
  readonly source: Source
  readonly steps: readonly OpenStep[]
}

/**
 * Lists a parsed file's steps, or its free sentences, in the one shape that the requests work on.
 */
export function toOpenDocument(parsed: ParsedDocument): OpenDocument {
  if (parsed.kind === 'free') {
    const { source, sentences } = parsed
    return {
      source,
      steps: sentences.map((sentence) => ({
        ...sentence,
        role: undefined,
        rows: undefined,
        fill: fillWithoutRows,
        arguments: [],
        free: true,
      })),
    }
  }
  const { source, blocks, error } = parsed
  if (error) return { source, steps: guessSteps(parsed) }
  const steps = blocks
    .flatMap((block) => block.steps)
    .map((step): OpenStep => {
      const { node, role } = step
      const { line, column } = placeOfStep(source, node)
      return {
        line,
        column,
        text: node.text,
        role,
        rows: isTemplate(step) ? textsOf(step) : undefined,
        fill: (text) => textsOf({ ...step, node: { ...node, text } }),
        arguments: argumentsOf(node),
        free: false,
      }
    })
  return { source, steps }
}

/** The `fill` of a step outside an outline: it runs once, with its text as it is. */
function fillWithoutRows(text: string): string[] {
  return [text]
}

/**
 * The steps of a half-typed file, which has no AST: each line that starts with a step keyword is
 * taken for a step.
 */
function guessSteps({ source, language, markdown }: FeatureFile): OpenStep[] {
  const dialect = dialectOf(language)
  const keywords = stepKeywords(dialect)
  const byRole = { Given: dialect.given, When: dialect.when, Then: dialect.then }
  const headings = [...dialect.scenario, ...dialect.scenarioOutline, ...dialect.background]
  const steps: OpenStep[] = []
  let role: Role | undefined
  const fences = new FenceScanner(markdown ? 'gherkin-in-markdown' : 'gherkin')
  for (const [index, line] of source.lines.entries()) {
    const isInDocString = fences.read(line)
    if (isInDocString) continue
    // In Markdown, a bullet or a heading's `#` comes before the keyword.
    const rest = markdown ? line.replace(/^\s*(?:[*+-]|#+)?\s*/, '') : line.trimStart()
    const startsScenario = headings.some((word) => rest.startsWith(`${word}:`))
    if (startsScenario) role = undefined
    const keyword = keywords.find((word) => rest.startsWith(word))
    if (keyword === undefined) continue
    const rolesOfKeyword = (['Given', 'When', 'Then'] as const).filter((candidate) =>
      byRole[candidate].includes(keyword),
    )
    // And and But have no role, and `*` has several. Such a step keeps the role before it.
    if (rolesOfKeyword.length === 1) role = rolesOfKeyword[0]
    const text = rest.slice(keyword.length).trimStart()
    steps.push({
      line: index + 1,
      column: line.length - text.length + 1,
      text: text.trimEnd(),
      role,
      rows: undefined,
      fill: fillWithoutRows,
      arguments: [],
      free: false,
    })
  }
  return steps
}

/**
 * The step on the cursor's line. A line of free Sumerish can hold several, and gives the last that
 * starts at or before the cursor.
 */
export function stepAt(
  { steps }: OpenDocument,
  { line, character }: Position,
): OpenStep | undefined {
  // A position counts from 0, and a step's line and column from 1.
  const onLine = steps.filter((step) => step.line === line + 1)
  const started = onLine.findLast(({ column }) => column - 1 <= character)
  // Before a Gherkin step's text, the cursor is on its keyword.
  return started ?? onLine.find(({ free }) => !free)
}

/** The cursor's offset in a step's text. It is negative before the text, as on the keyword. */
export function offsetInStep({ column }: OpenStep, { character }: Position): number {
  // A position counts from 0, and a step's column from 1.
  return character - (column - 1)
}

/** Parses a step's text, taking an outline's `<placeholders>` for parameters. */
export function parse({ text }: OpenStep): Step {
  return parseTemplate(text, '<>')
}

/** The step as it runs: once, or in an outline once for each Examples row. */
export function usesOf(step: OpenStep): StepUse[] {
  const texts = step.rows ?? [step.text]
  return texts.map((text) => ({ text, role: step.role, arguments: step.arguments }))
}

/** Turns a place, which counts from 1, into the protocol's range, which counts from 0. */
export function toRange({ line, column, endColumn }: Place): LspRange {
  return {
    start: { line: line - 1, character: column - 1 },
    end: { line: line - 1, character: endColumn - 1 },
  }
}

export function toTextEdit(edit: LineEdit): TextEdit {
  return { range: toRange(edit), newText: edit.text }
}

/** Turns offsets in a step's text into a range in its file. */
export function rangeIn({ line, column }: OpenStep, { start, end }: Range): LspRange {
  return toRange({ line, column: column + start, endColumn: column + end })
}
