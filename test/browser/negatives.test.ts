// What must never satisfy -no or -no-will, in real Chromium.
import { onBothRunners } from '../support/both-runners.js'

const CODE = `
configure({ steadyFor: 400 })
const soon = expect.configure({ timeout: 700 })
const PAGES = {
  blank: '<h1>Shop</h1>',
  lost: '<h2>Not found</h2>',
  twice: '<h1>Shop</h1><p>a</p><p>b</p>',
  late: '<h1>Shop</h1><script>setTimeout(() => document.body.append(document.createElement("p")), 0); setTimeout(() => document.querySelector("p").append("Oops"), 300)</script>',
}
When('Page-{word}-open-do', function ($, name) { return this.page.setContent(PAGES[name]) })
When('Page-close-do', function () { return this.page.close() })
When('Page-freeze-do', async function () {
  await this.page.evaluate(() => void setTimeout(() => { for (;;); }))
  await new Promise((resolve) => setTimeout(resolve, 100))
})
When('Page-stall-do', function () {
  return this.page.evaluate(() => void setTimeout(() => { for (const end = Date.now() + 600; Date.now() < end;); }))
})
When('Error-en-{int} Flash-do After-{int}', function ($, count, after) {
  return this.page.evaluate(([count, after]) => {
    setTimeout(() => document.body.insertAdjacentHTML('beforeend', '<p>Oops</p>'.repeat(count)), after)
    setTimeout(() => document.querySelectorAll('p').forEach((one) => one.remove()), after + (count === 1 ? 300 : 1100))
  }, [count, after])
})
Then('Error-is', function () { return verdict(soon(this.page.locator('p'))).toBeVisible() })
Then('Patient-error-is', function () { return verdict(expect(this.page.locator('p'))).toBeVisible() })
// Playwright's first look waits for a frozen page, however short the matcher's timeout.
Then('Timed-error-is', { timeout: 1500 }, function () { return verdict(soon(this.page.locator('p'))).toBeVisible() })
Then('Garbled-is', function () { return verdict(soon(this.page.locator('p[['))).toBeVisible() })
Then('Guarded-is', async function () {
  await soon(this.page.locator('h1')).toBeVisible()
  return verdict(soon(this.page.locator('p'))).toBeVisible()
})
`

const refused = (name, before, root, words) =>
  Object.fromEntries(
    ['no-is', 'no-will'].map((ending) => [
      `${name} under -${ending}`,
      [`When ${before}\nThen ${root}-${ending}`, 'FAILED', words],
    ]),
  )

onBothRunners(
  CODE,
  {
    'no error satisfies both': [
      'When Page-blank-open-do\nThen Error-no-is\nAnd Guarded-no-will',
      'PASSED',
    ],
    '-is waits for the element': [
      'When Page-late-open-do\nThen Patient-error-is\nAnd Error-will',
      'PASSED',
    ],
    'a failure has the locator and the call log': [
      'When Page-blank-open-do\nThen Error-is',
      'FAILED',
      /locator\('p'\)[^]*Call log/,
    ],
    ...refused(
      'a closed page',
      'Page-blank-open-do\nAnd Page-close-do',
      'Error',
      'not.toBeVisible',
    ),
    ...refused(
      'a frozen page',
      'Page-blank-open-do\nAnd Page-freeze-do',
      'Timed-error',
      /timed out|had not finished|toBeVisible/,
    ),
    ...refused('two matching elements', 'Page-twice-open-do', 'Error', 'strict mode violation'),
    ...refused('a bad selector', 'Page-blank-open-do', 'Garbled', 'selector'),
    ...refused('a failed guard', 'Page-lost-open-do', 'Guarded', "locator('h1')"),
    // Playwright's own looks are 500 ms apart by then, so it would miss at least one of these.
    ...Object.fromEntries(
      [900, 1065, 1230].map((after) => [
        `a message that shows for 300 ms, after ${after}`,
        [
          `When Page-blank-open-do\nAnd Error-en-1 Flash-do After-${after}\nThen [3s]: Patient-error-no-will`,
          'FAILED',
          'had to hold for 3s',
        ],
      ]),
    ),
    // The looks that wait for the page all start together once it answers.
    ...Object.fromEntries(
      [1500, 1665, 1830].map((after) => [
        `a message that shows for 300 ms, after ${after}, on a page that was busy`,
        [
          `When Page-blank-open-do\nAnd Error-en-1 Flash-do After-${after}\nAnd Page-stall-do\nThen [3s]: Patient-error-no-will`,
          'FAILED',
          'had to hold for 3s',
        ],
      ]),
    ),
    'two that show for a moment': [
      'When Page-blank-open-do\nAnd Error-en-2 Flash-do After-150\nThen [3s]: Patient-error-no-will',
      'FAILED',
      'strict mode violation',
    ],
  },
  { browser: true },
)
