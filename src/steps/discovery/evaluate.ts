// The value of a constant expression in a file of definitions, without running it.
import type { Node } from 'oxc-parser'
import { isForPlaywright } from './module-names.js'
import { keyName, type Scopes } from './scope.js'
import { propertyOf, textOf, type StaticValue } from './static-value.js'

/** Stops at constants that refer to each other. */
const MAX_DEPTH = 50

export function evaluate(
  node: Node | null | undefined,
  scopes: Scopes,
  depth = 0,
): StaticValue | undefined {
  if (!node || depth > MAX_DEPTH) return undefined
  const inner = (child: Node | null | undefined): StaticValue | undefined =>
    evaluate(child, scopes, depth + 1)
  switch (node.type) {
    case 'Literal':
      if (typeof node.value === 'boolean') return { type: 'boolean', value: node.value }
      if ('regex' in node) return regexp(node.regex.pattern, node.regex.flags)
      return typeof node.value === 'string' ? text(node.value) : undefined
    case 'TemplateLiteral':
      return node.quasis.reduce(
        (left, { value }, index) =>
          concat(
            index > 0 ? concat(left, inner(node.expressions[index - 1])) : left,
            text(value.cooked ?? ''),
          ),
        text(''),
      )
    case 'BinaryExpression':
      return node.operator === '+' ? concat(inner(node.left), inner(node.right)) : undefined
    case 'ArrayExpression':
      return { type: 'array', items: node.elements.map(inner) }
    case 'ObjectExpression':
      return { type: 'object', get: (key) => inner(propertyNode(node.properties, key)) }
    case 'MemberExpression':
      return propertyOf(
        inner(node.object),
        node.computed ? textOf(inner(node.property)) : keyName(node.property),
      )
    case 'Identifier': {
      const origin = scopes.originOf(node)
      if (!origin) return undefined
      const whole = 'module' in origin ? imported(origin.module, scopes) : inner(origin.init)
      return origin.keys.reduce(propertyOf, whole)
    }
    case 'ImportExpression':
      return imported(textOf(inner(node.source)), scopes)
    case 'CallExpression':
    case 'NewExpression': {
      const callee = node.callee.type === 'Identifier' ? node.callee.name : undefined
      if (callee !== 'require' && callee !== 'RegExp') return resultOfCall(inner(node.callee))
      const [first, second = ''] = node.arguments.map((argument) => textOf(inner(argument)) ?? null)
      if (callee === 'require') return imported(first ?? undefined, scopes)
      return typeof first === 'string' && second !== null ? regexp(first, second) : undefined
    }
    case 'AwaitExpression':
      return inner(node.argument)
    case 'SequenceExpression':
      return inner(node.expressions.at(-1))
    case 'TSAsExpression':
    case 'TSSatisfiesExpression':
    case 'TSNonNullExpression':
    case 'TSInstantiationExpression':
      return inner(node.expression)
    default:
      return undefined
  }
}

/** What `createBdd` gives is read as if its module exported Given, When and Then. */
function resultOfCall(callee: StaticValue | undefined): StaticValue | undefined {
  const isFactory =
    callee?.type === 'import' && callee.name === 'createBdd' && isForPlaywright(callee.module)
  return isFactory ? { ...callee, name: undefined } : undefined
}

function propertyNode(properties: readonly Node[], key: string): Node | undefined {
  // A later spread may replace the property.
  const last = properties.findLast(
    (p) => p.type !== 'Property' || (!p.computed && keyName(p.key) === key),
  )
  return last?.type === 'Property' ? last.value : undefined
}

function text(value: string): StaticValue {
  return { type: 'text', parts: [value] }
}

function imported(module: string | undefined, scopes: Scopes): StaticValue | undefined {
  if (module === undefined) return undefined
  return scopes.importModule(module) ?? { type: 'import', module, name: undefined }
}

function regexp(source: string, flags: string): StaticValue | undefined {
  try {
    return { type: 'regexp', regexp: new RegExp(source, flags) }
  } catch {
    return undefined
  }
}

function concat(left: StaticValue | undefined, right: StaticValue | undefined): StaticValue {
  const before = left?.type === 'text' ? left.parts : ['', '']
  const [first = '', ...after] = right?.type === 'text' ? right.parts : ['', '']
  return {
    type: 'text',
    parts: [...before.slice(0, -1), `${before.at(-1) ?? ''}${first}`, ...after],
  }
}
