// What a module exports: as an ES module, as CommonJS, and as compilers make the one of the other.
import type { CallExpression, ExportNamedDeclaration, Node, Program } from 'oxc-parser'
import { evaluate } from './evaluate.js'
import { dottedName, keyName } from './node-names.js'
import { isWithin } from './parse-code.js'
import { returnedBy } from './returned-values.js'
import type { Scopes } from './scope.js'
import { firstKnown, propertyOf, type StaticValue } from './static-value.js'

/**
 * As the name of an export, this asks for what replaced the whole object of exports, as in
 * `module.exports = Given`.
 */
export const WHOLE = 'module.exports'

/** An export that is certainly there, though its value may be unknown. */
interface Export {
  readonly value: StaticValue | undefined
}

/** The value that a module exports under a name, if it can be known. */
export function evaluateExport(
  program: Program,
  scopes: Scopes,
  name: string,
): StaticValue | undefined {
  // The last statement comes first, since a later `exports.cart = ...` replaces an earlier one.
  const statements = program.body.toReversed()
  // A module's own export hides one of the same name that `export *` would bring.
  for (const statement of statements) {
    const own = findOwnExport(statement, name, scopes)
    if (own) return own.value
  }
  if (name === WHOLE) return undefined
  const candidates = statements.map((statement) => propertyOf(passedOnBy(statement, scopes), name))
  return firstKnown(candidates)
}

/** The export that a statement makes under a name, if it makes one. */
function findOwnExport(statement: Node, name: string, scopes: Scopes): Export | undefined {
  switch (statement.type) {
    // export default Given
    case 'ExportDefaultDeclaration':
      if (name !== 'default') return undefined
      return { value: evaluate(statement.declaration, scopes) }
    // export = Given
    case 'TSExportAssignment':
      if (name !== WHOLE) return undefined
      return { value: evaluate(statement.expression, scopes) }
    // export * as patterns from './patterns.js'
    case 'ExportAllDeclaration':
      if (!statement.exported || keyName(statement.exported) !== name) return undefined
      return { value: scopes.importModule(statement.source.value, 'import') }
    case 'ExportNamedDeclaration':
      return findNamedExport(statement, name, scopes)
    case 'ExpressionStatement': {
      const exported = findCommonJsExport(statement.expression, name, scopes)
      return exported ? { value: evaluate(exported, scopes) } : undefined
    }
    default:
      return undefined
  }
}

/**
 * The export of a name by `export const cart = ''`, `export { cart }` or
 * `export { cart } from './patterns.js'`.
 */
function findNamedExport(
  statement: ExportNamedDeclaration,
  name: string,
  scopes: Scopes,
): Export | undefined {
  const declared = scopes.topLevel.get(name)
  if (declared && isWithin(declared, statement)) return { value: evaluate(declared, scopes) }

  const specifier = statement.specifiers.find(({ exported }) => keyName(exported) === name)
  if (!specifier) return undefined
  if (!statement.source) return { value: evaluate(specifier.local, scopes) }
  const module = scopes.importModule(statement.source.value, 'import')
  return { value: propertyOf(module, keyName(specifier.local)) }
}

/** The code of the value that an expression such as `exports.cart = 'Cart-is'` exports. */
function findCommonJsExport(node: Node, name: string, scopes: Scopes): Node | undefined {
  if (node.type === 'AssignmentExpression') {
    // Both `exports.cart` and `module.exports.cart` become `.cart`.
    const target = dottedName(node.left)?.replace(/^(?:module\.)?exports\./, '.')
    const wanted = name === WHOLE ? WHOLE : `.${name}`
    if (target === wanted) return node.right
    // As in `exports.basket = exports.cart = 'Cart-is'`.
    return findCommonJsExport(node.right, name, scopes)
  }
  if (node.type !== 'CallExpression') return undefined
  const getter = findExportGetter(node, name)
  if (!getter) return undefined
  const [returned] = returnedBy(getter, scopes) ?? []
  return returned
}

/** The function through which compiled code exports a name. */
function findExportGetter(call: CallExpression, name: string): Node | undefined {
  const [, second, third] = call.arguments
  if (!second) return undefined
  const callee = dottedName(call.callee)
  // Object.defineProperty(exports, 'cart', { get: () => cart })
  if (callee === 'Object.defineProperty' && keyName(second) === name) return findField(third, 'get')
  // __export(exports, { cart: () => cart })
  if (callee === '__export') return findField(second, name)
  return undefined
}

/** A module whose exports the statement passes on as a whole, as `export * from './cart.js'` does. */
function passedOnBy(statement: Node, scopes: Scopes): StaticValue | undefined {
  if (statement.type === 'ExportAllDeclaration')
    return statement.exported ? undefined : scopes.importModule(statement.source.value, 'import')
  if (statement.type === 'TSExportAssignment') return evaluate(statement.expression, scopes)
  if (statement.type !== 'ExpressionStatement') return undefined
  const { expression } = statement
  if (expression.type === 'CallExpression') return evaluate(mergedIntoExports(expression), scopes)
  return evaluate(findCommonJsExport(expression, WHOLE, scopes), scopes)
}

/** The `cart` of `Object.assign(exports, cart)`, or of a compiler's helper that does the same. */
function mergedIntoExports(call: CallExpression): Node | undefined {
  const [first, second] = call.arguments
  if (!first) return undefined
  const callee = dottedName(call.callee) ?? ''
  // TypeScript writes `__exportStar(cart, exports)`, and esbuild `__reExport(exports, cart)`.
  if (callee.endsWith('__exportStar')) return first
  if (callee === '__reExport') return second
  if (callee !== 'Object.assign') return undefined
  const isIntoExports = /^(?:module\.)?exports$/.test(dottedName(first) ?? '')
  return isIntoExports ? second : undefined
}

/** The code of a property's value, where the object is written out. */
function findField(object: Node | undefined, name: string): Node | undefined {
  if (object?.type !== 'ObjectExpression') return undefined
  for (const property of object.properties) {
    if (property.type === 'Property' && keyName(property.key) === name) return property.value
  }
  return undefined
}
