import { pathToFileURL } from 'node:url'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { launchChromium } from '../../scripts/chromium.js'
import { expectAccessible, expectAllAccessible, openPage, reviewPageOf } from '../support/page.js'
import { Project } from '../support/project.js'
import { Repository } from '../support/repository.js'
import { HOSTILE, REVIEW_SUITE } from '../support/review-suite.js'

let browser, url
beforeAll(async () => {
  url = await reviewPageOf(new Project(REVIEW_SUITE))
  browser = await launchChromium()
})
afterAll(() => browser.close())

const open = (options, hash) => openPage(browser, url, options, hash)

/** What isn't hidden. Playwright's own test would also leave out what is merely off screen. */
const shown = (page, selector) =>
  page.$$eval(selector, (all) =>
    all
      .filter((one) => !one.closest('[hidden]'))
      .map((one) => one.querySelector('a').lastChild.textContent.trim()),
  )
const scenarios = (page) => shown(page, '.scenario')

test('hostile text is shown, runs nothing and fetches nothing', async () => {
  // Without the page's policy, so that only the escaping stands in the way.
  for (const page of [await open(), await open({ bypassCSP: true })]) {
    await page.locator('.chains', { hasText: 'onerror' }).hover()
    await page.getByLabel('Search').fill(HOSTILE)
    expect(await scenarios(page)).toEqual([HOSTILE])
    expect(await page.locator('img, main script, .tag b, option b').count()).toBe(0)
    expect(await page.locator('a[href^=http]:not(.description a)').count()).toBe(0)
    expect(await page.locator('pre').first().textContent()).toBe(`</pre>${HOSTILE}`)
    expect(page.events).toEqual([])
  }
})

test('the switches show Sumerish, English or both, with or without hyphens', async () => {
  const page = await open({ viewport: { width: 1280, height: 9000 } })
  const step = page.locator('[id="features/cart.feature:11"]')
  const text = async () => (await step.innerText()).replace(/\s+/g, ' ')
  await expect
    .poll(text, { timeout: 10_000 })
    .toBe('And my cart does not have 2 items Cart-me Item-en-2-no-is steps.js:5')
  await page.getByLabel('English', { exact: true }).check()
  expect(await text()).toBe('And my cart does not have 2 items steps.js:5')
  await page.getByLabel('Sumerish', { exact: true }).check()
  expect(await text()).toBe('And Cart-me Item-en-2-no-is steps.js:5')
  await page.getByLabel('Hyphens').uncheck()
  expect(await text()).not.toContain('-')
  expect(
    await step
      .locator('b')
      .first()
      .evaluate((one) => getComputedStyle(one).textDecorationLine),
  ).toBe('underline')
})

test.each([
  ['CREME', ['Adding']],
  ['Item-en-2-no-is', ['Adding']],
  ['does not have', ['Adding']],
  ['stock teal', ['Counting']],
  ['parsnip', ['No check']],
  ['habits', ['No check', 'Two rounds']],
  ['nothing like it', []],
])('a search for %j', async (words, expected) => {
  const page = await open()
  await page.getByLabel('Search').fill(words)
  expect(await scenarios(page)).toEqual(expected)
  expect(await page.getByRole('status').textContent()).toBe(`${expected.length} of 5 scenarios`)
})

test('the filters combine, keep the Background, and can be cleared', async () => {
  const page = await open()
  await page.getByLabel('Tag').selectOption('@shop')
  expect(await scenarios(page)).toEqual(['Adding', 'Counting'])
  await page.getByLabel('Finding').selectOption('*')
  expect(await scenarios(page)).toEqual(['Counting'])
  expect(await shown(page, '.background')).toHaveLength(1)
  await page.getByRole('button', { name: 'Clear the filters' }).click()
  expect(await scenarios(page)).toHaveLength(5)
  await page.getByLabel('Tag').selectOption('@rows')
  expect(await scenarios(page)).toEqual(['Counting'])
  await page.getByRole('link', { name: 'Overview' }).click()
  await page.getByRole('button', { name: 'Show: Scenarios without a Then' }).click()
  expect(await scenarios(page)).toEqual(['No check'])
})

test('every link leads somewhere, even past a filter', async () => {
  const page = await open()
  expect(
    await page.$$eval('a[href^="#"]', (links) =>
      links.filter(({ hash }) => !document.getElementById(hash.slice(1))).map(({ hash }) => hash),
    ),
  ).toEqual([])
  await page.getByLabel('Search').fill('creme')
  await page.getByRole('link', { name: 'Overview' }).click()
  await page.locator('.topics a', { hasText: 'No check' }).first().click()
  expect(await page.locator(':target').isVisible()).toBe(true)
  const linked = await open({}, new URL(page.url()).hash)
  expect(await linked.locator(':target h4').textContent()).toBe('Scenario: No check')
})

