// What real suites hold: stray steps, slips in cells, and the spellings of other languages.
import { describe, expect, test } from 'vitest'
import { bind, fix, gloss, lint } from '../../src/index.js'
import { compilerTable } from '../support/compiler.js'
import { runTable } from '../support/cucumber.js'
import { definitions, places, scenario } from '../support/gherkin.js'

const adviceOn = (...lines) =>
  lint(scenario(...lines))
    .map(({ message, remedy }) => `${message} ${remedy}`)
    .join('\n')

test.each([
  ['Feature: F\nScenario first one\nGiven A-is\nThen B-is', [3, 4], "as 'Scenario: first one'"],
  [
    'Feature: F\nscenario: one\nGiven it works\n| a |\nThen it passes',
    [3, 5],
    "as 'Scenario: one'",
  ],
  ['Feature: F\nBackgruond:\nGiven it works', [3], "as 'Background:'"],
  ['Feature: F\nRule: R\nGiven A-is', [3], 'under a Scenario'],
  [
    'Feature: F\nScenario: S\nThen A-<n>-is\nExamples:\nAnd B-<n>-is\nAnd it works\n| n |\n| 1 |',
    [5, 6],
    'above the Examples',
  ],
  [
    'Feature: F\nGiven enough time, this is a story.\nWhen it ends\nFollow-up-is\n* Cart-is\n```\nGiven A-is\n```',
    [],
    undefined,
  ],
])('%j has stray steps at %j', (text, lines, words) => {
  const findings = lint(text)
  expect(findings.map(({ rule, line }) => [rule, line])).toEqual(
    lines.map((line) => ['stray-step', line]),
  )
  for (const { remedy } of findings) expect(remedy).toContain(words)
})

test('a step under a Markdown title is stray', () => {
  expect(places('# Feature: F\n\n* Given A-is\n', { path: 'a.feature.md' })).toEqual([
    '3:1 stray-step',
  ])
})

test("a slip in a doc string's or a table's placeholder is found, and markup is not", () => {
  const steps = [
    'Given A-is',
    '"""',
    'Hi <nmae>, <b><name></name>',
    '"""',
    'And B-is',
    '| <naem> |',
  ]
  expect(places(scenario(...steps, 'Examples:', '| name |', '| a |'))).toEqual([
    '5:8 unknown-placeholder',
    '8:7 unknown-placeholder',
  ])
})

test.each([
  'I run it with `--no-strict`',
  'I run `git log --no-merges sign-in`',
  'it runs with --no-color',
  'I open /help/sign-in',
  'I mail no-reply-me@shop.test',
])('%s is English', (text) => {
  expect(places(scenario(`When ${text}`))).toEqual(['3:10 not-sumerish'])
})

test.each([
  [['Then Total-1,000-is'], 'Write 1000.'],
  [['Then Total-.5-is'], 'Write 0.5.'],
  [['Then Total-+5-is'], 'Write 5.'],
  [['Then Total-4,50-is'], 'in quotes'],
  [["Then User's Cart-is"], "'of User'"],
  [['Then Body-"<json>"-is', 'Examples:', '| json |', '| {"id": 1} |'], 'Use single quotes'],
  [['Then Count-<n>-is', 'Examples:', '| n |', '| |'], 'The cell is empty'],
])('the advice on %j is %s', (lines, words) => {
  expect(adviceOn(...lines)).toContain(words)
})

test.each([
  ['User-en-delete-ed', 'User-en Delete-ed'],
  ['User-me-en-delete-no-ed', 'User-me-en Delete-no-ed'],
  ['User-no-en-delete-ed', 'User-no-en-delete-ed'],
  ['User-en-noo-is', 'User-en-noo-is'],
  ['User-is Item-en-red', 'User-is Item-en-red'],
])('--fix makes %s into %s', (text, fixed) => {
  expect(fix(scenario(`Then ${text}`))).toBe(scenario(`Then ${fixed}`))
})

test('a set phrase keeps its words in the reading', () => {
  expect(gloss('Job-en at least 3 Wait-is')).toMatch(/at least 3/i)
})

/** Each pattern, with steps that it serves. */
const SPELLINGS = {
  'User-en-is': ['User-en-is:', 'User-en-is。', 'user-en-is？'],
  'Name-is {word}': ['Name-is bob。', 'Name-is bob:'],
  'Job-en at least {int} Wait-is': ['Job-en at least 3 Wait-is'],
  'Queue-is up to {int}.': ['Queue-is Up To 3'],
  'می\u200cخواهم-is': ['می\u200cخواهم-is؟'],
  'Col·lecció-is。': ['COL·LECCIÓ-is'],
  'Straße-is': ['STRASSE-is', 'STRAẞE-is', 'strasse-is'],
  'İptal-is': ['iptal-is', 'İPTAL-is'],
  'Irmak-geç-is': ['ırmak-geç-is', 'IRMAK-GEÇ-is'],
  'KIRMIZI-is': ['kırmızı-is'],
  'IŞIK-is': ['ışık-is', 'Işık-is'],
  'Οδός-is': ['ΟΔΟΣ-is', 'ΟΔΌΣ-is'],
  'Café-is': ['Cafe\u0301-is'],
}
const CODE = Object.keys(SPELLINGS).map(
  (pattern) => `Then('${pattern}', (...values) => values.every((one) => ['bob', 3].includes(one)))`,
)
const STEPS = Object.values(SPELLINGS).flat()

describe('a spelling is accepted alike by', () => {
  test('the linter', () => {
    const files = [{ path: 'a.js', text: definitions(...CODE) }]
    expect(lint(scenario(...STEPS.map((step) => `Then ${step}`)), { definitions: files })).toEqual(
      [],
    )
  })

  describe.each([[[]], [['--plugin', 'sumerish-gherkin/cucumber/plugin']]])(
    'the runner, with %j',
    (args) => {
      runTable(
        CODE.join('\n'),
        Object.fromEntries(STEPS.map((step) => [step, [`Then ${step}`, 'PASSED']])),
        ...args,
      )
    },
  )

  compilerTable(
    "import { Then } from 'sumerish-gherkin/cucumber'",
    Object.keys(SPELLINGS).map((pattern) => `Then('${pattern}', () => true)`),
    [["Then('Job-is at Home', () => true)", 'loose word']],
  )
})

test.each([
  ['Straße', 'STRASSE', 'ambiguous'],
  ['İptal', 'iptal', 'ambiguous'],
  ['Kır', 'Kir', 'served'],
  ['Kir', 'Kır', 'served'],
])('with %s and %s, a step of the first is %s', (one, other, status) => {
  const text = definitions(...[one, other].map((root) => `Then('${root}-is', f)`))
  expect(bind([{ text: `${one}-is` }], [{ path: 'a.js', text }])[0].status).toBe(status)
})
