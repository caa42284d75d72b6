// What src/hosts/playwright-bdd leans on, against the real runner.
import { beforeAll, describe, expect, test } from 'vitest'
import { scenario, scenarios } from '../support/gherkin.js'
import { playwright, playwrightConfig } from '../support/playwright.js'
import { Project } from '../support/project.js'

const FIXTURES = `import { test as base } from 'playwright-bdd'
import { createBdd } from 'sumerish-gherkin/playwright-bdd'
export const test = base.extend<{ cart: string[]; till: { open: boolean } }>({
  cart: ({}, use) => use([]),
  till: ({}, use) => use({ open: true }),
})
export const { Given, When, Then } = createBdd(test)`

const STEPS = `import { expect } from '@playwright/test'
import { equal, scope, verdict } from 'sumerish-gherkin/playwright-bdd'
import { Given, Then, When } from './fixtures.js'
interface OnlyInTheSource {
  movesTheLines: true
}
Given('Cart-full-is', ({ cart }) => void cart.push('a'))
Then('Cart-full-is', ({ cart, till: { open } }) => [open, cart.length > 0])
Then('Alarm-is', () => false)
When('Sleep-do', () => new Promise<void>((resolve) => setTimeout(resolve, 5000)))
const size = When('Size-q', ({ cart }) => cart.length)
Then('Size-is', ({ $testInfo }) => equal([size.answer($testInfo), scope($testInfo)], [0, 'Shop']))
Then('Soft-is', () => verdict(expect.soft(1)).toBe(2))
Then('Mode-{word}-is', ({}, name) => name === 'any')
Given('Mode-{word}-is', ({}, name) => {})`

const tagged = (name) => `import { Then } from '../fixtures.js'
Then('Mode-{word}-is', ({}, name) => name === '${name}')`

describe.each([{ type: 'module' }, {}])('in a package with %j', (manifest) => {
  let project, run
  beforeAll(async () => {
    project = new Project({
      'package.json': manifest,
      'playwright.config.mjs': playwrightConfig({ timeout: 1500, workers: 2, fullyParallel: true }),
      'sumerish.config.json': { steps: ['features/steps.ts', 'features/@*/*.ts'] },
      'features/fixtures.ts': FIXTURES,
      'features/steps.ts': STEPS,
      'features/@game/steps.ts': tagged('game'),
      'features/@video/steps.ts': tagged('video'),
      'features/@game/a.feature': scenarios({ game: 'Given Mode-game-is' }),
      'features/@video/a.feature': scenarios({ video: 'Then Mode-video-is' }),
      'features/@other/a.feature': scenarios({ other: 'Then Mode-any-is' }),
      'features/a.feature': scenarios({
        fixtures: 'Given Cart-full-is',
        failing: 'Then Alarm-is',
        window: 'Then [2s]: Alarm-no-will',
        timeout: 'Then [10ms]: Alarm-no-will\nWhen Sleep-do',
        arrow: 'When Size-q\nThen [Shop]: Size-is',
        soft: 'Then Soft-is',
      }),
    })
    run = await playwright(project)
  })

  test.each([
    ['each member gets its fixtures', 'fixtures', 'PASSED'],
    ["a window outlasts the test's timeout", 'window', 'PASSED'],
    ['the other steps keep it', 'timeout', 'TIMEDOUT'],
    ['an arrow function names its scenario by $testInfo', 'arrow', 'PASSED'],
    ["a folder's tag picks its check, beside the untagged doer", 'game', 'PASSED'],
    ["another folder's tag picks another", 'video', 'PASSED'],
    ['any other tag leaves the untagged check', 'other', 'PASSED'],
    ['a soft assertion gives no verdict', 'soft', 'FAILED'],
  ])('%s', (_, name, status) => {
    expect(run.results[name]?.status, run.results[name]?.message ?? run.output).toBe(status)
  })

  test('several workers share the scenarios', () => {
    expect(new Set(Object.values(run.results).map(({ worker }) => worker)).size).toBe(2)
  })

  test("a failure and bddgen both name the user's file and line", async () => {
    expect(run.results.failing.message).toMatch(/features\/steps\.ts:9:/)
    expect(run.results.failing.message).not.toContain('/dist/')
    project.write({
      'features/unused.ts': `${STEPS.split('Given(')[0]}Then('Unused-is', () => true)`,
    })
    expect((await project.run('bddgen', ['export', '--unused-steps'])).stdout).toContain(
      'features/unused.ts:7',
    )
  })

  test('lint reads the definitions through the fixtures file', async () => {
    expect(await project.sumerish('lint')).toMatchObject({ code: 0, stderr: '' })
    project.write({ 'features/b.feature': scenario('Then Cart-ful-is') })
    expect(await project.findings()).toContain('features/b.feature:3:10 undefined-step')
  })
})

