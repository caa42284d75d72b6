import { readdirSync } from 'node:fs'
import { expect, test } from 'vitest'
import { cucumber } from '../../support/cucumber.js'
import { scenario } from '../../support/gherkin.js'
import { Project, ROOT } from '../../support/project.js'

test.each([
  [[], {}],
  [[], { type: 'module' }],
  [['--js'], {}],
])('init %j gives a clean, passing project in a package with %j', async (flags, manifest) => {
  const project = new Project({ 'package.json': manifest })
  expect((await project.sumerish('init', ...flags)).code).toBe(0)
  expect(await project.sumerish('lint')).toEqual({ code: 0, stdout: '', stderr: '' })
  expect((await cucumber(project)).results['Adding an item'].steps).toEqual(Array(4).fill('PASSED'))
})

test('init says what to install', async () => {
  const { stdout } = await new Project({}, { modules: null }).exec(process.execPath, [
    `${ROOT}bin/sumerish.js`,
    'init',
  ])
  expect(stdout).toMatch(/npm install --save-dev sumerish-gherkin @cucumber\/cucumber(@12)? tsx\n/)
})

test('an English suite still runs after init', async () => {
  const project = new Project({
    'features/old.feature': scenario('Given it works'),
    'features/support/old.js': "require('@cucumber/cucumber').Given('it works', () => {})",
  })
  await project.sumerish('init')
  const { code, results } = await cucumber(project)
  expect([code, Object.keys(results)]).toEqual([0, ['Adding an item', 'S']])
})

test('init overwrites nothing, and shadows no other Cucumber configuration', async () => {
  const files = {
    'sumerish.config.json': '{ broken',
    'cucumber.yml': 'mine',
    'features/basket.feature': 'mine',
  }
  const project = new Project(files)
  const { code, stdout } = await project.sumerish('init')
  expect(code).toBe(0)
  expect(stdout).toMatch(/Kept {4}cucumber\.yml[^]*plugin: \['sumerish-gherkin/)
  for (const [name, text] of Object.entries(files)) expect(project.read(name)).toBe(text)
  expect([...readdirSync(project.dir), ...readdirSync(project.path('features'))]).toHaveLength(5)
})
