import { runInNewContext } from 'node:vm'
import { transformSync } from 'esbuild'
import fc from 'fast-check'
import typescript from 'typescript'
import { describe, expect, test } from 'vitest'
import { equal } from '../../src/runtime/verdicts/equal.js'

const truthOf = (a, b) => equal(a, b).outcome.truth

class Item {
  constructor(name) {
    this.name = name
  }
}
class Money {
  #cents
  currency = 'EUR'
  constructor(cents) {
    this.#cents = cents
  }
  get cents() {
    return this.#cents
  }
}
class Tidy {
  static #made = 0
  constructor(name) {
    this.name = this.#trim(name)
    Tidy.#made = Tidy.#made + 1
  }
  static get made() {
    return Tidy.#made
  }
  #trim(name) {
    return name
  }
}
const secrets = new WeakMap()
class Vault {
  constructor(secret) {
    secrets.set(this, secret)
  }
}
class Tagged extends Map {
  #tag
  constructor(tag) {
    super()
    this.#tag = tag
  }
  tag() {
    return this.#tag
  }
}

/** Each makes a new value from its parts. Those in HIDING keep something out of sight. */
const MAKERS = {
  array: (a, b) => [a, b],
  literal: (a, b) => ({ a, b }),
  item: (a) => new Item(a),
  tidy: (a) => new Tidy(a),
  map: (a, b) => new Map([[a, b]]),
  set: (a) => new Set([a]),
  error: (a) => new Error('failed', { cause: a }),
  typeError: (a) => Object.assign(new TypeError('failed'), { code: a }),
  money: (a) => new Money(a),
  vault: (a) => new Vault(a),
  tagged: (a) => new Tagged(a),
  closure: (a) => ({ get: () => a }),
  promise: (a) => Promise.resolve([a]),
  weak: (a) => new WeakMap([[Item, a]]),
  unlisted: (a) => Object.defineProperty({}, 'a', { value: a }),
}
const HIDING = ['money', 'vault', 'tagged', 'closure', 'promise', 'weak', 'unlisted']

const LEAVES = [
  ...[7, 8, 7n, '7', 'x', '', true, false, null, undefined, NaN].map((value) => () => value),
  ...[0, 1, NaN].map((time) => () => new Date(time)),
  ...['https://a.test/', 'https://a.test/?b'].map((href) => () => new URL(href)),
  ...['a', 'b'].flatMap((text) => [
    () => new Error(text),
    () => Buffer.from(text),
    () => new RegExp(text),
    () => new URLSearchParams(text),
  ]),
]

/** A recipe: a leaf's index, or a maker's name with its parts. Values differ where recipes do. */
const recipe = (names) =>
  fc.letrec((tie) => ({
    any: fc.oneof({ maxDepth: 3 }, fc.nat(LEAVES.length - 1), tie('made'), tie('made')),
    made: fc
      .constantFrom(...names)
      .chain((name) => fc.tuple(fc.constant(name), ...Array(MAKERS[name].length).fill(tie('any')))),
  })).any
const build = (one) =>
  Array.isArray(one) ? MAKERS[one[0]](...one.slice(1).map(build)) : LEAVES[one]()

/** The recipe with its last leaf changed: as near a miss as there is. */
const nudged = (one, by) =>
  Array.isArray(one) ? one.with(-1, nudged(one.at(-1), by)) : (one + by) % LEAVES.length

const ALL = Object.keys(MAKERS)
const VISIBLE = ALL.filter((name) => !HIDING.includes(name))

describe('on random values, equal', () => {
  test('is never true for two that something can tell apart', () => {
    fc.assert(
      fc.property(
        recipe(ALL),
        recipe(ALL),
        fc.integer({ min: 1, max: LEAVES.length - 1 }),
        (a, b, by) => {
          for (const other of [b, nudged(a, by)]) {
            if (JSON.stringify(a) !== JSON.stringify(other))
              expect(truthOf(build(a), build(other))).not.toBe(true)
            expect(truthOf(build(a), build(other))).toBe(truthOf(build(other), build(a)))
          }
        },
      ),
    )
  })

  test('is never false for two that nothing can tell apart', () => {
    fc.assert(fc.property(recipe(ALL), (one) => truthOf(build(one), build(one)) !== false))
  })

  test('is true for two such where all of them can be seen', () => {
    fc.assert(fc.property(recipe(VISIBLE), (one) => truthOf(build(one), build(one)) === true))
  })
})

