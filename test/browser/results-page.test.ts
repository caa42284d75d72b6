// The page as living documentation: with results, and for a suite too large to lay out at once.
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { launchChromium } from '../../scripts/chromium.js'
import { cucumber } from '../support/cucumber.js'
import { expectAccessible, openPage, reviewPageOf } from '../support/page.js'
import { playwright } from '../support/playwright.js'
import { Project } from '../support/project.js'
import { HOSTILE } from '../support/review-suite.js'
import { ranProject } from '../support/run-suite.js'

let browser, project, url
beforeAll(async () => {
  project = await ranProject()
  url = await reviewPageOf(project, '--results', 'messages.ndjson')
  browser = await launchChromium()
})
afterAll(() => browser.close())

const titles = (page) => page.locator('.scenario:visible h4').allTextContents()
const words = async (locator) => (await locator.innerText()).replace(/\s+/g, ' ')

test('failure messages, attachments and descriptions stay text', async () => {
  for (const options of [{}, { bypassCSP: true }, { javaScriptEnabled: false }]) {
    const page = await openPage(browser, url, options)
    const hostile = page.locator('.scenario', { hasText: 'Scenario: Hostile' })
    const texts = await hostile.locator('pre, figcaption').allTextContents()
    expect(texts.filter((text) => text.includes(`</noscript>${HOSTILE}`))).toHaveLength(3)
    expect(
      await page
        .locator('svg, video, main script, img:not([src^="data:image/png"]), .description b')
        .count(),
    ).toBe(0)
    const description = page.locator('.description')
    expect(await description.locator('strong, a').allTextContents()).toEqual([
      'gathers',
      'the guide',
      'no picture',
    ])
    expect(await description.locator('li').first().textContent()).toBe('<b>not</b> markup')
    expect(page.events).toEqual([])
  }
})

test('a failed row is filled in and unfolded, with the message beside its English and a screenshot', async () => {
  const page = await openPage(browser, url)
  expect(await words(page.locator('.row[open]'))).toMatch(
    /^plum, 2 Failed \d+ ms When Item-"plum"-add-do I put "plum" in my cart Then Cart-me Item-en-2-is my cart has 2 items Failed AssertionError/,
  )
  expect(await page.locator('.row[open] img').evaluate((image) => image.naturalWidth)).toBe(1)
  const levels = await page
    .locator('.row[open] .reading span')
    .evaluateAll((all) => all.map((one) => getComputedStyle(one, '::after').content))
  expect(levels).toEqual(['"own"', '"generated"'])
  expect(await words(page.locator('.scenario', { hasText: 'Warming up' }))).toMatch(
    /Passed \d+ ms, after 1 retry .* Attempt 1 failed/,
  )
  expect(await words(page.locator('.folder > summary'))).toBe(
    'till/ 2 failed 1 pending 1 not run 1 passed',
  )
})

test('the failures are listed at the top, and each leads to its scenario', async () => {
  const page = await openPage(browser, url, { viewport: { width: 1000, height: 400 } })
  const links = await page.locator('.run a').all()
  expect(links).toHaveLength(4)
  for (const link of links) {
    await link.click()
    expect(await page.locator('.scenario:target h4').innerText()).toContain(await link.innerText())
  }
})

test("the status filter, folding and the reader's view", async () => {
  const page = await openPage(browser, url)
  await page.getByRole('button', { name: '3 failed' }).click()
  expect(await titles(page)).toEqual([
    'Scenario: Closed',
    'Scenario: Hostile',
    'Scenario Outline: Counting',
  ])
  await page.getByLabel('Status').selectOption('not-run')
  expect(await titles(page)).toEqual(['Scenario: Left out'])
  await page.getByRole('button', { name: 'Clear the filters' }).click()
  await page.getByRole('button', { name: 'Fold all', exact: true }).click()
  expect(await titles(page)).toEqual([])
  await page.getByRole('button', { name: 'Unfold all' }).click()
  expect(await titles(page)).toHaveLength(7)

  const findings = page.locator('#overview:visible, .note:visible, .definition:visible')
  expect(await findings.count()).toBeGreaterThan(2)
  await page.getByLabel("Reader's view").check()
  expect(await findings.count()).toBe(0)
})

