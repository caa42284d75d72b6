// Finds the call in the source that made a definition.
import type { CallExpression, Node } from 'oxc-parser'
import { addTo } from '../../text/lists.js'
import { CUSTOMARY_DEFINERS } from '../definitions/definer-names.js'
import type { SourceFile } from '../definitions/source-definition.js'
import { evaluate } from '../discovery/evaluate.js'
import { dottedName } from '../discovery/node-names.js'
import { childrenOf, parseCode, type ParsedCode } from '../discovery/parse-code.js'
import { Scopes } from '../discovery/scope.js'
import { asPattern } from '../discovery/static-value.js'

export interface CodeFile extends SourceFile {
  readonly parsed: ParsedCode
  readonly scopes: Scopes
  /** Every node, each with its parent. */
  readonly parents: ReadonlyMap<Node, Node>
}

export interface DefinitionCall {
  readonly file: CodeFile
  readonly call: CallExpression
  readonly statement: Node
  /** The `step` of `const step = When(…)`, by which playwright-bdd lets other steps call it. */
  readonly variable: { readonly name: string } | undefined
  readonly pattern: Node
  readonly options: Node | undefined
  readonly code: Node
}

const NAMED_LIKE_DEFINER = new RegExp(
  `(?:^|\\.|^sumerish)(?:${CUSTOMARY_DEFINERS.join('|')})(?:InEnglish)?$`,
  'i',
)

/** A definition as a run or the linter knows it. */
export interface DefinitionPlace {
  readonly path: string
  readonly line: number
  readonly source: string | RegExp
}

/**
 * Makes a function that finds the call in the source that made a definition. It gives 'computed' if
 * no single call has the pattern written out. `codeAt` gives a file, or else a word for why it
 * can't be edited, which is passed on. Each file is parsed once.
 */
export function callFinder<Refusal extends string>(
  codeAt: (path: string) => SourceFile | Refusal,
): (definition: DefinitionPlace) => DefinitionCall | Refusal | 'computed' {
  const callsByPath = new Map<string, Map<string, DefinitionCall[]> | Refusal | 'computed'>()
  return ({ path, line, source }) => {
    const calls = callsByPath.get(path) ?? indexCalls(codeAt(path))
    callsByPath.set(path, calls)
    const isRefusal = typeof calls === 'string'
    if (isRefusal) return calls
    return chooseCall(calls.get(keyOf(source)) ?? [], line) ?? 'computed'
  }
}

/**
 * Among the calls that have a definition's pattern, the call that made it: by its line, or else by
 * the name of its function. Undefined, unless exactly one fits.
 */
function chooseCall(
  candidates: readonly DefinitionCall[],
  line: number,
): DefinitionCall | undefined {
  // A definition's line may be any from the start of its call to the start of its pattern.
  let fitting = candidates.filter(
    ({ file: { parsed }, call, pattern }) =>
      parsed.placeOf(call).line <= line && line <= parsed.placeOf(pattern).line,
  )
  // A loader without source maps gives the wrong line.
  if (fitting.length === 0)
    fitting = candidates.filter(({ call }) =>
      NAMED_LIKE_DEFINER.test(dottedName(call.callee) ?? ''),
    )
  return fitting.length === 1 ? fitting[0] : undefined
}

/** A pattern as a key, which tells the text `'/a/'` from the regular expression `/a/`. */
function keyOf(source: string | RegExp): string {
  return `${typeof source} ${String(source)}`
}

/**
 * The calls of a file that may be definitions, by their patterns. A refusal is passed on, and a
 * file that doesn't parse gives 'computed'.
 */
function indexCalls<Refusal extends string>(
  source: SourceFile | Refusal,
): Map<string, DefinitionCall[]> | Refusal | 'computed' {
  if (typeof source === 'string') return source
  const file = toCodeFile(source)
  if (file.parsed.error) return 'computed'
  const calls = new Map<string, DefinitionCall[]>()
  for (const call of file.parents.keys()) {
    if (call.type !== 'CallExpression') continue
    const place = statementOf(call, file)
    if (!place) continue
    const callArguments = splitArguments(call)
    if (!callArguments || !isWrittenOut(callArguments.pattern)) continue
    const pattern = asPattern(evaluate(callArguments.pattern, file.scopes))
    if (pattern === undefined) continue
    addTo(calls, keyOf(pattern), { file, call, ...place, ...callArguments })
  }
  return calls
}

export function toCodeFile({ path, text }: SourceFile): CodeFile {
  const parsed = parseCode({ path, text })
  const parents = findParents(parsed.program)
  return { path, text, parsed, parents, scopes: new Scopes(parsed.program) }
}

/** The statement that a call makes up: by itself, or as the value of one variable. */
function statementOf(
  call: CallExpression,
  { parents }: CodeFile,
): Pick<DefinitionCall, 'statement' | 'variable'> | undefined {
  const parent = parents.get(call)
  if (parent?.type === 'ExpressionStatement') return { statement: parent, variable: undefined }
  if (parent?.type !== 'VariableDeclarator' || parent.id.type !== 'Identifier') return undefined
  const statement = parents.get(parent)
  const isAlone = statement?.type === 'VariableDeclaration' && statement.declarations.length === 1
  return isAlone ? { statement, variable: parent.id } : undefined
}

function findParents(root: Node): Map<Node, Node> {
  const parents = new Map<Node, Node>()
  const visit = (node: Node): void => {
    for (const child of childrenOf(node)) {
      parents.set(child, node)
      visit(child)
    }
  }
  visit(root)
  return parents
}

/**
 * Names the arguments of a call such as `Given(pattern, code)` or `Given(pattern, options, code)`.
 * Any other call gives `undefined`.
 */
function splitArguments(
  call: CallExpression,
): Pick<DefinitionCall, 'pattern' | 'options' | 'code'> | undefined {
  const [pattern, second, third, ...extra] = call.arguments
  if (!pattern || !second || extra.length > 0) return undefined
  if (call.arguments.some(({ type }) => type === 'SpreadElement')) return undefined
  if (third) return { pattern, options: second, code: third }
  return { pattern, options: undefined, code: second }
}

/**
 * Whether an expression is free of variables, as `'Cart-' + 'is'` and `new RegExp('cart')` are.
 * Replacing it then leaves no variable unused.
 */
function isWrittenOut(node: Node): boolean {
  return node.type === 'Identifier' ? node.name === 'RegExp' : childrenOf(node).every(isWrittenOut)
}
