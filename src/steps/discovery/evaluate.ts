// The value of a constant expression in a file of definitions, without running it.
import type {
  ArrayExpression,
  CallExpression,
  MemberExpression,
  NewExpression,
  Node,
  ObjectExpression,
  TemplateLiteral,
} from 'oxc-parser'
import { isCreateRequire } from './loads.js'
import { isForPlaywright } from './module-names.js'
import { dottedName, keyName } from './node-names.js'
import { isFunction } from './parse-code.js'
import type { Origin, Parameter, Scopes } from './scope.js'
import { concat, join, knownRegExp, knownText } from './static-text.js'
import {
  firstKnown,
  propertyOf,
  settled,
  textOf,
  type Imported,
  type StaticValue,
} from './static-value.js'

/** Stops at constants that refer to each other. */
const MAX_DEPTH = 50

/** These give back what they are given. Compilers put all but the first around `require`. */
const PASSES_THROUGH =
  /^Object\.freeze$|(?:^|\.)(?:__importStar|__importDefault|__toESM|_interopRequire\w+)$/

/** Gives the value of a function's parameter, where a call of that function is being followed. */
type ParameterValues = (parameter: Parameter) => StaticValue | undefined

/** Evaluates a part of the expression at hand. */
type EvaluatePart = (node: Node | null | undefined) => StaticValue | undefined

type Call = CallExpression | NewExpression

/**
 * The value of an expression, as far as the source shows it. Undefined, if it can't be known
 * without running the code.
 */
export function evaluate(
  node: Node | null | undefined,
  scopes: Scopes,
  parameters?: ParameterValues,
  depth = 0,
): StaticValue | undefined {
  if (!node || depth > MAX_DEPTH) return undefined
  if (isFunction(node)) return { type: 'function', node }
  const evaluatePart: EvaluatePart = (part) => evaluate(part, scopes, parameters, depth + 1)
  switch (node.type) {
    case 'Literal':
      return evaluateLiteral(node)
    case 'TemplateLiteral':
      return evaluateTemplate(node, evaluatePart)
    case 'BinaryExpression':
      if (node.operator !== '+') return undefined
      return addTexts(settled(evaluatePart(node.left)), settled(evaluatePart(node.right)))
    case 'ArrayExpression':
      return evaluateArray(node, evaluatePart)
    case 'ObjectExpression':
      return evaluateObject(node, evaluatePart)
    case 'TSEnumDeclaration': {
      const { members } = node.body
      return {
        type: 'object',
        get: (key) => evaluatePart(members.find(({ id }) => keyName(id) === key)?.initializer),
      }
    }
    case 'MemberExpression':
      return evaluateMember(node, evaluatePart)
    case 'Identifier': {
      const origin = scopes.originOf(node)
      if (!origin) return undefined
      const whole = evaluateOrigin(origin, scopes, parameters, evaluatePart)
      // In `const { cart } = patterns`, the whole is `patterns` and the one key is `cart`.
      return origin.keys.reduce(propertyOf, whole)
    }
    case 'ImportExpression':
      return importModule(evaluatePart(node.source), 'import', scopes)
    case 'CallExpression':
    case 'NewExpression':
      return evaluateCall(node, scopes, evaluatePart)
    case 'AwaitExpression':
      return evaluatePart(node.argument)
    case 'AssignmentExpression':
      return node.operator === '=' ? evaluatePart(node.right) : undefined
    // Compilers write `(0, cucumber.Given)`.
    case 'SequenceExpression':
      return evaluatePart(node.expressions.at(-1))
    // These only wrap an expression: `a?.b`, `a as T`, `a satisfies T`, `a!` and `a<T>`.
    case 'ChainExpression':
    case 'TSAsExpression':
    case 'TSSatisfiesExpression':
    case 'TSNonNullExpression':
    case 'TSInstantiationExpression':
      return evaluatePart(node.expression)
    default:
      return undefined
  }
}

function evaluateLiteral(literal: Node & { type: 'Literal' }): StaticValue | undefined {
  if ('regex' in literal) return knownRegExp(literal.regex.pattern, literal.regex.flags)
  const { value } = literal
  if (typeof value === 'string') return knownText(value)
  if (typeof value === 'boolean' || typeof value === 'number') return { type: 'primitive', value }
  return undefined
}

/**
 * The text of a template literal. An expression that can't be read leaves an unknown stretch in it.
 */
function evaluateTemplate(template: TemplateLiteral, evaluatePart: EvaluatePart): StaticValue {
  let text = knownText('')
  // The `quasis` are the literal stretches, with one expression between each two.
  for (const [index, { value }] of template.quasis.entries()) {
    if (index > 0) text = concat(text, evaluatePart(template.expressions[index - 1]))
    text = concat(text, knownText(value.cooked ?? ''))
  }
  return text
}

/**
 * The text of `left + right`. Undefined unless one side is a text, since it may be a sum of
 * numbers.
 */
function addTexts(
  left: StaticValue | undefined,
  right: StaticValue | undefined,
): StaticValue | undefined {
  const isText = left?.type === 'text' || right?.type === 'text'
  return isText ? concat(left, right) : undefined
}

function evaluateArray({ elements }: ArrayExpression, evaluatePart: EvaluatePart): StaticValue {
  const items = elements.flatMap((element) => {
    if (element?.type !== 'SpreadElement') return [evaluatePart(element)]
    const spread = evaluatePart(element.argument)
    // A spread that can't be read stands as one unknown item.
    return spread?.type === 'array' ? spread.items : [undefined]
  })
  return { type: 'array', items }
}

