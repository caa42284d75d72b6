// Finds the call in the source that made a definition.
import type { CallExpression, Node } from 'oxc-parser'
import { evaluate } from '../../steps/discovery/evaluate.js'
import { childrenOf, parseCode, type ParsedCode } from '../../steps/discovery/parse-code.js'
import { dottedName, Scopes } from '../../steps/discovery/scope.js'
import type { SourceFile } from '../../steps/discovery/source-definition.js'
import { textOf } from '../../steps/discovery/static-value.js'
import { addTo } from '../../text/lists.js'
import type { EnglishDefinition } from '../dry-run.js'
import type { Reason } from '../reasons.js'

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
  readonly pattern: Node
  readonly options: Node | undefined
  readonly code: Node
}

const OPTIONS = ['timeout', 'wrapperOptions']
const DEFINER = /(?:^|\.)(?:Given|When|Then|And|But|defineStep)$/i

/** Each file is parsed once. */
export function callFinder(
  codeAt: (path: string) => SourceFile | Reason,
): (definition: Omit<EnglishDefinition, 'length'>) => DefinitionCall | Reason {
  const byPath = new Map<string, Map<string, DefinitionCall[]> | Reason>()
  return ({ path, line, source, optionNames, isGenerator }) => {
    const calls = byPath.get(path) ?? callsIn(codeAt(path))
    byPath.set(path, calls)
    if (typeof calls === 'string') return calls
    if (optionNames.some((name) => !OPTIONS.includes(name))) return 'options'
    if (isGenerator) return 'generator'
    const candidates = calls.get(keyOf(source)) ?? []
    const onLine = candidates.filter(
      ({ file: { parsed }, call, pattern }) =>
        parsed.placeOf(call).line <= line && line <= parsed.placeOf(pattern).line,
    )
    // A loader without source maps gives the wrong line.
    const [only, second] =
      onLine.length > 0
        ? onLine
        : candidates.filter(({ call }) => DEFINER.test(dottedName(call.callee) ?? ''))
    return only && !second ? only : 'computed'
  }
}

function keyOf(source: string | RegExp): string {
  return `${typeof source} ${String(source)}`
}

function callsIn(source: SourceFile | Reason): Map<string, DefinitionCall[]> | Reason {
  if (typeof source === 'string') return source
  const parsed = parseCode(source)
  if (parsed.error) return 'computed'
  const parents = new Map<Node, Node>()
  const visit = (node: Node): void => {
    for (const child of childrenOf(node)) {
      parents.set(child, node)
      visit(child)
    }
  }
  visit(parsed.program)
  const file = { ...source, parsed, parents, scopes: new Scopes(parsed.program) }
  const calls = new Map<string, DefinitionCall[]>()
  for (const [call, statement] of parents) {
    if (call.type !== 'CallExpression' || statement.type !== 'ExpressionStatement') continue
    const [pattern, second, third, ...extra] = call.arguments
    if (!pattern || !second || extra.length > 0 || !isWrittenOut(pattern)) continue
    if (call.arguments.some(({ type }) => type === 'SpreadElement')) continue
    const value = evaluate(pattern, file.scopes)
    const written = value?.type === 'regexp' ? value.regexp : textOf(value)
    const found = {
      file,
      call,
      statement,
      pattern,
      options: third && second,
      code: third ?? second,
    }
    if (written !== undefined) addTo(calls, keyOf(written), found)
  }
  return calls
}

/** Whether an expression names nothing else, so that replacing it leaves nothing unused. */
function isWrittenOut(node: Node): boolean {
  return node.type === 'Identifier' ? node.name === 'RegExp' : childrenOf(node).every(isWrittenOut)
}