function cyclic(name) {
  const node = { name, all: new Set() }
  node.all.add(node)
  return Object.assign(node, { self: node })
}

function twiceNested() {
  const outer = new Set()
  return outer.add(new Set([outer]))
}

const [one, two, promise] = [new Money(1), new Money(2), Promise.resolve(1)]
const bytes = (...all) => Uint8Array.from(all)
const BOUND = { get: (target, key) => target[key]?.bind?.(target) ?? target[key] }
const page = { ready: promise }

test.each([
  [NaN, NaN],
  [Object.defineProperty(new Date(5), 'constructor', { value: Item }), new Date(5)],
  [
    [one, two],
    [one, two],
  ],
  [{ page }, { page }],
  [
    { a: 1, b: 2 },
    { b: 2, a: 1 },
  ],
  [new Set([1, { a: 1 }, { a: 2 }, [3]]), new Set([[3], { a: 2 }, { a: 1 }, 1])],
  [
    new Map([
      ['a', 1],
      [{}, 2],
    ]),
    new Map([
      [{}, 2],
      ['a', 1],
    ]),
  ],
  [new Headers({ a: '1' }), new Headers({ A: '1' })],
  [bytes(1).buffer, bytes(1).buffer],
  [new DataView(bytes(0, 1).buffer, 1), new DataView(bytes(1).buffer)],
  [new Proxy({ a: [1] }, {}), { a: [1] }],
  [new Number(1), new Number(1)],
  [cyclic('a'), cyclic('a')],
  [new Set([{ a: 1, b: 2 }]), new Set([{ b: 2, a: 1 }])],
  [new SharedArrayBuffer(1), new SharedArrayBuffer(1)],
  [Object.assign(new URL('https://a.test/'), { [Symbol('cache')]: 1 }), new URL('https://a.test/')],
  [new Float64Array([1]), new Float64Array([1])],
  [new Uint8ClampedArray([1]), new Uint8ClampedArray([1])],
  [
    Object.defineProperty({}, 'id', { value: [1] }),
    Object.defineProperty({}, 'id', { value: [1] }),
  ],
])('%o and %o are equal', (a, b) => {
  expect([truthOf(a, b), truthOf(b, a)]).toEqual([true, true])
})

test.each([
  ['7', '07'],
  ['7', 8],
  ['', 0],
  [' ', 0],
  ['a', NaN],
  [0, null],
  [undefined, 'a'],
  [true, 2],
  [Symbol('a'), Symbol('a')],
  [
    [1, 2],
    [2, 1],
  ],
  [[1], [1, 2]],
  [
    ['1', 2],
    [1, 3],
  ],
  [{ a: 1 }, {}],
  [{}, { constructor: 1 }],
  [new Item('a'), { name: 'b' }],
  [one, undefined],
  [one, null],
  [one, { cents: 2, currency: 'EUR' }],
  [
    [one, 1],
    [two, 2],
  ],
  [one, Object.assign(new Money(1), { currency: 'USD' })],
  [Object.assign(new Tagged(1).set(1, 1)), new Tagged(1).set(1, 2)],
  [new Item(promise), null],
  [new Set([1]), new Set([2])],
  [new Set([1]), {}],
  [new Error('a'), new Error('b')],
  [new Set([1]), new Set([1, 2])],
  [new Set([{ a: 1 }, { a: 1 }]), new Set([{ a: 1 }, { a: 2 }])],
  [new Map([['a', 1]]), new Map([['a', 2]])],
  [new Map([['a', 1]]), { a: 2 }],
  [new Headers({ a: '1' }), new Headers({ a: '2' })],
  [new Date(0), new Date(1)],
  [new Date(NaN), null],
  [new Date(0), '1970-01-02'],
  [/a/, /a/g],
  [new Number(1), new Number(2)],
  [bytes(1).buffer, bytes(2).buffer],
  [new DataView(bytes(1).buffer), new DataView(bytes(2).buffer)],
  [new AggregateError([1]), new AggregateError([2])],
  [new Error('a'), new TypeError('a')],
  [runInNewContext('new Map([[1, 1]])'), new Map([[1, 2]])],
  [runInNewContext('new Set([1])'), new Set([2])],
  [cyclic('a'), cyclic('b')],
  [Object.assign(new URL('https://a.test/'), { note: 1 }), new URL('https://a.test/')],
  [Object.assign([], { a1: 1 }), Object.assign([], { a1: 2 })],
  [Object.assign([], { '1a': 1 }), Object.assign([], { '1a': 2 })],
  [[1], { 0: 1, a: 1 }],
  [Object.assign([], { a: 1 }), {}],
  [{ stack: 'a' }, { stack: 'b' }],
  [new Error('a', { cause: 1 }), new Error('a', { cause: 2 })],
  [new DOMException('a'), new DOMException('b')],
  ['on 1970-01-01T00:00:00Z', 0],
  ['x 2020-01-01', Date.parse('x 2020-01-01')],
])('%o and %o differ in value', (a, b) => {
  expect([truthOf(a, b), truthOf(b, a)]).toEqual([false, false])
})

