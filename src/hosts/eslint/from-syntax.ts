// A name's type, from the code alone.
import type { TSESLint, TSESTree } from '@typescript-eslint/utils'
import { UNKNOWN, type ValueType } from './contracts.js'
import type { Declaration } from './declarations.js'
import { typeOfLiteral, typesOfAnnotation, typesOfBuiltIn } from './from-annotation.js'

type Node = TSESTree.Node
/** For each type of node, the names of the fields that hold its children. */
type VisitorKeys = TSESLint.SourceCode['visitorKeys']

const COMPARISONS = new Set(['==', '!=', '===', '!==', '<', '<=', '>', '>=', 'in', 'instanceof'])
/** A type that no suffix promises, with its words for a message. */
const other = (description: string): ValueType[] => [{ kind: 'other', description }]

/** What the code alone proves of a name: its written type, or else its first value. */
export function typesFromSyntax({ id, node }: Declaration, keys: VisitorKeys): ValueType[] {
  if ('typeAnnotation' in id && id.typeAnnotation) return typesOfAnnotation(id.typeAnnotation)
  // In `{ a: name }: Options`, the annotation is that of the whole, and not of the name.
  const isDestructuring = node.type.endsWith('Pattern')
  if ('typeAnnotation' in node && node.typeAnnotation && !isDestructuring)
    return typesOfAnnotation(node.typeAnnotation)
  const isSetter = 'kind' in node && node.kind === 'set'
  const isGetter = 'kind' in node && node.kind === 'get'
  if (isSetter) return UNKNOWN
  if (isGetter) {
    // A getter's name holds what its function returns. In an interface the node is that function.
    const [getter] = typesOf('value' in node ? node.value : node, keys)
    return getter?.kind === 'function' ? getter.gives() : UNKNOWN
  }
  if (node.type === 'RestElement') return [{ kind: 'array' }]
  if (node.type === 'VariableDeclarator') return typesOf(node.init, keys)
  if (node.type === 'AssignmentPattern' || node.type === 'AssignmentExpression')
    return typesOf(node.right, keys)
  const isMemberWithValue = 'key' in node && 'value' in node
  return typesOf(isMemberWithValue ? node.value : node, keys)
}

/** What an expression or a function can be, as far as its syntax shows. */
function typesOf(node: Node | null | undefined, keys: VisitorKeys): ValueType[] {
  switch (node?.type) {
    case 'Literal':
      return [typeOfLiteral(node)]
    case 'TemplateLiteral':
      return other('a string')
    case 'ArrayExpression':
      return [{ kind: 'array' }]
    case 'ObjectExpression':
      return mayBeThenable(node) ? [{ kind: 'something' }] : other('an object')
    case 'ClassExpression':
      return other('a class')
    case 'Identifier':
      return [{ kind: node.name === 'undefined' ? 'nothing' : 'something' }]
    case 'MemberExpression':
    case 'ThisExpression':
      return [{ kind: 'something' }]
    case 'UnaryExpression':
      return typesOfUnary(node)
    case 'UpdateExpression':
      return other('a number')
    case 'BinaryExpression':
      return typesOfBinary(node)
    case 'ConditionalExpression':
      return [...typesOf(node.consequent, keys), ...typesOf(node.alternate, keys)]
    case 'LogicalExpression':
      // In `a && b`, `a || b` and `a ?? b`, the left side is the result for only some of its values.
      return [...UNKNOWN, ...typesOf(node.right, keys)]
    case 'AssignmentExpression':
      return typesOf(node.right, keys)
    case 'ImportExpression':
      return [{ kind: 'promise', gives: () => other('a module') }]
    case 'NewExpression': {
      const className = 'name' in node.callee ? node.callee.name : ''
      return typesOfBuiltIn(className, () => UNKNOWN) ?? [{ kind: 'something' }]
    }
    case 'TSAsExpression':
      return isAsConst(node)
        ? typesOf(node.expression, keys)
        : typesOfAnnotation(node.typeAnnotation)
    case 'TSSatisfiesExpression':
    case 'TSNonNullExpression':
      return typesOf(node.expression, keys)
    case 'TSMethodSignature':
    case 'TSDeclareFunction':
    case 'TSEmptyBodyFunctionExpression':
      return [{ kind: 'function', gives: () => typesOfAnnotation(node.returnType) }]
    case 'ArrowFunctionExpression':
    case 'FunctionDeclaration':
    case 'FunctionExpression':
      return [{ kind: 'function', gives: () => returnTypesOf(node, keys) }]
    default:
      return UNKNOWN
  }
}

