import fc from 'fast-check'
import { expect, test } from 'vitest'
import { validatePattern } from '../../../src/steps/patterns/validate-pattern.js'
import { validStep } from '../../support/arbitraries.js'
import { compile, compilerTable } from '../../support/compiler.js'

const PRELUDE = `import { world, type DataTable } from '@cucumber/cucumber'
import { Given, When, Then, configure, equal, pending, scope, skipped, verdict, type Query } from 'sumerish-gherkin/cucumber'
type Sku = string & { readonly brand: 'Sku' }
declare module 'sumerish-gherkin/cucumber' { interface ParameterTypes { sku: Sku; firstName: 'al' } interface World { cart: string[] } }
declare const computed: string`

const RIGHT = [
  "When('A-{int}-{float}-{string} {word}-do', (a, b, c, d) => { is<number>()(a); is<number>()(b); is<string>()(c); is<string>()(d) })",
  "When('A-{sku}-{firstName}-{biginteger}-do', (a, b, c) => { is<Sku>()(a); is<'al'>()(b); is<bigint>()(c) })",
  `When('[Shop/Admin]: Note-"{x} -is \\\\" it\\'s"-{int}-do', (a) => { is<number>()(a) })`,
  "When('A-do', function () { is<string[]>()(this.cart); is<unknown>()(this.parameters); this.attach('x') })",
  "When('A-{int}-do', function (this: { own: 1 }, a) { is<1>()(this.own); is<number>()(a) })",
  "When('A-{int}-do', (a, table: DataTable) => { is<number>()(a); table.raw() })",
  "When('A-{int}-do', { timeout: 5 }, async (a, text: string) => { is<number>()(a); text.trim() })",
  "When('A-do', (text: string, table?: DataTable) => {})",
  "Given('Login-me-is', { verify: false }, async () => {})",
  "When('LOGIN-ME-ED.', () => 'pending')",
  "When('A-do-will', async () => { await 1 })",
  "Then('Error-no', () => true)",
  "Then('A-{int}-is', { plain: true }, function (count) { this.anything = count.anything })",
  "When('A-do', { plain: true, timeout: 1 }, (table: DataTable, done: (error?: Error) => void) => 5)",
  "When('A-do-will', { plain: true }, (done) => { done() })",
  "Then('A-is', () => [equal(1, 2), true, [false]])",
  "Then('A-will', () => Promise.all([1].map(async (n) => equal(n, 1))))",
  "Then('Coupon-no, Total-me--5-is!', async () => equal(1, 2))",
  "Then('Go-will', async () => Math.random() > 1 || skipped())",
  "Then('A-will', () => pending())",
  "When('A-q', () => pending())",
  "Then('A-is', function () { return scope(this) === scope(world) })",
  "is<Query<number>>()(When('A-{int}-pl-q?', (a) => a))",
  "is<Query<{ a: string }>>()(Given('A-will-q', async function () { return { a: this.cart.join() } }))",
  "is<Query<string | null>>()(When('A-q', async (): Promise<string | null> => null))",
  "is<undefined>()(When('A-do', () => {}))",
  'Then(computed, () => true)',
  "for (const name of ['A', 'B']) When(`${name}-do`, () => {})",
  'configure({ within: 1, steadyFor: 1, interval: 1, strictAsync: true })',
]

