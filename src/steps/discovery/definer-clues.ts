// What one expression shows by itself: that it is a definer, names a function, or carries one off.
import type { Node } from 'oxc-parser'
import { validatePattern } from '../patterns/validate-pattern.js'
import type { CallSite } from './call-site.js'
import { isToolkitOrRunner } from './module-names.js'
import { dottedName, keyName } from './scope.js'
import type { StaticValue } from './static-value.js'

export const DEFINERS = new Set<string | undefined>(['Given', 'When', 'Then', 'defineStep', 'Step'])

/** The name that its module gives the function, or else the one that it is called by. */
export function nameOfCallee(
  { call: { callee } }: CallSite,
  value: StaticValue | undefined,
): string | undefined {
  if (value?.type === 'import' && value.name !== undefined) return value.name
  return keyName(callee.type === 'MemberExpression' ? callee.property : callee)
}

/** The function that a node declares, exports or assigns. */
export function namedBy(node: Node): Node | null | undefined {
  if (node.type === 'VariableDeclarator') return node.init
  if (node.type === 'ExportDefaultDeclaration') return node.declaration
  if (node.type === 'AssignmentExpression')
    return /^(?:module\.)?exports\b/.test(dottedName(node.left) ?? '') ? node.right : undefined
  return node.type === 'FunctionDeclaration' ? node : undefined
}

export function isDefiner(value: StaticValue | undefined): boolean {
  return value?.type === 'import' && DEFINERS.has(value.name) && isToolkitOrRunner(value.module)
}

/** It comes from a module that can't be found, and is given a Sumerish pattern. */
export function mayBeAlias(
  callee: StaticValue | undefined,
  pattern: StaticValue | undefined,
): boolean {
  if (callee?.type !== 'import' || callee.read || isToolkitOrRunner(callee.module)) return false
  return pattern?.type === 'text' && validatePattern('Given', pattern.parts.join('')) === undefined
}

/** The names that a node takes where they can't be followed, as `[Given]` does. */
export function carriedOffBy(node: Node): Node[] {
  if (node.type === 'TaggedTemplateExpression') return [node.tag]
  if (node.type === 'Decorator') return [node.expression]
  const parts =
    node.type === 'ArrayExpression'
      ? node.elements
      : node.type === 'ConditionalExpression'
        ? [node.consequent, node.alternate]
        : node.type === 'AssignmentExpression' && !namedBy(node)
          ? [node.right]
          : []
  return parts.flatMap((part) =>
    part?.type === 'Identifier' || part?.type === 'MemberExpression' ? part : [],
  )
}

/** What these do with a module is read elsewhere. */
export function isCompilersHelper({ call }: CallSite): boolean {
  return /(?:^|\.)(?:__\w+|_interop\w+)$/.test(dottedName(call.callee) ?? '')
}
