// What becomes of feature files, each checked by a real run before and after.
import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { englishProject, migrated } from '../support/migration.js'

const DEFINITIONS = String.raw`
Given('I am logged in', function () { record(this, 'in', []) })
When(/^I send (.*)$/, function (body) { record(this, 'send', [body]) })
When('I pay {float} for {word}', function (price, item) { record(this, 'pay', [price, item]) })
When('{string} logs out', function (name) { record(this, 'out', [name]) })
Then(/^the door is (open|shut)$/, function (state) { record(this, 'door', [state]) })
Then('the list is:', function (table) { record(this, 'list', [table]) })`

test('only steps, keywords and the cells that need quotes change', async () => {
  const feature = (lines) =>
    `\uFEFF# a note\r\nFeature: F\r\n${lines.trim().replaceAll('\n', '\r\n')}`
  const project = englishProject(
    DEFINITIONS,
    feature(String.raw`
Background:
  Given I am logged in
Scenario: Keywords
  When  "Ann" logs out  
  And   "Bob" logs out
  Then  the door is open
  And   "Cy" logs out
  And   "Di" logs out
  And   the door is shut
  But   nobody has defined this
Scenario: Values
  When I send {"a": "it's"}
  And I send {"a": "\"b\""}
  And I send /a b/c
  And I pay .5 for not
  Then the list is:
    |  a | b  |
Scenario Outline: Cells
  When I send <json>
  And I send <mixed>
  And I send /<path>/x
  And I pay <price> for <path>
  Examples:
    | json     | mixed    | path | price |
    | {"a": 1} | "it's"   | a    | 1.5   |
    | {}       | b        | the  | 2     |`),
  )
  const { stdout } = await migrated(project)
  expect(project.read('features/a.feature')).toBe(
    feature(String.raw`
Background:
  Given Login-me-is
Scenario: Keywords
  When  "Ann" Logout-do  
  And   "Bob" Logout-do
  Then  Door-open-is
  When  "Cy" Logout-do
  And   "Di" Logout-do
  Then  Door-shut-is
  But   nobody has defined this
Scenario: Values
  When "{\"a\": \"it's\"}"-send-do
  And '{"a": "\\"b\\""}'-send-do
  And "/a b/c"-send-do
  And 0.5-pay-do for "not"
  Then List-is
    |  a | b  |
Scenario Outline: Cells
  When '<json>'-send-do
  And "<mixed>"-send-do
  And "/<path>/x"-send-do
  And <price>-pay-do for "<path>"
  Examples:
    | json     | mixed    | path | price |
    | {"a": 1} | \"it's\" | a    | 1.5   |
    | {}       | b        | the  | 2     |`),
  )
  expect(stdout).toContain('Corrected 2 keywords')
})

