// What an expression can come to, and what a function can return, as far as one file shows.
import type { Node } from 'oxc-parser'
import { childrenOf, isFunction } from './parse-code.js'
import type { Scopes } from './scope.js'

/** The expressions whose value an expression may take, through names, branches and local calls. */
export function possibleValuesOf(node: Node, scopes: Scopes, seen = new Set<Node>()): Node[] {
  if (seen.has(node)) return []
  seen.add(node)
  const follow = (part: Node): Node[] => possibleValuesOf(part, scopes, seen)
  switch (node.type) {
    case 'AwaitExpression':
      return follow(node.argument)
    case 'ChainExpression':
    case 'TSAsExpression':
    case 'TSSatisfiesExpression':
    case 'TSNonNullExpression':
      return follow(node.expression)
    case 'ConditionalExpression':
      return [...follow(node.consequent), ...follow(node.alternate)]
    case 'LogicalExpression':
      // `cart && equal(cart.total, 0)` gives `cart` only where that is falsy.
      if (node.operator === '&&') return follow(node.right)
      return [...follow(node.left), ...follow(node.right)]
    case 'Identifier': {
      const origin = scopes.originOf(node)
      const isWholeConstant = origin && 'init' in origin && origin.keys.length === 0
      return isWholeConstant ? follow(origin.init) : [node]
    }
    case 'CallExpression':
      return returnedBy(node.callee, scopes, seen) ?? [node]
    default:
      return [node]
  }
}

/**
 * The expressions that a function may return. Undefined, if `code` is no function of this file, and
 * names none.
 */
export function returnedBy(code: Node, scopes: Scopes, seen = new Set<Node>()): Node[] | undefined {
  // A copy of `seen`, so that finding the function doesn't mark it as visited for its other calls.
  const [target] = possibleValuesOf(code, scopes, new Set(seen))
  if (!target || !isFunction(target) || !target.body) return undefined
  const returned = target.body.type === 'BlockStatement' ? returnsIn(target.body) : [target.body]
  return returned.flatMap((value) => possibleValuesOf(value, scopes, seen))
}

/** The expressions of the `return` statements, without those of inner functions. */
function returnsIn(node: Node): Node[] {
  if (node.type === 'ReturnStatement') return node.argument ? [node.argument] : []
  return isFunction(node) ? [] : childrenOf(node).flatMap(returnsIn)
}
