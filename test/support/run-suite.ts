// A suite whose real run has a result of every kind.
import { cucumber } from './cucumber.js'
import { Project } from './project.js'
import { HOSTILE } from './review-suite.js'

export const PIXEL =
  'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg=='

export const RUN_SUITE = {
  'sumerish.config.json': { steps: ['features/steps.mjs'] },
  'features/steps.mjs': `import { After, Before } from '@cucumber/cucumber'
import { Given, When, Then, equal, pending } from 'sumerish-gherkin/cucumber'
const HOSTILE = ${JSON.stringify(`</noscript>${HOSTILE}`)}
let tries = 0
Before({ tags: '@broken', name: 'open the shop' }, () => { throw new Error('no shop') })
After(function ({ result }) { if (result.status === 'FAILED') this.attach(Buffer.from('${PIXEL}', 'base64'), 'image/png') })
Given('Login-me-is', function () { this.cart = [] })
When('Item-{string}-add-do', { english: 'I put {1} in my cart' }, function (item) { this.cart.push(item) })
When('Cart-me Size-view-q', function () { return this.cart.length })
When('Note-write-do', function () {
  this.attach(HOSTILE, { mediaType: 'text/html', fileName: HOSTILE })
  this.attach(Buffer.from('<svg onload="alert(1)"/>'), 'image/svg+xml')
  this.attach(Buffer.from('film'), 'video/webm')
  throw new Error('\\x1b[31m' + HOSTILE)
})
When('Gift-wrap-do', () => pending())
Then('Cart-me Item-en-{int}-is', function (count) { return equal(this.cart.length, count) })
Then('Till-ready-is', () => ++tries > 1)
`,
  'features/shop/cart.feature': `Feature: Cart
  What a visitor **gathers**, as in [the guide](https://example.com/guide).

  - <b>not</b> markup
  - [no script](javascript:alert(1)) ![no picture](https://example.com/a.png)

  Background:
    Given Login-me-is

  Scenario: Adding
    When Item-"apple"-add-do
    And Cart-me Size-view-q
    Then Cart-me Item-en-1-is

  Scenario Outline: Counting
    When Item-"<name>"-add-do
    Then Cart-me Item-en-<count>-is

    Examples:
      | name | count |
      | pear | 1     |
      | plum | 2     |
`,
  'features/shop/till/till.feature': `Feature: Till
  @flaky
  Scenario: Warming up
    Then Till-ready-is

  @broken
  Scenario: Closed
    Then Till-ready-is

  Scenario: Hostile
    When Note-write-do
    Then Till-ready-is

  Scenario: Unfinished
    When Gift-wrap-do
    Then Till-ready-is

  @later
  Scenario: Left out
    Then Till-ready-is
`,
}

/** It has the run's messages in messages.ndjson. */
export async function ranProject(...args) {
  const project = new Project(RUN_SUITE)
  await cucumber(
    project,
    '--retry',
    '1',
    '--retry-tag-filter',
    '@flaky',
    '--tags',
    'not @later',
    ...args,
  )
  return project
}
