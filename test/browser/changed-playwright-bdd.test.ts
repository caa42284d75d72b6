// A release of playwright-bdd could change what it doesn't document. Each scenario here alters one
// such fact in the real runner, and would pass if the adapter didn't notice.
import { beforeAll, expect, test } from 'vitest'
import { playwright, playwrightConfig } from '../support/playwright.js'
import { Project } from '../support/project.js'

const STEPS = `import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import { createBdd as createEnglish, test as base } from 'playwright-bdd'
import { createBdd } from 'sumerish-gherkin/playwright-bdd'
export const test = base.extend({ error: ({}, use) => use('declined') })
export const { Given, When, Then } = createBdd(test)
Given('Light-is', function () { this.on = true })
Then('Light-is', function () { return this.on === true })
Given('Shop-is', () => {})
Then('Error-is', ({ error }) => error !== undefined)

const { BeforeStep } = createEnglish(test)
const alter = (tags, change) => BeforeStep({ tags }, ({ $bddContext }) => change($bddContext, $bddContext.bddTestData.steps))
alter('@other-type', (_, steps) => { steps.at(-1).keywordType = 'Context' })
alter('@new-type', (_, steps) => { steps.at(-1).keywordType = 'Result' })
alter('@no-type', (_, steps) => { delete steps.at(-1).keywordType })
alter('@index', (context) => { if (context.stepIndex === 1) context.stepIndex = 0 })

const require = createRequire(import.meta.url)
export const registered = require(join(dirname(require.resolve('playwright-bdd')), 'steps/stepRegistry.js')).stepDefinitions
// As if bddgen had found another way to a function's text.
registered.at(-1).fn.toString = () => '({}) => {}'`

const TAGGED = `import { registered, Then } from '../steps.mjs'
Then('Mode-right-is', () => true)
// As if the place of a definition were taken from another frame.
registered.at(-1).tagsExpression = undefined`

const CASES = [
  ['other-type', 'Given Shop-is\nThen Light-is', 'keywordType'],
  ['new-type', 'Given Shop-is\nThen Light-is', 'keywordType'],
  ['no-type', 'Given Shop-is\nThen Light-is', 'keywordType'],
  ['index', 'Given Shop-is\nThen Light-is', 'stepIndex'],
  ['fixtures', 'Then Error-no-is', "the fixture 'error'"],
  ['folder', 'Then Mode-right-is', 'a definition for @game'],
]

let run
beforeAll(async () => {
  const blocks = CASES.map(([name, steps]) => `@${name}\nScenario: ${name}\n${steps}\n`)
  run = await playwright(
    new Project({
      'package.json': { type: 'module' },
      'playwright.config.mjs': playwrightConfig({ workers: 2, fullyParallel: true }),
      'features/steps.mjs': STEPS,
      'features/@game/steps.mjs': TAGGED,
      'features/a.feature': `Feature: F\n${blocks.join('')}`,
      'features/b.feature':
        '# language: fr\nFonctionnalité: F\nScénario: unchanged\nSoit Shop-is\nEt que Light-is\n* Shop-is\nEt Shop-is\nAlors Light-is\nMais Light-is',
    }),
  )
})

test.each(CASES)('a change of %s fails loudly', (name, _, fact) => {
  expect(run.results[name]?.status, run.output).toBe('FAILED')
  expect(run.results[name].message).toContain(
    "playwright-bdd doesn't work as sumerish-gherkin expects",
  )
  expect(run.results[name].message).toContain(fact)
})

test('the keywords of another dialect are no change', () => {
  expect(run.results.unchanged?.status, run.results.unchanged?.message).toBe('PASSED')
})

test('a version that is too old is refused on load, with the remedy', async () => {
  const { output } = await playwright(
    new Project({
      'playwright.config.mjs': playwrightConfig(),
      'features/a.feature': 'Feature: F\nScenario: S\nThen A-is',
      'features/steps.cjs': `require('playwright-bdd/package.json').version = '9.1.4'
require('sumerish-gherkin/playwright-bdd').createBdd().Then('A-is', () => true)`,
    }),
  )
  expect(output).toContain('playwright-bdd 9.1.4 is too old for Sumerish steps. Upgrade it')
})
