// What a verdict is about in real Chromium: which moment, and which elements.
import { onBothRunners } from '../support/both-runners.js'

const CODE = `
const soon = expect.configure({ timeout: 700 })
When('Page-{string}-open-do', function ($, html) { return this.page.setContent(html) })
When('{string} Remove-do after {int}', function ($, selector, delay) {
  return this.page.evaluate(([selector, delay]) => {
    setTimeout(() => document.querySelectorAll(selector).forEach((element) => element.remove()), delay)
  }, [selector, delay])
})
const open = (page, html) => page.goto('data:text/html,' + html)
Then('Heading-everywhere-is among {string}', async function ($, pages) {
  const all = []
  for (const html of pages.split(',')) {
    await open(this.page, html)
    all.push(await verdict(soon(this.page.locator('h1'))).toBeVisible())
  }
  return all
})
Then('Hasty-heading-everywhere-is among {string}', async function ($, pages) {
  const all = []
  for (const html of pages.split(',')) {
    await open(this.page, html)
    all.push(verdict(soon(this.page.locator('h1'))).toBeVisible())
  }
  return all
})
const closeMenu = (page) => page.evaluate(() => document.querySelector('menu').remove())
Then('Hasty-menu-is', async function () {
  try { return verdict(soon(this.page.locator('menu'))).toBeVisible() } finally { await closeMenu(this.page) }
})
Then('Menu-is', async function () {
  try { return await verdict(soon(this.page.locator('menu'))).toBeVisible() } finally { await closeMenu(this.page) }
})
Then('Alert-is', function () { return verdict(expect(this.page.locator('p'))).toBeVisible() })
Then('Toast-show-no-is', { plain: true }, async function () { await expect(this.page.locator('p')).toBeHidden() })
Then('Slow-toast-show-no-is', { plain: true, timeout: 5000 }, async function () {
  await this.page.waitForTimeout(1200)
  await expect(this.page.locator('p')).toBeHidden()
})
Then('Trouble-is', function () {
  return ['p', 'dialog'].map((selector) => verdict(expect(this.page.locator(selector))).toBeVisible())
})
Then('Title-{string}-is', function ($, text) { return verdict(soon(this.page.locator('h1'))).toHaveText(text) })
Then('Patient-title-{string}-is', function ($, text) { return verdict(expect(this.page.locator('h1'))).toHaveText(text) })
Then('Raw-title-{string}-is', function ($, text) { return equal(this.page.locator('h1'), text) })
Then('Luxury-is', function () { return verdict(soon(this.page.locator('li'))).toContainText(['milk', 'caviar']) })
Then('Marked-is', function () { return verdict(soon(this.page.locator('li'))).toContainClass('late urgent') })
Then('Text-right-is', async function () { return verdict(expect(await this.page.content())).toMatchSnapshot() })
Then('Picture-right-is', function () { return verdict(expect(this.page)).toHaveScreenshot() })
Then('Read-title-{string}-is', async function ($, text) { return equal(await this.page.locator('h1').textContent(), text) })
When('Title-change-do', function () { return this.page.evaluate(() => void setTimeout(() => (document.querySelector('h1').textContent = 'Oops'), 300)) })
When('Title-hide-do for {int}', function ($, time) {
  return this.page.evaluate((time) => {
    const title = document.querySelector('h1')
    setTimeout(() => title.remove(), 300)
    setTimeout(() => document.body.append(title), 300 + time)
  }, time)
})
`

const on = (html, ...steps) => [`When Page-"${html}"-open-do`, ...steps].join('\n')
const [WITH, WITHOUT] = ['<h1>a</h1>', '<h2>b</h2>']

