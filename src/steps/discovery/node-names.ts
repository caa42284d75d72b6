// Names as they are written in code, whatever they stand for.
import type { Node } from 'oxc-parser'

/** The name of an identifier or the text of a string, as the keys of `{ a: 1, 'b': 2 }` are. */
export function keyName(key: Node): string | undefined {
  if (key.type === 'Identifier') return key.name
  return key.type === 'Literal' && typeof key.value === 'string' ? key.value : undefined
}

/** A name such as `module.exports`, as it is written. */
export function dottedName(node: Node): string | undefined {
  // Compilers write `(0, cucumber.Given)(...)`.
  if (node.type === 'SequenceExpression') return dottedName(node.expressions.at(-1) ?? node)
  if (node.type !== 'MemberExpression') return keyName(node)
  return `${dottedName(node.object) ?? ''}.${keyName(node.property) ?? ''}`
}

/** `Given`, for both `cucumber.Given` and `Given`. */
export function lastName(node: Node): string | undefined {
  return keyName(node.type === 'MemberExpression' ? node.property : node)
}

/** Whether an expression only refers to something, as `Given` and `cucumber.Given` do. */
export function isReference(node: Node): boolean {
  return node.type === 'Identifier' || node.type === 'MemberExpression'
}