test('--view reader opens on the features', async () => {
  const other = await ranProject('--name', 'Adding')
  const page = await openPage(browser, await reviewPageOf(other, '--view', 'reader'))
  expect(await page.locator('h2:visible').allTextContents()).toEqual(['Features'])
})

test.each([
  ['light', 1280],
  ['dark', 360],
])('in %s at %i pixels, nothing overflows and axe finds nothing', async (colorScheme, width) => {
  const page = await openPage(browser, url, { colorScheme, viewport: { width, height: 9000 } })
  await page.$$eval('details', (all) => all.forEach((one) => (one.open = true)))
  await expectAccessible(page, width)
})

describe('a large suite', () => {
  const feature = (file) =>
    `Feature: F${file}\n${Array.from({ length: 10 }, (_, at) => `Scenario: S${file}x${at}\nWhen Item-"${file}"-add-do\nThen Count-${at}-is\n`).join('')}`
  let large
  beforeAll(async () => {
    const suite = new Project({
      ...Object.fromEntries(
        Array.from({ length: 120 }, (_, file) => [
          `features/${file % 4}/${file}.feature`,
          feature(file),
        ]),
      ),
      'features/steps.mjs': `import { When, Then } from 'sumerish-gherkin/cucumber'
When('Item-{string}-add-do', function (item) { this.item = item })
Then('Count-{int}-is', function (count) { return this.item !== '77' || count !== 3 })`,
    })
    await cucumber(suite)
    large = await reviewPageOf(suite, '--results', 'messages.ndjson')
  })

  test('opens folded but for its failure, and makes elements only for what is seen', async () => {
    const page = await openPage(browser, large)
    await page.locator('.feature[open]').scrollIntoViewIfNeeded()
    await page.locator('.failure').waitFor()
    expect(await page.locator('.step').count()).toBe(20)
    await expectAccessible(page, 1280)
  })

  test('is searched as a whole', async () => {
    const page = await openPage(browser, large)
    await page.getByLabel('Search').fill('s118x7')
    await expect.poll(() => titles(page)).toEqual(['Scenario: S118x7'])
    expect(await page.locator('.folder:visible').count()).toBe(1)
  })

  test('has links that lead into what is folded', async () => {
    const page = await openPage(browser, large, {}, '#features/2/118.feature:5')
    expect(await page.locator(':target h4').textContent()).toBe('Scenario: S118x1')
    await expect
      .poll(() =>
        page
          .locator(':target')
          .evaluate((one) => Math.abs(one.getBoundingClientRect().top) < innerHeight),
      )
      .toBe(true)
  })
})

test("playwright-bdd's messages, from two projects", async () => {
  const suite = new Project({
    'playwright.config.mjs': `import { cucumberReporter, defineBddConfig } from 'playwright-bdd'
export default {
  testDir: defineBddConfig({ featuresRoot: 'features' }),
  projects: [{ name: 'wide' }, { name: 'narrow' }],
  reporter: [cucumberReporter('message', { outputFile: 'messages.ndjson' })],
}`,
    'features/steps.mjs': `import { createBdd } from 'sumerish-gherkin/playwright-bdd'
const { Given, Then } = createBdd()
Given('Door-open-is', () => {})
Then('Width-{string}-is', ({ $testInfo }, name) => name === 'any' || name === $testInfo.project.name)`,
    'features/a.feature':
      'Feature: F\nBackground:\nGiven Door-open-is\nScenario Outline: O\nThen Width-"<name>"-is\nExamples:\n| name |\n| any |\n| wide |\n',
  })
  await playwright(suite)
  await suite.run('playwright', ['test'])
  const page = await openPage(browser, await reviewPageOf(suite, '--results', 'messages.ndjson'))
  expect(await words(page.locator('.run p').last())).toBe('1 failed 1 passed')
  expect(await words(page.locator('.row[open]'))).toMatch(
    /^wide Failed .*, narrow Then .* is not true.* Passed .*, wide$/,
  )
})
