// Migrating playwright-bdd suites, with the real bddgen and Playwright.
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { bddgenDryRun } from '../../src/workspace/migration/bddgen-dry-run.js'
import { typeErrors } from '../support/compiler.js'
import { englishSuite } from '../support/english-suites.js'
import { editPhrasebook, feature } from '../support/migration.js'
import { playwright, playwrightConfig, withPackageCopied } from '../support/playwright.js'
import { Project } from '../support/project.js'
import { RECORD, recordingDefinitions } from '../support/recording-suite.js'

const LOG_FIXTURE = `{ log: async ({}, use, info) => { await use((body) => void info.attach('call', { body })) } }`
const FIXTURES = `import { test as base, createBdd } from 'playwright-bdd'
export const test = base.extend(${LOG_FIXTURE})
export const { Given, When, Then } = createBdd(test)
`

function suite(files) {
  return withPackageCopied(
    new Project({
      'package.json': { type: 'module' },
      'playwright.config.mjs': playwrightConfig(),
      ...files,
    }),
  )
}

/** Each scenario's status and calls, in a real run. */
async function callsIn(project) {
  const { results, output } = await playwright(project)
  const calls = Object.entries(results).map(([name, { status, log }]) => [name, status, log])
  expect(calls.flatMap(([, , log]) => log).length, output).toBeGreaterThan(0)
  return calls
}

async function migrated(project) {
  const before = await callsIn(project)
  const result = await project.sumerish('migrate', '--apply')
  expect(result.code, result.stderr).toBe(0)
  expect(await callsIn(project)).toEqual(before)
  return result
}

test('the fixtures file gets our createBdd, and TypeScript still compiles', async () => {
  const project = suite({
    'tsconfig.json': {
      compilerOptions: {
        strict: true,
        noUnusedLocals: true,
        module: 'nodenext',
        noEmit: true,
        skipLibCheck: true,
      },
      include: ['features'],
    },
    'features/fixtures.ts': `import { test as base, createBdd, defineParameterType } from 'playwright-bdd'
export const test = base.extend<{ log: (body: string) => void; door: string[] }>({ ...${LOG_FIXTURE}, door: ({}, use) => use([]) })
export const { Given, When, Then, Before } = createBdd(test)
defineParameterType({ name: 'colour', regexp: /red|blue/, transformer: (text) => ({ text }) })
`,
    'features/door.ts': `import { Before, Given, When, Then } from './fixtures.js'
Before(({ log }) => log('before'))
Given('a {colour} door', function ({ log }, colour) { this.seen = true; log(colour.text) })
const turnKey = When(/^I (lock|unlock) the door$/, async ({ door: states, log }, verb: 'lock' | 'unlock') => { states.push(verb); log(verb) })
When('I leave', async ({ door, log }) => { await turnKey({ door, log }, 'lock') })
Then(/^the door is (not )?locked$/, function ({ door }, not) {
  if (!this.seen || (door.at(-1) === 'lock') === !!not) throw new Error('wrong')
})
Then('it lists:', ({ log }, table) => log(table.raw().join()))
`,
    'features/unused.ts':
      "import { Then } from './fixtures.js'\nThen('nobody uses this', () => {})\n",
    'features/a.feature': `${feature('Given a red door', 'When I lock the door', 'Then the door is locked', 'When I unlock the door', 'Then the door is not locked', 'And it lists:', '| a |')}Scenario: fails
Given a blue door
When I leave
Then the door is not locked
`,
  })
  expect(typeErrors(project)).toBe('')
  const { run } = await bddgenDryRun(project.dir, [])
  expect(run.scenarios[0].steps.at(-1).content).toContain('"value":"a"')

  expect((await migrated(project)).stdout).toMatch(/^Moved 9 of 9/)
  expect(typeErrors(project)).toBe('')
  expect(project.read('features/fixtures.ts'))
    .toContain(`export const { Given, When, Then } = createBdd(test)
export const { Then: thenInEnglish, Before } = createPlaywrightBdd(test)`)
  expect(project.read('features/unused.ts')).toBe(
    "import { thenInEnglish } from './fixtures.js'\nthenInEnglish('nobody uses this', () => {})\n",
  )
  expect(project.read('features/door.ts')).toContain(
    "({ door, log }) => turnKey({ door, log }, 'unlock')",
  )

  await project.sumerish('init')
  expect(await project.findings()).toEqual([expect.stringMatching(/unused.ts.* unused-definition/)])
})

test('a CommonJS suite with a World moves in parts, until nothing of the old createBdd is left', async () => {
  const fixtures = (
    createBdd,
  ) => `const test = base.extend({ world: ({}, use, info) => use({ log: (body) => void info.attach('call', { body }) }) })
const { Given, When } = ${createBdd}(test, { worldFixture: 'world' })
module.exports = { test, Given, When }
`
  const project = suite({
    'package.json': {},
    'features/fixtures.js': `const { test: base, createBdd } = require('playwright-bdd')\n${fixtures('createBdd')}`,
    'features/steps.js': `const { Given, When } = require('./fixtures.js')
Given('I have {int} coins', function (count) { this.log(typeof count) })
When(/^I (pay|leave)$/, function (verb) { this.log(verb) })
`,
    'features/a.feature': feature('Given I have 2 coins', 'When I pay', 'And I leave'),
  })
  await project.sumerish('migrate')
  editPhrasebook(project, { 'I leave': null })
  await migrated(project)
  expect(project.read('features/fixtures.js')).toContain('{ test, Given, When, whenInEnglish }')

  editPhrasebook(project, { 'I leave': 'Leave-do' })
  await migrated(project)
  expect(project.read('features/fixtures.js')).toBe(
    `const { test: base } = require('playwright-bdd')
const { createBdd } = require('sumerish-gherkin/playwright-bdd')
${fixtures('createBdd')}`,
  )
  expect(project.read('features/steps.js')).not.toContain('InEnglish')
})

