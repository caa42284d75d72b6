// The modules that a file loads.
import type { Node, Program } from 'oxc-parser'
import { childrenOf } from './parse-code.js'
import { dottedName, keyName } from './scope.js'

export interface ModuleLoad {
  /** What names the module. */
  readonly specifier: Node
  readonly how: 'import' | 'require'
  /** Nothing is taken from it, so it is there for what it does. */
  readonly forEffect: boolean
  /** It stands under an `if` or the like. */
  readonly conditional: boolean
}

export const BRANCHES = new Set([
  'IfStatement',
  'SwitchStatement',
  'ConditionalExpression',
  'LogicalExpression',
])

const TYPES_ONLY = /^TS(?:Type(?!Assertion)|Interface|ClassImplements|DeclareFunction)/

export function loadsOf(program: Program, isTypeScript: boolean): ModuleLoad[] {
  const loads: ModuleLoad[] = []
  const valueNames = new Set<string>()
  const requires = new Set<string | undefined>(['require'])

  function visit(node: Node, forEffect: boolean, conditional: boolean): void {
    if (node.type === 'ImportDeclaration' || TYPES_ONLY.test(node.type)) return
    if (node.type === 'Identifier' || node.type === 'JSXIdentifier') valueNames.add(node.name)
    if (node.type === 'VariableDeclarator' && isCreateRequire(node.init))
      requires.add(keyName(node.id))
    const found = loadAt(node, requires)
    if (found) loads.push({ ...found, forEffect, conditional })
    const dropsValue =
      node.type === 'ExpressionStatement' ||
      node.type === 'ArrowFunctionExpression' ||
      (forEffect && (node.type === 'AwaitExpression' || BRANCHES.has(node.type)))
    for (const child of childrenOf(node))
      visit(child, dropsValue, conditional || BRANCHES.has(node.type))
  }
  visit(program, false, false)

  const imports = program.body.flatMap((node): ModuleLoad[] => {
    if (node.type !== 'ImportDeclaration' || node.importKind === 'type') return []
    const forEffect = node.specifiers.length === 0
    // TypeScript drops an import of which only types are used.
    if (
      isTypeScript &&
      !forEffect &&
      !node.specifiers.some(({ local }) => valueNames.has(local.name))
    )
      return []
    return [{ specifier: node.source, how: 'import', forEffect, conditional: false }]
  })
  return [...imports, ...loads]
}

function loadAt(
  node: Node,
  requires: ReadonlySet<string | undefined>,
): Pick<ModuleLoad, 'specifier' | 'how'> | undefined {
  if (node.type === 'ImportExpression') return { specifier: node.source, how: 'import' }
  if (node.type === 'TSExternalModuleReference')
    return { specifier: node.expression, how: 'require' }
  if (node.type === 'ExportAllDeclaration' || node.type === 'ExportNamedDeclaration')
    return node.source && node.exportKind !== 'type'
      ? { specifier: node.source, how: 'import' }
      : undefined
  if (node.type !== 'CallExpression' || !requires.has(keyName(node.callee) ?? '')) return undefined
  const [specifier] = node.arguments
  return specifier && { specifier, how: 'require' }
}

export function isCreateRequire(node: Node | null | undefined): boolean {
  return (
    node?.type === 'CallExpression' && /(?:^|\.)createRequire$/.test(dottedName(node.callee) ?? '')
  )
}