/** An object literal, whose properties are evaluated only when they are asked for. */
function evaluateObject({ properties }: ObjectExpression, evaluatePart: EvaluatePart): StaticValue {
  function readKey({ computed, key }: { computed: boolean; key: Node }): string | undefined {
    return computed ? textOf(evaluatePart(key)) : keyName(key)
  }

  // The last to give a key wins, so in `{ plain: true, ...options }` the spread is asked first.
  function get(key: string): StaticValue | undefined {
    const fromSpreads: (StaticValue | undefined)[] = []
    for (const property of properties.toReversed()) {
      if (property.type === 'SpreadElement') {
        const spread = evaluatePart(property.argument)
        // An unknown spread may replace any property before it.
        if (!spread) break
        fromSpreads.push(propertyOf(spread, key))
      } else if (readKey(property) === key) {
        // A spread of a module that hasn't been read may lack the key, so it overrides nothing.
        const overrides = fromSpreads.filter((value) => value?.type !== 'import')
        return firstKnown([...overrides, evaluatePart(property.value)])
      }
    }
    return firstKnown(fromSpreads)
  }

  const keys = properties
    .filter((property) => property.type === 'Property')
    .flatMap((property) => readKey(property) ?? [])
  return { type: 'object', keys, get }
}

/** The value of `object.key` or `object[key]`. */
function evaluateMember(
  member: MemberExpression,
  evaluatePart: EvaluatePart,
): StaticValue | undefined {
  const object = evaluatePart(member.object)
  if (!member.computed) return propertyOf(object, keyName(member.property))
  // As `'' + key` does, this turns the number of `patterns[0]` into a text.
  const key = concat(knownText(''), evaluatePart(member.property))
  return propertyOf(object, textOf(key))
}

/** The value that a name is picked out of: that of `patterns`, in `const { cart } = patterns`. */
function evaluateOrigin(
  origin: Origin,
  scopes: Scopes,
  parameters: ParameterValues | undefined,
  evaluatePart: EvaluatePart,
): StaticValue | undefined {
  if ('module' in origin) return scopes.importModule(origin.module, origin.how)
  if ('init' in origin) return evaluatePart(origin.init)
  return parameters?.(origin)
}

/** What `import(specifier)` or `require(specifier)` gives, if the specifier is a known text. */
function importModule(
  specifier: StaticValue | undefined,
  how: 'import' | 'require',
  scopes: Scopes,
): StaticValue | undefined {
  const module = textOf(specifier)
  return module === undefined ? undefined : scopes.importModule(module, how)
}

/**
 * The result of a call, for the few functions whose results are known: `require`, `Object.freeze`
 * and the like, `RegExp`, an array's `join`, and `createBdd`.
 */
function evaluateCall(
  call: Call,
  scopes: Scopes,
  evaluatePart: EvaluatePart,
): StaticValue | undefined {
  const { callee } = call
  const [first] = call.arguments
  const name = dottedName(callee) ?? ''
  if (name === 'require' || isMadeByCreateRequire(callee, scopes))
    return importModule(evaluatePart(first), 'require', scopes)
  if (PASSES_THROUGH.test(name)) return evaluatePart(first)
  if (name === 'RegExp') return evaluateRegExpCall(call, evaluatePart)
  const callsJoin = callee.type === 'MemberExpression' && keyName(callee.property) === 'join'
  if (callsJoin) {
    const list = evaluatePart(callee.object)
    const separator = first ? evaluatePart(first) : knownText(',')
    return list?.type === 'array' ? join(list.items, separator) : undefined
  }

  const called = evaluatePart(callee)
  if (called?.type !== 'import') return undefined
  const isCreateBdd = called.name === 'createBdd' && isForPlaywright(called.module)
  if (!isCreateBdd) return undefined
  // What `createBdd` gives is read as if its module exported Given, When and Then.
  return { ...called, name: undefined, bddOptions: readBddOptions(call, evaluatePart) }
}

/**
 * Whether a function is `require` under another name, as after
 * `const load = createRequire(import.meta.url)`.
 */
function isMadeByCreateRequire(callee: Node, scopes: Scopes): boolean {
  if (callee.type !== 'Identifier') return false
  const origin = scopes.originOf(callee)
  return origin !== undefined && 'init' in origin && isCreateRequire(origin.init)
}

/** The value of `new RegExp(source, flags)`, if its arguments are known. */
function evaluateRegExpCall(call: Call, evaluatePart: EvaluatePart): StaticValue | undefined {
  const texts = call.arguments.map((argument) => textOf(evaluatePart(argument)))
  const source = texts[0]
  const flags = texts.length > 1 ? texts[1] : ''
  if (source === undefined || flags === undefined) return undefined
  return knownRegExp(source, flags)
}

/** The options of `createBdd(test, { tags: '@cart', worldFixture: 'world' })`. */
function readBddOptions(
  call: Call,
  evaluatePart: EvaluatePart,
): NonNullable<Imported['bddOptions']> {
  const options = settled(evaluatePart(call.arguments[1]))
  if (options?.type !== 'object') return { tags: undefined, hasWorld: false }
  const isGiven = (key: string): boolean =>
    options.keys?.includes(key) === true || options.get(key) !== undefined

  const hasWorld = isGiven('worldFixture')
  if (!isGiven('tags')) return { tags: undefined, hasWorld }
  // Computed tags are taken to differ from all others, so the call's offset stands in for them.
  const uniqueTags = `(${call.callee.start})`
  return { tags: textOf(options.get('tags')) ?? uniqueTags, hasWorld }
}
