// The audit on playwright-bdd, and in real Chromium.
import { readdirSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { chromiumOptions } from '../../scripts/chromium.js'
import { scenarios } from '../support/gherkin.js'
import {
  audit,
  PLANTED,
  PLANTED_SUMMARY,
  plantedProject,
  projectOn,
} from '../support/planted-suite.js'
import { playwrightConfig } from '../support/playwright.js'

describe('the planted suite gives the findings that it gives on cucumber-js', () => {
  test.each(['1', '2'])('with %s workers', async (workers) => {
    const project = plantedProject('playwright-bdd')
    const { code, findings, stderr } = await audit(project, '--', '--workers', workers)
    expect([code, findings]).toEqual([1, PLANTED])
    expect(stderr).toContain(PLANTED_SUMMARY)
  })

  test('from two shards', async () => {
    const project = plantedProject('playwright-bdd')
    for (const shard of [1, 2])
      await project.sumerish('audit', '--record', `${shard}.json`, '--', `--shard=${shard}/2`)
    const { findings, stderr } = await audit(project, '--from', '1.json', '2.json')
    expect(findings).toEqual(PLANTED)
    expect(stderr).toContain(PLANTED_SUMMARY)
    expect(stderr).not.toContain('A part proves less')
  })
})

const PAGE = `import { expect } from '@playwright/test'
import { appendFileSync } from 'node:fs'
Given('Shop-open-is', async ({ page }) => {
  await page.setContent('<h1>Shop</h1><button onclick="setTimeout(() => document.body.insertAdjacentHTML(\\'beforeend\\', \\'<p class=error>Oops</p>\\'), 500)">Pay</button>')
})
When('Pay-do', ({ page }) => page.getByRole('button').click())
When('Title-{string}-set-do', async ({ page }, text) => { await page.locator('h1').evaluate((h1, text) => void (h1.textContent = text), text) })
Then('Title-{string}-is', ({ page }, text) => verdict(expect(page.locator('h1'))).toHaveText(text))
Then('Error-is', ({ page }) => verdict(expect(page.locator('.error'))).toBeVisible())
`

function inChromium(code, steps, settings = {}, files = {}) {
  const use = { launchOptions: chromiumOptions(), ...settings.use }
  return projectOn('playwright-bdd', PAGE + code, {
    'features/a.feature': scenarios(steps),
    'playwright.config.mjs': playwrightConfig({ expect: { timeout: 1500 }, ...settings, use }),
    ...files,
  })
}

test('in Chromium it finds a mistyped locator under -no, and a negative that is checked too early', async () => {
  const project = inChromium(
    `Then('Warning-is', ({ page }) => verdict(expect(page.locator('.eror'))).toBeVisible())
Then('Heading-{string}-is', { plain: true }, async ({ page }, text) => { await expect.soft(page.locator('h1')).toHaveText(text) })`,
    {
      mistyped:
        'Given Shop-open-is\nWhen Title-"Till"-set-do\nThen Title-"Till"-is\nAnd Warning-no-is',
      early: 'Given Shop-open-is\nWhen Pay-do\nThen Error-no-is\nAnd Error-will',
      soft: 'Given Shop-open-is\nWhen Title-"Till"-set-do\nThen Heading-"Till"-is\nAnd Error-no-is',
    },
    // The probes take longer than this, and must not use it up.
    { timeout: 4000 },
  )
  const { code, findings, stderr } = await audit(project)
  expect([code, findings], stderr).toEqual([
    1,
    ['early-negative Error-no-is', 'unproven-check Warning-is'],
  ])
  expect(stderr).toContain('3 of 4 checks were shown to fail, in 3 scenarios.\n')
  expect(stderr).not.toContain('Not audited')
})

test('it overwrites no report, result or snapshot, and retries nothing', async () => {
  const project = inChromium(
    `Then('Snapshot-{word}-is', { plain: true }, async ({ page }, name) => {
  expect(await page.locator('h1').textContent()).toMatchSnapshot(name + '.txt')
})
When('Fail-do', () => { appendFileSync('tries', 'x'); throw new Error('no') })`,
    {
      snapshot: 'Given Shop-open-is\nWhen Title-"Till"-set-do\nThen Snapshot-title-is',
      failing: 'When Fail-do',
    },
    {
      retries: 2,
      updateSnapshots: 'all',
      snapshotPathTemplate: 'snapshots/{arg}{ext}',
      reporter: [['json', { outputFile: 'report.json' }]],
      use: { screenshot: 'on' },
    },
    { 'report.json': 'real', 'test-results/trace.zip': 'real', 'snapshots/title.txt': 'Till' },
  )
  const { code, stderr } = await audit(project)
  expect([code, stderr]).toEqual([2, expect.stringContaining("'failing': Error: no")])
  expect(stderr).toContain('1 of 1 check was shown to fail')
  expect(project.read('tries')).toBe('xx')
  expect(project.read('report.json')).toBe('real')
  expect(readdirSync(project.path('test-results'))).toEqual(['trace.zip'])
  expect(readdirSync(project.path('snapshots'))).toEqual(['title.txt'])
  expect(project.read('snapshots/title.txt')).toBe('Till')
})

test('a switch that has leaked fails a run of Playwright', async () => {
  const project = plantedProject('playwright-bdd')
  await project.run('bddgen')
  const env = { SUMERISH_AUDIT: `1 ${project.dir}` }
  const { code, stdout, stderr } = await project.run('playwright', ['test', '--max-failures=1'], {
    env,
  })
  expect([code, stdout + stderr]).toEqual([1, expect.stringContaining('SUMERISH_AUDIT is set')])
})

test('a step without a definition stops bddgen, and nothing is called clean', async () => {
  const project = projectOn('playwright-bdd', '', {
    'features/a.feature': scenarios({ a: 'When I wave' }),
  })
  expect(await project.sumerish('audit')).toMatchObject({
    code: 2,
    stderr: expect.stringMatching(/Playwright ran no scenario[^]*I wave/),
  })
})