const doubtOf = (a, b) => {
  expect([truthOf(a, b), truthOf(b, a)]).toEqual(['neither', 'neither'])
  return equal(a, b).outcome.doubt.message
}

test.each([
  ['7', 7],
  [' 7.50 ', 7.5],
  [7n, 7],
  ['true', true],
  [new Error('a'), 'a'],
  [new Error('a'), 'Error: a'],
  [1, true],
  [null, undefined],
  ['null', null],
  ['undefined', undefined],
  [0, -0],
  ['NaN', NaN],
  [new String('a'), 'a'],
  [new Date(5), 5],
  [Object.assign(new Error('a'), { errors: undefined }), new Error('a')],
  [Object.assign(new Headers(), { a: 1 }), []],
  [bytes(), Object.assign([], { a: 1 })],
  [new Date(0), '1970-01-01T00:00:00Z'],
  [new Date(5), String(new Date(5))],
  [new URL('https://a.test/'), 'https://a.test/'],
  [Buffer.from('a'), 'a'],
  [{ toJSON: () => '7' }, 7],
  [{ valueOf: () => 7 }, 7],
  [new Item('a'), { name: 'a' }],
  [Object.create(null), {}],
  [{ a: undefined }, {}],
  [Buffer.from([1]), bytes(1)],
  [bytes(1), [1]],
  ['a'.match(/a/), ['a']],
  [new Set([1, 2]), [2, 1]],
  [new Set(['1']), new Set([1])],
  [new Map([['a', 1]]), { a: 1 }],
  [new URLSearchParams('a=1'), { a: '1' }],
  [new Headers({ a: '1' }), { a: '1' }],
  ...['[1]', 'new Date(1)', '/a/', 'new Error("a")', 'new Set([1])', 'new Map([[1, 1]])'].map(
    (code) => [runInNewContext(code), eval(code)],
  ),
])('%o and %o differ only in type', (a, b) => {
  expect(doubtOf(a, b)).toMatch(/^The two sides differ only in type/)
})

test.each([
  [[two, one], [one, two], 'a Money at [0].'],
  [one, new Money(1), 'a Money.'],
  [one, 1, 'a Money.'],
  [one, { cents: 1, currency: 'EUR' }, 'a Money.'],
  [one, { secret: 1, currency: 'EUR' }, 'a Money.'],
  [new Set([one]), new Set([two]), 'a Money.'],
  [{ total: () => 0 }, { total: 0 }, 'a function at .total.'],
  [new Blob(['a']), new Blob(['b']), 'a Blob.'],
  [new WeakSet(), new WeakSet(), 'a WeakSet.'],
  [new Intl.DateTimeFormat('de'), new Intl.DateTimeFormat('fr'), 'a DateTimeFormat.'],
  [new Intl.Collator('de'), new Intl.Collator('fr'), 'a Collator.'],
  [[1].values(), [1], 'an object.'],
  [new (class Account extends Money {})(1), { cents: 1, currency: 'EUR' }, 'an Account.'],
  [['1', () => 0], [1, 0], 'a function at [1].'],
  [['1', MAKERS.unlisted(1)], [1, {}], 'an object with the hidden property a at [1].'],
  [new Tagged(1).set(1, 1), new Item(undefined), 'a Tagged.'],
  [MAKERS.unlisted(1), {}, 'an object with the hidden property a.'],
])('%o and %o rest on private state', (a, b, what) => {
  expect(doubtOf(a, b)).toBe(`equal() can't see the private state of ${what}`)
})

