// Finds the declared names that end in suffixes.
import type { TSESLint, TSESTree } from '@typescript-eslint/utils'
import { readName, type Name } from './name.js'

type Node = TSESTree.Node
export type RuleContext = TSESLint.RuleContext<
  string,
  readonly [{ readonly ignore?: readonly string[] }?]
>

/** A name with suffixes that the author has chosen. */
export interface Declaration extends Name {
  readonly id: TSESTree.Identifier | TSESTree.PrivateIdentifier
  /** What declares it. */
  readonly node: Node
}

export const OPTIONS: TSESLint.RuleMetaData<string>['schema'] = [
  {
    type: 'object',
    properties: { ignore: { type: 'array', items: { type: 'string' } } },
    additionalProperties: false,
  },
]

const MEMBERS =
  'PropertyDefinition, MethodDefinition, AccessorProperty, TSAbstractPropertyDefinition, TSAbstractMethodDefinition, TSPropertySignature, TSMethodSignature'
const WITH_PARAMETERS =
  ':function, TSDeclareFunction, TSEmptyBodyFunctionExpression, TSMethodSignature, TSFunctionType'

/** Listeners that visit each variable, function, parameter, class member, type member and object's method. */
export function onDeclarations(
  context: RuleContext,
  visit: (declaration: Declaration) => void,
): TSESLint.RuleListener {
  const ignored = new Set(context.options[0]?.ignore)

  /** Visits an identifier if it ends in suffixes and isn't ignored. `node` is what declares it. */
  function visitName(id: Node | null, node: Node): void {
    if (id?.type !== 'Identifier' && id?.type !== 'PrivateIdentifier') return
    if (ignored.has(id.name)) return
    const name = readName(id.name)
    if (name.suffixes.length > 0) visit({ ...name, id, node })
  }

  /** Visits each name that a variable or a parameter binds, as in `[first, { a: second }]`. */
  function visitBinding(target: Node | null, node: Node): void {
    switch (target?.type) {
      case 'TSParameterProperty':
        visitBinding(target.parameter, target.parameter)
        break
      case 'AssignmentPattern':
        visitBinding(target.left, target)
        break
      case 'RestElement':
        visitBinding(target.argument, target)
        break
      case 'ArrayPattern':
        for (const element of target.elements) visitBinding(element, target)
        break
      case 'ObjectPattern':
        for (const property of target.properties) {
          const isRest = property.type !== 'Property'
          if (isRest) visitBinding(property.argument, target)
          // In the shorthand `{ name }`, the name was chosen by the object and not by this author.
          else if (!property.shorthand) visitBinding(property.value, target)
        }
        break
      default:
        visitName(target, node)
    }
  }

  return {
    VariableDeclarator(node) {
      visitBinding(node.id, node)
    },
    'FunctionDeclaration, FunctionExpression, TSDeclareFunction'(
      node: TSESTree.FunctionDeclaration,
    ) {
      visitName(node.id, node)
    },
    [WITH_PARAMETERS](node: TSESTree.FunctionLike) {
      for (const parameter of node.params) visitBinding(parameter, parameter)
    },
    [MEMBERS](node: TSESTree.PropertyDefinition) {
      // The name of an override was chosen by the base class.
      if (!node.computed && !node.override) visitName(node.key, node)
    },
    // An object's methods. Its other keys are mostly chosen by whatever takes the object.
    'ObjectExpression > Property[computed=false][value.type=/FunctionExpression$/]'(
      node: TSESTree.Property,
    ) {
      visitName(node.key, node)
    },
    // In JavaScript a constructor declares a member by assigning it: `this.name = …`.
    'MethodDefinition[kind="constructor"] > * > * > ExpressionStatement > AssignmentExpression[left.object.type="ThisExpression"][left.computed=false]'(
      node: TSESTree.AssignmentExpression,
    ) {
      const { property } = node.left as TSESTree.MemberExpressionNonComputedName
      const ancestors = context.sourceCode.getAncestors(node)
      const members = ancestors.findLast((ancestor) => ancestor.type === 'ClassBody')?.body ?? []
      const isDeclaredInClass = members.some(
        (member) => 'key' in member && 'name' in member.key && member.key.name === property.name,
      )
      if (!isDeclaredInClass) visitName(property, node)
    },
  }
}