test('the breakdown opens on hover and on focus, and all of it works by keyboard', async () => {
  const page = await open()
  const tip = page.getByRole('tooltip')
  await page.locator('[id="features/cart.feature:11"] .chains').hover()
  expect(await tip.textContent()).toMatch(
    /-no negation \(slot 2\).*A state.*Defined as Cart-me Item-en-\{int\}-is at steps\.js:5/,
  )
  await page.mouse.move(1, 1)
  expect(await tip.isVisible()).toBe(false)

  await page.getByLabel('Search').focus()
  await page.keyboard.type('adding')
  for (const key of ['Enter', ...Array(7).fill('Tab'), 'ArrowRight', 'Tab', 'Space'])
    await page.keyboard.press(key)
  expect(await page.$eval('body', (body) => [body.dataset.language, body.className])).toEqual([
    'sumerish',
    'no-hyphens',
  ])
  // The key, the feature, its path, its Background, the step.
  for (let tabs = 0; tabs < 5; tabs++) await page.keyboard.press('Tab')
  expect(await tip.textContent()).toMatch(/^Login .*-me my, owner/)
  expect(await page.locator(':focus').getAttribute('aria-describedby')).toBe('breakdown')
  await page.keyboard.press('Escape')
  expect(await tip.isVisible()).toBe(false)
})

test.each([
  ['light', 1280],
  ['dark', 1280],
  ['light', 360],
  ['dark', 360],
])('in %s at %i pixels, nothing overflows and axe finds nothing', async (colorScheme, width) => {
  // Tall enough that every feature is laid out, and so checked.
  const page = await open({ colorScheme, viewport: { width, height: 9000 } })
  await page.locator('.step .chains').first().focus()
  await expectAllAccessible(page, width)
})

test('the address keeps the filters, the view and the language', async () => {
  const page = await open()
  await page.getByLabel('Tag').selectOption('@shop')
  await page.getByLabel('Search').fill('crème')
  await page.getByLabel("Reader's view").check()
  await page.getByLabel('Sumerish', { exact: true }).check()
  const shared = await open({}, new URL(page.url()).search)
  expect(await scenarios(shared)).toEqual(['Adding'])
  expect(await shared.$eval('body', ({ dataset }) => ({ ...dataset }))).toMatchObject({
    view: 'reader',
    language: 'sumerish',
  })
  expect(await scenarios(await open({}, '?tag=@gone&language=x'))).toHaveLength(5)
})

test.each([1440, 900])('at %i pixels, a link lands just below the controls', async (width) => {
  const page = await open({ viewport: { width, height: 400 } }, '#features/cart.feature:8')
  const controls = await page.locator('#controls').boundingBox()
  const { y } = await page.locator(':target').boundingBox()
  expect(y - (controls.y + controls.height)).toBeGreaterThanOrEqual(0)
  expect(y).toBeLessThan(200)
})

test('the side tree counts findings, follows the filters, and leads to a feature', async () => {
  const page = await open()
  const links = page.locator('#side li > a:visible')
  expect(await links.filter({ hasText: 'Cart' }).innerText()).toMatch(/^Cart\s+\d+$/)
  await page.getByLabel('Search').fill('parsnip')
  await expect.poll(() => links.count()).toBe(1)
  await links.click()
  expect(await page.locator(':target h3').textContent()).toBe('Old habits')
})

test('the overview leads with English, and has each measure once', async () => {
  const page = await open({}, '#overview')
  expect(await page.locator('#features').isVisible()).toBe(false)
  const places = await page.locator('.topics li li').allTextContents()
  expect(places).toContain('There is a stock number. Sku-<result>')
  expect(await page.getByText('Steps in valid Sumerish').count()).toBe(1)
})

test('an English suite is told nothing of Sumerish, and has its values in colour', async () => {
  const project = new Project({
    'features/a.feature': 'Feature: F\nScenario: S\nWhen I add 2 "figs"\nThen I have some',
  })
  const page = await openPage(browser, await reviewPageOf(project))
  expect(await page.locator('.prose .value').allTextContents()).toEqual(['2', '"figs"'])
  expect(await page.locator('main').textContent()).not.toContain('Sumerish')
})

test('without scripts and in print, the features are all there', async () => {
  const page = await open({ javaScriptEnabled: false })
  await page.emulateMedia({ media: 'print' })
  expect(await page.getByLabel('Search').isVisible()).toBe(false)
  expect(await page.locator('main').innerText()).toMatch(
    /Rule: Stock[^]*@slow[^]*Error: '-no' \(slot 2\)[^]*No definition[^]*parsnip/,
  )
})

test.each([
  ['light', 1280],
  ['dark', 360],
])('the page of a change is accessible, in %s at %i pixels', async (colorScheme, width) => {
  const repository = await Repository.of(REVIEW_SUITE)
  const edited = REVIEW_SUITE['features/cart.feature']
    .replace('en-1-is', 'en-1-no-is')
    .replace('| teal |', '| red |')
  repository.write({
    'features/cart.feature': edited,
    'features/old.feature': 'Feature: Old habits',
  })
  await repository.sumerish('review', '--since', 'main', '--out', 'change.html')
  const page = await openPage(browser, pathToFileURL(repository.path('change.html')).href, {
    colorScheme,
    viewport: { width, height: 4000 },
  })
  expect(await page.locator('h2').allTextContents()).toEqual([
    'What weakens the suite',
    'What changed',
    'New findings',
    'The whole suite',
  ])
  await expectAccessible(page, width, { leastTexts: 40 })
})
