// Which declaration a name in the code stands for, and where its value comes from.
import { analyze, type Variable } from 'eslint-scope'
import { visitorKeys, type Node, type Program } from 'oxc-parser'
import { childrenOf } from './parse-code.js'
import type { StaticValue } from './static-value.js'

export interface Parameter {
  /** Its function. */
  readonly owner: Node
  readonly index: number
  readonly isRest: boolean
}

/** Where a name's value comes from: `keys` picked, in turn, out of an import, an expression or a parameter. */
export type Origin = { readonly keys: readonly string[] } & (
  | { readonly module: string; readonly how: 'import' | 'require' }
  | { readonly init: Node }
  | Parameter
)

interface Names {
  /** The identifier that declares each name of the file's top level. */
  readonly topLevel: Map<string, Node>
  readonly variables: Map<unknown, Variable>
  /** From TypeScript's `import x = require('y')` and `enum`, which the analyser doesn't know. */
  readonly typeScripts: Map<string, Origin>
}

export class Scopes {
  private analysed: Names | undefined
  private changed: Set<string | undefined> | undefined

  /** `importModule` gives what another module exports. */
  constructor(
    private readonly program: Program,
    readonly importModule: (
      specifier: string,
      how: 'import' | 'require',
    ) => StaticValue | undefined = (module) => ({ type: 'import', module, name: undefined }),
  ) {}

  get topLevel(): ReadonlyMap<string, Node> {
    return this.names.topLevel
  }

  /** Most of an application's files are read only for their imports, and never need this. */
  private get names(): Names {
    return (this.analysed ??= namesIn(this.program))
  }

  /** Whether any code of this file writes to an object of that name. */
  private isChanged(name: string): boolean {
    return (this.changed ??= new Set(objectsChangedIn(this.program))).has(name)
  }

  /** Nothing, unless the name is an import, a parameter, or gets its value once, where it is declared. */
  originOf(identifier: Node & { readonly name: string }): Origin | undefined {
    // The analyser doesn't look into decorators.
    const { variables, topLevel } = this.names
    const variable =
      variables.get(identifier) ?? variables.get(topLevel.get(identifier.name) ?? identifier)
    if (!variable) return this.names.typeScripts.get(identifier.name)
    const [definition] = variable.defs
    if (!definition || variable.defs.length > 1) return undefined
    const node = definition.node as Node
    if (definition.type === 'ImportBinding') {
      const key = node.type === 'ImportSpecifier' ? keyName(node.imported) : 'default'
      const keys = key === undefined || node.type === 'ImportNamespaceSpecifier' ? [] : [key]
      return { module: String(definition.parent.source.value), how: 'import', keys }
    }
    const writes = variable.references.filter((reference) => reference.isWrite())
    if (definition.type === 'FunctionName' && writes.length === 0) return { init: node, keys: [] }
    if (definition.type === 'Parameter' && writes.length === 0 && 'params' in node)
      return parameterOf(node, node.params, definition.name as Node)
    if (node.type !== 'VariableDeclarator' || !node.init || writes.length > 1) return undefined
    if (node.init.type === 'ObjectExpression' && this.isChanged(identifier.name)) return undefined
    const keys = keysTo(definition.name as Node, node.id)
    return keys && { init: node.init, keys }
  }
}

function namesIn(program: Program): Names {
  const names: Names = { topLevel: new Map(), variables: new Map(), typeScripts: new Map() }
  // As a module, so that even a top-level `var` is resolved.
  const { scopes } = analyze(program as Parameters<typeof analyze>[0], {
    ecmaVersion: 2022,
    sourceType: 'module',
    ignoreEval: true,
    // Not `childVisitorKeys`, which it would copy for each parameter that it meets.
    fallback: ({ type }) => visitorKeys[type] ?? [],
  })
  for (const { variables, type } of scopes) {
    for (const variable of variables) {
      const [declaration] = variable.identifiers
      if (type === 'module') names.topLevel.set(variable.name, declaration as Node)
      names.variables.set(declaration, variable)
      for (const { identifier } of variable.references) names.variables.set(identifier, variable)
    }
  }
  for (const statement of program.body) {
    const node = statement.type === 'ExportNamedDeclaration' ? statement.declaration : statement
    if (node?.type !== 'TSImportEqualsDeclaration' && node?.type !== 'TSEnumDeclaration') continue
    names.topLevel.set(node.id.name, node.id)
    if (node.type === 'TSEnumDeclaration')
      names.typeScripts.set(node.id.name, { init: node, keys: [] })
    else if (node.moduleReference.type === 'TSExternalModuleReference')
      names.typeScripts.set(node.id.name, {
        module: node.moduleReference.expression.value,
        how: 'require',
        keys: [],
      })
  }
  return names
}

function objectsChangedIn(node: Node): (string | undefined)[] {
  const target =
    node.type === 'AssignmentExpression' && node.left.type === 'MemberExpression'
      ? node.left.object
      : node.type === 'CallExpression' && dottedName(node.callee) === 'Object.assign'
        ? node.arguments[0]
        : undefined
  return [
    ...(target ? [dottedName(target)?.split('.')[0]] : []),
    ...childrenOf(node).flatMap(objectsChangedIn),
  ]
}

function parameterOf(owner: Node, all: readonly Node[], name: Node): Origin | undefined {
  for (const [index, parameter] of all.filter((one) => keyName(one) !== 'this').entries()) {
    const isRest = parameter.type === 'RestElement'
    const keys = keysTo(name, isRest ? parameter.argument : parameter)
    if (keys) return { owner, index, isRest, keys }
  }
  return undefined
}

/** The keys that lead through a destructuring pattern to one of its names. */
function keysTo(name: Node, pattern: Node): string[] | undefined {
  if (pattern === name) return []
  for (const property of pattern.type === 'ObjectPattern' ? pattern.properties : []) {
    if (property.type !== 'Property' || property.computed) continue
    const [key, rest] = [keyName(property.key), keysTo(name, property.value)]
    if (key !== undefined && rest) return [key, ...rest]
  }
  return undefined
}

export function keyName(key: Node): string | undefined {
  if (key.type === 'Identifier') return key.name
  return key.type === 'Literal' && typeof key.value === 'string' ? key.value : undefined
}

/** A name such as `module.exports`, as it is written. */
export function dottedName(node: Node): string | undefined {
  if (node.type === 'SequenceExpression') return dottedName(node.expressions.at(-1) ?? node)
  return node.type === 'MemberExpression'
    ? `${dottedName(node.object) ?? ''}.${keyName(node.property) ?? ''}`
    : keyName(node)
}
