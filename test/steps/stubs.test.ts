import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { bind, parseFeature, stubs } from '../../src/index.js'
import { addStubs } from '../../src/steps/stubs/add-to-file.js'
import { compilePattern } from '../../src/steps/patterns/pattern.js'
import { validStep } from '../support/arbitraries.js'
import { definitions, scenarios } from '../support/gherkin.js'

const file = (text, path = 'steps.ts') => ({ path, text })
const featureOf = (lines) => file(scenarios({ ...lines }), 'a.feature')
const heads = (lines, ...existing) =>
  stubs([featureOf(lines)], { definitions: [file(definitions(...existing))] })
    .split('\n')
    .filter((line) => line.endsWith('{'))

test.each([
  [
    'the uses of a check share one stub',
    [
      'Then Mail-no-will',
      'Then [Shop]: mail-no-is-pl.',
      'Then the Mail-will',
      'Then Mail-no',
      'Given Mail-no-is',
    ],
    ["Then('Mail-is', function (): boolean {"],
  ],
  [
    'a check used only with -will is async',
    ['Then [2s]: Mail-no-will'],
    ["Then('Mail-will', async function (): Promise<boolean> {"],
  ],
  [
    'a positive Given gets a doer',
    ['Given Login-me-is', 'Then Login-me-no-is'],
    ["Given('Login-me-is', function (): void {", "Then('Login-me-is', function (): boolean {"],
  ],
  [
    'a negated doer is its own',
    ['When Terms-accept-do', 'When Terms-accept-no-do', 'Given Terms-accept-do'],
    [
      "When('Terms-accept-do', function (): void {",
      "When('Terms-accept-no-do', function (): void {",
    ],
  ],
  [
    '5 and 2.5 give one float',
    ['Then Total-5-is', 'Then Total-2.5-is'],
    ["Then('Total-{float}-is', function (total: number): boolean {"],
  ],
  [
    'parameters are named',
    ['When "bob"-go Item-en-2 Item-"a" Item-"b" Class-1-add-do'],
    [
      "When('{string}-go Item-en-{int} Item-{string} Item-{string} Class-{int}-add-do', function (text: string, itemCount: number, item: string, item2: string, classValue: number): void {",
    ],
  ],
  [
    'queries return their answer',
    ['When Report-view-pl-q?', 'When Job-will-q'],
    [
      "When('Report-view-q', function (): unknown {",
      "When('Job-will-q', async function (): Promise<unknown> {",
    ],
  ],
  [
    'a negated table gets its own check',
    ['Then Row-en-no-is\n| a |', 'When Note-do\n"""\n"""'],
    [
      "Then('Row-en-no-is', function (table: DataTable): boolean {",
      "When('Note-do', function (docString: string): void {",
    ],
  ],
  [
    'a table that some steps lack is optional',
    ['Then Row-en-is\n| a |', 'Then Row-en-no-is'],
    ["Then('Row-en-is', { optionalArgument: true }, function (table?: DataTable): boolean {"],
  ],
  ['steps with errors get none', ['Then File-send-do', 'Given I am here', 'Then A-is-me'], []],
])('%s', (_, lines, expected) => {
  expect(heads(lines)).toEqual(expected)
})

test('a value stays literal where a parameter would make a step ambiguous', () => {
  expect(
    heads(
      ['Then Size-1-"a"-is', 'Then Size-2-"a"-is', 'Then Size-2-"b"-is'],
      "Then('Size-1-{string}-is', () => true)",
    ),
  ).toEqual(["Then('Size-2-{string}-is', function (size: string): boolean {"])
})

test('a stub joins the family that already matches its step', () => {
  expect(
    heads(['Given Name-bob-is', 'Then Name-al-is'], "Given('Name-{word}-is', () => {})"),
  ).toEqual(["Then('Name-{word}-is', function (name: string): boolean {"])
})

test('every stub matches the steps that it came from', () => {
  const line = fc
    .tuple(validStep, fc.constantFrom('', '', '\n| a |', '\n"""\n"""'))
    .map(([{ keyword, text }, rest]) => `${keyword} ${text}${rest}`)
  const lines = fc.array(line, { minLength: 1, maxLength: 6 })
  fc.assert(
    fc.property(lines, lines, fc.boolean(), (earlier, later, js) => {
      const first = file(stubs([featureOf(earlier)], { js }))
      const feature = featureOf([...earlier, ...later])
      const all = [first, file(stubs([feature], { js, definitions: [first] }), 'more.ts')]
      const { steps } = parseFeature(feature.text)
      expect(bind(steps, all).map(({ status }) => status)).toEqual(
        [...earlier, ...later].map(() => 'served'),
      )
      expect(stubs([feature], { definitions: all })).toBe('')
    }),
    { numRuns: 150 },
  )
})

describe('adding to a file', () => {
  const stub = { definer: 'Then', pattern: compilePattern('A-is'), arguments: [[]] }
  const add = (text, path = 'steps.js') =>
    addStubs({ path, text }, [stub], { typed: false, commonJs: false })
  const body = (then = 'Then', pending = 'pending') =>
    `\n${then}('A-is', function () {\n  return ${pending}()\n})\n`
  const FROM = "from 'sumerish-gherkin/cucumber'"

  test.each([
    [
      `import { Given } ${FROM};  // mine`,
      `import { Given, Then, pending } ${FROM};  // mine\n${body()}`,
    ],
    [
      `import { Then as T, pending } ${FROM}\n`,
      `import { Then as T, pending } ${FROM}\n${body('T')}`,
    ],
    [`import * as s ${FROM}\n`, `import * as s ${FROM}\n${body('s.Then', 's.pending')}`],
    [
      "import { Then } from '@cucumber/cucumber'\nlet pending\n",
      `import { Then as SumerishThen, pending as sumerishPending } ${FROM}\nimport { Then } from '@cucumber/cucumber'\nlet pending\n${body('SumerishThen', 'sumerishPending')}`,
    ],
    [
      "#!/bin/node\n'use strict'\n/** Mine. */\nrequire('x')\n",
      `#!/bin/node\n'use strict'\nconst { Then, pending } = require('sumerish-gherkin/cucumber')\n/** Mine. */\nrequire('x')\n${body()}`,
    ],
    [
      '// @ts-check\n// Mine 🙈\nfoo()\n',
      `// @ts-check\nimport { Then, pending } ${FROM}\n// Mine 🙈\nfoo()\n${body()}`,
    ],
    ['/* a\n\nb */\nfoo()\n', `import { Then, pending } ${FROM}\n/* a\n\nb */\nfoo()\n${body()}`],
    ['// only a comment', `// only a comment\nimport { Then, pending } ${FROM}\n${body()}`],
  ])('%j', (before, after) => {
    expect(add(before)).toBe(after)
  })

  test('keeps a byte-order mark and CRLF', () => {
    expect(add(`\uFEFF// é🙈\r\nimport { When } ${FROM}\r\n`)).toBe(
      `\uFEFF// é🙈\nimport { When, Then, pending } ${FROM}\n${body()}`.replaceAll('\n', '\r\n'),
    )
  })
})