test.each([
  [promise, promise],
  [
    [promise, 'open'],
    [1, 'open'],
  ],
  [
    [1, promise],
    [2, 1],
  ],
  [[promise], []],
  [{ a: { b: promise } }, { a: 1 }],
  [{ a: [promise] }, {}],
  [new Set([promise]), new Set([1])],
  [new Set([1, promise]), new Set([2, [3, 4]])],
  [new Map([[1, promise]]), null],
  [new Set([promise]), null],
  [new Item({ then() {} }), new Item(1)],
])('%o and %o hold a promise', (a, b) => {
  expect(doubtOf(a, b)).toMatch(/^equal\(\) was given a promise/)
})

describe.each([
  ['esbuild', (code) => transformSync(code, { target: 'es2020' }).code],
  ['tsc', (code) => typescript.transpile(code, { target: 'es2020' })],
  ['no compiler', (code) => code],
])('from %s', (_, compile) => {
  const truthOfTwo = (body) =>
    truthOf(...new Function(`${compile(`class A { ${body} }`)}; return [new A(1), new A(2)]`)())

  test('a private field is private state', () => {
    expect(truthOfTwo('#n; constructor(n) { this.#n = n }')).toBe('neither')
    expect(truthOfTwo('#f = () => 1; run() { return this.#f() }')).toBe('neither')
  })

  test('a private method is not', () => {
    expect(truthOfTwo("colour = '#fff'; #one() { return 1 } run() { return this.#one() }")).toBe(
      true,
    )
  })
})

test.each([
  ['static  #made = 0; static count() { return A.#made }', true],
  ['#one () { return 1 } run() { return this.#one() }', true],
  ['#n;run(){return(this.#n)}', 'neither'],
  ['run() { return _privateGet(this) }', 'neither'],
  ['run() { return _private_fieldget(this) }', 'neither'],
  ['run() { return _classPrivateFieldLooseBase(this) }', 'neither'],
])('two instances of a class with %s are %s', (body, truth) => {
  expect(truthOf(...new Function(`class A { ${body} }; return [new A(), new A()]`)())).toBe(truth)
})

test('a long list has no field beside its items', () => {
  const list = (last) => [...Array(10).fill(0), last]
  const sparse = Object.assign(Array(11), { 10: undefined })
  expect([truthOf(list(1), list(1)), truthOf(sparse, Array(11))]).toEqual([true, true])
})

test('a verdict is no value to compare', () => {
  expect(doubtOf([equal(1, 1)], [true])).toBe('equal() was given a verdict at [0].')
  expect(equal(equal(1, 1), true).outcome.doubt.remedy).toMatch(/^Return that verdict/)
})

test("a Set's members are not each tried against every other", () => {
  let reads = 0
  const members = () =>
    Array.from({ length: 300 }, (_, id) => ({
      get item() {
        reads++
        return { id }
      },
    }))
  expect(truthOf(new Set(members()), new Set(members().reverse()))).toBe(true)
  expect(reads).toBeLessThan(3000)
})

test('a cycle through two Sets ends', () => {
  expect(truthOf(twiceNested(), twiceNested())).toBe(true)
})

test.each([Map, Set])('a %o is read through a Proxy', (Collection) => {
  const of = (item) => new Proxy(new Collection([[1, item]]), BOUND)
  expect(truthOf(of(1), of(2))).toBe(false)
})

test('two Sets differ by the members that have no twin', () => {
  expect(equal(new Set([0, 1]), new Set([0, 2])).outcome.difference.sides).toEqual([[1], [2]])
})

test.each([
  [[], 0],
  [[7], 7],
  [{ n: 1 }, true],
  [Object.create(null), Symbol('a')],
  [new Item('Shop'), 'Shop'],
  [{ title: new Item('Shop') }, { title: 'Shop' }],
  [new Item('Shop'), ['Shop']],
  [new Item('Shop'), { text: 'Shop' }],
])('%o and %o could never be equal', (a, b) => {
  expect(doubtOf(a, b)).toContain('different sorts of thing')
})

test.each([
  [{ error: { code: 1 } }, { error: false }],
  [new Item('Shop'), { name: 'Till' }],
  [new Item('Shop'), null],
  [new URL('https://a.test/'), 'https://b.test/'],
  [Buffer.from('a'), 'b'],
])('%o and %o could be equal, and are not', (a, b) => {
  expect([truthOf(a, b), truthOf(b, a)]).toEqual([false, false])
})
