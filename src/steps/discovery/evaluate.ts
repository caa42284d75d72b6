// The value of a constant expression in a file of definitions, without running it.
import type { CallExpression, NewExpression, Node, ObjectExpression } from 'oxc-parser'
import { isCreateRequire } from './loads.js'
import { isForPlaywright } from './module-names.js'
import { isFunction } from './parse-code.js'
import { dottedName, keyName, type Parameter, type Scopes } from './scope.js'
import { firstKnown, propertyOf, settled, textOf, type StaticValue } from './static-value.js'

/** Stops at constants that refer to each other. */
const MAX_DEPTH = 50

/** These give back what they are given. Compilers put all but the first around `require`. */
const PASSES_THROUGH =
  /^Object\.freeze$|(?:^|\.)(?:__importStar|__importDefault|__toESM|_interopRequire\w+)$/

/** Gives the value of a function's parameter, where a call of that function is being followed. */
type ParameterValues = (parameter: Parameter) => StaticValue | undefined

export function evaluate(
  node: Node | null | undefined,
  scopes: Scopes,
  parameters?: ParameterValues,
  depth = 0,
): StaticValue | undefined {
  if (!node || depth > MAX_DEPTH) return undefined
  const inner: Inner = (child) => evaluate(child, scopes, parameters, depth + 1)
  if (isFunction(node)) return { type: 'function', node }
  switch (node.type) {
    case 'Literal':
      if (typeof node.value === 'boolean' || typeof node.value === 'number')
        return { type: 'primitive', value: node.value }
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
    case 'BinaryExpression': {
      const sides = node.operator === '+' ? [inner(node.left), inner(node.right)].map(settled) : []
      return sides.some((side) => side?.type === 'text') ? concat(sides[0], sides[1]) : undefined
    }
    case 'ArrayExpression':
      return {
        type: 'array',
        items: node.elements.flatMap((element) => {
          if (element?.type !== 'SpreadElement') return [inner(element)]
          const spread = inner(element.argument)
          return spread?.type === 'array' ? spread.items : [undefined]
        }),
      }
    case 'ObjectExpression':
      return objectOf(node, inner)
    case 'TSEnumDeclaration':
      return {
        type: 'object',
        get: (key) => inner(node.body.members.find(({ id }) => keyName(id) === key)?.initializer),
      }
    case 'MemberExpression':
      return propertyOf(
        inner(node.object),
        node.computed ? textOf(concat(text(''), inner(node.property))) : keyName(node.property),
      )
    case 'Identifier': {
      const origin = scopes.originOf(node)
      if (!origin) return undefined
      const whole =
        'module' in origin
          ? scopes.importModule(origin.module, origin.how)
          : 'init' in origin
            ? inner(origin.init)
            : parameters?.(origin)
      return origin.keys.reduce(propertyOf, whole)
    }
    case 'ImportExpression':
      return imported(inner(node.source), 'import', scopes)
    case 'CallExpression':
    case 'NewExpression':
      return resultOfCall(node, scopes, inner)
    case 'AwaitExpression':
      return inner(node.argument)
    case 'AssignmentExpression':
      return node.operator === '=' ? inner(node.right) : undefined
    case 'SequenceExpression':
      return inner(node.expressions.at(-1))
    case 'ChainExpression':
    case 'TSAsExpression':
    case 'TSSatisfiesExpression':
    case 'TSNonNullExpression':
    case 'TSInstantiationExpression':
      return inner(node.expression)
    default:
      return undefined
  }
}

type Inner = (node: Node | null | undefined) => StaticValue | undefined

function resultOfCall(
  { callee, arguments: args }: CallExpression | NewExpression,
  scopes: Scopes,
  inner: Inner,
): StaticValue | undefined {
  const name = dottedName(callee) ?? ''
  const origin = callee.type === 'Identifier' ? scopes.originOf(callee) : undefined
  if (name === 'require' || (origin && 'init' in origin && isCreateRequire(origin.init)))
    return imported(inner(args[0]), 'require', scopes)
  if (PASSES_THROUGH.test(name)) return inner(args[0])
  if (name === 'RegExp') {
    const [source, flags = ''] = args.map((argument) => textOf(inner(argument)) ?? null)
    return typeof source === 'string' && flags !== null ? regexp(source, flags) : undefined
  }
  if (callee.type === 'MemberExpression' && keyName(callee.property) === 'join') {
    const [list, joiner] = [inner(callee.object), args[0] ? inner(args[0]) : text(',')]
    if (list?.type !== 'array') return undefined
    return list.items.reduce<StaticValue>(
      (left, item, index) => concat(index > 0 ? concat(left, joiner) : left, item),
      text(''),
    )
  }
  // What `createBdd` gives is read as if its module exported Given, When and Then.
  const called = inner(callee)
  const isFactory =
    called?.type === 'import' && called.name === 'createBdd' && isForPlaywright(called.module)
  if (!isFactory) return undefined
  const options = settled(inner(args[1]))
  const has = (key: string): boolean =>
    options?.type === 'object' &&
    (options.keys?.includes(key) === true || options.get(key) !== undefined)
  // Tags that are computed are taken to differ from all others.
  const tags = has('tags')
    ? (textOf(propertyOf(options, 'tags')) ?? `(${callee.start})`)
    : undefined
  return { ...called, name: undefined, bddOptions: { tags, hasWorld: has('worldFixture') } }
}

function objectOf({ properties }: ObjectExpression, inner: Inner): StaticValue {
  const keyOf = (one: (typeof properties)[number]): string | undefined =>
    one.type !== 'Property' ? undefined : one.computed ? textOf(inner(one.key)) : keyName(one.key)
  return {
    type: 'object',
    keys: properties.flatMap((one) => keyOf(one) ?? []),
    get(key) {
      const found: (StaticValue | undefined)[] = []
      for (const one of properties.toReversed()) {
        if (one.type === 'Property') {
          if (keyOf(one) !== key) continue
          // Of a module that has not been read, it isn't known that it has the key.
          return firstKnown([
            ...found.filter((value) => value?.type !== 'import'),
            inner(one.value),
          ])
        }
        const spread = inner(one.argument)
        // What is not known may replace the property.
        if (!spread) break
        found.push(propertyOf(spread, key))
      }
      return firstKnown(found)
    },
  }
}

function text(value: string): StaticValue {
  return { type: 'text', parts: [value] }
}

function imported(
  specifier: StaticValue | undefined,
  how: 'import' | 'require',
  scopes: Scopes,
): StaticValue | undefined {
  const module = textOf(specifier)
  return module === undefined ? undefined : scopes.importModule(module, how)
}

function regexp(source: string, flags: string): StaticValue | undefined {
  try {
    return { type: 'regexp', regexp: new RegExp(source, flags) }
  } catch {
    return undefined
  }
}

function partsOf(value: StaticValue | undefined): readonly string[] {
  const known = settled(value)
  if (known?.type === 'primitive') return [String(known.value)]
  return known?.type === 'text' ? known.parts : ['', '']
}

function concat(left: StaticValue | undefined, right: StaticValue | undefined): StaticValue {
  const before = partsOf(left)
  const [first = '', ...after] = partsOf(right)
  return {
    type: 'text',
    parts: [...before.slice(0, -1), `${before.at(-1) ?? ''}${first}`, ...after],
  }
}
