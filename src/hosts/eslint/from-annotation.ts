// A name's type, from its TypeScript annotation.
import type { TSESTree } from '@typescript-eslint/utils'
import { UNKNOWN, type ValueType } from './contracts.js'

/**
 * The types that a TypeScript annotation allows, with one for each member of a union. A type's name
 * could stand for anything, unless it is a known built-in.
 */
export function typesOfAnnotation(node: TSESTree.Node | undefined): ValueType[] {
  switch (node?.type) {
    case 'TSTypeAnnotation':
      return typesOfAnnotation(node.typeAnnotation)
    case 'TSTypeOperator':
      // `readonly` stands only before an array or a tuple. `keyof` and `unique` say too little.
      return node.operator === 'readonly' ? [{ kind: 'array' }] : UNKNOWN
    case 'TSUnionType':
      return node.types.flatMap(typesOfAnnotation)
    case 'TSBooleanKeyword':
      return [{ kind: 'boolean' }]
    case 'TSTypePredicate':
      // `value is Cart` returns a boolean, and `asserts value is Cart` returns nothing.
      return [{ kind: node.asserts ? 'nothing' : 'boolean' }]
    case 'TSArrayType':
    case 'TSTupleType':
      return [{ kind: 'array' }]
    case 'TSVoidKeyword':
    case 'TSUndefinedKeyword':
      return [{ kind: 'nothing' }]
    case 'TSNullKeyword':
      return [{ kind: 'null' }]
    case 'TSStringKeyword':
    case 'TSTemplateLiteralType':
      return [{ kind: 'other', description: 'a string' }]
    case 'TSNumberKeyword':
    case 'TSBigIntKeyword':
      return [{ kind: 'other', description: 'a number' }]
    case 'TSLiteralType':
      return node.literal.type === 'Literal' ? [typeOfLiteral(node.literal)] : UNKNOWN
    case 'TSTypeLiteral':
      // A member that is no property, such as a call signature or `then()`, can make it more than an object.
      return node.members.every((member) => member.type === 'TSPropertySignature')
        ? [{ kind: 'other', description: 'an object' }]
        : UNKNOWN
    case 'TSFunctionType':
      return [{ kind: 'function', gives: () => typesOfAnnotation(node.returnType) }]
    case 'TSTypeReference': {
      const name = node.typeName.type === 'Identifier' ? node.typeName.name : ''
      const firstTypeArgument = node.typeArguments?.params[0]
      return typesOfBuiltIn(name, () => typesOfAnnotation(firstTypeArgument)) ?? UNKNOWN
    }
    default:
      return UNKNOWN
  }
}

export function typeOfLiteral(literal: TSESTree.Literal): ValueType {
  if ('regex' in literal) return { kind: 'other', description: 'a regular expression' }
  if (literal.value === null) return { kind: 'null' }
  return typeof literal.value === 'boolean'
    ? { kind: 'boolean' }
    : { kind: 'other', description: `a ${typeof literal.value}` }
}

/**
 * The type that a built-in name such as `Array` or `Map` stands for, or undefined for any other
 * name. `gives` is what a promise resolves to.
 */
export function typesOfBuiltIn(name: string, gives: () => ValueType[]): ValueType[] | undefined {
  if (name === 'Array' || name === 'ReadonlyArray') return [{ kind: 'array' }]
  if (name === 'Promise' || name === 'PromiseLike') return [{ kind: 'promise', gives }]
  if (['Map', 'Set', 'Date', 'Error', 'RegExp'].includes(name))
    return [{ kind: 'other', description: `of type ${name}` }]
  return undefined
}