test('several configurations are proved together, and what cannot move says why', async () => {
  const project = suite({
    'playwright.config.mjs': `import { defineBddProject } from 'playwright-bdd'
export default { projects: ['a', 'b'].map((name) => defineBddProject({ name, features: name + '/*.feature', steps: ['shared/*', name + '/*.{mjs,ts}'] })) }`,
    'shared/fixtures.mjs': FIXTURES,
    'shared/pay.mjs':
      "import { When } from './fixtures.mjs'\nWhen('I pay', ({ log }) => log('pay'))\n",
    'a/own.mjs': `import { createBdd } from 'playwright-bdd'
import { test } from '../shared/fixtures.mjs'
const { When, Then } = createBdd(test)
When('I rest', ({ log }) => log('rest'))
Then('I smile', { tags: '@a' }, ({ log }) => log('smile'))
createBdd(test).When('I wave', ({ log }) => log('wave'))
`,
    'a/a.feature': `@a\n${feature('When I pay', 'And I rest', 'And I wave', 'Then I smile')}`,
    'b/b.feature': feature('When I pay').replace('Scenario: S', 'Scenario: T'),
  })
  const { stdout } = await migrated(project)
  expect(stdout).toMatch(
    /^Moved 3 of 5[^]*in 2 scenarios[^]*only `const \{ Given \} = createBdd[^]*an option that/,
  )
})

test('decorators stay in English', async () => {
  const project = suite({
    'features/page.ts': `import { test as base } from 'playwright-bdd'
import { Fixture, When } from 'playwright-bdd/decorators'
export @Fixture('till') class Till { @When('I pay') pay() {} }
export const test = base.extend({ till: ({}, use) => use(new Till()) })`,
    'features/a.feature': feature('When I pay'),
  })
  expect((await project.sumerish('migrate', '--apply')).stdout).toMatch(
    /^No step moved[^]*is a decorator/,
  )
})

test('a failed proof puts every file back', async () => {
  const steps = `import { readFileSync } from 'node:fs'
import { When } from './fixtures.mjs'
When('I pay', ({ log }) => log('pay'))
if (readFileSync('features/a.feature', 'utf8').includes('-do')) throw new Error('not in Sumerish')
`
  const project = suite({
    'features/fixtures.mjs': FIXTURES,
    'features/steps.mjs': steps,
    'features/a.feature': feature('When I pay'),
  })
  const { code, stderr } = await project.sumerish('migrate', '--apply')
  expect([code, stderr]).toEqual([2, expect.stringMatching(/proof failed[^]*not in Sumerish/)])
  expect(project.read('features/fixtures.mjs')).toBe(FIXTURES)
})

test('a playwright-bdd whose registry and generated files disagree is refused', async () => {
  const project = suite({
    'features/fixtures.mjs': FIXTURES,
    'features/steps.mjs': `import { createRequire } from 'node:module'
import { When } from './fixtures.mjs'
When('I pay {int}', ({ log }, sum) => log('pay'))
const load = createRequire(import.meta.url)
const { stepDefinitions } = load(load.resolve('playwright-bdd').replace('index.js', 'steps/stepRegistry.js'))
process.prependListener('exit', () => stepDefinitions.pop())
`,
    'features/a.feature': feature('When I pay 2'),
  })
  const { code, stderr } = await project.sumerish('migrate')
  expect([code, stderr]).toEqual([2, expect.stringContaining("disagree on 'I pay 2'")])
})

test('generated suites make the same calls after a migration', async () => {
  await fc.assert(
    fc.asyncProperty(englishSuite, async ({ definitions, feature: text, stepCount }) => {
      const recording = recordingDefinitions(definitions, [text], { forPlaywright: true })
      const project = suite({
        'playwright.config.mjs': playwrightConfig().replace(
          "'features' }",
          "'features', missingSteps: 'fail-on-run' }",
        ),
        'features/fixtures.mjs': FIXTURES,
        'features/steps.mjs': [
          "import { Given, When, Then } from './fixtures.mjs'",
          RECORD,
          ...recording,
        ].join('\n'),
        'features/a.feature': text,
      })
      const { stdout } = await migrated(project)
      expect(Number(/Moved (\d+)/.exec(stdout)[1]), stdout).toBeGreaterThan(0.6 * stepCount)
      expect((await project.sumerish('migrate', '--diff')).stdout).toBe('')
    }),
    { numRuns: Number(process.env.FC_RUNS ?? 1), endOnFailure: true },
  )
}, 600_000)
