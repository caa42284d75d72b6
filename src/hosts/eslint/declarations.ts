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

  function named(id: Node | null, node: Node): void {
    if ((id?.type !== 'Identifier' && id?.type !== 'PrivateIdentifier') || ignored.has(id.name))
      return
    const name = readName(id.name)
    if (name.suffixes.length > 0) visit({ ...name, id, node })
  }

  function bound(target: Node | null, node: Node): void {
    if (target?.type === 'TSParameterProperty') bound(target.parameter, target.parameter)
    else if (target?.type === 'AssignmentPattern') bound(target.left, target)
    else if (target?.type === 'RestElement') bound(target.argument, target)
    else if (target?.type === 'ArrayPattern')
      for (const element of target.elements) bound(element, target)
    else if (target?.type !== 'ObjectPattern') named(target, node)
    else {
      // A shorthand takes its name from the object.
      for (const one of target.properties)
        if (one.type !== 'Property' || !one.shorthand)
          bound(one.type === 'Property' ? one.value : one.argument, target)
    }
  }

  return {
    VariableDeclarator(node) {
      bound(node.id, node)
    },
    'FunctionDeclaration, FunctionExpression, TSDeclareFunction'(
      node: TSESTree.FunctionDeclaration,
    ) {
      named(node.id, node)
    },
    [WITH_PARAMETERS](node: TSESTree.FunctionLike) {
      for (const parameter of node.params) bound(parameter, parameter)
    },
    [MEMBERS](node: TSESTree.PropertyDefinition) {
      if (!node.computed && !node.override) named(node.key, node)
    },
    // An object's other keys are mostly chosen by whatever takes it.
    'ObjectExpression > Property[computed=false][value.type=/FunctionExpression$/]'(
      node: TSESTree.Property,
    ) {
      named(node.key, node)
    },
    // In JavaScript a constructor declares a member by assigning it.
    'MethodDefinition[kind="constructor"] > * > * > ExpressionStatement > AssignmentExpression[left.object.type="ThisExpression"][left.computed=false]'(
      node: TSESTree.AssignmentExpression,
    ) {
      const { property } = node.left as TSESTree.MemberExpressionNonComputedName
      const members =
        context.sourceCode.getAncestors(node).findLast((one) => one.type === 'ClassBody')?.body ??
        []
      if (
        !members.some(
          (member) => 'key' in member && 'name' in member.key && member.key.name === property.name,
        )
      )
        named(property, node)
    },
  }
}
