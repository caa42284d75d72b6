// One table of scenarios on cucumber-js and on playwright-bdd.
import { beforeAll, describe, expect, test } from 'vitest'
import { chromiumOptions } from '../../scripts/chromium.js'
import { cucumber } from './cucumber.js'
import { playwright, playwrightConfig } from './playwright.js'
import { Project } from './project.js'

const HELPERS = 'configure, equal, pending, scope, skipped, verdict'

const RUNNERS = {
  'cucumber-js': {
    fixtures: '',
    head: (browser) => `import * as runner from '@cucumber/cucumber'
import { chromium, expect } from '@playwright/test'
import { Given, When, Then, ${HELPERS} } from 'sumerish-gherkin/cucumber'
const English = runner, { defineParameterType } = runner
runner.setDefaultTimeout(20_000)
${
  browser
    ? `let browser
runner.BeforeAll(async () => { browser = await chromium.launch(${JSON.stringify(chromiumOptions())}) })
runner.Before(async function () { this.page = await browser.newPage() })
runner.After(function () { return this.page.close() })
runner.AfterAll(() => browser.close())`
    : ''
}`,
    run: (project) => cucumber(project, '--parallel', '2'),
    statusOf: ({ status }) => status,
  },
  'playwright-bdd': {
    fixtures: '{},',
    head: (browser) => `import * as runner from 'playwright-bdd'
import { expect } from '@playwright/test'
import { createBdd, ${HELPERS} } from 'sumerish-gherkin/playwright-bdd'
const { Given, When, Then } = createBdd(), English = runner.createBdd(), { defineParameterType } = runner
English.Before(function ({ $testInfo${browser ? ', page' : ''} }) {
  this.log = (body) => void $testInfo.attach('log', { body })
  ${browser ? 'this.page = page' : ''}
})
// Playwright starts a new worker after each failure that it didn't expect.
English.Before('@fails', ({ $testInfo }) => $testInfo.fail())`,
    run: (project) => playwright(project),
    // Playwright has no status for it.
    statusOf: ({ status, message }) =>
      status === 'FAILED' && /is pending/.test(message) ? 'PENDING' : status,
  },
}

/**
 * The table is as for `runTable`. In `code`, `$,` stands for the fixtures, which only playwright-bdd
 * passes. With `browser`, `this.page` is a page of Chromium.
 */
export function onBothRunners(code, table, { browser = false, background = '' } = {}) {
  const blocks = Object.entries(table).map(
    ([name, [steps, status]]) =>
      `${/FAILED|PENDING/.test(status) ? '@fails' : ''}\nScenario: ${name}\n${steps}\n`,
  )
  describe.each(Object.keys(RUNNERS))('on %s', (name) => {
    const { fixtures, head, run, statusOf } = RUNNERS[name]
    let ran
    beforeAll(async () => {
      const use = browser ? { launchOptions: chromiumOptions() } : {}
      const files = {
        'features/a.feature': `Feature: F\n${background}\n${blocks.join('')}`,
        'features/steps.mjs': `${head(browser)}\n${code.replaceAll('$,', fixtures)}`,
        'playwright.config.mjs': playwrightConfig({ fullyParallel: true, workers: 2, use }),
      }
      ran = await run(new Project(files))
    })
    test.each(Object.keys(table))('%s', (scenario) => {
      const [, status, ...details] = table[scenario]
      const result = ran.results[scenario]
      expect(result && statusOf(result), result?.message ?? ran.output).toBe(status)
      for (const detail of details) {
        if (Array.isArray(detail)) expect(result.log).toEqual(detail)
        else expect(result.message).toMatch(detail)
      }
    })
  })
}
