// TypeScript itself is never imported: it is the project's, and its flags change between versions.
import type { Type, TypeChecker } from 'typescript'
import { UNKNOWN, type ValueType } from './contracts.js'
import type { Declaration, RuleContext } from './declarations.js'

/**
 * The types of a declared name, as the compiler knows them. Undefined if ESLint runs without type
 * information, or the compiler knows nothing of the name.
 */
export function typesFromCompiler(
  { id, node }: Declaration,
  { sourceCode }: RuleContext,
): ValueType[] | undefined {
  const { program, esTreeNodeToTSNodeMap } = sourceCode.parserServices ?? {}
  if (!program || !esTreeNodeToTSNodeMap) return undefined
  // The compiler takes such a function to return nothing, but it has still to be written.
  if (isFunctionThatOnlyThrows(node)) return undefined
  const checker = program.getTypeChecker()
  const compilerType = checker.getTypeAtLocation(esTreeNodeToTSNodeMap.get(id))
  const types = typesOfCompilerType(compilerType, checker)
  return types.every(({ kind }) => kind === 'unknown') ? undefined : types
}

/**
 * Whether a node declares a placeholder: a function or method that starts with `throw`, and has no
 * written return type.
 */
function isFunctionThatOnlyThrows(node: Declaration['node']): boolean {
  const isMember = node.type === 'MethodDefinition' || node.type === 'Property'
  const declared = isMember ? node.value : node
  const isFunction = 'returnType' in declared
  if (!isFunction || declared.returnType) return false
  const body = 'body' in declared ? declared.body : undefined
  return body?.type === 'BlockStatement' && body.body[0]?.type === 'ThrowStatement'
}

/** Whether a type could stand for anything. `text` is the type as the compiler prints it. */
function saysNothing(type: Type, text: string): boolean {
  const isUnresolved = (type as { intrinsicName?: string }).intrinsicName === 'error'
  return isUnresolved || ['any', 'unknown', 'never'].includes(text) || type.isTypeParameter()
}

/** Sorts one of the compiler's types into our kinds, with one for each member of a union. */
function typesOfCompilerType(declared: Type, checker: TypeChecker): ValueType[] {
  // `T extends string` counts as `string`.
  const type = checker.getBaseConstraintOfType(declared) ?? declared
  if (type.isUnion()) return type.types.flatMap((member) => typesOfCompilerType(member, checker))
  const text = checker.typeToString(checker.getBaseTypeOfLiteralType(type))
  if (saysNothing(type, text)) return UNKNOWN
  if (text === 'void' || text === 'undefined') return [{ kind: 'nothing' }]
  if (text === 'null') return [{ kind: 'null' }]
  if (text === 'Function') return [{ kind: 'function', gives: () => UNKNOWN }]
  if (checker.isTypeAssignableTo(type, checker.getBooleanType())) return [{ kind: 'boolean' }]
  if (checker.isArrayLikeType(type)) return [{ kind: 'array' }]
  // A type with a `then` is a promise if awaiting it gives another type.
  const awaited = type.getProperty('then') ? checker.getAwaitedType(type) : undefined
  if (awaited && awaited !== type)
    return [{ kind: 'promise', gives: () => typesOfCompilerType(awaited, checker) }]
  const signatures = type.getCallSignatures()
  if (signatures.length === 0) return [{ kind: 'other', description: `of type ${text}` }]
  return [
    {
      kind: 'function',
      gives: () =>
        signatures.flatMap((signature) => typesOfCompilerType(signature.getReturnType(), checker)),
    },
  ]
}
