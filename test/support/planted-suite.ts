// A suite with weak checks planted beside sound ones, for the audit on each runner.
import { relative } from 'node:path'
import { playwrightConfig, withPackageCopied } from './playwright.js'
import { Project } from './project.js'

const HEADS = {
  cucumber: `import * as runner from '@cucumber/cucumber'
import { Given, When, Then, configure, equal, pending, skipped, verdict } from 'sumerish-gherkin/cucumber'
const English = runner`,
  'playwright-bdd': `import * as runner from 'playwright-bdd'
import { createBdd, configure, equal, pending, skipped, verdict } from 'sumerish-gherkin/playwright-bdd'
const { Given, When, Then } = createBdd(), English = runner.createBdd()`,
}

/** A project for a runner. In `code`, `$,` stands for the fixtures, which only playwright-bdd passes. */
export function projectOn(runner, code, files) {
  const isPlaywright = runner === 'playwright-bdd'
  const steps = `${HEADS[runner]}\nimport assert from 'node:assert'\n${code}`
  const project = new Project({
    'features/steps.mjs': steps.replaceAll('$,', isPlaywright ? '{},' : ''),
    ...(isPlaywright && { 'playwright.config.mjs': playwrightConfig({ fullyParallel: true }) }),
    ...files,
  })
  return isPlaywright ? withPackageCopied(project) : project
}

/** Runs the audit. Each of its `findings` is the rule and the text that the finding marks. */
export async function audit(project, ...args) {
  const result = await project.sumerish('audit', '--format', 'json', ...args)
  const messages = JSON.parse(result.stdout || '[]').flatMap(({ filePath, messages }) =>
    messages.map((message) => ({ ...message, path: relative(project.dir, filePath) })),
  )
  const findings = messages.map(({ ruleId, path, line, column, endColumn }) => {
    const text = project.read(path).split('\n')[line - 1]
    return `${ruleId} ${text.slice(column - 1, endColumn - 1)}`
  })
  return { ...result, messages, findings }
}

const CODE = `configure({ steadyFor: 400, interval: 20 })
runner.defineParameterType({ name: 'colour', regexp: /[a-z]+/, transformer: (name) => ({ name }) })
English.Before(function () { Object.assign(this, { items: [], taken: new Set(), banner: false, isOpen: false }) })
English.Given('the shop is in English', function () {})

Given('Shop-open-is', function () { this.isOpen = true })
When('Item-{string}-add-do', function ($, item) { this.items.push(item) })
When('Room-{string}-book-do', function ($, room) { this.taken.add(room) })
When('Room-{string}-release-do', function ($, room) { this.taken.delete(room) })
Given('Room-{string}-booked-is', function ($, room) { this.taken.add(room) })
When('Order-send-do', function () { setTimeout(() => (this.banner = true), 150) })
When('Lamp-{colour}-paint-do', function ($, colour) { this.colour = colour.name })
When('Cart-me Size-view-q', function () { return this.items.length })
When('Rest-do', function () {})

// Sound
Then('Shop-open-is', function () { return this.isOpen })
Then('Cart-me Item-en-{int}-is', function ($, count) { return equal(this.items.length, count) })
Then('Cart-me Minimum-{int}-is', function ($, count) { return this.items.length >= count })
Then('Room-{string}-free-is', function ($, room) { return !this.taken.has(room) })
Then('Banner-show-is', function () { return this.banner })
Then('Lamp-{colour}-is', function ($, colour) { return equal(this.colour, colour.name) })
Then('Cart-me Full-is', { plain: true }, function () { assert.ok(this.items.length > 0) })
Then('Cart-me Full-no-is', { plain: true }, function () { assert.equal(this.items.length, 0) })
Then('Receipt-is', { plain: true }, function ($, text) { assert.equal(this.items.join(), text) })

// Weak
Then('Cart-me Valid-is', { plain: true }, function () {})
Then('Cart-me Size-known-is', function () { return this.items.length >= 0 })
Then('Warning-show-is', function () { return this.warnnig === true })
Then('Cart-me Item-{string}-last-is', function ($, item) { return this.items.length > 0 })
Then('Item-{string} Later-{string}-before-is', { plain: true }, function ($, first, second) {
  assert.ok(this.items.indexOf(first) < this.items.indexOf(second))
})
Then('Cart-me Line-is', function ($, table) { return equal(this.items, table.hashes().map(({ name }) => name)) })
Then('Lamp-{colour}-bright-is', function ($, colour) { return this.colour !== undefined })
`

const FEATURES = {
  'features/cart.feature': `Feature: Cart
Background:
  Given Shop-open-is

Scenario: Counting
  When Item-"tea"-add-do
  And Item-"jam"-add-do
  And Cart-me Size-view-q
  Then Cart-me Item-en-2-is
  And Cart-me Minimum-1-is
  And Cart-me Full-is
  And Receipt-is
    """
    tea,jam
    """

Scenario: Weak values
  When Item-"tea"-add-do
  And Item-"jam"-add-do
  Then Cart-me Item-"jam"-last-is
  And Item-"tea" Later-"jam"-before-is
  And Cart-me Line-is
    | name | price |
    | tea  | 3     |
    | jam  | 4     |

Scenario: Nothing is checked
  When Item-"tea"-add-do
  Then Cart-me Valid-is
  And Cart-me Size-known-is
  And Warning-show-no-is

Scenario Outline: Resting
  When Rest-do
  Then Cart-me Item-en-<count>-is
  And Cart-me Full-no-is
  Examples:
    | count |
    | 0     |
`,
  'features/rooms.feature': `Feature: Rooms
Scenario: Releasing
  Given the shop is in English
  And Room-"A"-booked-is
  When Room-"A"-release-do
  Then Room-"A"-free-is

Scenario: Booking
  When Room-"B"-book-do
  Then [for 50ms]: Room-"B"-free-no-will

Scenario: Too soon
  When Order-send-do
  Then Banner-show-no-is
  And Cart-me Item-en-1-no-is

Scenario: In time
  When Order-send-do
  Then Banner-show-will

Scenario: Red
  When Lamp-red-paint-do
  Then Lamp-red-is
  And Lamp-red-bright-is

Scenario: Blue
  When Lamp-blue-paint-do
  Then Lamp-blue-is
`,
}

export const plantedProject = (runner) => projectOn(runner, CODE, FEATURES)

export const PLANTED = [
  'idle-action Scenario: Nothing is checked',
  'idle-action Scenario Outline: Resting',
  'idle-action Scenario: Too soon',
  'early-negative Banner-show-no-is',
  'unproven-check Cart-me Valid-is',
  'unproven-check Cart-me Size-known-is',
  'unproven-check Warning-show-is',
  'ignored-value Cart-me Item-{string}-last-is',
  'ignored-value Item-{string} Later-{string}-before-is',
  'ignored-value Cart-me Line-is',
  'ignored-value Lamp-{colour}-bright-is',
]

export const PLANTED_SUMMARY = `13 of 16 checks were shown to fail, in 10 scenarios.
Not audited:
  1 English step
`
