// What a module exports: as an ES module, as CommonJS, and as compilers make the one of the other.
import type { Node, Program } from 'oxc-parser'
import { evaluate } from './evaluate.js'
import { returnedBy } from './returned-values.js'
import { dottedName, keyName, type Scopes } from './scope.js'
import { firstKnown, propertyOf, type StaticValue } from './static-value.js'

/** The value of one export. The name `module.exports` gives what replaced that object, if anything did. */
export function exportIn(program: Program, scopes: Scopes, name: string): StaticValue | undefined {
  const statements = program.body.toReversed()
  // A module's own export hides one of the same name that `export *` would bring.
  for (const statement of statements) {
    const own = ownExport(statement, name, scopes)
    if (own) return own.value
  }
  if (name === WHOLE) return undefined
  return firstKnown(statements.map((statement) => propertyOf(passedOnBy(statement, scopes), name)))
}

export const WHOLE = 'module.exports'

/** Nothing, unless the statement exports that name. */
function ownExport(
  statement: Node,
  name: string,
  scopes: Scopes,
): { value: StaticValue | undefined } | undefined {
  const of = (node: Node | undefined): { value: StaticValue | undefined } | undefined =>
    node && { value: evaluate(node, scopes) }
  switch (statement.type) {
    case 'ExportDefaultDeclaration':
      return name === 'default' ? of(statement.declaration) : undefined
    case 'TSExportAssignment':
      return name === WHOLE ? of(statement.expression) : undefined
    case 'ExportAllDeclaration':
      return statement.exported && keyName(statement.exported) === name
        ? { value: scopes.importModule(statement.source.value, 'import') }
        : undefined
    case 'ExportNamedDeclaration': {
      const declared = scopes.topLevel.get(name)
      if (declared && statement.start <= declared.start && declared.end <= statement.end)
        return of(declared)
      const local = statement.specifiers.find(({ exported }) => keyName(exported) === name)?.local
      if (!local || !statement.source) return of(local)
      return {
        value: propertyOf(scopes.importModule(statement.source.value, 'import'), keyName(local)),
      }
    }
    case 'ExpressionStatement':
      return of(assignedBy(statement.expression, name, scopes))
    default:
      return undefined
  }
}

function assignedBy(node: Node, name: string, scopes: Scopes): Node | undefined {
  if (node.type === 'AssignmentExpression') {
    const target = dottedName(node.left)?.replace(/^(?:module\.)?exports\./, '.')
    return target === (name === WHOLE ? name : `.${name}`)
      ? node.right
      : assignedBy(node.right, name, scopes)
  }
  if (node.type !== 'CallExpression') return undefined
  const [, second, third] = node.arguments
  const callee = dottedName(node.callee)
  const getter =
    callee === 'Object.defineProperty' && second && keyName(second) === name
      ? fieldOf(third, 'get')
      : callee === '__export'
        ? fieldOf(second, name)
        : undefined
  return getter && returnedBy(getter, scopes)?.[0]
}

/** A module whose exports the statement passes on as a whole. */
function passedOnBy(statement: Node, scopes: Scopes): StaticValue | undefined {
  if (statement.type === 'ExportAllDeclaration')
    return statement.exported ? undefined : scopes.importModule(statement.source.value, 'import')
  if (statement.type === 'TSExportAssignment') return evaluate(statement.expression, scopes)
  if (statement.type !== 'ExpressionStatement') return undefined
  const { expression } = statement
  if (expression.type !== 'CallExpression')
    return evaluate(assignedBy(expression, WHOLE, scopes), scopes)
  const callee = dottedName(expression.callee) ?? ''
  const [first, second] = expression.arguments
  if (callee.endsWith('__exportStar')) return evaluate(first, scopes)
  const isMerged =
    callee === 'Object.assign' && first && /^(?:module\.)?exports$/.test(dottedName(first) ?? '')
  return callee === '__reExport' || isMerged ? evaluate(second, scopes) : undefined
}

function fieldOf(object: Node | undefined, name: string): Node | undefined {
  const properties = object?.type === 'ObjectExpression' ? object.properties : []
  return properties.flatMap((one) =>
    one.type === 'Property' && keyName(one.key) === name ? one.value : [],
  )[0]
}
