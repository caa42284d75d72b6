import type { TSESLint, TSESTree } from '@typescript-eslint/utils'
import { UNKNOWN, type Shape } from './contracts.js'
import type { Declaration } from './declarations.js'
import { shapeOfLiteral, shapesOfAnnotation, shapesOfBuiltIn } from './from-annotation.js'

type Node = TSESTree.Node
type Keys = TSESLint.SourceCode['visitorKeys']

const COMPARISONS = new Set(['==', '!=', '===', '!==', '<', '<=', '>', '>=', 'in', 'instanceof'])
const other = (description: string): Shape[] => [{ kind: 'other', description }]

/** What the code alone proves of a name: its written type, or else its first value. */
export function shapesFromSyntax({ id, node }: Declaration, keys: Keys): Shape[] {
  if ('typeAnnotation' in id && id.typeAnnotation) return shapesOfAnnotation(id.typeAnnotation)
  if ('typeAnnotation' in node && node.typeAnnotation && !node.type.endsWith('Pattern'))
    return shapesOfAnnotation(node.typeAnnotation)
  if ('kind' in node && (node.kind === 'get' || node.kind === 'set')) {
    const [accessor] = shapesOf('value' in node ? node.value : node, keys)
    return node.kind === 'get' && accessor?.kind === 'function' ? accessor.gives() : UNKNOWN
  }
  if (node.type === 'RestElement') return [{ kind: 'array' }]
  if (node.type === 'VariableDeclarator') return shapesOf(node.init, keys)
  if (node.type === 'AssignmentPattern' || node.type === 'AssignmentExpression')
    return shapesOf(node.right, keys)
  return shapesOf('key' in node && 'value' in node ? node.value : node, keys)
}

function shapesOf(node: Node | null | undefined, keys: Keys): Shape[] {
  switch (node?.type) {
    case 'Literal':
      return [shapeOfLiteral(node)]
    case 'TemplateLiteral':
      return other('a string')
    case 'ArrayExpression':
      return [{ kind: 'array' }]
    case 'ObjectExpression':
      return node.properties.some(
        (one) => one.type !== 'Property' || ('name' in one.key && one.key.name === 'then'),
      )
        ? [{ kind: 'something' }]
        : other('an object')
    case 'ClassExpression':
      return other('a class')
    case 'Identifier':
      return [{ kind: node.name === 'undefined' ? 'nothing' : 'something' }]
    case 'MemberExpression':
    case 'ThisExpression':
      return [{ kind: 'something' }]
    case 'UnaryExpression':
      if (node.operator === 'void') return [{ kind: 'nothing' }]
      return node.operator === '!' || node.operator === 'delete'
        ? [{ kind: 'boolean' }]
        : other(node.operator === 'typeof' ? 'a string' : 'a number')
    case 'UpdateExpression':
      return other('a number')
    case 'BinaryExpression':
      return COMPARISONS.has(node.operator)
        ? [{ kind: 'boolean' }]
        : other(node.operator === '+' ? 'a number or a string' : 'a number')
    case 'ConditionalExpression':
      return [...shapesOf(node.consequent, keys), ...shapesOf(node.alternate, keys)]
    case 'LogicalExpression':
      return [...UNKNOWN, ...shapesOf(node.right, keys)]
    case 'AssignmentExpression':
      return shapesOf(node.right, keys)
    case 'ImportExpression':
      return [{ kind: 'promise', gives: () => other('a module') }]
    case 'NewExpression':
      return (
        shapesOfBuiltIn('name' in node.callee ? node.callee.name : '', () => UNKNOWN) ?? [
          { kind: 'something' },
        ]
      )
    case 'TSAsExpression':
      return node.typeAnnotation.type === 'TSTypeReference' &&
        'name' in node.typeAnnotation.typeName &&
        node.typeAnnotation.typeName.name === 'const'
        ? shapesOf(node.expression, keys)
        : shapesOfAnnotation(node.typeAnnotation)
    case 'TSSatisfiesExpression':
    case 'TSNonNullExpression':
      return shapesOf(node.expression, keys)
    case 'TSMethodSignature':
    case 'TSDeclareFunction':
    case 'TSEmptyBodyFunctionExpression':
      return [{ kind: 'function', gives: () => shapesOfAnnotation(node.returnType) }]
    case 'ArrowFunctionExpression':
    case 'FunctionDeclaration':
    case 'FunctionExpression':
      return [{ kind: 'function', gives: () => returnsOf(node, keys) }]
    default:
      return UNKNOWN
  }
}

function returnsOf(
  node:
    TSESTree.ArrowFunctionExpression | TSESTree.FunctionDeclaration | TSESTree.FunctionExpression,
  keys: Keys,
): Shape[] {
  const { body, returnType } = node
  const written = shapesOfAnnotation(returnType)
  if (returnType && (!node.async || written[0]?.kind === 'promise')) return written
  if (node.generator) return other('a generator')
  const gives = (): Shape[] => {
    if (body.type !== 'BlockStatement') return shapesOf(body, keys)
    const values = returnStatements(body, keys).flatMap(({ argument }): Shape[] =>
      argument ? shapesOf(argument, keys) : [{ kind: 'nothing' }],
    )
    // One that only throws has still to be written.
    return values.length > 0
      ? values
      : body.body.at(-1)?.type === 'ThrowStatement'
        ? UNKNOWN
        : [{ kind: 'nothing' }]
  }
  return node.async ? [{ kind: 'promise', gives }] : gives()
}

/** Those of a nested function are its own. */
function returnStatements(node: Node, keys: Keys): TSESTree.ReturnStatement[] {
  if (node.type === 'ReturnStatement') return [node]
  if ('params' in node) return []
  const fields = node as unknown as Record<string, Node | (Node | null)[] | null | undefined>
  return (keys[node.type] ?? [])
    .flatMap((key) => fields[key] ?? [])
    .flatMap((child) => (child ? returnStatements(child, keys) : []))
}
