// Reads the `import` and `require` statements at the top level of a file.
import type { ImportDeclaration, Node, Program, VariableDeclaration } from 'oxc-parser'
import { dottedName } from '../../steps/discovery/node-names.js'

/** A top-level statement that brings in names. */
export interface Import {
  readonly statement: Node
  readonly module: string
  /** Its names in braces, each with the node that declares it. */
  readonly named: ReadonlyMap<string, Node>
  /** A name for the whole module. */
  readonly whole: readonly string[]
}

/** The file's top-level `import` statements, and its simple `require` statements. */
export function findImports({ body }: Program): Import[] {
  return body.flatMap((statement) => {
    if (statement.type === 'ImportDeclaration') return readImport(statement)
    if (statement.type === 'VariableDeclaration') return readRequire(statement) ?? []
    return []
  })
}

function readImport(statement: ImportDeclaration): Import {
  const named = new Map<string, Node>()
  const whole: string[] = []
  for (const specifier of statement.specifiers) {
    if (specifier.type === 'ImportSpecifier') named.set(specifier.local.name, specifier)
    else whole.push(specifier.local.name)
  }
  return { statement, module: statement.source.value, named, whole }
}

/**
 * Reads `const all = require('a')` or `const { b, c: d } = require('a')`. Anything less simple
 * gives `undefined`.
 */
function readRequire(statement: VariableDeclaration): Import | undefined {
  const [declarator, ...others] = statement.declarations
  if (!declarator || others.length > 0) return undefined
  const module = moduleRequiredBy(declarator.init)
  if (module === undefined) return undefined

  const { id } = declarator
  if (id.type === 'Identifier') return { statement, module, named: new Map(), whole: [id.name] }
  if (id.type !== 'ObjectPattern') return undefined
  const named = new Map<string, Node>()
  for (const property of id.properties) {
    if (property.type !== 'Property' || property.value.type !== 'Identifier') return undefined
    named.set(property.value.name, property)
  }
  return { statement, module, named, whole: [] }
}

/** The `a` of `require('a')`. */
function moduleRequiredBy(node: Node | null): string | undefined {
  if (node?.type !== 'CallExpression' || dottedName(node.callee) !== 'require') return undefined
  const [specifier] = node.arguments
  if (specifier?.type !== 'Literal') return undefined
  return typeof specifier.value === 'string' ? specifier.value : undefined
}

/** Whether an import has braces in which a value's name can stand. */
export function takesValues({ statement, named }: Import): boolean {
  const isTypeImport = statement.type === 'ImportDeclaration' && statement.importKind === 'type'
  return !isTypeImport && named.size > 0
}
