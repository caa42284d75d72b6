// Whatever the English is, its translation is valid, final and complete.
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { countNegations } from '../../src/english/words/negation.js'
import { lint } from '../../src/index.js'
import { readFeature } from '../../src/parser/gherkin/feature.js'
import { SuiteDefinitions } from '../../src/steps/binding/suite-definitions.js'
import { addStubs } from '../../src/steps/stubs/add-to-file.js'
import { planTranslation } from '../../src/translate/plan.js'
import { toEnglish } from '../../src/translate/to-english.js'

const pick = fc.constantFrom
const VALUES = [
  '"Oak"',
  "'it is'",
  '"not \\"so\\""',
  '7',
  '2.5',
  '09:00',
  '£3.50',
  '/a-in/b',
  '<count>',
  '<name>',
  '"<name>"',
]
const value = pick(...VALUES)
const thing = fc.oneof(
  pick(
    'the door',
    'my booking',
    'all rooms',
    'a to-do',
    'the logged-in user',
    "Ann's key",
    'no guest',
    'nothing',
  ),
  value,
  value.map((text) => `the room ${text}`),
)
const sentence = fc
  .tuple(
    fc.oneof(thing, pick('I', 'there')),
    pick(
      'is',
      'should be',
      'is not',
      "shouldn't be",
      'has',
      'opens',
      'does not open',
      'never shows',
      'stays',
      'is no longer',
      'can book',
      'booked',
      'will be',
      'should eventually be',
    ),
    fc.oneof(thing, pick('open', 'sent')),
    fc.oneof(
      pick('', '', 'within 2 seconds', 'for 300 ms', 'without a key'),
      thing.map((text) => `in ${text}`),
      thing.map((text) => `and ${text} is shut`),
    ),
  )
  .map((words) => words.join(' ').trim())
const jumble = fc
  .array(
    fc.oneof(
      value,
      pick(
        ...'I the not no to in is do go me en will door stays and , - ( ) { } [ ] : é 名前 ★ "'.split(
          ' ',
        ),
      ),
    ),
    { minLength: 2, maxLength: 7 },
  )
  .map((words) => `the ${words.join(' ')}`)
const step = fc
  .tuple(
    pick('Given', 'When', 'Then', 'And', '*'),
    fc.oneof(sentence, sentence, jumble),
    pick('', '', '\n      | a | b |', '\n      """\n      text\n      """'),
  )
  .map(([keyword, text, argument]) => `    ${keyword} ${text}${argument}`)
const EXAMPLES = '    Examples:\n      | count | name |\n      | 1 | big hall |\n      | 20 | x |'
const feature = fc
  .array(fc.array(step, { minLength: 1, maxLength: 4 }), { minLength: 1, maxLength: 3 })
  .map(
    (scenarios) =>
      `Feature: F\n${scenarios.map((steps, at) => `  # ${at}\n  Scenario Outline: S${at}\n${steps.join('\n')}\n${EXAMPLES}\n`).join('')}`,
  )

function translate(text, code = '') {
  const suite = new SuiteDefinitions([{ path: 'steps.ts', text: code }])
  const plan = planTranslation([{ path: 'a', file: readFeature(text) }], suite, new Map())
  const stubs = addStubs({ path: 'steps.ts', text: code }, plan.stubs, {
    typed: true,
    commonJs: false,
  })
  return { plan, text: plan.texts.get('a') ?? text, code: stubs }
}

/** All of a feature but the texts and keywords of its steps. */
const skeletonOf = (text) => text.replace(/^( {4})(?:Given|When|Then|And|\*) .*$/gm, '$1STEP')

test('a translation is valid and served, and a second one changes nothing', () => {
  let translated = 0
  fc.assert(
    fc.property(feature, (english) => {
      const first = translate(english)
      const lines = first.plan.entries
        .filter(({ translation }) => translation.sumerish)
        .map(({ node }) => node.location.line)
      translated += lines.length
      const rules = { 'twin-step': 'error' }
      const findings = lint(first.text, {
        rules,
        definitions: [{ path: 'steps.ts', text: first.code }],
      })
      expect(
        findings.filter(({ line, severity }) => severity === 'error' && lines.includes(line)),
      ).toEqual([])
      expect(skeletonOf(first.text)).toBe(skeletonOf(english))

      const second = translate(first.text, first.code)
      expect([second.text, second.code]).toEqual([first.text, first.code])
    }),
    { numRuns: 150 },
  )
  expect(translated).toBeGreaterThan(400)
})

test('no draft loses or invents a negation, a wait or a value', () => {
  fc.assert(
    fc.property(sentence, (text) => {
      const { plan } = translate(
        `Feature: F\n  Scenario Outline: S\n    Then ${text}\n${EXAMPLES}\n`,
      )
      // A path such as /a-in/b can make a sentence without small words pass for faulty Sumerish.
      const sumerish = plan.entries[0]?.translation.sumerish
      if (sumerish === undefined) return
      expect(countNegations(sumerish), sumerish).toBe(countNegations(text))
      const waits = /eventually|within|never|stays|will|300 ms/.test(text)
      expect(sumerish.includes('-will'), sumerish).toBe(waits)
      for (const written of VALUES)
        expect(sumerish.split(written).length, sumerish).toBeGreaterThanOrEqual(
          text.split(written).length,
        )
    }),
    { numRuns: 500 },
  )
})

test('--to english gives Gherkin with the same scenarios, tables and Examples', () => {
  fc.assert(
    fc.property(feature, fc.boolean(), (english, hasStubs) => {
      const { text, code } = translate(english)
      const suite = new SuiteDefinitions([{ path: 'steps.ts', text: hasStubs ? code : '' }])
      const back = toEnglish(readFeature(text), suite, new Map())
      expect(readFeature(back).error).toBeUndefined()
      expect(skeletonOf(back)).toBe(skeletonOf(english))
      expect(back.match(/<\w+>/g)?.sort()).toEqual(english.match(/<\w+>/g)?.sort())
    }),
    { numRuns: 100 },
  )
})
