import type { TSESLint } from '@typescript-eslint/utils'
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
        const fix: TSESLint.ReportFixFunction = (fixer) => {
          const text = `${context.sourceCode.getText(id)}: ${annotation}`
          // The parameter of `name => …` needs brackets to take a type.
          const lacksBrackets =
            id.parent.type === 'ArrowFunctionExpression' &&
            context.sourceCode.getTokenAfter(id)?.value === '=>'
          return fixer.replaceText(id, lacksBrackets ? `(${text})` : text)
        }
        context.report({
          node: id,
          messageId: 'untyped',
          data,
          suggest: [{ messageId: 'annotate', data, fix }],
        })
        return
      }
      const found = mismatchOf(
        contract,
        typesFromCompiler(declaration, context) ??
          typesFromSyntax(declaration, context.sourceCode.visitorKeys),
      )
      if (found !== undefined)
        context.report({ node: id, messageId: 'broken', data: { ...data, found } })
    }),
}

/** Only where nothing else gives it a type: no first value, no loop, and no caller's signature. */
function needsAnnotation({ id, node }: Declaration): boolean {
  if (id.type !== 'Identifier' || id.typeAnnotation) return false
  if (node.type === 'VariableDeclarator') {
    const isLoopVariable = /^For(?:In|Of)/.test(node.parent.parent.type)
    return !node.init && node.parent.kind === 'let' && !isLoopVariable
  }
  const isSimpleParameter = node === id
  if (!isSimpleParameter) return false
  const { parent: owner } = id
  const isInExpression =
    owner.type === 'ArrowFunctionExpression' || owner.type === 'FunctionExpression'
  if (!isInExpression) return true
  // A function expression can take its parameters' types from where it stands: from the call that
  // it is passed to, from the annotation of what holds it, or for a setter from the getter.
  const { parent: holder } = owner
  if (holder.type === 'MethodDefinition') return holder.kind !== 'set'
  return holder.type === 'VariableDeclarator'
    ? !holder.id.typeAnnotation
    : holder.type === 'PropertyDefinition' && !holder.typeAnnotation
}
