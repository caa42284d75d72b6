// The page as living documentation: with results, and for a suite too large to lay out at once.
import { readdirSync } from 'node:fs'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { launchChromium } from '../../scripts/chromium.js'
import { cucumber } from '../support/cucumber.js'
import { expectAccessible, expectAllAccessible, openPage, reviewPageOf } from '../support/page.js'
import { playwright } from '../support/playwright.js'
import { Project } from '../support/project.js'
import { HOSTILE } from '../support/review-suite.js'
import { PIXEL, ranProject, RUN_SUITE } from '../support/run-suite.js'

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

test('each row has its status in the table, and a failed row its step in English, what it saw and a screenshot', async () => {
  const page = await openPage(browser, url)
  expect(await words(page.getByRole('table', { name: 'Examples' }))).toMatch(
    /^name count Result pear 1 Passed \d+ ms plum 2 Failed \d+ ms Details Then my cart has 2 items Cart-me Item-en-2-is AssertionError.* Seen: 1 Stack Hook$/,
  )
  const row = page.locator('.row[open]')
  expect(await row.locator('.expected, .seen').allTextContents()).toEqual([
    '  Expected: 2',
    '  Seen:     1',
  ])
  expect(await row.locator('.stack pre').textContent()).toMatch(/^ +at features\/steps\.mjs:\d/)
  await row.locator('img').scrollIntoViewIfNeeded()
  await expect.poll(() => row.locator('img').evaluate((image) => image.naturalWidth)).toBe(1)
  expect(await words(page.locator('.scenario', { hasText: 'Warming up' }))).toMatch(
    /Flaky \d+ ms, after 1 retry .* Attempt 1 failed/,
  )
  expect(await words(page.locator('.folder > summary'))).toBe(
    'till/ 2 failed 1 pending 1 not run 1 flaky',
  )
})