onBothRunners(
  CODE,
  {
    'each verdict of a loop is of its own page': [
      `Then Heading-everywhere-is among "${WITHOUT},${WITH}"`,
      'FAILED',
      'Verdict 1 of the list',
    ],
    'also under -no': [
      `Then Heading-everywhere-no-is among "${WITH},${WITHOUT}"`,
      'FAILED',
      'Verdict 1 of the list',
    ],
    'and such a loop can pass': [
      `Then Heading-everywhere-is among "${WITH},${WITH}"\nAnd Heading-everywhere-no-is among "${WITHOUT},${WITHOUT}"`,
      'PASSED',
    ],
    'a loop that awaits no verdict is refused': [
      `Then Hasty-heading-everywhere-is among "${WITHOUT},${WITH}"`,
      'FAILED',
      'Await the verdict',
    ],
    'so is a verdict that a finally overtakes': [
      on('<menu>a</menu>', 'Then Hasty-menu-no-is'),
      'FAILED',
      'Await the verdict',
    ],
    'awaited, it is of the open menu': [on('<menu>a</menu>', 'Then Menu-is'), 'PASSED'],
    'and its -no fails': [on('<menu>a</menu>', 'Then Menu-no-is'), 'FAILED', 'not.toBeVisible'],
    'an element stays, and then stops': [
      on(
        '<p>a</p>',
        'Then [for 500ms]: Alert-will',
        'When "p" Remove-do after 300',
        'Then [by 9s]: Alert-no-will',
        'And [for 500ms]: Alert-no-will',
      ),
      'PASSED',
    ],
    'one that goes has not stayed': [
      on('<p>a</p>', 'When "p" Remove-do after 500', 'Then [for 9s]: Alert-will'),
      'FAILED',
      'had to hold for 9s',
    ],
    'nor has one that comes back': [
      on(WITH, 'When Title-hide-do for 500', 'Then [for 6s]: Patient-title-"a"-will'),
      'FAILED',
      'had to hold for 6s',
    ],
    'a read that waits for it is no look': [
      on(WITH, 'When Title-hide-do for 1200', 'Then [for 6s]: Read-title-"a"-will'),
      'FAILED',
      'went unwatched',
    ],
    'a text that changes is shown': [
      on(WITH, 'When Title-change-do', 'Then [for 9s]: Patient-title-"a"-will'),
      'FAILED',
      /locator\('h1'\)[^]*Oops/,
    ],
    'one that stays has not stopped': [
      on(WITH, 'Then [by 300ms]: Title-"a"-no-will'),
      'FAILED',
      'did not come true within 300ms',
    ],
    'a plain assertion that waits it out fails': [
      on('<p>a</p>', 'When "p" Remove-do after 2500', 'Then [3s]: Toast-show-no-will'),
      'FAILED',
      'went unwatched',
    ],
    'a timeout raises that limit': [on(WITH, 'Then [1s]: Slow-toast-show-no-will'), 'PASSED'],
    'two alerts in a list are no absence': [
      on('<p>a</p><p>b</p>', 'When "p" Remove-do after 1500', 'Then [3s]: Trouble-no-will'),
      'FAILED',
      'strict mode violation',
    ],
    'a locator is no text': [
      on(WITH, 'Then Raw-title-"a"-no-is'),
      'FAILED',
      'neither true nor false',
    ],
    'one text of several fails -no': [
      on('<li>milk</li>', 'Then Luxury-no-is'),
      'FAILED',
      'must be false of each',
    ],
    'so does one class of several': [
      on('<li class=late>tea</li>', 'Then Marked-no-is'),
      'FAILED',
      'must be false of each',
    ],
    'none of them passes it': [
      on('<li>tea</li>', 'Then Luxury-no-is', 'And Luxury-no-will', 'And Marked-no-is'),
      'PASSED',
    ],
    'a text of a missing element shows the way': [
      on(WITHOUT, 'Then Title-"a"-no-is'),
      'FAILED',
      'filter({ hasText })',
    ],
    'a snapshot without a name is refused under -will': [
      on(WITH, 'Then Text-right-will'),
      'FAILED',
      'refuses toMatchSnapshot under -will',
    ],
    'so is a screenshot': [
      on(WITH, 'Then Picture-right-will'),
      'FAILED',
      'refuses toHaveScreenshot under -will',
    ],
  },
  { browser: true },
)