test('dialects, Markdown, Backgrounds and other encodings', async () => {
  const project = englishProject(
    DEFINITIONS,
    `# language: fr
Fonctionnalité: F
Contexte:
  Soit I am logged in
  Et the door is open
Scénario: S
  Et I am logged in
  Quand "Ann" logs out
  Alors the door is open
  Et the door is open
  * "Bob" logs out
Scénario: T
  * I am logged in
  Alors the door is open
`,
    {
      'features/b.feature.md':
        '# Feature: M\n\nProse stays.\n\n## Scenario: S\n\n* Then the door is open\n- And "Ann" logs out\n* When "Bob" logs out\n',
      'features/c.feature': Buffer.from(
        'Feature: caf\xe9\nScenario: S\nWhen I send tea\nAnd I send caf\xe9\n',
        'latin1',
      ),
    },
  )
  const { stdout } = await migrated(project)
  expect(project.read('features/a.feature')).toBe(`# language: fr
Fonctionnalité: F
Contexte:
  Soit Login-me-is
  Alors Door-open-is
Scénario: S
  Soit Login-me-is
  Quand "Ann" Logout-do
  Alors Door-open-is
  Et Door-open-is
  Quand "Bob" Logout-do
Scénario: T
  Soit Login-me-is
  Alors Door-open-is
`)
  expect(project.read('features/b.feature.md')).toContain(
    '* Then Door-open-is\n- When "Ann" Logout-do\n',
  )
  expect(readFileSync(project.path('features/c.feature'), 'latin1')).toBe(
    'Feature: caf\xe9\nScenario: S\nWhen "tea"-send-do\nAnd I send caf\xe9\n',
  )
  expect(stdout).toMatch(/isn't UTF-8:\n +features\/c.feature:4/)
})

test("what can't move keeps running, and is listed with its reason", async () => {
  const project = englishProject(
    String.raw`${DEFINITIONS}
import './node_modules/library/steps.mjs'
for (const colour of ['red', 'blue']) Given('the light is ' + colour, function () { record(this, colour, []) })
defineParameterType({ name: 'code', regexp: /[A-Z]{3}/, transformer: (text) => text.toLowerCase() })
Given(/^the airport is ([A-Z]{3})$/, function (code) { record(this, 'airport', [code]) })
Given('the currency is {code}', function (code) { record(this, 'currency', [code]) })
Given('nobody uses this', function () {})
Given('it is twice defined', function () {})
Given(/twice defined/, function () {})
Given('it takes {int}', function () {})
Given('it retries', { retry: 2 }, function () { record(this, 'retry', []) })
When(/^(.*) ledger(.*)/i, function (a, b) { record(this, 'greedy', [a, b]) })
When('I open the big-ledger', function () { record(this, 'open', []) })
When('I close the ledger-book', { timeout: 10 }, function () { record(this, 'close', []) })
When('I wake', function () { record(this, 'wake', []) })
When(/^wake/i, function () {})`,
    String.raw`Feature: F
Scenario: Runs
  Given the library is loaded
  And the light is red
  And the airport is LHR
  And the currency is EUR
  And it retries
  When I send C:\dir\
  And I send C:\dir
  And I wake
Scenario Outline: Wording
  Then the door is <state>
  Examples:
    | state |
    | open  |
    | shut  |
Scenario: Ambiguous
  Given it is twice defined
Scenario: Wrong arity
  Given it takes 1
@later
Scenario: Left out
  When "Ann" logs out
Scenario: Shares definitions
  Given I am logged in
  When "Ann" logs out
`,
    {
      'features/node_modules/library/steps.mjs':
        "import { Given } from '@cucumber/cucumber'\nGiven('the library is loaded', function () {})",
      'other/b.feature': 'Feature: G\nScenario: S\nGiven I am logged in\n',
    },
  )
  const { stdout } = await migrated(
    project,
    '--tags',
    'not @later',
    '--import',
    'features/steps.mjs',
  )
  for (const [reason, first] of [
    ['in a dependency', ':3  the library is loaded'],
    ['pattern is computed', ':4  the light is red'],
    ['has taken over a group', ':5  the airport is LHR'],
    ['an option that Sumerish lacks', ':7  it retries'],
    ["a value can't be written", ':8  I send C:\\dir\\'],
    ['more than one definition would match', ':10  I wake'],
    ['a placeholder supplies wording', ':12  the door is <state>'],
    ['is ambiguous', ':18  it is twice defined'],
    ['another number of arguments', ':20  it takes 1'],
    ['leaves the step out', ':23  "Ann" logs out'],
    ['steps outside this run', '  I am logged in'],
  ]) {
    const lines = stdout.split('\n')
    expect(lines[lines.findIndex((line) => line.includes(reason)) + 1], stdout).toContain(first)
  }
  expect(stdout).toContain('nobody uses this')
  expect(stdout).toContain('sumerish lint --update-baseline')
  expect(project.read('features/a.feature')).toContain('And Currency-EUR-is\n')
  // The steps that this run left out still have their definitions.
  const all = await project.run('cucumber-js', [
    'features/a.feature:22',
    'other',
    '--import',
    'features/steps.mjs',
  ])
  expect(all.stdout).toContain('2 scenarios (2 passed)')
})
