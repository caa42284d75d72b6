import { readFileSync } from 'node:fs'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { readingOf } from '../../src/english/reader/reading.js'
import { gloss, headOf, parseStep } from '../../src/index.js'
import { validStep } from '../support/arbitraries.js'

const cases = readFileSync(new URL('../cases/readings.txt', import.meta.url), 'utf8')
  .split('\n')
  .filter((line) => /^[^#]/.test(line))

test.each(cases.map((line) => line.split(' => ')))('%s', (step, reading) => {
  expect(gloss(step)).toBe(reading)
})

test.each([
  ['Aspect-me-en-is', { role: 'Given', hasArgument: true }, 'I have these aspects.'],
  ['Deposit-me-5-is', { role: 'Given' }, 'My deposit is 5.'],
  ['Locker-5-is', { role: 'Given' }, '[is: locker 5].'],
])('%s, where it stands', (step, setting, reading) => {
  expect(readingOf(parseStep(step), { glossary: new Map(), ...setting }).text).toBe(reading)
})

test('a step with an error has no reading', () => {
  expect(
    ['I am here', 'Login-is-me', 'not Login-is', 'A-do B-do'].map((step) => gloss(step)),
  ).toEqual(Array(4).fill(undefined))
})

test.each([
  ['SKU-en-2-is', 'There are 2 stock numbers.'],
  ['Order-me Rma-ed', 'My order was sent back.'],
  ['Item-oos-no-is', 'The item is not out of stock.'],
  ['Panier-me Vide-is', 'My basket is empty.'],
  ['Constructor-is', 'There is a constructor.'],
])('the glossary gives %s its words', (step, reading) => {
  const glossary = {
    sku: 'stock number',
    RMA: 'send back',
    oos: 'out of stock',
    panier: 'basket',
    vide: 'empty',
  }
  expect(gloss(step, { glossary })).toBe(reading)
})

/** Each root, with all the forms that it may take. None is a word of grammar. */
const ROOTS = {
  Cart: /\bcart/,
  Child: /\bchild/,
  Box: /\bbox/,
  Admin: /\badmin/,
  Price: /\bpric/,
  Items: /\bitem/,
  Empty: /\bempt/,
  Valid: /\bvalid/,
  Send: /\bsen[dt]/,
  Freeze: /\bfr(eez|oz)/,
  Fail: /\bfail/,
  Update: /\bupdat/,
  Meet: /\bme?et/,
  Login: /\blog\w* ?(me )?in/,
  Rollback: /\broll\w* ?(me )?back/,
  Zorblax: /zorblax/,
  Größe: /größe/,
  Twice: /\btwice/,
  with: /\bwith/,
  as: /\bas\b/,
}
const pick = fc.constantFrom
const value = pick('"V-no"', '71', '-8.5')

const chain = (tail) =>
  fc
    .tuple(
      fc.array(fc.oneof({ weight: 4, arbitrary: pick(...Object.keys(ROOTS)) }, value), {
        minLength: 1,
        maxLength: 3,
      }),
      fc.subarray(['en', 'me']),
      fc.option(value, { freq: 2 }),
      tail,
    )
    .map(([root, first, late, rest]) =>
      [...root, ...first, ...(late ? [late] : []), ...rest.flat()].join('-'),
    )
const place = pick([], [], [], ['in'], ['go'], ['ex'], ['in', 'go'])
const no = pick([], ['no'])
const head = chain(
  fc
    .tuple(
      no,
      pick(
        ['', 'is'],
        ['', 'ed'],
        ['', 'will'],
        ['do', ''],
        ['do', 'will'],
        ['do', 'ed'],
        ['', 'ed-will'],
        ['', 'q'],
        ['', 'is-q'],
        ['', 'ed-q'],
        ['do', 'will-q'],
      ),
      place,
      pick([], [], ['pl'], ['re']),
    )
    .map(([negation, [action, tense], where, last]) =>
      [negation, action, where, tense, last].filter(Boolean),
    ),
)
const others = fc.array(
  fc.oneof(pick(...Object.keys(ROOTS)), chain(fc.tuple(pick([], [], ['no']), place))),
  { maxLength: 2 },
)
const step = fc.tuple(others, head, others).map((parts) => parts.flat().join(' '))

const count = (text, pattern) => text.match(new RegExp(pattern, 'g'))?.length ?? 0

test('a reading never loses or invents a negation, a tense, a root or a value', () => {
  const literal = new Set()
  fc.assert(
    fc.property(step, (text) => {
      const reading = gloss(text)
      literal.add(reading.includes('['))
      const words = reading.replaceAll('V-no', '').toLowerCase()
      const parsed = parseStep(text)
      const segments = parsed.chains.flatMap((one) => one.segments)
      const { suffixes } = headOf(parsed).chain
      expect(count(words, /\b(not|no)\b/), reading).toBe(
        segments.filter(({ suffix }) => suffix === 'no').length,
      )
      expect(/\bwill\b/.test(words), reading).toBe(suffixes.includes('will'))
      // A participle after a form of "be" is a passive, not a past.
      const isPast =
        /\b(was|were|did|past)\b/.test(words) ||
        (!/\b(is|am|are|be)\b/.test(words) && /\b(\w{2,}ed|sent|froze|met|had|went)\b/.test(words))
      expect(isPast, reading).toBe(suffixes.includes('ed'))
      expect(reading.endsWith('?')).toBe(suffixes.includes('q'))
      for (const root of Object.keys(ROOTS).filter((one) => one !== 'with')) {
        expect(count(words, ROOTS[root]), `${root} in ${reading}`).toBe(
          segments.filter((one) => one.text === root).length,
        )
      }
      for (const written of ['"V-no"', '71', '-8.5']) {
        expect(reading.split(written).length - 1, reading).toBe(
          segments.filter((one) => one.text === written).length,
        )
      }
      expect(words).not.toMatch(/'|undefined|false| {2}/)
    }),
    { numRuns: 4000 },
  )
  expect(literal, 'both the generated and the literal level were met').toEqual(
    new Set([true, false]),
  )
})

test('every valid step has a reading, with each of its values as written', () => {
  fc.assert(
    fc.property(validStep, ({ text }) => {
      const values = parseStep(text)
        .chains.flatMap(({ segments }) => segments)
        .filter(({ type }) => type === 'string' || type === 'number')
      for (const { text: written } of values) expect(gloss(text)).toContain(written)
      expect(gloss(text)).toMatch(/[.?]$/)
    }),
  )
})