const WRONG = [
  ["Then('Login-is-me', () => true)", "'-me' (slot 1) must come before '-is' (slot 4)"],
  [
    "Then('Total-is-{int}', (total) => total > 1)",
    "a value (slot 1) must come before '-is' (slot 4)",
  ],
  ["Then('Login-me-iz', () => true)", "'-iz' is not a suffix"],
  ["Then('Login-is-is', () => true)", "'-is' stands twice"],
  ["Then('Cart-me', () => true)", 'the pattern has no head'],
  ["When('A-do B-do', () => {})", 'several heads'],
  ["Then('not A-is', () => true)", "'not' is a loose word: use the suffix '-no'"],
  ["Then('File-send-do', () => true)", '-do is an action: use When'],
  ["Then('Report-q', () => true)", '-q is a query: use When'],
  ["When('Login-is', () => {})", 'When cannot define a state'],
  ["When('Error-no', { timeout: 1 }, () => {})", 'When cannot define a state'],
  ["When('A-{colour}-do', () => {})", '{colour} is not declared'],
  ["When('A-{}-do', () => {})", '{} has no type'],
  ["Then('Price-$5-is', () => true)", 'put that value in quotes'],
  ["Then('Name-en-{word}-is', (name) => true)", '{word} cannot follow a suffix'],
  ["Then('Item{int}-is', (count) => true)", 'be a whole segment'],
  ["Then('Item--is', () => true)", 'a hyphen joins nothing'],
  ["Then('[{word}]: A-is', () => true)", 'a header has no parameter'],
  ["When('Item(s)-do', () => {})", 'no optional text'],
  ["When('Sign-in-do', () => {})", "write 'signin'"],
  ["Then('[2s]: A-will', async () => true)", 'no window'],
  ['When(/A-do/, () => {})', 'RegExp'],
  ["Then('A-is', () => {})", "'void' is not assignable"],
  ["Then('A-is', function () { return this.cart.length })", "'number' is not assignable"],
  ["Then('A-is', async () => 'yes')", 'not assignable'],
  ["Then('A-is', () => (Math.random() ? true : undefined))", "'undefined' is not assignable"],
  ["Then('A-is', () => [1].map(async (n) => equal(n, 1)))", 'Promise<Verdict>'],
  ["Then('A-is', () => [1])", "'number' is not assignable"],
  ["Then('A-is', { plain: false }, () => {})", "'void' is not assignable"],
  ["Then('A-do', { plain: true }, () => {})", '-do is an action'],
  ["Then('A-will', () => true)", 'Promise'],
  ["When('A-do', () => 5)", "'number' is not assignable"],
  ["When('A-do', async () => 5)", 'not assignable'],
  ["Given('A-is', () => true)", "'boolean' is not assignable"],
  ["When('A-do-will', () => {})", 'Promise'],
  ["When('A-q', () => {})", 'a query must return its answer'],
  ["When('A-q', async () => {})", 'a query must return its answer'],
  ["When('A-will-q', () => 5)", 'must return a promise'],
  ["When('A-{int}-do', (a: string) => {})", "'number' is not assignable to type 'string'"],
  ["When('A-{string}-do', (a: Sku) => {})", 'Sku'],
  ["When('A-do', (done: () => void) => {})", 'not assignable'],
  ["When('A-do', function () { this.crat = [] })", "'crat' does not exist"],
  ["When('A-do', () => {}).answer(world)", 'undefined'],
  ['configure({ witin: 1 })', 'witin'],
]

compilerTable(PRELUDE, RIGHT, WRONG)

test('the compiler and the adapter refuse the same patterns', async () => {
  const segment = fc.constantFrom(
    'me',
    'en',
    'no',
    'do',
    'in',
    'is',
    'ED',
    'will',
    'q',
    'pl',
    're',
    'add',
    '5',
    '{int}',
    '"a-is b"',
  )
  const chain = fc
    .tuple(
      fc.constantFrom('Cart', 'Sign', 'To', 'the', '{string}'),
      fc.array(segment, { maxLength: 3 }),
    )
    .map((parts) => parts.flat().join('-'))
  // One slip in a pattern that is otherwise right, so that nothing else can be why it is refused.
  const slip = fc.constantFrom(
    ...'!"#$%&\'()*+,-./:;<=>?@[\\]^_`{|}~ €£“–5é',
    ...['{word}', '-{word}', '{int}', '-{int}', '"a"', '-1.5', '--2', '-1.', '-1e3', '--a', ', '],
    ...['[A]: ', '[]: ', '[A/]: ', '[30]: ', '[2 s]: ', '[2fa]: ', '[{int}]: '],
  )
  const slipped = fc
    .tuple(
      fc.constantFrom(
        ['Price', '-en', '-ed'],
        ['Cart', '-me', ' Item', '-"a"', '-en', '-2.5', '-ed'],
      ),
      fc.nat(7),
      slip,
    )
    .map(([parts, at, wrong]) => parts.toSpliced(at % (parts.length + 1), 0, wrong).join(''))
  const pattern = fc.oneof(
    slipped,
    fc.array(chain, { minLength: 1, maxLength: 2 }).map((chains) => chains.join(' ')),
    validStep.map(({ text }) => text),
  )
  const samples = fc.sample(fc.tuple(fc.constantFrom('Given', 'When', 'Then'), pattern), 1200)
  const errors = await compile(
    PRELUDE,
    samples.map(
      ([definer, text]) =>
        `${definer}(${JSON.stringify(text).replaceAll('\u2028', '\\u2028')}, () => pending())`,
    ),
  )
  const differing = samples.filter(
    ([definer, text], index) =>
      (errors[index] === '') !== (validatePattern(definer, text) === undefined),
  )
  expect(differing).toEqual([])
  expect(errors.filter(Boolean).length).toBeGreaterThan(200)
  expect(errors.filter((error) => !error).length).toBeGreaterThan(200)
})
