// What the source of an English definition's function says about how it can be called.
import type { Node } from 'oxc-parser'
import { keyName } from '../../steps/discovery/node-names.js'
import { childrenOf, isFunction } from '../../steps/discovery/parse-code.js'
import type { ArgumentValue } from '../survey/dry-run.js'

/** A function's parameters, without TypeScript's `this`. None if the function is unknown. */
export function parametersOf(code: Node | undefined): Node[] {
  if (!code || !isFunction(code)) return []
  return code.params.filter((parameter) => keyName(parameter) !== 'this')
}

/** Undefined for a parameter that is taken apart, such as `{ rows }`. */
export function nameOfParameter(parameter: Node | undefined): string | undefined {
  if (parameter?.type === 'AssignmentPattern') return keyName(parameter.left)
  return parameter && keyName(parameter)
}

/** Whether a function needs the World as its `this`. An unknown function may. */
export function mayUseThis(code: Node | undefined): boolean {
  if (!code) return true
  return code.type !== 'ArrowFunctionExpression' && childrenOf(code).some(mentionsThis)
}

function mentionsThis(node: Node): boolean {
  if (node.type === 'ThisExpression') return true
  // The name `this` is TypeScript's parameter, and `eval` can reach anything.
  if (node.type === 'Identifier' && ['this', 'eval'].includes(node.name)) return true
  const hasOwnThis = node.type === 'FunctionExpression' || node.type === 'FunctionDeclaration'
  return !hasOwnThis && childrenOf(node).some(mentionsThis)
}

/** Stands for a text that is known only when the step runs. */
export const SOME_TEXT = Symbol('some text')

/** Whether a parameter's declared type surely takes a value. */
export function admits(
  parameter: Node | undefined,
  value: ArgumentValue | typeof SOME_TEXT,
): boolean {
  if (parameter?.type === 'AssignmentPattern') {
    // Without a declared type, the default's type counts.
    const isDeclared = 'typeAnnotation' in parameter.left && Boolean(parameter.left.typeAnnotation)
    return value === undefined || (isDeclared && admits(parameter.left, value))
  }
  if (parameter?.type !== 'Identifier') return false
  const { optional, typeAnnotation } = parameter as {
    optional?: boolean
    typeAnnotation?: { typeAnnotation: Node } | null
  }
  if (optional === true && value === undefined) return true
  return !typeAnnotation || isOfType(value, typeAnnotation.typeAnnotation)
}

function isOfType(value: ArgumentValue | typeof SOME_TEXT, type: Node): boolean {
  switch (type.type) {
    case 'TSAnyKeyword':
    case 'TSUnknownKeyword':
      return true
    case 'TSUnionType':
      return type.types.some((member) => isOfType(value, member))
    case 'TSLiteralType':
      return type.literal.type === 'Literal' && type.literal.value === value
    case 'TSStringKeyword':
      return typeof value === 'string' || value === SOME_TEXT
    case 'TSNumberKeyword':
      return typeof value === 'number'
    case 'TSNullKeyword':
      return value === null
    case 'TSUndefinedKeyword':
      return value === undefined
    default:
      return false
  }
}
