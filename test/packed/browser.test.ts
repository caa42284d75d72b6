// The packed package in the two browser runners, with Debian's Chromium and chromedriver.
import { existsSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { chromiumOptions, findOnPath } from '../../scripts/chromium.js'
import { readFeature } from '../../src/parser/gherkin/feature.js'
import { scenarioRun } from '../../src/workspace/runners/scenario-commands.js'
import { scenarios } from '../support/gherkin.js'
import { audit } from '../support/planted-suite.js'
import { playwright } from '../support/playwright.js'
import { modulesOf, Project, releasesWith } from '../support/project.js'

/** What the editor's "Run scenario" prints. */
async function runScenario(project, path, name) {
  const { node } = readFeature(project.read(path)).blocks.find((block) => block.node.name === name)
  let output
  for (const args of scenarioRun(project.path(path), node).commands)
    output = (await project.exec(process.execPath, args)).stdout
  return output
}

describe('examples/browser', () => {
  const example = () => new Project({}, { modules: modulesOf('browser') }).copy('examples/browser')

  test('passes, without cucumber-js', async () => {
    const project = example()
    expect((await project.succeed('npm', 'test')).stdout).toContain('3 passed')
    expect(existsSync(project.path('node_modules/@cucumber/cucumber'))).toBe(false)
    expect(await runScenario(project, 'features/todos.feature', 'The same to-do twice')).toContain(
      '1 passed',
    )
  })

  test('passes its audit', async () => {
    expect(await example().sumerish('audit', '--max-warnings', '0')).toMatchObject({
      code: 0,
      stderr: expect.stringContaining('4 of 4 checks were shown to fail'),
    })
  })

  test.each(releasesWith('browser'))('passes as it was released in %s', async (release) => {
    const project = new Project({}, { modules: modulesOf('browser') })
    project.copy(`test/released/${release}/browser`)
    expect((await project.succeed('npm', 'test')).stdout).toContain('3 passed')
  })

  test('fails as its README says, with a screenshot', async () => {
    const project = example()
    const path = 'features/todos.feature'
    project.write({
      [path]: project.read(path).replace('[3s]: Warning-show-will', 'Warning-show-no-will'),
    })
    expect(
      (await playwright(project, '--grep', 'twice')).results['The same to-do twice'],
    ).toMatchObject({
      status: 'FAILED',
      message: expect.stringContaining('had to hold for 1s'),
      attachments: expect.arrayContaining([expect.objectContaining({ contentType: 'image/png' })]),
    })
  })
})

function webdriverioConfig() {
  const { executablePath, args } = chromiumOptions()
  const asRoot = process.getuid?.() === 0 ? ['--no-sandbox'] : []
  return {
    specs: ['features/*.feature'],
    maxInstances: 1,
    logLevel: 'silent',
    framework: 'cucumber',
    reporters: ['spec'],
    waitforTimeout: 500,
    cucumberOpts: { require: ['features/step-definitions/*'], timeout: 3000 },
    capabilities: [
      {
        browserName: 'chrome',
        'goog:chromeOptions': {
          binary: executablePath,
          args: ['--headless', '--disable-gpu', '--no-first-run', ...args, ...asRoot],
        },
        'wdio:chromedriverOptions': { binary: findOnPath('chromedriver') },
      },
    ],
  }
}

test('WebdriverIO runs the adapter on its own cucumber-js', async () => {
  const config = webdriverioConfig()
  const project = new Project(
    {
      'package.json': { devDependencies: { '@wdio/cucumber-framework': '9' } },
      'wdio.conf.mjs': `export const config = ${JSON.stringify(config)}`,
      'features/step-definitions/page.mjs': `import { Given, Then, When, verdict } from 'sumerish-gherkin/cucumber'
import { When as English } from '@wdio/cucumber-framework'
Given('Page-is', async (table) => { await browser.url('data:text/html,<h1>' + table.raw()[0][0] + '</h1>') })
When('Note-add-do', async () => { await browser.execute(() => void setTimeout(() => document.body.insertAdjacentHTML('beforeend', '<p>Hi</p>'), 700)) })
Then('Title-{string}-is', (text) => verdict(expect($('h1'))).toHaveText(text))
Then('Note-is', () => verdict(expect($('p'))).toBeDisplayed())
Given('List-is', async () => { await browser.url('data:text/html,<li>tea</li><li>milk</li>') })
Then('Item-{string}-is', (text) => verdict(expect($$('li'))).toHaveText(text))
Then('First-{string}-is', (text) => verdict(expect($('li'))).toHaveText(text))
Then('Item-en-{int}-is', (count) => verdict(expect($$('li'))).toBeElementsArrayOfSize(count))
English('I rest', () => {})`,
      'features/page.feature': scenarios({
        matchers:
          'Given Page-is\n| Shop |\nThen Title-"Shop"-is\nAnd Title-"Till"-no-is\nAnd [4s]: Note-no-will\nWhen I rest\nAnd Note-add-do\nThen Note-will\nAnd [for 500ms]: Note-will\nAnd [by 2s]: Title-"Till"-no-will',
        none: 'Given List-is\nThen Item-"fig"-no-is\nAnd First-"fig"-no-is\nAnd Item-en-3-no-is',
        'one of a list': 'Given List-is\nThen Item-"milk"-no-is',
        'a second match': 'Given List-is\nThen First-"milk"-no-is',
        stays: 'Given List-is\nWhen Note-add-do\nThen [for 9s]: Note-no-will',
        failing: 'Given Page-is\n| Shop |\nThen Title-"Shop"-no-is',
      }),
    },
    { modules: modulesOf('webdriverio') },
  )
  expect((await project.sumerish('init', '--js')).stdout).toMatch(
    /^(?![^]*npm install)[^]*npx wdio/,
  )
  const { code, stdout } = await project.run('wdio')
  const steps = (mark) => stdout.match(new RegExp(`(?<=${mark} ).*`, 'g'))
  expect(steps('✖'), stdout).toEqual([
    'Then Item-"milk"-no-is',
    'Then First-"milk"-no-is',
    'Then [for 9s]: Note-no-will',
    'Then Title-"Shop"-no-is',
  ])
  expect(steps('✓')).toEqual(
    expect.arrayContaining([
      'And [4s]: Note-no-will',
      'Then Note-will',
      'And [for 500ms]: Note-will',
      'And [by 2s]: Title-"Till"-no-will',
      'And Item-en-3-no-is',
      'And Basket-me Empty-no-is',
    ]),
  )
  expect([code, stdout]).toEqual([1, expect.stringContaining('not to have text')])
  const one = await runScenario(project, 'features/page.feature', 'failing')
  expect(one.match(/(?<=[✓✖] ).*/g), one).toEqual(['Given Page-is', 'Then Title-"Shop"-no-is'])
  expect(JSON.parse(project.read('node_modules/@cucumber/cucumber/package.json')).version).toMatch(
    /^10\.9/,
  )
})

test('a WebdriverIO suite in TypeScript migrates from its configuration, and runs as before', async () => {
  const config = { ...webdriverioConfig(), specs: ['./qa/*.feature'] }
  config.cucumberOpts.require = ['./glue/*.ts']
  const project = new Project(
    {
      'package.json': { type: 'module', devDependencies: { '@wdio/cucumber-framework': '9' } },
      'wdio.conf.ts': `export const config: object = ${JSON.stringify(config)}`,
      'glue/page.ts': `import { Given, Then } from '@wdio/cucumber-framework'
Given('the page has the title {string}', async (text: string) => { await browser.url('data:text/html,<h1>' + text + '</h1>') })
Then(/^the heading is( not)? "(.*)"$/, async (not: string | null, text: string) => {
  await (not ? expect($('h1')).not : expect($('h1'))).toHaveText(text)
})`,
      'qa/page.feature': scenarios({
        passing:
          'Given the page has the title "Shop"\nThen the heading is "Shop"\nAnd the heading is not "Till"',
        failing: 'Given the page has the title "Shop"\nThen the heading is not "Shop"',
      }),
    },
    { modules: modulesOf('webdriverio') },
  )
  const marks = async () =>
    (await project.run('wdio', ['run', 'wdio.conf.ts'])).stdout.match(/[✓✖]/g)
  expect(await marks()).toEqual(['✓', '✓', '✓', '✓', '✖'])
  const applied = await project.sumerish('migrate', '--apply')
  expect(applied.stdout, applied.stderr).toMatch(/^Moved 5 of 5/)
  expect(project.read('qa/page.feature')).toContain('Then Heading-"Shop"-no-is')
  expect(await marks()).toEqual(['✓', '✓', '✓', '✓', '✖'])

  await project.sumerish('init')
  expect(await project.sumerish('lint')).toMatchObject({ code: 0 })
})

test('an audit runs in WebdriverIO, and writes none of its reports', async () => {
  const config = { ...webdriverioConfig(), maxInstances: 2, outputDir: 'logs', specFileRetries: 2 }
  config.cucumberOpts.format = [['json', 'report.json']]
  const project = new Project(
    {
      'package.json': { devDependencies: { '@wdio/cucumber-framework': '9' } },
      'wdio.conf.mjs': `export const config = ${JSON.stringify(config)}`,
      'features/step-definitions/page.mjs': `import { Given, Then, When, verdict } from 'sumerish-gherkin/cucumber'
Given('Page-is', async () => { await browser.url('data:text/html,<h1>Shop</h1>') })
When('Title-{string}-set-do', async (text) => { await browser.execute((text) => void (document.querySelector('h1').textContent = text), text) })
When('Note-add-do', async () => { await browser.execute(() => void setTimeout(() => document.body.insertAdjacentHTML('beforeend', '<p>Hi</p>'), 600)) })
Then('Title-{string}-is', (text) => verdict(expect($('h1'))).toHaveText(text))
Then('Heading-{string}-is', { plain: true }, async (text) => { await expect($('h1')).not.toHaveText('Shop') })
Then('Note-is', () => verdict(expect($('p'))).toBeDisplayed())
Then('Error-is', () => verdict(expect($('.eror'))).toBeDisplayed())`,
      'features/title.feature': scenarios({
        title:
          'Given Page-is\nWhen Title-"Till"-set-do\nThen Title-"Till"-is\nAnd Heading-"Till"-is\nAnd Error-no-is',
      }),
      'features/note.feature': scenarios({
        early: 'Given Page-is\nWhen Note-add-do\nThen Note-no-is\nAnd Note-will',
      }),
    },
    { modules: modulesOf('webdriverio') },
  )
  const { code, findings, stderr } = await audit(project)
  expect([code, findings], stderr).toEqual([
    1,
    ['early-negative Note-no-is', 'ignored-value Heading-{string}-is', 'unproven-check Error-is'],
  ])
  expect(stderr).toContain('3 of 4 checks were shown to fail, in 2 scenarios.')
  expect(['logs', 'report.json'].filter((name) => existsSync(project.path(name)))).toEqual([])
})