/**
 * Whether an object literal may count as a promise: it has a `then`, or a spread that may bring
 * one.
 */
function mayBeThenable({ properties }: TSESTree.ObjectExpression): boolean {
  return properties.some((property) => {
    const isSpread = property.type !== 'Property'
    if (isSpread) return true
    return 'name' in property.key && property.key.name === 'then'
  })
}

function typesOfUnary({ operator }: TSESTree.UnaryExpression): ValueType[] {
  if (operator === 'void') return [{ kind: 'nothing' }]
  if (operator === '!' || operator === 'delete') return [{ kind: 'boolean' }]
  return other(operator === 'typeof' ? 'a string' : 'a number')
}

function typesOfBinary({ operator }: TSESTree.BinaryExpression): ValueType[] {
  if (COMPARISONS.has(operator)) return [{ kind: 'boolean' }]
  return other(operator === '+' ? 'a number or a string' : 'a number')
}

/** Whether an assertion is `as const`, which keeps the expression's own type. */
function isAsConst({ typeAnnotation }: TSESTree.TSAsExpression): boolean {
  if (typeAnnotation.type !== 'TSTypeReference') return false
  return 'name' in typeAnnotation.typeName && typeAnnotation.typeName.name === 'const'
}

/** What a call of the function gives: its written return type, or else what its body returns. */
function returnTypesOf(
  node:
    TSESTree.ArrowFunctionExpression | TSESTree.FunctionDeclaration | TSESTree.FunctionExpression,
  keys: VisitorKeys,
): ValueType[] {
  const { body, returnType } = node
  const written = typesOfAnnotation(returnType)
  // An async function gives a promise, even where its type is written as an alias that is unknown here.
  const hidesPromise = node.async && written[0]?.kind !== 'promise'
  if (returnType && !hidesPromise) return written
  if (node.generator) return other('a generator')
  if (node.async) return [{ kind: 'promise', gives: () => typesReturnedBy(body, keys) }]
  return typesReturnedBy(body, keys)
}

/** What a function's body returns. The body is a block, or an arrow function's one expression. */
function typesReturnedBy(body: Node, keys: VisitorKeys): ValueType[] {
  if (body.type !== 'BlockStatement') return typesOf(body, keys)
  const returned = returnStatements(body, keys).flatMap(({ argument }): ValueType[] =>
    argument ? typesOf(argument, keys) : [{ kind: 'nothing' }],
  )
  if (returned.length > 0) return returned
  // A function that only throws is a placeholder, so what it will return is unknown.
  const endsInThrow = body.body.at(-1)?.type === 'ThrowStatement'
  return endsInThrow ? UNKNOWN : [{ kind: 'nothing' }]
}

/** The return statements under a node, without those of nested functions. */
function returnStatements(node: Node, keys: VisitorKeys): TSESTree.ReturnStatement[] {
  if (node.type === 'ReturnStatement') return [node]
  const isNestedFunction = 'params' in node
  if (isNestedFunction) return []
  const fields = node as unknown as Record<string, Node | (Node | null)[] | null | undefined>
  const childFields = keys[node.type] ?? []
  const children = childFields.flatMap((field) => fields[field] ?? [])
  return children.flatMap((child) => (child ? returnStatements(child, keys) : []))
}
