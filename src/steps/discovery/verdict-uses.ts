// Where code takes a verdict for a boolean, and what Cucumber's own definitions return. A verdict is
// an object and so is always truthy, which no run can notice.
import type { CallExpression, LogicalExpression, Node } from 'oxc-parser'
import type { NativeDefinition, VerdictUse } from '../definitions/source-definition.js'
import { evaluate } from './evaluate.js'
import { isAdapter } from './module-names.js'
import { keyName, lastName } from './node-names.js'
import { isFunction } from './parse-code.js'
import { possibleValuesOf, returnedBy } from './returned-values.js'
import type { Scopes } from './scope.js'

/** These call a function for each item, and take what it returns for a boolean. */
const TESTS_ITEMS = /^(?:some|every|filter|find(?:Last)?(?:Index)?)$/

interface Misuse {
  readonly node: Node
  readonly use: VerdictUse['use']
}

/** The verdicts and promises that a node takes for booleans, or drops where no run would notice. */
export function verdictsMisusedBy(
  node: Node,
  scopes: Scopes,
  within: { readonly isInCallback: boolean; readonly isCalledByRunner: boolean },
): Misuse[] {
  if (node.type === 'ExpressionStatement') {
    // In a Sumerish definition, the runtime itself notices a dropped verdict.
    const isDropped = within.isCalledByRunner && mayBeVerdict(node.expression, scopes)
    return isDropped ? [{ node: node.expression, use: 'dropped' }] : []
  }
  if (node.type === 'CallExpression' && TESTS_ITEMS.test(calledName(node)))
    return checkTestOfItems(node, scopes)

  const inSumerishStep = within.isInCallback && !within.isCalledByRunner
  if (node.type === 'LogicalExpression' && node.operator === '||') {
    if (inSumerishStep && callsAsyncFunction(node.left, scopes))
      return [{ node: node.left, use: 'unawaited' }]
    if (fallsBackToFalse(node)) return []
    return mayBeVerdict(node.left, scopes) ? [{ node: node.left, use: 'or' }] : []
  }
  return booleanOperandsOf(node).flatMap((operand): Misuse | [] => {
    if (inSumerishStep && callsAsyncFunction(operand, scopes))
      return { node: operand, use: 'unawaited' }
    return mayBeVerdict(operand, scopes) ? { node: operand, use: 'boolean' } : []
  })
}

function mayBeVerdict(node: Node, scopes: Scopes): boolean {
  return possibleValuesOf(node, scopes).some((value) => makesVerdict(value, scopes))
}

/**
 * Whether an expression ends in `|| false`, which is harmless: `verdict || false` still gives the
 * verdict.
 */
function fallsBackToFalse({ right }: LogicalExpression): boolean {
  return right.type === 'Literal' && right.value === false
}

/** The misuse in a call such as `items.every((item) => equal(item.price, 0))`. */
function checkTestOfItems(call: CallExpression, scopes: Scopes): Misuse[] {
  const [test] = call.arguments
  if (!test) return []
  const isAsync = isFunction(test) && test.async
  const isSomeOrEvery = /^(?:some|every)$/.test(calledName(call))
  // An array takes the promise of an async function for true.
  if (isAsync && isSomeOrEvery)
    return awaitsItsTests(call.callee, scopes) ? [] : [{ node: test, use: 'promise' }]
  const returnsVerdict = returnedBy(test, scopes)?.some((value) => makesVerdict(value, scopes))
  return returnsVerdict ? [{ node: test, use: 'boolean' }] : []
}

/** By these names, it is a stream or a list of WebdriverIO's, and no array. */
const AWAITING_NAME = /stream$|readable$|^pipe$|^compose$|\$\$$|^std(?:out|err)$/i
/** Libraries whose `some` and `every` await their function. */
const AWAITING_MODULE = /stream|^(?:bluebird|aigle|ix)(?:\/|$)/
const MAX_LINKS = 50

/**
 * Whether a `some` or `every` awaits its function, as that of a stream does and that of an array
 * doesn't. It walks back along a chain such as `Readable.from(items).map(load).every`, and goes by
 * the names and imports on the way.
 */
function awaitsItsTests(method: Node, scopes: Scopes): boolean {
  let link: Node | undefined = method
  for (let count = 0; link && count < MAX_LINKS; count++) {
    const name = lastName(link) ?? ''
    // What a stream's `toArray` gives is an ordinary array.
    if (name === 'toArray') return false
    if (AWAITING_NAME.test(name)) return true
    const value = link.type === 'Identifier' ? evaluate(link, scopes) : undefined
    if (value?.type === 'import') return AWAITING_MODULE.test(value.module)
    link = sourceOfValue(link, scopes)
  }
  return false
}

