import { readFileSync } from 'node:fs'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { fix, lint } from '../../src/index.js'
import { anyText, sloppyStep, validStep } from '../support/arbitraries.js'
import { places, scenario } from '../support/gherkin.js'

const cases = ['steps', 'more-steps']
  .flatMap((name) =>
    readFileSync(new URL(`../cases/${name}.jsonl`, import.meta.url), 'utf8')
      .trim()
      .split('\n'),
  )
  .map((line) => JSON.parse(line))

test.each(cases)('$keyword $text', ({ keyword, text, rules, fixed = text }) => {
  const feature = scenario(`${keyword} ${text}`)
  expect([...new Set(lint(feature).map(({ rule }) => rule))].sort()).toEqual(rules)
  expect(fix(feature)).toBe(scenario(`${keyword} ${fixed}`))
})

test.each([
  [
    'Given Login-is-me',
    '-me',
    "'-me' (slot 1) must come before '-is' (slot 4). Write 'Login-me-is'.",
  ],
  ['Given Login-iz', '-iz', "Did you mean '-is'"],
  ['Given Login-me-wil', '-wil', "Did you mean '-will'?"],
  ['When Cart-me-add-do', '-add', "'Cart-me Add-do'"],
  ['When User-sign-in-do', 'sign-in', "'User-signin-do'"],
  ['Then Price-4,50-is', '4,50', 'as "4,50"'],
  ['When Item-add-do into Cart', 'into', "'Item-add-do Cart-go'"],
  ['Then [Shop/30sec]: Mail-will', '30sec', "'30s'"],
  ['Then File-send-do', '-do', 'Use When'],
  ['When Login-do Cart-open-do', 'Cart-open-do', 'its own step'],
  ['Then Note-"🙈" Login-is-me', '-me', 'must come before'],
  ['Then \t  Login‑is', '‑', 'U+2011'],
])('%s points at %s', (line, fault, words) => {
  const [{ column, endColumn, message, remedy }] = lint(scenario(line))
  expect(`    ${line}`.slice(column - 1, endColumn - 1)).toBe(fault)
  expect(`${message} ${remedy}`).toContain(words)
})

describe('settings', () => {
  test('a rule that stops does so when it is off', () => {
    const options = { rules: { 'not-sumerish': 'off', 'root-collision': 'off' } }
    expect(lint(scenario('Given I am the user', 'When I open the to-do list'), options)).toEqual([])
  })

  test('a rule that is off fixes nothing, and English stays safe without root-binding', () => {
    const rules = { 'swap-test': 'off', 'root-binding': 'off' }
    expect(fix(scenario('Then the Login-is-me', 'And not Login-is-me'), { rules })).toBe(
      scenario('Then the Login-me-is', 'And not Login-is-me'),
    )
  })

  test('levels can be changed', () => {
    const rules = { 'swap-test': 'error', 'chain-order': ['warn'] }
    expect(
      lint(scenario('Then the Login-is-me'), { rules }).map(({ severity }) => severity),
    ).toEqual(['error', 'warning'])
  })

  test("require asks for a header on each scenario's first step only", () => {
    const text =
      'Feature: F\nBackground:\nGiven A-is\nScenario: S\nGiven A-is\nAnd A-is\nScenario: T\nGiven [X]: A-is'
    expect(places(text, { rules: { 'context-first': ['error', { require: true }] } })).toEqual([
      '5:7 context-first',
    ])
    expect(places(text)).toEqual([])
  })
})

describe('properties', () => {
  test('no text makes the linter throw, as a step or as a file', () => {
    fc.assert(
      fc.property(anyText, (text) => {
        const outline = scenario(`Then ${text}<a>`, 'Examples:', '| a |', `| ${text} |`)
        for (const file of [text, scenario(`Then ${text}`), outline]) {
          for (const { column, endColumn } of [
            ...lint(file),
            ...lint(file, { path: 'a.feature.md' }),
          ]) {
            expect(column).toBeGreaterThan(0)
            expect(endColumn).toBeGreaterThanOrEqual(column)
          }
        }
      }),
    )
  })

  test('a step that follows the grammar has no error', () => {
    fc.assert(
      fc.property(validStep, ({ keyword, text }) => {
        expect(
          lint(scenario(`${keyword} ${text}`)).filter(({ severity }) => severity === 'error'),
        ).toEqual([])
      }),
    )
  })

  test('a second fix changes nothing, and no fix changes a negation', () => {
    let changed = 0
    fc.assert(
      fc.property(
        fc.oneof(sloppyStep, sloppyStep, anyText),
        fc.constantFrom('5', 'is', 'me', 'no-is'),
        (text, cell) => {
          const before = scenario(`Given ${text}`, 'Examples:', '| n |', `| ${cell} |`, '| 7 |')
          const once = fix(before)
          if (once !== before) changed++
          expect(fix(once)).toBe(once)
          expect(once.match(/[-‑]no\b/g)?.length).toBe(before.match(/[-‑]no\b/g)?.length)
        },
      ),
      { numRuns: 2000 },
    )
    expect(changed).toBeGreaterThan(100)
  })
})
