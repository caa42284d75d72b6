// Which declaration a name in the code stands for, and where its value comes from.
import { analyze, type Variable } from 'eslint-scope'
import { visitorKeys, type Node, type Program } from 'oxc-parser'
import { dottedName, keyName } from './node-names.js'
import { childrenOf } from './parse-code.js'
import type { StaticValue } from './static-value.js'

export interface Parameter {
  /** Its function. */
  readonly owner: Node
  readonly index: number
  readonly isRest: boolean
}

/**
 * Where a name's value comes from: `keys` picked, in turn, out of an import, an expression or a
 * parameter. In `const { cart: { empty } } = patterns`, the keys of `empty` are `cart` and `empty`.
 */
export type Origin = { readonly keys: readonly string[] } & (
  | { readonly module: string; readonly how: 'import' | 'require' }
  | { readonly init: Node }
  | Parameter
)

interface Names {
  /** The identifier that declares each name of the file's top level. */
  readonly topLevel: Map<string, Node>
  /** The variable of each identifier that declares or uses one. */
  readonly variables: Map<unknown, Variable>
  /** From TypeScript's `import x = require('y')` and `enum`, which the analyser doesn't know. */
  readonly typeScriptOrigins: Map<string, Origin>
}

export class Scopes {
  private analysed: Names | undefined
  private changedObjects: Set<string | undefined> | undefined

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

  /**
   * The file's names, analysed on first use. Most files are read only for their imports, and never
   * need this.
   */
  private get names(): Names {
    this.analysed ??= analyseNames(this.program)
    return this.analysed
  }

  /** Whether any code of this file writes to an object of that name. */
  private isChanged(name: string): boolean {
    this.changedObjects ??= new Set(objectsChangedIn(this.program))
    return this.changedObjects.has(name)
  }

  /**
   * Where the value of a name comes from: an import, a parameter or its declaration. Undefined, if
   * the name is unknown or is assigned again.
   */
  originOf(identifier: Node & { readonly name: string }): Origin | undefined {
    const variable = this.findVariable(identifier)
    if (!variable) return this.names.typeScriptOrigins.get(identifier.name)
    const [definition] = variable.defs
    if (!definition || variable.defs.length > 1) return undefined

    const declaration = definition.node as Node
    const name = definition.name as Node
    if (definition.type === 'ImportBinding') {
      const module = String(definition.parent.source.value)
      return { module, how: 'import', keys: importedKeys(declaration) }
    }

    const writes = variable.references.filter((reference) => reference.isWrite()).length
    if (definition.type === 'FunctionName' && writes === 0) return { init: declaration, keys: [] }
    if (definition.type === 'Parameter' && writes === 0) return findParameter(declaration, name)
    // The `= 1` of `let count = 1` is itself one write.
    if (writes > 1) return undefined
    return this.findInitialValue(declaration, name, identifier.name)
  }

  /** The variable that an identifier declares or uses. */
  private findVariable(identifier: Node & { readonly name: string }): Variable | undefined {
    const { variables, topLevel } = this.names
    // The analyser doesn't look into decorators, so a name in one is looked up at the top level.
    const topLevelDeclaration = topLevel.get(identifier.name) ?? identifier
    return variables.get(identifier) ?? variables.get(topLevelDeclaration)
  }

  /** The origin of a name that `const`, `let` or `var` declares with a value. */
  private findInitialValue(declaration: Node, declared: Node, name: string): Origin | undefined {
    if (declaration.type !== 'VariableDeclarator' || !declaration.init) return undefined
    const { id, init } = declaration
    const isObjectThatChanges = init.type === 'ObjectExpression' && this.isChanged(name)
    if (isObjectThatChanges) return undefined
    const keys = keysTo(declared, id)
    return keys ? { init, keys } : undefined
  }
}

/** What one name of an `import` picks out of its module. `import * as all` picks nothing. */
function importedKeys(specifier: Node): string[] {
  if (specifier.type === 'ImportNamespaceSpecifier') return []
  const isDefaultImport = specifier.type !== 'ImportSpecifier'
  if (isDefaultImport) return ['default']
  const key = keyName(specifier.imported)
  return key === undefined ? [] : [key]
}

/** Links each identifier of a program to its variable, and lists the names of the top level. */
function analyseNames(program: Program): Names {
  const names: Names = { topLevel: new Map(), variables: new Map(), typeScriptOrigins: new Map() }
  // As a module, so that even a top-level `var` is resolved.
  const { scopes } = analyze(program as Parameters<typeof analyze>[0], {
    ecmaVersion: 2022,
    sourceType: 'module',
    ignoreEval: true,
    // For the nodes of TypeScript. The option `childVisitorKeys` is slower: it is copied for each parameter.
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
  for (const statement of program.body) addTypeScriptName(names, statement)
  return names
}

/** Adds the name of `enum Patterns {}` or `import cucumber = require('@cucumber/cucumber')`. */
function addTypeScriptName({ topLevel, typeScriptOrigins }: Names, statement: Node): void {
  const node = statement.type === 'ExportNamedDeclaration' ? statement.declaration : statement
  if (node?.type !== 'TSImportEqualsDeclaration' && node?.type !== 'TSEnumDeclaration') return
  topLevel.set(node.id.name, node.id)
  if (node.type === 'TSEnumDeclaration') {
    typeScriptOrigins.set(node.id.name, { init: node, keys: [] })
  } else if (node.moduleReference.type === 'TSExternalModuleReference') {
    const module = node.moduleReference.expression.value
    typeScriptOrigins.set(node.id.name, { module, how: 'require', keys: [] })
  }
}

/** The names of the objects that some code writes to: `patterns`, for `patterns.cart.empty = ''`. */
function objectsChangedIn(node: Node): (string | undefined)[] {
  const inChildren = childrenOf(node).flatMap(objectsChangedIn)
  const changed = objectChangedBy(node)
  if (!changed) return inChildren
  return [dottedName(changed)?.split('.')[0], ...inChildren]
}

/** The `cart` of `cart.total = 0` or `Object.assign(cart, more)`. */
function objectChangedBy(node: Node): Node | undefined {
  if (node.type === 'AssignmentExpression' && node.left.type === 'MemberExpression')
    return node.left.object
  if (node.type === 'CallExpression' && dottedName(node.callee) === 'Object.assign')
    return node.arguments[0]
  return undefined
}

/**
 * The parameter of the function `owner` that declares a name, with the keys to the name if it is
 * destructured.
 */
function findParameter(owner: Node, name: Node): Origin | undefined {
  if (!('params' in owner)) return undefined
  const declared: readonly Node[] = owner.params
  // TypeScript's `this: World` takes no argument.
  const parameters = declared.filter((parameter) => keyName(parameter) !== 'this')
  for (const [index, parameter] of parameters.entries()) {
    const isRest = parameter.type === 'RestElement'
    const keys = keysTo(name, isRest ? parameter.argument : parameter)
    if (keys) return { owner, index, isRest, keys }
  }
  return undefined
}

/**
 * The keys that lead through a destructuring pattern to one of its names: `cart` and `total`, for
 * the `sum` of `{ cart: { total: sum } }`. Undefined, if they can't be told.
 */
function keysTo(name: Node, pattern: Node): string[] | undefined {
  if (pattern === name) return []
  if (pattern.type !== 'ObjectPattern') return undefined
  for (const property of pattern.properties) {
    if (property.type !== 'Property' || property.computed) continue
    const key = keyName(property.key)
    const innerKeys = keysTo(name, property.value)
    if (key !== undefined && innerKeys) return [key, ...innerKeys]
  }
  return undefined
}
