// What only the source shows of a check.
import { expect, test } from 'vitest'
import { BindingLint } from '../../src/lint/binding-lint.js'
import { toSettings } from '../../src/lint/settings.js'
import { SuiteDefinitions } from '../../src/steps/binding/suite-definitions.js'
import { definitions, scenario } from '../support/gherkin.js'
import { Project } from '../support/project.js'

function rulesIn(code) {
  const suite = new SuiteDefinitions([{ path: 'a.ts', text: definitions(code) }])
  expect(suite.unparsed).toEqual([])
  const results = new BindingLint(suite).checkDefinitions(toSettings(), false)
  return results.flatMap(({ findings }) => findings.map(({ rule }) => rule))
}

test.each([
  "Then('A-is', () => equal(s, 'paid') || equal(s, 'shipped'))",
  "Then('A-is', async () => { const paid = await equal(s, 1); return paid || b })",
  "function paid() { return equal(s, 1) }; Then('A-is', () => paid() || b)",
  "const paid = async () => (a ? equal(s, 1) : false); Then('A-is', async () => (await paid()) || b)",
  "import * as s from 'sumerish-gherkin/cucumber'; Then('A-is', () => (a && s.equal(1, 2)) || b)",
  "Then('A-is', () => all.every(async (one) => await one.isVisible()))",
  "const open = async () => false; Then('A-is', () => !!open())",
  "async function open() {}; Then('A-is', () => open() && b)",
  "async function open() {}; Then('A-is', () => open() || b)",
  "async function count() {}; Then('A-is', () => count() === 3)",
  "cucumber.Then('Order-en-{int}-is', (n) => equal(0, n))",
  "cucumber.Then('Order-is', function () { return this.orders.length > 0 })",
  "cucumber.Then('Order-will', { timeout: 1 }, async function () { return await this.page.isVisible() })",
  "cucumber.Then('Order-is', function () { return this.ready })",
  "cucumber.Then('Order-is', () => files.map((one) => equal(one, 1)))",
  'cucumber.Then(/^Order-(\\d+)-is$/, check); function check(n) { return !n }',
  "cucumber.Then('A-is', () => { equal(1, 2) })",
  'cucumber.After(async () => { await equal(1, 2) })',
  "import { verdict } from 'sumerish-gherkin/cucumber'; Then('A-is', () => verdict(expect(a)).not.toBe(1) || b)",
  "cucumber.Given('there are orders', () => [equal(0, 1)])",
])('%s loses its verdict', (code) => {
  expect(rulesIn(code)).toEqual(['lost-verdict'])
})

test.each([
  'return equal(a, b) && equal(c, d)',
  'return !equal(a, b)',
  'return equal(a, b) === true',
  'return Boolean(equal(a, b))',
  'return equal(a, b) ? c : d',
  'if (equal(a, b)) return true',
  'const same = equal(a, b); while (!same) wait()',
  'return items.some((item) => equal(item, b))',
  'const same = (item) => equal(item, b); return items.filter(same).length > 0',
  'assert.ok(equal(a, b))',
])('%s takes a verdict for a boolean', (body) => {
  expect(rulesIn(`Then('A-is', () => { ${body} })`)).toEqual(['verdict-as-boolean'])
})

test.each([
  "Then('A-is', () => a !== undefined && equal(a.total, b))",
  "Then('A-is', () => (a ? equal(a, b) : equal(c, d)))",
  "Then('A-is', () => (a && equal(a, b)) || false)",
  "Then('A-is', () => items.map((item) => equal(item, b)))",
  "Then('A-is', () => { const equal = (a, b) => a === b; return equal(a, b) || c })",
  "const loop = () => loop(), a = b, b = a; Then('A-is', () => loop() || a || c)",
  "async function open() {}; Then('A-is', async () => !(await open()) || (b && open()))",
  "async function open() {}; cucumber.Then('it is open', () => assert(open()))",
  "cucumber.Then('A-is', () => assert.equal(a, b))",
  "cucumber.Then('A-is', () => expect(a).to.be.true)",
  "cucumber.Then('A-is', function () { return this.page.waitForSelector('a') })",
  "cucumber.Then('A-is', () => 'pending')",
  "cucumber.Then('A-is', () => { assert(items.some((item) => { return item > 1 })) })",
  "cucumber.Given('A-is', function () { return (this.a = 1) > 0 })",
  "cucumber.Then('it works', () => a === b)",
])('%s is left alone', (code) => {
  expect(rulesIn(code)).toEqual([])
})

test('lint --steps fails on both, at their lines', async () => {
  const project = new Project({
    'features/a.feature': scenario('Then Order-done-no-is', 'And Order-en-1-is'),
    'steps.mjs': definitions(
      "Then('Order-done-is', () => equal(s, 'paid') || equal(s, 'shipped'))",
      "cucumber.Then('Order-en-{int}-is', (n) => equal(0, n))",
    ),
  })
  expect(await project.findings('--steps', 'steps.mjs')).toEqual([
    'steps.mjs:3:29 lost-verdict',
    'steps.mjs:4:15 lost-verdict',
  ])
  expect(await project.sumerish('lint', '--steps', 'steps.mjs')).toMatchObject({
    code: 1,
    stdout: expect.stringContaining("Take Then from 'sumerish-gherkin/cucumber'"),
  })
})

test.each([
  [
    "import { Readable } from 'node:stream'; Then('A-is', () => Readable.from(a).some(async (n) => n))",
    [],
  ],
  [
    "import fs from 'fs'; Then('A-is', () => { const lines = fs.createReadStream(a).map(f); return lines.every(async (n) => n) })",
    [],
  ],
  ["Then('A-is', () => $$('li').some(async (item) => item.isDisplayed()))", []],
  ["Then('A-is', function () { return this.eventStream.some(async (event) => event) })", []],
  [
    "import fs from 'fs'; Then('A-is', () => fs.readdirSync(a).some(async (n) => n))",
    ['lost-verdict'],
  ],
  ["Then('A-is', async () => (await stream.toArray()).some(async (n) => n))", ['lost-verdict']],
])('only an array takes a promise for true: %s', (code, rules) => {
  expect(rulesIn(code)).toEqual(rules)
})
