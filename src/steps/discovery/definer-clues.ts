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

/**
 * The name of a called function: the name that its module exports it by, or else the name in the
 * call.
 */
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

/** Whether a value is `Given`, `When`, `Then` or the like, from this package or a runner. */
export function isDefiner(value: StaticValue | undefined): boolean {
  return value?.type === 'import' && isDefinerName(value.name) && isToolkitOrRunner(value.module)
}

/**
 * Whether a value is a whole module that exports definers, as in
 * `import * as cucumber from '@cucumber/cucumber'`.
 */
export function isModuleOfDefiners(value: StaticValue | undefined): boolean {
  return value?.type === 'import' && value.name === undefined && isAdapterOrRunner(value.module)
}

/**
 * Whether a function may be a definer under another name: it comes from a module that can't be
 * read, and is given a valid Sumerish pattern.
 */
export function mayBeAlias(
  callee: StaticValue | undefined,
  pattern: StaticValue | undefined,
): boolean {
  if (callee?.type !== 'import') return false
  const isKnownModule = callee.read !== undefined || isToolkitOrRunner(callee.module)
  if (isKnownModule) return false
  return pattern?.type === 'text' && validatePattern('Given', pattern.parts.join('')) === undefined
}

/**
 * The references that a node puts where their later calls can't be followed: the `Given` of
 * `[Given]`, `ready ? Given : When` or `define = Given`.
 */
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

/**
 * Whether a call is one that a compiler has added, such as `__importStar(cucumber)` or
 * `_interopRequireDefault(…)`. `evaluate` and exports.ts read those.
 */
export function isCompilersHelper({ call }: CallSite): boolean {
  return /(?:^|\.)(?:__\w+|_interop\w+)$/.test(dottedName(call.callee) ?? '')
}
