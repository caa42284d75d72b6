import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { headOf, parseStep, printStep } from '../../src/index.js'
import { parseTemplate } from '../../src/parser/step/parse-step.js'
import { anyText } from '../support/arbitraries.js'

const outline = (text) =>
  parseStep(text).chains.map(({ segments }) => segments.map((s) => `${s.type} ${s.text}`))

test('tells roots, values and suffixes apart', () => {
  expect(outline('Go-me Item-"a-no b"-add--2.5-DO, \'x\'.')).toEqual([
    ['word Go', 'suffix me'],
    ['word Item', 'string "a-no b"', 'word add', 'number -2.5', 'suffix DO'],
    ["string 'x'"],
  ])
})

test('reads the window and the scope of a header', () => {
  expect(parseStep('[Shop / 1.5s / Checkout]: Mail-will').header).toMatchObject({
    window: 1500,
    scope: 'Shop/Checkout',
  })
  expect(parseStep('[1m]: Mail-will').header).toMatchObject({ window: 60_000, scope: undefined })
})

test.each([
  ['Fetch-do-will-q', 'query', false],
  ['Fetch-no-do-will', 'async', true],
  ['Fetch-do-ed', 'state', false],
  ['Error-no', 'state', true],
  ['Coupon-no Checkout-do', 'action', false],
])('%s is a %s', (text, kind, negated) => {
  expect(headOf(parseStep(text))).toMatchObject({ kind, negated })
})

describe.each([
  ['step', parseStep],
  ['pattern', (text) => parseTemplate(text, '{}')],
  ['outline', (text) => parseTemplate(text, '<>')],
])('any text, as a %s,', (_, parse) => {
  test('parses and prints back', () => {
    fc.assert(
      fc.property(anyText, (text) => printStep(parse(text)) === text),
      { numRuns: 3000 },
    )
  })

  test('has the range of every segment', () => {
    fc.assert(
      fc.property(anyText, (text) =>
        parse(text).chains.every(({ segments }) =>
          segments.every((s) => text.slice(s.start, s.end) === s.text),
        ),
      ),
    )
  })
})

// Counting the characters that are read shows linear time without a clock.
test.each(['\\"', '"\\', " 'x", '“', '{', 'a-', ', ', '‘-', '[', '-5'])(
  'reads %j repeated in linear time',
  (unit) => {
    const reads = (count) => {
      let total = 0
      const text = Object.assign(new String(`"${unit.repeat(count)}`), {
        charAt: (at) => (total++, String.prototype.charAt.call(text, at)),
        charCodeAt: (at) => (total++, String.prototype.charCodeAt.call(text, at)),
      })
      parseTemplate(text, '{}')
      return total
    }
    expect(reads(100)).toBeGreaterThan(100)
    expect(reads(1000)).toBeLessThan(11 * reads(100))
  },
)
