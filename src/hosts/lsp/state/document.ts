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
  readonly free: boolean
}

export interface OpenDocument {
  readonly source: Source
  readonly steps: readonly OpenStep[]
}

export function toOpenDocument(parsed: ParsedDocument): OpenDocument {
  if (parsed.kind === 'free') {
    const { source, sentences } = parsed
    return {
      source,
      steps: sentences.map((sentence) => ({
        ...sentence,
        role: undefined,
        rows: undefined,
        fill: asItIs,
        arguments: [],
        free: true,
      })),
    }
  }
  const { source, blocks, error } = parsed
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
  return { source, steps: error ? guessSteps(parsed) : steps }
}

function asItIs(text: string): string[] {
  return [text]
}

/** A half-typed file has no AST, so each line that starts with a step keyword is taken for a step. */
function guessSteps({ source, language, markdown }: FeatureFile): OpenStep[] {
  const dialect = dialectOf(language)
  const keywords = stepKeywords(dialect)
  const byRole = { Given: dialect.given, When: dialect.when, Then: dialect.then }
  const headings = [...dialect.scenario, ...dialect.scenarioOutline, ...dialect.background]
  const steps: OpenStep[] = []
  let role: Role | undefined
  const fences = new FenceScanner(markdown ? 'gherkin-in-markdown' : 'gherkin')
  for (const [index, line] of source.lines.entries()) {
    const rest = line.replace(markdown ? /^\s*(?:[*+-]|#+)?\s*/ : /^\s*/, '')
    if (fences.read(line)) continue
    if (headings.some((word) => rest.startsWith(`${word}:`))) role = undefined
    const keyword = keywords.find((word) => rest.startsWith(word))
    if (keyword === undefined) continue
    const [own, ...others] = (['Given', 'When', 'Then'] as const).filter((candidate) =>
      byRole[candidate].includes(keyword),
    )
    // And and But have no role, and `*` has several. Such a step keeps the role before it.
    role = (others.length === 0 ? own : undefined) ?? role
    const text = rest.slice(keyword.length).trimStart()
    steps.push({
      line: index + 1,
      column: line.length - text.length + 1,
      text: text.trimEnd(),
      role,
      rows: undefined,
      fill: asItIs,
      arguments: [],
      free: false,
    })
  }
  return steps
}

/** The step that the cursor is in or after. On a Gherkin step's keyword, that step. */
export function stepAt(
  { steps }: OpenDocument,
  { line, character }: Position,
): OpenStep | undefined {
  const onLine = steps.filter((step) => step.line === line + 1)
  return (
    onLine.findLast(({ column }) => column - 1 <= character) ?? onLine.find(({ free }) => !free)
  )
}

/** Parses a step's text, taking an outline's `<placeholders>` for parameters. */
export function parse({ text }: OpenStep): Step {
  return parseTemplate(text, '<>')
}

export function usesOf({ text, rows, role, arguments: given }: OpenStep): StepUse[] {
  return (rows ?? [text]).map((filled) => ({ text: filled, role, arguments: given }))
}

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
