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
    ["Then('Mail-is', function () {"],
  ],
  [
    'a check used only with -will is async',
    ['Then [2s]: Mail-no-will'],
    ["Then('Mail-will', async function () {"],
  ],
  [
    'a positive Given gets a doer',
    ['Given Login-me-is', 'Then Login-me-no-is'],
    ["Given('Login-me-is', function () {", "Then('Login-me-is', function () {"],
  ],
  [
    'a negated doer is its own',
    ['When Terms-accept-do', 'When Terms-accept-no-do', 'Given Terms-accept-do'],
    ["When('Terms-accept-do', function () {", "When('Terms-accept-no-do', function () {"],
  ],
  [
    '5 and 2.5 give one float',
    ['Then Total-5-is', 'Then Total-2.5-is'],
    ["Then('Total-{float}-is', function (total: number) {"],
  ],
  [
    'parameters are named',
    ['When "bob"-go Item-en-2 Item-"a" Item-"b" Class-1-add-do'],
    [
      "When('{string}-go Item-en-{int} Item-{string} Item-{string} Class-{int}-add-do', function (to: string, itemCount: number, item: string, otherItem: string, classValue: number) {",
    ],
  ],
  [
    'queries return their answer',
    ['When Report-view-pl-q?', 'When Job-will-q'],
    ["When('Report-view-q', function () {", "When('Job-will-q', async function () {"],
  ],
  [
    'a negated table gets its own check',
    ['Then Row-en-no-is\n| a |', 'When Note-do\n"""\n"""'],
    [
      "Then('Row-en-no-is', function (table: DataTable) {",
      "When('Note-do', function (docString: string) {",
    ],
  ],
  [
    'a table that some steps lack is optional',
    ['Then Row-en-is\n| a |', 'Then Row-en-no-is'],
    ["Then('Row-en-is', { optionalArgument: true }, function (table?: DataTable) {"],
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
  ).toEqual(["Then('Size-2-{string}-is', function (size: string) {"])
})

test('a stub joins the family that already matches its step', () => {
  expect(
    heads(['Given Name-bob-is', 'Then Name-al-is'], "Given('Name-{word}-is', () => {})"),
  ).toEqual(["Then('Name-{word}-is', function (name: string) {"])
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

test.each([
  ['When "Oak"-book-do "09:00"-ex "10:00"-go', '(object: string, from: string, to: string)'],
  ['Given "bob" "Oak"-book-ed', '(subject: string, object: string)'],
  ['When Room-en Search-do between "09:00" and "10:00"', '(from: string, to: string)'],
  ['When Room-en Search-do with Seat-en at least 6', '(seatCount: number)'],
  ['Then Booking-en-me-2-is', '(bookingCount: number)'],
  ['When Signin-do as "alice"', '(name: string)'],
  ['When Folder-"a"-ex Folder-"b"-go Move-do', '(fromFolder: string, toFolder: string)'],
  ['Then "Oak" Come-is before "Elm"', '(subject: string, later: string)'],
])('the values of %s are %s', (line, parameters) => {
  expect(stubs([featureOf([line])])).toContain(`function ${parameters} {`)
})

test("stubs follow their file's quotes, semicolons and indentation", () => {
  const text = 'import x from "x";\nif (x) {\n\tx("a");\n}\n'
  const stub = { definer: 'When', pattern: compilePattern('A-{sku}-"b"-do'), arguments: [[]] }
  expect(addStubs({ path: 'a.ts', text }, [stub], { typed: true, commonJs: false })).toBe(
    `import { type ParameterTypes, When, pending } from "sumerish-gherkin/cucumber";
${text}
When("A-{sku}-\\"b\\"-do", function (sku: ParameterTypes["sku"]) {
\treturn pending();
});
`,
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
      `import { Given, Then, pending } ${FROM};  // mine\n${body().replaceAll(')\n', ');\n')}`,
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
