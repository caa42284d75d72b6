// A review beside a lint of the same suite, the page's search, and the growth of finding duplicates.
import { existsSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import { duplicatesIn } from '../dist/review/duplicates.js'
import { launchChromium } from '../scripts/chromium.js'
import { bin, folderWith, race, report } from './measure.js'
import { lintSuite } from './suite.js'
import { seeded } from './vocabulary.js'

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

/** The hardest case: every step is distinct, and the vocabulary grows with the suite. */
function duplicateSeconds(count) {
  const below = seeded(3)
  const word = () =>
    Array.from({ length: 5 + below(4) }, () => String.fromCharCode(97 + below(26))).join('')
  const vocabulary = Array.from({ length: count / 5 }, word)
  const wordings = Array.from({ length: count }, (_, line) => {
    const words = Array.from({ length: 3 }, () => vocabulary[below(vocabulary.length)])
    return {
      chains: [[words[0], '-me'], words.slice(1)],
      words,
      steps: [{ path: 'a', step: { text: words.join(' '), line } }],
    }
  })
  // In one process, a collection of earlier garbage can land in any round, so the least counts.
  return Math.min(
    ...Array.from({ length: 9 }, () => {
      const start = performance.now()
      duplicatesIn(wordings)
      return (performance.now() - start) / 1000
    }),
  )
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
  duplicateSeconds(2000)
  report(
    'duplicates in 10 times 2,000 distinct steps',
    duplicateSeconds(20_000) / duplicateSeconds(2000),
    { atMost: 12 },
  )
}
