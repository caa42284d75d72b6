// A review beside a lint of the same suite, the page's search, and the growth of a review.
import { existsSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import { launchChromium } from '../scripts/chromium.js'
import { bin, folderWith, race, report } from './measure.js'
import { lintSuite } from './suite.js'

async function slowestSearch(file) {
  const browser = await launchChromium()
  const page = await browser.newPage()
  await page.goto(pathToFileURL(file).href)
  const times = await page.evaluate(async () => {
    const input = document.getElementById('search')
    input.scrollIntoView()
    const painted = () => new Promise((done) => requestAnimationFrame(() => setTimeout(done)))
    const taken = []
    for (const words of ['c', 'cart', 'cart total', '', 'zzzz', '', 'product', 'order', '']) {
      await new Promise((done) => setTimeout(done, 300))
      const start = performance.now()
      input.value = words
      input.dispatchEvent(new Event('input', { bubbles: true }))
      await painted()
      taken.push(performance.now() - start)
    }
    return taken
  })
  await browser.close()
  return Math.max(...times)
}

export async function run() {
  const sylius = resolve(process.env.SUMERISH_CORPUS ?? '../shared/corpus', 'sylius')
  const generated = folderWith(lintSuite(600).files)
  const suites = [['18,000 Sumerish steps', generated, 'features', 0]]
  if (existsSync(sylius)) suites.push(['Sylius', folderWith({}), sylius, 1])
  for (const [name, cwd, path, exit] of suites) {
    const [lint, review] = Object.values(
      race({
        [`sumerish lint, ${name}`]: { cwd, args: [bin('sumerish'), 'lint', path], exit },
        [`sumerish review, ${name}`]: {
          cwd,
          args: [bin('sumerish'), 'review', path, '--out', 'review.html'],
        },
      }),
    )
    report(`review / lint, ${name}`, review / lint, name === 'Sylius' ? { atMost: 5 } : {})
    report(`slowest search, ${name}`, await slowestSearch(join(cwd, 'review.html')), {
      atMost: 200,
      unit: 'ms',
    })
  }

  const reviewOf = (cwd) => ({ cwd, args: [bin('sumerish'), 'review'] })
  const [small, large] = Object.values(
    race({
      'sumerish review, 600 files': reviewOf(generated),
      'sumerish review, 6,000 files': reviewOf(folderWith(lintSuite(6000).files)),
    }),
  )
  report('review of 10 times the suite', large / small, { atMost: 12 })
}
