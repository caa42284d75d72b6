// The review's page, in the real Chromium.
import { pathToFileURL } from 'node:url'
import axe from 'axe-core'
import { expect } from 'vitest'

/** Writes the page, and gives its address. */
export async function reviewPageOf(project, ...args) {
  const { code, stderr } = await project.sumerish('review', '--out', 'review.html', ...args)
  expect(code, stderr).toBe(0)
  return pathToFileURL(project.path('review.html')).href
}

/** Its `events` are all that a harmless page never causes: dialogs, errors and requests. */
export async function openPage(browser, url, options = {}, hash = '') {
  const page = await browser.newPage(options)
  const events = []
  for (const name of ['dialog', 'pageerror', 'console'])
    page.on(name, (event) => events.push(`${name} ${event.text?.() ?? event}`))
  page.on(
    'request',
    (request) => request.url().split(/[?#]/)[0] !== url && events.push(request.url()),
  )
  await page.goto(url + hash)
  return Object.assign(page, { events })
}

export async function expectAccessible(page, width, { leastTexts = 100 } = {}) {
  await page.evaluate(axe.source)
  const { violations, passes } = await page.evaluate(() => globalThis.axe.run())
  expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([])
  expect(passes.find(({ id }) => id === 'color-contrast').nodes.length).toBeGreaterThan(leastTexts)
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width)
}

/** Checks the features, the overview and the vocabulary, with every fold open. */
export async function expectAllAccessible(page, width) {
  await page.$$eval('details', (all) => all.forEach((fold) => (fold.open = true)))
  await expectAccessible(page, width)
  for (const name of ['Overview', 'Vocabulary']) {
    await page.getByRole('link', { name, exact: true }).click()
    await expectAccessible(page, width, { leastTexts: 15 })
  }
}