/** One link back in a chain such as `Readable.from(items).map(load)`, also through a constant. */
function sourceOfValue(node: Node, scopes: Scopes): Node | undefined {
  if (node.type === 'MemberExpression') return node.object
  if (node.type === 'CallExpression' || node.type === 'NewExpression') return node.callee
  if (node.type === 'AwaitExpression') return node.argument
  const origin = node.type === 'Identifier' ? scopes.originOf(node) : undefined
  return origin && 'init' in origin ? origin.init : undefined
}

function callsAsyncFunction(node: Node, scopes: Scopes): boolean {
  const called = node.type === 'CallExpression' ? evaluate(node.callee, scopes) : undefined
  return called?.type === 'function' && isFunction(called.node) && called.node.async
}

/**
 * The parts of a node that it tests or compares, such as the condition of an `if`. The left side of
 * `||` is dealt with apart.
 */
function booleanOperandsOf(node: Node): Node[] {
  switch (node.type) {
    case 'IfStatement':
    case 'ConditionalExpression':
    case 'WhileStatement':
    case 'DoWhileStatement':
    case 'ForStatement':
      return node.test ? [node.test] : []
    case 'LogicalExpression':
      return node.operator === '&&' ? [node.left] : []
    case 'UnaryExpression':
      return node.operator === '!' ? [node.argument] : []
    case 'BinaryExpression':
      return [node.left, node.right]
    case 'CallExpression':
      return /^(?:Boolean|assert|ok)$/.test(calledName(node)) ? node.arguments.slice(0, 1) : []
    default:
      return []
  }
}

function calledName({ callee }: CallExpression): string {
  return lastName(callee) ?? ''
}

/** Whether a node is a call of `equal`, or of a matcher at the end of `verdict(...)`. */
function makesVerdict(node: Node, scopes: Scopes): boolean {
  if (node.type !== 'CallExpression') return false
  // In `verdict(total).not.toBe(0)`, the root is `verdict(total)`.
  let root: Node = node.callee
  while (root.type === 'MemberExpression') root = root.object
  if (root.type === 'CallExpression' && isFromAdapter(root.callee, 'verdict', scopes)) return true
  return isFromAdapter(node.callee, 'equal', scopes)
}

function isFromAdapter(callee: Node, name: string, scopes: Scopes): boolean {
  const called = evaluate(callee, scopes)
  return called?.type === 'import' && isAdapter(called.module) && called.name === name
}

/** By their names, these give a boolean. Any other call may be an assertion that gives a promise. */
const PREDICATE =
  /^(?:includes|some|every|test|equals|startsWith|endsWith|Boolean|exists\w*|(?:is|has)(?:[A-Z]\w*)?)$/

/**
 * Whether a native definition's function returns a verdict or a value such as `total === 0`.
 * Cucumber ignores both, so its author has likely forgotten to assert.
 */
export function resultOfFunction(code: Node, scopes: Scopes): NativeDefinition['returns'] {
  const returned = returnedBy(code, scopes) ?? []
  const values = returned.flatMap((value) => unpackList(value, scopes))
  if (values.some((value) => makesVerdict(value, scopes))) return 'verdict'
  return values.some(isData) ? 'value' : undefined
}

/** The items of `[first, second]` or of `rows.map(check)`. Any other value stands for itself. */
function unpackList(value: Node, scopes: Scopes): Node[] {
  if (value.type === 'ArrayExpression') return value.elements.filter((item) => item !== null)
  if (value.type !== 'CallExpression' || calledName(value) !== 'map') return [value]
  const [mapper] = value.arguments
  if (!mapper) return [value]
  return returnedBy(mapper, scopes) ?? [value]
}

/** Whether an expression only gives an answer, as `total === 0` and `page.isVisible()` do. */
function isData(node: Node): boolean {
  switch (node.type) {
    case 'Literal':
      return typeof node.value === 'boolean' || typeof node.value === 'number'
    case 'UnaryExpression':
      return node.operator === '!'
    case 'CallExpression':
      return PREDICATE.test(calledName(node)) && !isAssertion(node)
    case 'BinaryExpression':
    case 'MemberExpression':
      return !isAssertion(node)
    default:
      return false
  }
}

/**
 * Whether an expression is part of an assertion, such as chai's `expect(x).to.be.true` or
 * `x.should.equals(y)`.
 */
function isAssertion(node: Node): boolean {
  if (node.type === 'CallExpression') return isAssertion(node.callee)
  if (node.type === 'MemberExpression')
    return isAssertion(node.property) || isAssertion(node.object)
  return /^(?:expect|assert|should)/.test(keyName(node) ?? '')
}
