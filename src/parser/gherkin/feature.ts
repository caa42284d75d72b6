// A feature file as blocks of steps, with the place of each step and cell.
import type * as Gherkin from '@cucumber/messages'
import { Source, type Place } from '../source.js'
import type { Role } from '../step/head.js'
import type { Range } from '../step/syntax.js'
import { dialectOf, isLanguage } from './dialects.js'
import { declaredLanguage } from './language-header.js'
import { parseGherkin, type GherkinError } from './parse-gherkin.js'
import { forEachBlock } from './roles.js'

export interface FeatureStep {
  readonly node: Gherkin.Step
  readonly role: Role | undefined
  readonly opensScenario: boolean
  /** The Examples of its scenario. */
  readonly examples: readonly Gherkin.Examples[]
}

/** A scenario or a Background. */
export interface Block {
  readonly node: Gherkin.Background | Gherkin.Scenario
  readonly steps: readonly FeatureStep[]
}

export interface FeatureFile {
  readonly kind: 'gherkin'
  readonly source: Source
  readonly markdown: boolean
  /** The dialect that it was read in. */
  readonly language: string
  readonly document: Gherkin.GherkinDocument | undefined
  /** Why there is no document. */
  readonly error: GherkinError | undefined
  readonly blocks: readonly Block[]
}

export interface FeatureOptions {
  /** A name that ends in `.md` is read as Markdown with Gherkin. */
  readonly path?: string | undefined
  /** The dialect of a file without a `# language:` line. English by default. */
  readonly language?: string | undefined
}

/**
 * Parses a feature file into its blocks of steps. A file with a syntax error has that error and no
 * blocks.
 */
export function readFeature(text: string, options: FeatureOptions = {}): FeatureFile {
  const { path = '', language: fallback = 'en' } = options
  // Called only to throw for a language that Gherkin doesn't have.
  dialectOf(fallback)
  const source = new Source(text)
  const markdown = /\.md$/i.test(path)
  const parsed = parseGherkin(source.text, fallback, markdown)
  const isSyntaxError = 'message' in parsed
  if (isSyntaxError) {
    const declared = declaredLanguage(source.text)
    const language = declared !== undefined && isLanguage(declared) ? declared : fallback
    return {
      kind: 'gherkin',
      source,
      markdown,
      language,
      document: undefined,
      error: parsed,
      blocks: [],
    }
  }
  const blocks: Block[] = []
  forEachBlock<Block['node']>(parsed.feature?.children ?? [], (node, roles) => {
    const isScenario = 'examples' in node
    const examples = isScenario ? node.examples : []
    const steps = node.steps.map((step, index) => {
      return { node: step, role: roles[index], opensScenario: isScenario && index === 0, examples }
    })
    blocks.push({ node, steps })
  })
  const language = parsed.feature?.language ?? fallback
  return { kind: 'gherkin', source, markdown, language, document: parsed, error: undefined, blocks }
}

/** Where a step's text, or a range of it, stands in the file. */
export function placeOfStep(source: Source, step: Gherkin.Step, range?: Range): Place {
  // The AST has only the keyword's column, and any number of spaces may follow the keyword.
  const { line, column = 1 } = step.location
  const keywordEnd = column - 1 + step.keyword.length
  const start = source.line(line).indexOf(step.text, keywordEnd) + 1
  return {
    line,
    column: start + (range?.start ?? 0),
    endColumn: start + (range?.end ?? step.text.length),
  }
}

/** Where a table cell's text stands in the file. */
export function placeOfCell(source: Source, cell: Gherkin.TableCell): Place {
  // The AST has lost the cell's escapes, so its length comes from the line.
  const { line, column = 1 } = cell.location
  const restOfLine = source.line(line).slice(column - 1)
  const upToUnescapedBar = /^(?:\\.|[^|\\])*/.exec(restOfLine)?.[0] ?? ''
  return { line, column, endColumn: column + upToUnescapedBar.trimEnd().length }
}
