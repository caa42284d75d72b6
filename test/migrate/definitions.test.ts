// What becomes of the files of definitions.
import { expect, test } from 'vitest'
import { typeErrors } from '../support/compiler.js'
import { editPhrasebook, englishProject, feature, migrated } from '../support/migration.js'
import { Project } from '../support/project.js'

/** Gives the project a phrasebook with this Sumerish, so that a test doesn't depend on the drafts. */
async function fixSumerish(project, sumerishByEnglish) {
  await project.sumerish('migrate')
  editPhrasebook(project, sumerishByEnglish)
}

test('CommonJS, with its own quotes, semicolons and line ends', async () => {
  const code = (text) => text.replaceAll('\n', '\r\n')
  const project = new Project({
    'features/a.feature': feature(
      'Given I have 5 coins',
      'And the zip is 01234',
      'When I wait',
      'And I press ""',
      'And I press "a"',
      'Then the file a.txt should exist',
      'And the file b.txt should not exist',
      'And I have "tea"',
    ),
    'features/steps.cjs': code(String.raw`"use strict";
const {Before, Given, When, Then} = require("@cucumber/cucumber");
const LONG = {timeout: 9000};
const helpers = {press(key) { this.log(JSON.stringify(key)); }};

Before(function () {});

// Counts.
Given(/^I have ([0-9]+) coins?$/, (coins, done) => {
    done(coins === "5" ? null : new Error(typeof coins));
});
Given(/^the zip is ([0-9]+)$/, LONG, function (zip) { this.log(zip); });
When(
    "I wait", // why
    {timeout: 100},
    async function () { this.log("wait"); }
);
if (LONG) When(/^I press "([^"]+)?"$/, helpers.press);
Then(/^the file (\S+) should (not )?exist$/, /* both */ async function (path, not) {
    this.log(JSON.stringify([path, not]));
});
module.exports = (function () {
    Then("I have {string}", function (thing) { this.log(thing); });
})();
`),
  })
  await fixSumerish(project, {
    'I have {1} coins': 'Coin-en-me-{1}-is',
    'the zip is {1}': 'Zip-{1}-is',
    'I wait': 'Wait-do',
    'I press {1}': '{1}-press-do',
    'the file {1} should exist': 'File-{1}-exist-is',
    'the file {1} should not exist': 'File-{1}-exist-no-is',
    'I have {1}': '{1}-me-is',
  })
  await migrated(project)
  expect(project.read('features/steps.cjs')).toBe(
    code(String.raw`"use strict";
const {Before} = require("@cucumber/cucumber");
const {Given, When, Then} = require("sumerish-gherkin/cucumber");
const LONG = {timeout: 9000};
const helpers = {press(key) { this.log(JSON.stringify(key)); }};

Before(function () {});

// Counts.
const setUpCoins = (coins, done) => {
    done(coins === "5" ? null : new Error(typeof coins));
};
Given("Coin-en-me-{int}-is", {
    plain: true,
    english: "I have {1} coins",
}, (coins, done) => setUpCoins(String(coins), done));
Given("Zip-{string}-is", {
    ...LONG,
    plain: true,
    english: "the zip is {1}",
}, function (zip) { this.log(zip); });
When(
    "Wait-do", // why
    {timeout: 100, plain: true, english: "I wait"},
    async function () { this.log("wait"); }
);
if (LONG) {
    const pressStep = helpers.press;
    When("{string}-press-do", {plain: true, english: "I press {1}"}, function (key) {
        return pressStep.call(this, key || null);
    });
}
async function checkFileExists(path, not) {
    this.log(JSON.stringify([path, not]));
}
/* both */
Then("File-{string}-exist-is", {
    plain: true,
    english: "the file {1} should exist",
}, function (path) {
    return checkFileExists.call(this, path, null);
});
Then("File-{string}-exist-no-is", {
    plain: true,
    english: "the file {1} should not exist",
}, function (path) {
    return checkFileExists.call(this, path, "not ");
});
module.exports = (function () {
    Then("{string}-me-is", {
        plain: true,
        english: "I have {1}",
    }, function (thing) { this.log(thing); });
})();
`),
  )
})

