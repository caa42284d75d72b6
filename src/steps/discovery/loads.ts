// The modules that a file loads.
import type { Node, Program } from 'oxc-parser'
import { dottedName, keyName } from './node-names.js'
import { childrenOf } from './parse-code.js'

export interface ModuleLoad {
  /** What names the module. */
  readonly specifier: Node
  readonly how: 'import' | 'require'
  /** Nothing is taken from the module, as in `import './hooks.js'`, so it is there for what it does. */
  readonly forEffect: boolean
  /** It stands under an `if` or the like. */
  readonly conditional: boolean
}

/** The nodes whose parts may not run: `if`, `switch`, `?:`, `&&`, `||` and `??`. */
export const BRANCHES = new Set([
  'IfStatement',
  'SwitchStatement',
  'ConditionalExpression',
  'LogicalExpression',
])

/** The nodes that TypeScript compiles to nothing. `<T>value`, a type assertion, holds a value. */
const TYPES_ONLY = /^TS(?:Type(?!Assertion)|Interface|ClassImplements|DeclareFunction)/

/** What the code around a node says of a load in it. */
type Position = Pick<ModuleLoad, 'forEffect' | 'conditional'>

/**
 * The modules that a file loads: each `import` statement that survives compiling, and then each
 * `require`, `import()` and re-export.
 */
export function findLoads(program: Program, file: { isTypeScript: boolean }): ModuleLoad[] {
  const loads: ModuleLoad[] = []
  const usedAsValues = new Set<string>()
  const namesOfRequire = new Set<string | undefined>(['require'])

  function visit(node: Node, position: Position): void {
    // Imports are read below, once it is known which of their names are used as values.
    if (node.type === 'ImportDeclaration' || TYPES_ONLY.test(node.type)) return
    if (node.type === 'Identifier' || node.type === 'JSXIdentifier') usedAsValues.add(node.name)
    if (node.type === 'VariableDeclarator' && isCreateRequire(node.init))
      namesOfRequire.add(keyName(node.id))
    const load = readLoad(node, namesOfRequire)
    if (load) loads.push({ ...load, ...position })
    const inside = positionInside(node, position)
    for (const child of childrenOf(node)) visit(child, inside)
  }
  visit(program, { forEffect: false, conditional: false })

  const imports = program.body.flatMap((node): ModuleLoad[] => {
    if (node.type !== 'ImportDeclaration' || node.importKind === 'type') return []
    const forEffect = node.specifiers.length === 0
    const givesValues = node.specifiers.some(({ local }) => usedAsValues.has(local.name))
    // TypeScript drops an import of which only types are used.
    const isDropped = file.isTypeScript && !forEffect && !givesValues
    if (isDropped) return []
    return [{ specifier: node.source, how: 'import', forEffect, conditional: false }]
  })
  return [...imports, ...loads]
}

/**
 * For a load among a node's children: whether its value is dropped, and whether it stands under a
 * condition.
 */
function positionInside(node: Node, around: Position): Position {
  const isBranch = BRANCHES.has(node.type)
  const dropsValue = node.type === 'ExpressionStatement' || node.type === 'ArrowFunctionExpression'
  // In `isCi && (await import('./hooks.js'))`, the module is dropped if the whole value is.
  const passesValueOn = isBranch || node.type === 'AwaitExpression'
  return {
    forEffect: dropsValue || (passesValueOn && around.forEffect),
    conditional: around.conditional || isBranch,
  }
}

/** The module that a node itself loads, and how. Undefined for any other node. */
function readLoad(
  node: Node,
  namesOfRequire: ReadonlySet<string | undefined>,
): Pick<ModuleLoad, 'specifier' | 'how'> | undefined {
  switch (node.type) {
    // import('./hooks.js')
    case 'ImportExpression':
      return { specifier: node.source, how: 'import' }
    // import hooks = require('./hooks.js')
    case 'TSExternalModuleReference':
      return { specifier: node.expression, how: 'require' }
    // export * from './hooks.js', or export { reset } from './hooks.js'
    case 'ExportAllDeclaration':
    case 'ExportNamedDeclaration':
      if (!node.source || node.exportKind === 'type') return undefined
      return { specifier: node.source, how: 'import' }
    case 'CallExpression': {
      if (!namesOfRequire.has(keyName(node.callee) ?? '')) return undefined
      const [specifier] = node.arguments
      return specifier ? { specifier, how: 'require' } : undefined
    }
    default:
      return undefined
  }
}

/** Whether an expression is a call such as `createRequire(import.meta.url)`. */
export function isCreateRequire(node: Node | null | undefined): boolean {
  if (node?.type !== 'CallExpression') return false
  const name = dottedName(node.callee) ?? ''
  return name === 'createRequire' || name.endsWith('.createRequire')
}
