import type { TSESLint, TSESTree } from '@typescript-eslint/utils'
import { contractOf, mismatchOf } from './contracts.js'
import { onDeclarations, OPTIONS, type Declaration, type RuleContext } from './declarations.js'
import { typesFromSyntax } from './from-syntax.js'
import { typesFromCompiler } from './from-types.js'
import { wordOf } from './name.js'

export const typeContract: TSESLint.RuleModule<
  'broken' | 'untyped' | 'annotate',
  RuleContext['options']
> = {
  meta: {
    type: 'problem',
    docs: { description: 'Require a name to hold what its Sumerish suffix promises' },
    hasSuggestions: true,
    schema: OPTIONS,
    messages: {
      broken:
        "'{{name}}' is {{found}}, but {{suffix}} promises {{promise}}. {{remedy}}, or rename it.",
      untyped: "'{{name}}' has no type, but {{suffix}} promises {{promise}}. Annotate it.",
      annotate: "Add the type '{{annotation}}'.",
    },
  },
  create: (context) =>
    onDeclarations(context, (declaration) => {
      const { id, suffixes } = declaration
      const contract = contractOf(suffixes)
      if (!contract) return
      const { suffix, promise, remedy, annotation } = contract
      const data = { name: id.name, suffix: wordOf(suffix), promise, remedy, annotation }
      const isTypeScript = /\.[cm]?tsx?$/.test(context.filename)
      if (isTypeScript && needsAnnotation(declaration)) {
        const fix: TSESLint.ReportFixFunction = (fixer) =>
          fixer.replaceText(id, withAnnotation(declaration, annotation, context))
        context.report({
          node: id,
          messageId: 'untyped',
          data,
          suggest: [{ messageId: 'annotate', data, fix }],
        })
        return
      }
      const types =
        typesFromCompiler(declaration, context) ??
        typesFromSyntax(declaration, context.sourceCode.visitorKeys)
      const found = mismatchOf(contract, types)
      if (found !== undefined)
        context.report({ node: id, messageId: 'broken', data: { ...data, found } })
    }),
}

/**
 * Whether a variable or parameter has no type at all, as in `let openIs`: no annotation, no first
 * value, and no loop or signature to take a type from.
 */
function needsAnnotation({ id, node }: Declaration): boolean {
  if (id.type !== 'Identifier' || id.typeAnnotation) return false
  if (node.type === 'VariableDeclarator') {
    const isLoopVariable = /^For(?:In|Of)/.test(node.parent.parent.type)
    return !node.init && node.parent.kind === 'let' && !isLoopVariable
  }
  // A parameter without a default or destructuring is its own declaration.
  const isSimpleParameter = node === id
  return isSimpleParameter && !mayInferParameterTypes(id.parent)
}

/**
 * Whether a function can take its parameters' types from where it stands: from the call that it is
 * passed to, from the annotation of what holds it, or for a setter from the getter.
 */
function mayInferParameterTypes(func: TSESTree.Node): boolean {
  if (func.type !== 'ArrowFunctionExpression' && func.type !== 'FunctionExpression') return false
  const { parent: holder } = func
  if (holder.type === 'MethodDefinition') return holder.kind === 'set'
  if (holder.type === 'VariableDeclarator') return Boolean(holder.id.typeAnnotation)
  if (holder.type === 'PropertyDefinition') return Boolean(holder.typeAnnotation)
  return true
}

/** The code of a declared name with a type added, such as `openIs: boolean`. */
function withAnnotation(
  { id }: Declaration,
  annotation: string,
  { sourceCode }: RuleContext,
): string {
  const text = `${sourceCode.getText(id)}: ${annotation}`
  // The parameter of `name => …` needs brackets to take a type.
  const lacksBrackets =
    id.parent.type === 'ArrowFunctionExpression' && sourceCode.getTokenAfter(id)?.value === '=>'
  return lacksBrackets ? `(${text})` : text
}