test.each([
  ['module', 'nodenext'],
  ['commonjs', 'node16'],
])('TypeScript that compiled still compiles, in a %s package under %s', async (type, module) => {
  const options = {
    strict: true,
    noUnusedLocals: true,
    verbatimModuleSyntax: type === 'module',
    module,
    noEmit: true,
    skipLibCheck: true,
    types: [],
  }
  const project = new Project({
    'package.json': { type },
    'tsconfig.json': { compilerOptions: options, include: ['features'] },
    'cucumber.json': { default: { requireModule: ['tsx'], require: ['features/*.ts'] } },
    'features/a.feature': feature(
      'Given the colour is red',
      'And a box of 3',
      'When I lock the door',
      'And I unlock the door',
      'And I list:',
      '| a |',
      'Then the door is locked',
      'And the door is not locked',
      'And the count is 3',
    ),
    'features/a.ts': String.raw`import { Given, When as Whenever, Then, defineParameterType, type DataTable, type IWorld } from '@cucumber/cucumber'
interface Shop extends IWorld { items: string[] }
function checkDoor(this: Shop, not: string): void { this.log(String(not)) }
defineParameterType({ name: 'colour', regexp: /red|blue/, transformer: (text) => ({ text }) })
Given('the colour is {colour}', function (colour) { this.anything = colour.text; this.log(this.parameters.x ?? colour.text) })
Given<Shop>('a box of {int}', function (count) { this.items = ['a']; this.items.forEach((item) => this.log(item + count)) })
Whenever(/^I (lock|unlock) the door$/, function (verb) { this.log(verb.toUpperCase()) })
Whenever('I list:', function (this: Shop, table: DataTable) { this.log(table.raw().join()) })
Then(/^the door is (not )?locked$/, checkDoor)
Then('nobody uses this', () => undefined)
`,
    'features/b.ts': `import * as cucumber from '@cucumber/cucumber'
cucumber.Then('the count is {int}', function (count: string) { this.log(typeof count) })
`,
  })
  expect(typeErrors(project)).toBe('')
  await fixSumerish(project, { 'the count is {1}': 'Count-{1}-is' })
  await migrated(project)
  expect(typeErrors(project)).toBe('')
  expect(project.read('features/a.ts')).toContain(
    "import { Given, When, Then, type PlainFunction } from 'sumerish-gherkin/cucumber'",
  )
  expect(project.read('features/a.ts')).toContain("thenInEnglish('nobody uses this'")
  expect(project.read('features/b.ts')).toMatch(
    /^import \{ Then \} from 'sumerish-gherkin\/cucumber'\nThen\('Count-\{int\}-is'/,
  )
})

test('a suite moves in parts, with values in another order', async () => {
  const project = englishProject(
    `Then(/^(\\w+) is (not )?in (\\w+)$/, function (item, not, box) { record(this, 'in', [item, not, box]) })`,
    feature('Then tea is in tin', 'And jam is not in tin'),
  )
  await fixSumerish(project, { '{1} is in {2}': 'Box-{2} Item-{1}-is', '{1} is not in {2}': null })
  expect((await migrated(project)).stdout).toContain('the phrasebook has null')
  expect(project.read('features/a.feature')).toBe(
    feature('Then Box-"tin" Item-"tea"-is', 'And jam is not in tin'),
  )
  expect(project.read('features/steps.mjs')).toContain("english: '{2} is in {1}'")

  // Meanwhile someone has written a step of the moved phrase in English.
  project.write({ 'features/b.feature': feature('Then egg is in pan') })
  editPhrasebook(project, { '{1} is not in {2}': 'Box-{2} Item-{1}-no-is' })
  const { stdout } = await migrated(project)
  expect(project.read('features/b.feature')).toBe(feature('Then Box-"pan" Item-"egg"-is'))
  expect(project.read('features/steps.mjs')).not.toContain('/^')
  expect(stdout).toMatch(/negative twin can go:\n.*Box-\{string\} Item-\{string\}-is/)
  expect(await project.findings('--steps', 'features/steps.mjs')).toEqual([])

  const explained = await project.sumerish(
    'explain',
    '--steps',
    'features/steps.mjs',
    'Box-"pan" Item-"egg"-is',
  )
  expect(explained.stdout).toContain('"egg" is in "pan".  (own)')
})

test('the output of a build is left alone', async () => {
  const project = englishProject("Then('it works', function () {})", feature('Then it works'), {
    '.gitignore': 'steps.mjs',
  })
  await project.succeed('git', 'init')
  expect((await project.sumerish('migrate', '--apply')).stdout).toMatch(
    /^No step moved[^]*git-ignored/,
  )
})

test('what failed still fails, under a wrapper or behind a name that changes', async () => {
  const project = new Project({
    'features/a.feature': `${feature('Then it is valid')}Scenario: T\nWhen I eat it\nScenario: U\nWhen I yield\n`,
    'features/steps.mjs': `import { When, Then, setDefinitionFunctionWrapper } from '@cucumber/cucumber';const one = 1
setDefinitionFunctionWrapper((code) => async function (...all) {
  this.log('wrapped')
  const result = await code.apply(this, all)
  if (result instanceof Error) throw result
  result?.next?.()
})
Then('it is valid', () => new Error('no'))
let eat = (verb) => { throw new Error(verb) }
When(/^I (eat|drink) it$/, eat)
eat = (verb) => {}
When(/^I (yield)$/, function* (verb) { throw new Error(verb) })
`,
  })
  expect((await migrated(project)).stdout).toMatch(/^Moved 2 of 3[^]*generator/)
  expect((await project.run('cucumber-js')).stdout).toContain('3 scenarios (3 failed)')
})

test('a step that another profile defines too stays in English', async () => {
  const steps = (name) =>
    `import { When } from '@cucumber/cucumber'\nWhen('I order', function () { this.log('${name}') })\n`
  const project = new Project({
    'cucumber.json': { default: { import: ['api/*.mjs'] }, ui: { import: ['ui/*.mjs'] } },
    'api/steps.mjs': `${steps('api')}When('I pay', function () {})`,
    'ui/steps.mjs': steps('ui'),
    'features/a.feature': feature('When I order', 'And I pay'),
  })
  await fixSumerish(project, { 'I pay': 'Pay-do' })
  expect((await migrated(project)).stdout).toContain('did not load defines the step too')
  expect(project.read('features/a.feature')).toBe(feature('When I order', 'And Pay-do'))
})
