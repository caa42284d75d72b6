import { pathToFileURL } from 'node:url'
import { expect, onTestFinished, test } from 'vitest'
import { launchChromium } from '../../scripts/chromium.js'
import { cucumber, suite } from '../support/cucumber.js'

test("Cucumber's HTML report shows each step once, and marks only its values", async () => {
  const steps = ['[Shop]: Box-big Item-"a"-en-2-no-is', 'Save-ed']
  const project = suite(
    "Then('Box-{word} Item-{string}-en-{int}-is', (a, b, c) => false); Then('Save-ed', () => false)",
    { S: steps.map((step) => `Then ${step}`) },
  )
  await cucumber(project, '--format', 'html:report.html')
  const browser = await launchChromium()
  onTestFinished(() => browser.close())
  const page = await browser.newPage()
  await page.goto(pathToFileURL(project.path('report.html')).href)
  const titles = page.locator('h3').filter({ hasText: 'Then' })
  await titles.last().waitFor()
  expect(await titles.allTextContents()).toEqual(steps.map((step) => `Then ${step}`))
  // The report's classes are generated, so this goes by the colour that it gives a value.
  const marked = await titles
    .locator('span')
    .evaluateAll((all) =>
      all
        .filter((one) => getComputedStyle(one).color !== getComputedStyle(one.parentElement).color)
        .map((one) => one.textContent),
    )
  expect(marked.filter((text) => text.trim() !== 'Then')).toEqual(['big', '"a"', '2'])
})
