import type { Node } from 'oxc-parser'
import { childrenOf } from './parse-code.js'

/** Where a name's value comes from: `keys` picked, in turn, out of an import or an expression. */
export type Origin =
  | { readonly module: string; readonly keys: readonly string[] }
  | { readonly init: Node; readonly scope: Scope; readonly keys: readonly string[] }

const SCOPES = new Set([
  'Program',
  'BlockStatement',
  'FunctionDeclaration',
  'FunctionExpression',
  'ArrowFunctionExpression',
  'ForStatement',
  'ForInStatement',
  'ForOfStatement',
])

/** The names that one block or function declares. They are listed on the first look-up. */
export class Scope {
  private names: Map<string, Origin | undefined> | undefined

  constructor(
    private readonly node: Node,
    private readonly parent?: Scope,
  ) {}

  /** The scope that holds inside a node. */
  enter(node: Node): Scope {
    return SCOPES.has(node.type) && node !== this.node ? new Scope(node, this) : this
  }

  declares(name: string): boolean {
    return this.own().has(name) || (this.parent?.declares(name) ?? false)
  }

  originOf(name: string): Origin | undefined {
    const own = this.own()
    return own.has(name) ? own.get(name) : this.parent?.originOf(name)
  }

  private own(): Map<string, Origin | undefined> {
    if (this.names) return this.names
    this.names = new Map()
    if ('params' in this.node) for (const parameter of this.node.params) this.bind(parameter)
    else for (const statement of childrenOf(this.node)) this.declare(statement)
    return this.names
  }

  private declare(node: Node): void {
    if (node.type === 'ExportNamedDeclaration' && node.declaration) {
      this.declare(node.declaration)
    } else if (node.type === 'ImportDeclaration') {
      for (const specifier of node.specifiers) {
        const key = specifier.type === 'ImportSpecifier' ? keyName(specifier.imported) : undefined
        this.bind(specifier.local, { module: node.source.value, keys: key ? [key] : [] })
      }
    } else if (node.type === 'TSImportEqualsDeclaration') {
      const reference = node.moduleReference
      const external = reference.type === 'TSExternalModuleReference'
      this.bind(node.id, external ? { module: reference.expression.value, keys: [] } : undefined)
    } else if (node.type === 'VariableDeclaration') {
      for (const { id, init } of node.declarations) {
        // A variable may change, but one that holds a module or its functions hardly does.
        const steady =
          init && (node.kind === 'const' || id.type === 'ObjectPattern' || isCall(init))
        this.bind(id, steady ? { init, scope: this, keys: [] } : undefined)
      }
    } else if (node.type === 'FunctionDeclaration' || node.type === 'ClassDeclaration') {
      if (node.id) this.bind(node.id)
    }
  }

  private bind(target: Node, origin?: Origin): void {
    if (target.type === 'Identifier') {
      this.names?.set(target.name, origin)
    } else if (target.type === 'ObjectPattern') {
      for (const property of target.properties) {
        const key = property.type === 'Property' && !property.computed && keyName(property.key)
        const picked = origin && key ? { ...origin, keys: [...origin.keys, key] } : undefined
        this.bind(property.type === 'Property' ? property.value : property, picked)
      }
    } else if (target.type === 'AssignmentPattern') {
      this.bind(target.left)
    } else if (target.type === 'ArrayPattern' || target.type === 'RestElement') {
      for (const child of childrenOf(target)) this.bind(child)
    }
  }
}

function isCall(node: Node): boolean {
  return node.type === 'MemberExpression' ? isCall(node.object) : node.type === 'CallExpression'
}

export function keyName(key: Node): string | undefined {
  if (key.type === 'Identifier') return key.name
  return key.type === 'Literal' && typeof key.value === 'string' ? key.value : undefined
}
