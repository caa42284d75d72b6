import {
  parseSync,
  visitorKeys,
  type ArrowFunctionExpression,
  type Comment,
  type Function as FunctionNode,
  type Node,
  type ParserOptions,
  type Program,
} from 'oxc-parser'
import { MAX_CODE_DEPTH } from '../../limits.js'
import type { Range } from '../../parser/step/syntax.js'
import { withCommas } from '../../text/plurals.js'
import type { FilePlace, SourceFile } from '../definitions/source-definition.js'
import { nestsDeeperThan, type CodeLanguage } from './nesting.js'

export interface ParsedCode {
  readonly program: Program
  readonly usesModules: boolean
  readonly comments: () => readonly Comment[]
  readonly error: { readonly place: FilePlace; readonly message: string } | undefined
  readonly placeOf: (range: Range) => FilePlace
}

/**
 * Parses JavaScript or TypeScript. Code that is invalid, or so deeply nested that it would crash
 * the native parser, gives an `error`.
 */
export function parseCode({ path, text }: SourceFile): ParsedCode {
  const lang = languageOfFile(path)
  const options: ParserOptions = { lang, preserveParens: false, range: true }
  const placeOf = createLocator(path, text)
  if (nestsDeeperThan(text, lang, MAX_CODE_DEPTH)) {
    const message = `it nests deeper than the limit of ${withCommas(MAX_CODE_DEPTH)} levels`
    // An empty program stands in for the file.
    const { program } = parseSync(path, '', options)
    return {
      program,
      usesModules: false,
      comments: () => [],
      error: { place: placeOf({ start: 0, end: 0 }), message },
      placeOf,
    }
  }
  let result = parseSync(path, text, { ...options, sourceType: 'module' })
  if (result.errors.length > 0) {
    // CommonJS allows what a module doesn't, such as a `return` at the top level.
    const script = parseSync(path, text, { ...options, sourceType: 'commonjs' })
    if (script.errors.length === 0) result = script
  }
  const [firstError] = result.errors
  const rangeOfError = firstError?.labels[0] ?? { start: 0, end: 0 }
  return {
    program: result.program,
    usesModules: result.module.hasModuleSyntax,
    comments: () => result.comments,
    error: firstError ? { place: placeOf(rangeOfError), message: firstError.message } : undefined,
    placeOf,
  }
}

/** The language to parse a file as. Any JavaScript file may hold JSX. */
function languageOfFile(path: string): CodeLanguage {
  if (/\.[cm]?ts$/i.test(path)) return 'ts'
  return /\.tsx$/i.test(path) ? 'tsx' : 'jsx'
}

/**
 * Makes the function that gives a range's line and columns. A range is cut off at the end of its
 * first line.
 */
function createLocator(path: string, text: string): ParsedCode['placeOf'] {
  // The offset of each line, with line 1 at index 0. A byte order mark takes no column.
  const lineStarts = [text.startsWith('\uFEFF') ? 1 : 0]
  for (const match of text.matchAll(/\r\n?|\n/g)) lineStarts.push(match.index + match[0].length)
  // Look-ups come in the order of the file, so each starts from the line of the last.
  let line = 1
  return ({ start, end }) => {
    while (line > 1 && start < (lineStarts[line - 1] ?? 0)) line--
    while (start >= (lineStarts[line] ?? Infinity)) line++
    const lineStart = lineStarts[line - 1] ?? 0
    const lineEnd = Math.min(end, (lineStarts[line] ?? Infinity) - 1)
    return { path, line, column: start - lineStart + 1, endColumn: lineEnd - lineStart + 1 }
  }
}

export function childrenOf(node: Node): Node[] {
  const fields = node as unknown as Record<string, Node | (Node | null)[] | null | undefined>
  const children: Node[] = []
  for (const key of visitorKeys[node.type] ?? []) {
    const field = fields[key]
    if (Array.isArray(field)) {
      // The hole of `[, second]` is null.
      for (const child of field) if (child) children.push(child)
    } else if (field) {
      children.push(field)
    }
  }
  return children
}

export function isWithin(inner: Range, outer: Range): boolean {
  return outer.start <= inner.start && inner.end <= outer.end
}

export function isFunction(node: Node): node is FunctionNode | ArrowFunctionExpression {
  return (
    node.type === 'FunctionDeclaration' ||
    node.type === 'FunctionExpression' ||
    node.type === 'ArrowFunctionExpression'
  )
}
