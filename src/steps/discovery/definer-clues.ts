// What one expression shows by itself: that it is a definer, names a function, or carries one off.
import type { Node } from 'oxc-parser'
import { EXPORTED_DEFINERS } from '../definitions/definer-names.js'
import { validatePattern } from '../patterns/validate-pattern.js'
import type { CallSite } from './call-site.js'
import { isAdapterOrRunner, isToolkitOrRunner } from './module-names.js'
import { dottedName, isReference, lastName } from './node-names.js'
import type { StaticValue } from './static-value.js'

export function isDefinerName(name: string | undefined): name is string {
  return name !== undefined && EXPORTED_DEFINERS.includes(name)
}

/** The name that its module gives the function, or else the one that it is called by. */
export function nameOfCallee(
  { call }: CallSite,
  value: StaticValue | undefined,
): string | undefined {
  if (value?.type === 'import' && value.name !== undefined) return value.name
  return lastName(call.callee)
}

/** The code that a node declares or exports under a name. It may or may not be a function. */
export function namedBy(node: Node): Node | null | undefined {
  switch (node.type) {
    case 'FunctionDeclaration':
      return node
    case 'VariableDeclarator':
      return node.init
    case 'ExportDefaultDeclaration':
      return node.declaration
    case 'AssignmentExpression': {
      const isExport = /^(?:module\.)?exports\b/.test(dottedName(node.left) ?? '')
      return isExport ? node.right : undefined
    }
    default:
      return undefined
  }
}

export function isDefiner(value: StaticValue | undefined): boolean {
  return value?.type === 'import' && isDefinerName(value.name) && isToolkitOrRunner(value.module)
}

/** As `cucumber` is, after `import * as cucumber from '@cucumber/cucumber'`. */
export function isModuleOfDefiners(value: StaticValue | undefined): boolean {
  return value?.type === 'import' && value.name === undefined && isAdapterOrRunner(value.module)
}

/** Whether a function comes from a module that can't be found, and is given a Sumerish pattern. */
export function mayBeAlias(
  callee: StaticValue | undefined,
  pattern: StaticValue | undefined,
): boolean {
  if (callee?.type !== 'import' || callee.read || isToolkitOrRunner(callee.module)) return false
  return pattern?.type === 'text' && validatePattern('Given', pattern.parts.join('')) === undefined
}

/** The names that a node takes where they can't be followed, as `[Given]` does. */
export function carriedOffBy(node: Node): Node[] {
  switch (node.type) {
    case 'TaggedTemplateExpression':
      return [node.tag]
    case 'Decorator':
      return [node.expression]
    case 'ArrayExpression':
      return node.elements.filter((element) => element !== null).filter(isReference)
    case 'ConditionalExpression':
      return [node.consequent, node.alternate].filter(isReference)
    case 'AssignmentExpression':
      // An export can be followed.
      return namedBy(node) ? [] : [node.right].filter(isReference)
    default:
      return []
  }
}

/** The names that an argument hands over: `Given`, in both `register(Given)` and `register({ Given })`. */
export function handedOverBy(argument: Node): Node[] {
  if (argument.type !== 'ObjectExpression') return [argument].filter(isReference)
  return argument.properties
    .filter((property) => property.type === 'Property')
    .map(({ value }) => value)
    .filter(isReference)
}

/** As `__importStar(cucumber)`. What these do with a module is read by `evaluate` and in exports.ts. */
export function isCompilersHelper({ call }: CallSite): boolean {
  return /(?:^|\.)(?:__\w+|_interop\w+)$/.test(dottedName(call.callee) ?? '')
}