test('the failures are listed at the top, and each leads to its scenario', async () => {
  const page = await openPage(browser, url, { viewport: { width: 1000, height: 400 } })
  const links = await page.locator('#failures a').all()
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
  await page.getByRole('button', { name: '1 flaky' }).click()
  expect(await titles(page)).toEqual(['Scenario: Warming up'])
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

test.each([390, 1440])(
  "at %i pixels, the reader's view has its first scenario on the first screen, in English",
  async (width) => {
    const other = new Project({ ...RUN_SUITE, 'run.ndjson': project.read('messages.ndjson') })
    const address = await reviewPageOf(other, '--view', 'reader', '--results', 'run.ndjson')
    const page = await openPage(browser, address, { viewport: { width, height: 800 } })
    const step = page.locator('.scenario .step').first()
    const { y, height } = await step.boundingBox()
    expect(y + height).toBeLessThan(800)
    expect(await words(step)).toBe('Then the till is ready')
  },
)

test('a filter finds and marks the steps without English of their own', async () => {
  const suite = new Project({
    ...RUN_SUITE,
    'features/shop/till/till.feature': 'Feature: F\nScenario: Own\nWhen Item-"fig"-add-do',
  })
  const page = await openPage(browser, await reviewPageOf(suite))
  const marks = () =>
    page
      .locator('.scenario:visible .reading > span')
      .evaluateAll((all) =>
        all.slice(0, 2).map((span) => getComputedStyle(span, '::after').content),
      )
  expect(await marks()).toEqual(['none', 'none'])
  await page.getByLabel('Source of the English').selectOption('generated')
  expect(await titles(page)).toEqual(['Scenario: Adding', 'Scenario Outline: Counting'])
  expect(await marks()).toEqual(['none', '"generated"'])
})

test('attachments beyond the budget go into a folder, whatever their names, and those of failures stay', async () => {
  const suite = new Project({
    'features/steps.mjs': `import { Given } from '@cucumber/cucumber'
const image = Buffer.concat([Buffer.from('${PIXEL}', 'base64'), Buffer.alloc(9e6)])
Given('I {word}', function (deed) {
  this.attach(image, { mediaType: 'image/png', fileName: '../../out.png' })
  if (deed === 'fail') throw new Error('no')
})`,
    'features/a.feature': 'Feature: F\nScenario: A\nGiven I pass\nScenario: B\nGiven I fail',
    'review-attachments/attachment-7.png': 'of an earlier page',
    'review-attachments/notes.txt': 'mine',
  })
  await cucumber(suite)
  const page = await openPage(browser, await reviewPageOf(suite, '--results', 'messages.ndjson'))
  const images = () =>
    page.$$eval('img', (all) =>
      all.map((image) => `${image.naturalWidth} ${image.getAttribute('src').slice(0, 35)}`),
    )
  await expect
    .poll(images)
    .toEqual(['1 review-attachments/attachment-1.png', '1 data:image/png;base64,iVBORw0KGgoAA'])
  expect(readdirSync(suite.path('review-attachments'))).toEqual(['attachment-1.png', 'notes.txt'])
  expect(await words(page.locator('.run'))).toContain('Keep the folder review-attachments')
})

test.each([
  ['light', 1280],
  ['dark', 360],
])('in %s at %i pixels, nothing overflows and axe finds nothing', async (colorScheme, width) => {
  const page = await openPage(browser, url, { colorScheme, viewport: { width, height: 9000 } })
  await expectAllAccessible(page, width)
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

  test('opens folded but for its first feature and its failure, and makes elements only for what is seen', async () => {
    const page = await openPage(browser, large)
    await page.locator('.feature[open]').last().scrollIntoViewIfNeeded()
    await page.locator('.failure').waitFor()
    expect(await page.locator('.step').count()).toBe(40)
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
  expect(await words(page.locator('.run p').first())).toBe('1 failed 1 passed')
  expect(await words(page.getByRole('table'))).toMatch(
    / wide Failed .*, narrow Details Then .* is not true.* Passed .*, wide$/,
  )
})

test("playwright-bdd's expected failures, skips and serial groups are what Playwright says", async () => {
  const suite = new Project({
    'playwright.config.mjs': `import { cucumberReporter, defineBddConfig } from 'playwright-bdd'
export default {
  retries: 1,
  testDir: defineBddConfig({ featuresRoot: 'features' }),
  reporter: [cucumberReporter('message', { outputFile: 'run.ndjson' }), ['json', { outputFile: 'own.json' }]],
}`,
    'features/steps.mjs': `import { createBdd } from 'playwright-bdd'
const { Given } = createBdd()
Given('it {word}', ({ $test, $testInfo }, deed) => {
  if (deed === 'skips') $test.skip($testInfo.retry === 1)
  if (deed === 'fails' || (deed !== 'passes' && $testInfo.retry === 0)) throw new Error('no')
})`,
    'features/a.feature':
      'Feature: A\n@fail\nScenario: a\nGiven it fails\n@fail\nScenario: b\nGiven it passes\nScenario: c\nGiven it skips',
    'features/b.feature':
      '@mode:serial\nFeature: B\nScenario: d\nGiven it passes\nScenario: e\nGiven it wavers\nScenario: f\nGiven it passes',
  })
  await suite.run('bddgen', [])
  await suite.run('playwright', ['test'])
  const { stdout } = await suite.sumerish('review', '--results', 'run.ndjson', '--format', 'json')
  const { run, files } = JSON.parse(stdout)
  expect(JSON.parse(suite.read('own.json')).stats).toMatchObject({
    unexpected: 1,
    flaky: 2,
    expected: 3,
  })
  expect(run.outcomes).toEqual({ failed: 1, flaky: 2, 'expected-failure': 1, passed: 2 })
  const results = files.flatMap(({ feature }) => feature.children.flatMap(({ results }) => results))
  expect(results.map(({ status, remark, retries }) => [remark ?? status, retries.length])).toEqual([
    ['expected-failure', 0],
    ['failed', 0],
    ['flaky', 1],
    ['passed', 0],
    ['flaky', 1],
    ['passed', 0],
  ])
})
