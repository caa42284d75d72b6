// A review beside a lint of the same suite, the page's search, and the growth of a review.
import { execFileSync } from 'node:child_process'
import { cpSync, existsSync, readFileSync, statSync, writeFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import axe from 'axe-core'
import { launchChromium } from '../scripts/chromium.js'
import { bin, execute, folderWith, median, race, report } from './measure.js'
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

/** A suite with the messages of a real run, in which one step in a thousand fails. */
function pageWithResults(steps) {
  const cwd = folderWith({
    ...lintSuite(Math.round(steps / 30)).files,
    'features/steps.mjs': `import { BeforeStep, defineStep } from '@cucumber/cucumber'
let [count, length] = [0, 0]
// One definition takes every step, with or without a table.
BeforeStep(({ pickleStep }) => { length = pickleStep.argument ? 1 : 0 })
function step() { if (++count % 1000 === 0) throw new Error('It went wrong.') }
defineStep(/./, Object.defineProperty(step, 'length', { get: () => length }))`,
  })
  execute({ cwd, args: [bin('cucumber-js'), '-f', 'summary', '-f', 'message:run.ndjson'], exit: 1 })
  execute({
    cwd,
    args: [bin('sumerish'), 'review', '--results', 'run.ndjson', '--out', 'review.html'],
  })
  return join(cwd, 'review.html')
}

/** The median milliseconds from asking for each page until it has been painted with its controls. */
async function readyTimes(files) {
  const browser = await launchChromium()
  const times = files.map(() => [])
  for (let round = 0; round < 7; round++) {
    for (const [index, file] of files.entries()) {
      const page = await browser.newPage()
      await page.goto(pathToFileURL(file).href)
      times[index].push(
        await page.evaluate(
          () =>
            new Promise((done) =>
              requestAnimationFrame(() => setTimeout(() => done(performance.now()))),
            ),
        ),
      )
      await page.close()
    }
  }
  await browser.close()
  return times.map(median)
}

async function accessibilityViolations(file) {
  const browser = await launchChromium()
  const page = await browser.newPage()
  await page.goto(pathToFileURL(file).href)
  await page.evaluate(axe.source)
  const { violations } = await page.evaluate(() => globalThis.axe.run())
  await browser.close()
  return violations.length
}

/** Edits three files of a copy of Sylius, and times the review of that change. */
function reportChange(sylius) {
  const cwd = folderWith({})
  cpSync(join(sylius, 'features'), join(cwd, 'features'), { recursive: true })
  const git = (...args) =>
    execFileSync('git', ['-c', 'user.name=B', '-c', 'user.email=b@example.test', ...args], {
      cwd,
    }).toString()
  git('init', '--initial-branch=main')
  git('add', 'features')
  git('commit', '--no-gpg-sign', '--message=Sylius')
  for (const path of git('grep', '-l', 'Then I should be').split('\n').slice(0, 3)) {
    const text = readFileSync(join(cwd, path), 'utf8')
    writeFileSync(join(cwd, path), text.replace('Then I should be', 'Then I should not be'))
  }
  const seconds = race({
    lint: { cwd, args: [bin('sumerish'), 'lint'], exit: 1 },
    since: {
      cwd,
      args: [bin('sumerish'), 'review', '--since', 'HEAD'],
      prints: 'Negation flipped',
    },
  })
  report('a change to three files of Sylius / linting it', seconds.since / seconds.lint, {
    atMost: 2,
  })
}

export async function run() {
  const pages = [3500, 35_000].map(pageWithResults)
  const [quick, slow] = await readyTimes(pages)
  report('a page of 3,500 steps with results is ready in', quick, { unit: 'ms' })
  report('one of 35,000 / one of 3,500', slow / quick, { atMost: 3 })
  report('its size', statSync(pages[1]).size / 1e6, { unit: 'MB' })
  report('its slowest search', await slowestSearch(pages[1]), { unit: 'ms' })
  report('what axe finds in it', await accessibilityViolations(pages[1]), {
    atMost: 0,
    unit: 'faults',
  })

  const sylius = resolve(process.env.SUMERISH_CORPUS ?? '../shared/corpus', 'sylius')
  const generated = folderWith(lintSuite(600).files)
  const suites = [['18,000 Sumerish steps', generated, 'features', 0]]
  if (existsSync(sylius)) suites.push(['Sylius', folderWith({}), sylius, 1])
  if (existsSync(sylius)) reportChange(sylius)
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
