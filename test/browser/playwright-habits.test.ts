// What users of playwright-bdd are used to doing, against the real runner.
import { beforeAll, describe, expect, test } from 'vitest'
import { scenario, scenarios } from '../support/gherkin.js'
import { playwright, playwrightConfig } from '../support/playwright.js'
import { Project } from '../support/project.js'

const TSC = ['--strict', '--noEmit', '--skipLibCheck', '--module', 'nodenext', '--types', 'node']

const STEPS = `import { expect } from '@playwright/test'
import { createBdd as createEnglish, test as base } from 'playwright-bdd'
import { createBdd, equal, scope, verdict } from 'sumerish-gherkin/playwright-bdd'
export const test = base.extend<{ world: { error?: string }; cart: string[] }>({
  world: ({}, use) => use({}),
  cart: ({}, use) => use([]),
})
const { When, Then } = createBdd(test)
Then('Sum-right-is', () => verdict(expect(1 + 1)).toBe(2))
When('Time-extend-do-will', async ({ $test }) => $test.setTimeout(50_000))
Then('Time-{int}-is', ({ $testInfo }, time) => equal($testInfo.timeout, time))
Then('Feature-ready-is', ({ $test }) => ($test.skip(), false))
const add = When('Item-{string}-add-do', ({ cart }, item) => void cart.push(item))
const size = When('Size-q', ({ cart }) => cart.length)
const filled = Then('Cart-{string}-is', ({ cart }, items) => equal(cart.join(), items))
When('Cart-fill-do', ({ cart }) => void [add({ cart }, 'a'), add({ cart }, String(size({ cart })))])
When('Cart-forget-do', () => void add({}, 'a'))
// @ts-expect-error -- a check can't be called
When('Cart-peek-do', ({ cart }) => void filled({ cart }, ''))
const isFull = Then('Cart-full-is', { plain: true }, async ({ cart }) => cart.length > 0)
When('Cart-confirm-do', async ({ cart }) => void (await isFull({ cart })))

const inWorld = createBdd(test, { worldFixture: 'world' })
createEnglish(test, { worldFixture: 'world' }).When('the order fails', function () { this.error = 'declined' })
inWorld.When('Error-{string}-raise-do', function (error) { this.error = error })
inWorld.Then('Error-is', function () { return this.error !== undefined })
inWorld.Then('Error-{string}-is', function (error) { return equal([this.error, scope(this)], [error, 'Till']) })

createBdd(test, { tags: '@game and not @old' }).Then('Mode-{word}-is', ({}, name) => name === 'game')
createBdd(test, { tags: '@video' }).Then('Mode-{word}-is', ({}, name) => name === 'video')
`

const REPORTER = `import { writeFileSync } from 'node:fs'
export default class {
  matchers = {}
  onStepEnd(test, _, { category, title, location }) {
    if (category === 'expect') (this.matchers[test.title] ??= []).push(title + ' at ' + location.file.split('/').at(-1) + ':' + location.line)
  }
  onEnd() { writeFileSync('matchers.json', JSON.stringify(this.matchers)) }
}`

describe('in one suite', () => {
  let project, run
  beforeAll(async () => {
    project = new Project({
      'package.json': { type: 'module' },
      'playwright.config.mjs': playwrightConfig({ workers: 2, fullyParallel: true }),
      'reporter.mjs': REPORTER,
      'features/steps.ts': STEPS,
      'features/a.feature': scenarios({
        report: 'Then Sum-right-is',
        timeout: 'When Time-extend-do-will\nThen Time-50000-is',
        skip: 'Then [1m]: Feature-ready-will',
        'skip under for': 'Then [for 1m]: Feature-ready-will',
        reuse: 'When Cart-fill-do\nThen Cart-"a,1"-is',
        'reuse without fixtures': 'When Cart-forget-do',
        'reuse of a plain check': 'When Cart-confirm-do',
        'reuse of a check': 'When Cart-peek-do',
      }),
      'features/world.feature': scenarios({
        world: 'Then Error-no-is\nWhen Error-"late"-raise-do\nThen [Till]: Error-"late"-is',
        'shared world': 'When the order fails\nThen Error-no-is',
      }),
      'features/tags.feature':
        'Feature: F\n@game\nScenario: game\nThen Mode-game-is\n@video\nScenario: video\nThen Mode-video-is',
    })
    run = await playwright(project, '--reporter=json,./reporter.mjs')
  })

  test.each([
    ['a timeout that a waiting step sets is kept', 'timeout', 'PASSED'],
    ['skip() ends a waiting check at once', 'skip', 'SKIPPED'],
    ['and a watching one', 'skip under for', 'SKIPPED'],
    ['a doer can be called from another', 'reuse', 'PASSED'],
    ['but only with its fixtures', 'reuse without fixtures', 'FAILED', 'Pass it { cart }'],
    ["a check can't be", 'reuse of a check', 'FAILED', 'a call would check nothing'],
    ['a plain one can, and fails its caller', 'reuse of a plain check', 'FAILED', 'returned false'],
    ['the worldFixture is this', 'world', 'PASSED'],
    ['English steps share it', 'shared world', 'FAILED', 'is not true'],
    ['the option tags picks a definition', 'game', 'PASSED'],
    ['and another', 'video', 'PASSED'],
  ])('%s', (_, name, status, words = '') => {
    expect(run.results[name]?.status, run.results[name]?.message ?? run.output).toBe(status)
    expect(run.results[name].message).toContain(words)
  })

  test("a matcher is one step of the report, at the user's line", () => {
    expect(JSON.parse(project.read('matchers.json')).report).toEqual([
      'Expect "toBe" at steps.ts:9',
    ])
  })

  test('the compiler and lint agree with the run', async () => {
    expect((await project.run('tsc', [...TSC, 'features/steps.ts'])).stdout).toBe('')
    const findings = await project.findings('--steps', 'features/steps.ts')
    expect(findings.filter((finding) => !finding.endsWith('unused-definition'))).toEqual([
      'features/world.feature:7:6 not-sumerish',
    ])
  })
})

test.each([
  ["test, { worldFixtures: 'world' }", "There is no option 'worldFixtures'"],
  ["undefined, { worldFixture: 'world' }", 'but no test'],
  ["test, { worldFixture: 'a }, b' }", 'is not the name of a fixture'],
])('createBdd(%s) is refused on load', async (given, words) => {
  const project = new Project({
    'playwright.config.mjs': playwrightConfig(),
    'features/a.feature': scenario('Then A-is'),
    'features/steps.mjs': `import { test } from 'playwright-bdd'
import { createBdd } from 'sumerish-gherkin/playwright-bdd'
createBdd(${given}).Then('A-is', () => true)`,
  })
  const { output } = await playwright(project)
  expect(output).toContain('steps.mjs:3: createBdd() is refused')
  expect(output).toContain(words)
})
