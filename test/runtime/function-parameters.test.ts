import { expect, test } from 'vitest'
import { parametersOfFunction } from '../../src/runtime/function-parameters.js'

test.each([
  ['() => 1', 0, 0, undefined],
  ['a => f(b, c)', 1, 1, 'a'],
  ['async done => 1', 1, 1, 'done'],
  ['async function name(a, größe$,) { f(b, c) }', 2, 2, 'größe$'],
  ['({ method(a, b) {} }).method', 2, 2, 'b'],
  ['({ a, b }, [c, d]) => 1', 2, 2, undefined],
  ['(a, b = f(1, 2), c = [1, 2], d = { e, f }, g) => 1', 1, 5, 'g'],
  [
    '(a = ",)", b = \',)\', c = `,)\\``, d = /,\\/\\)/, e = 1 / 2, f = 3 / 4) => 1',
    0,
    6,
    undefined,
  ],
  ['(a /* b, c) */, // d, e)\n f) => 1', 2, 2, 'f'],
  ['(a = "//") => 1', 0, 1, undefined],
  ['(a, b = "/*") => 1', 1, 2, undefined],
  ['(a, ...rest) => 1', 1, Infinity, undefined],
  ['({ ...a }) => [...a]', 1, 1, undefined],
  ['function () { return f.apply(this, arguments) }', 0, Infinity, undefined],
  ['function () { return [this.arguments, "arguments"] /* arguments */ }', 0, 0, undefined],
  ['((a, b) => 1).bind(null)', 2, 2, undefined],
])('%s needs %s arguments and takes %s', (source, required, accepted, lastName) => {
  expect(parametersOfFunction(eval(`(${source})`), 0)).toMatchObject({
    required,
    accepted,
    lastName,
  })
})

test.each([
  ['() => 1', 0, 0, []],
  ['({ page, $test: { a, b }, cart = f(1, 2) }, n, m = 1) => 1', 1, 2, ['page', '$test', 'cart']],
  ['({}) => 1', 0, 0, []],
  ['({ "page": a }) => 1', 0, 0, undefined],
  ['({ "//": a }) => 1', 0, 0, undefined],
  ['({ page, ...rest }) => 1', 0, 0, undefined],
  ['([page]) => 1', 0, 0, undefined],
  ['(({ page }) => 1).bind(null)', 0, 0, undefined],
])(
  'after its fixtures, %s needs %s arguments and takes %s',
  (source, required, accepted, pickedNames) => {
    expect(parametersOfFunction(eval(`(${source})`), 1)).toMatchObject({
      required,
      accepted,
      pickedNames,
    })
  },
)