test("a function that doesn't name its fixtures is refused on load", async () => {
  const project = new Project({
    'playwright.config.mjs': playwrightConfig(),
    'features/a.feature': scenario('Then A-is'),
    'features/steps.mjs':
      "import { createBdd } from 'sumerish-gherkin/playwright-bdd'\ncreateBdd().Then('A-is', (fixtures) => !fixtures.page)",
  })
  expect((await playwright(project)).output).toMatch(
    /steps\.mjs:2: Then\('A-is'\) is refused.*name its fixtures/,
  )
})

const MANIFEST = { devDependencies: { 'playwright-bdd': '9' } }
const TSC = ['--strict', '--noEmit', '--skipLibCheck', '--module', 'nodenext', '--types', 'node']

test.each([
  ['no configuration', [], {}, 'features/steps/basket.ts'],
  [
    'its own paths',
    ['--js'],
    {
      'playwright.config.js':
        "const { defineBddConfig } = require('playwright-bdd')\nmodule.exports = { testDir: defineBddConfig({ features: './specs/*.feature', steps: ['e2e/**/*.js'] }) }",
    },
    'e2e/basket.js',
  ],
])('init gives a passing project to one with %s', async (_, flags, files, steps) => {
  const project = new Project({ 'package.json': MANIFEST, ...files })
  const { stdout } = await project.sumerish('init', ...flags)
  expect(stdout).toContain(`Wrote   ${steps}`)
  expect(stdout).toMatch(/^(?![^]*cucumber)[^]*npx bddgen/)
  expect(await project.sumerish('lint')).toEqual({ code: 0, stdout: '', stderr: '' })
  expect((await playwright(project)).results['Adding an item'].status).toBe('PASSED')
  if (steps.endsWith('.ts')) expect((await project.run('tsc')).stdout).toBe('')
})

test.each([
  ['beside a fixtures file', { 'features/fixtures.ts': FIXTURES }, "from '../fixtures.js'"],
  [
    'into a file with its own createBdd',
    { 'features/steps/new.ts': FIXTURES.replace('{ Given, When, Then }', '{ Then }') },
    'const { Given } = createBdd(test)',
  ],
  ['as the first definitions', {}, 'const { Given, Then } = createBdd()'],
])('stubs %s compile, lint and are pending', async (_, files, line) => {
  const project = new Project({
    'package.json': { ...MANIFEST, type: 'module' },
    'playwright.config.mjs': playwrightConfig(),
    'features/a.feature': scenario('Given Row-en-2-is', '| a |', 'Then Mail-no-will'),
    ...files,
  })
  const out = 'features/steps/new.ts'
  expect((await project.sumerish('stubs', '--out', out)).code).toBe(0)
  expect(project.read(out)).toContain(line)
  expect((await project.run('tsc', [...TSC, out])).stdout).toBe('')
  expect(await project.sumerish('lint', '--steps', 'features')).toEqual({
    code: 0,
    stdout: '',
    stderr: '',
  })
  expect((await playwright(project)).results.S).toMatchObject({
    status: 'FAILED',
    message: expect.stringContaining('is pending'),
  })
})
