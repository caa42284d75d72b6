// Which declaration a name in the code stands for, and where its value comes from.
import { analyze, type Variable } from 'eslint-scope'
import { visitorKeys, type Node, type Program } from 'oxc-parser'
import type { StaticValue } from './static-value.js'

/** Where a name's value comes from: `keys` picked, in turn, out of an import or an expression. */
export type Origin =
  | { readonly module: string; readonly keys: readonly string[] }
  | { readonly init: Node; readonly keys: readonly string[] }

export class Scopes {
  /** The identifier that declares each name of the file's top level. */
  readonly topLevel = new Map<string, Node>()
  private readonly variables = new Map<unknown, Variable>()
  /** From TypeScript's `import x = require('y')`, which the analyser doesn't know. */
  private readonly required = new Map<string, Origin>()

  /** `importModule` gives what another file of the project exports, where that can be read. */
  constructor(
    program: Program,
    readonly importModule: (specifier: string) => StaticValue | undefined = () => undefined,
  ) {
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
        if (type === 'module') this.topLevel.set(variable.name, declaration as Node)
        this.variables.set(declaration, variable)
        for (const { identifier } of variable.references) this.variables.set(identifier, variable)
      }
    }
    for (const node of program.body) {
      if (node.type !== 'TSImportEqualsDeclaration') continue
      const { id, moduleReference: reference } = node
      this.topLevel.set(id.name, id)
      if (reference.type === 'TSExternalModuleReference')
        this.required.set(id.name, { module: reference.expression.value, keys: [] })
    }
  }

  /** Nothing, unless the name is an import or gets its value once, where it is declared. */
  originOf(identifier: Node & { readonly name: string }): Origin | undefined {
    const variable = this.variables.get(identifier)
    if (!variable) return this.required.get(identifier.name)
    const [definition] = variable.defs
    if (!definition || variable.defs.length > 1) return undefined
    const node = definition.node as Node
    if (definition.type === 'ImportBinding') {
      const key = node.type === 'ImportSpecifier' ? keyName(node.imported) : undefined
      return { module: String(definition.parent.source.value), keys: key ? [key] : [] }
    }
    const writes = variable.references.filter((reference) => reference.isWrite())
    if (definition.type === 'FunctionName' && writes.length === 0) return { init: node, keys: [] }
    if (node.type !== 'VariableDeclarator' || !node.init || writes.length > 1) return undefined
    const keys = keysTo(definition.name as Node, node.id)
    return keys && { init: node.init, keys }
  }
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
