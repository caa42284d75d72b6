import { readdirSync } from 'node:fs'
import { expect, test } from 'vitest'
import { typeErrors } from '../../support/compiler.js'
import { cucumber } from '../../support/cucumber.js'
import { definitions, scenario } from '../../support/gherkin.js'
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
  expect(stdout).toMatch(
    /npm install --save-dev sumerish-gherkin @cucumber\/cucumber(@12)? tsx typescript @types\/node\n/,
  )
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

test('a migrated suite gets no sample', async () => {
  const project = new Project({
    'sumerish-phrasebook.json': { version: 1, phrases: [] },
    'features/door.feature': scenario('Then Door-open-is'),
    'features/door.mjs': definitions("Then('Door-open-is', () => true)"),
  })
  expect((await project.sumerish('init')).stdout).toContain('Wrote   sumerish.config.json')
  expect(readdirSync(project.path('features')).sort()).toEqual(['door.feature', 'door.mjs'])
  expect(await project.sumerish('lint')).toEqual({ code: 0, stdout: '', stderr: '' })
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
  expect([...readdirSync(project.dir), ...readdirSync(project.path('features'))]).toHaveLength(6)
})

const OLD = "require('@cucumber/cucumber').Given('ça marche', () => {})"
const FRENCH = 'Fonctionnalité: F\nScénario: S\nSoit ça marche'

test.each([
  [
    'cucumber.js',
    "const all = { language: 'fr' }; module.exports = { default: { ...all, paths: ['test/integration/**/*.feature'], require: ['test/support/*.js'] } }",
  ],
  [
    'cucumber.js',
    "module.exports = { default: ['test/integration', '--require test/support', '--language fr'].join(' ') }",
  ],
  [
    'cucumber.yml',
    'default:\n  language: fr\n  paths: [test/integration]\n  require:\n    - test/support/**/*.js',
  ],
  ['cucumber.json', { default: '--language=fr -r test/support test/integration' }],
])('init follows the paths, language and module style of %s: %j', async (name, config) => {
  const project = new Project({
    [name]: config,
    'package.json': {},
    'test/integration/old.feature': FRENCH,
    'test/support/old.js': OLD,
  })
  expect((await project.sumerish('init')).stdout).not.toContain('tsc')
  expect(project.read('test/support/basket.js')).toMatch(/^const .* = require/)
  const { code, results } = await cucumber(project)
  expect([code, Object.keys(results)]).toEqual([0, ['Adding an item', 'S']])
  expect(await project.findings()).toEqual([
    'test/integration/old.feature:2:1 no-check',
    'test/integration/old.feature:3:6 not-sumerish',
  ])
})

test('init follows the paths in a script', async () => {
  const project = new Project({
    'package.json': {
      type: 'module',
      scripts: { test: 'A=1 cucumber-js test/it --tags @a && echo done' },
    },
    'test/it/features/a.feature': 'Feature: F',
    'test/it/features/step_definitions/old.js': '',
  })
  expect((await project.sumerish('init')).stdout).toMatch(/npm run test\n$/)
  expect(project.read('test/it/features/step_definitions/basket.js')).toMatch(/^import/)
  expect((await cucumber(project, 'test/it')).results['Adding an item'].status).toBe('PASSED')
})

test.each([
  [{}, []],
  [
    {
      'tsconfig.json': {
        compilerOptions: { rootDir: 'src', module: 'commonjs', types: ['node'] },
        include: ['src'],
      },
    },
    ['-p', 'features'],
  ],
])('init sets up type checking beside %j', async (files, args) => {
  const project = new Project({ 'package.json': {}, ...files })
  expect((await project.sumerish('init')).stdout).toContain(`${['npx tsc', ...args].join(' ')}\n`)
  project.write({
    'features/steps/wrong.ts':
      "import { Then } from 'sumerish-gherkin/cucumber'\nThen('A-is', () => {})",
  })
  expect(typeErrors(project, ...args).match(/^\S+(?=\(\d)/gm)).toEqual(['features/steps/wrong.ts'])
})

test.each([
  ['features/steps.ts', /Cucumber won't load features.steps\.ts/],
  ['features/steps.mjs', /^Added 1 stub to features.steps\.mjs\.\n$/],
])('after init --js, stubs --out %s says %s', async (out, words) => {
  const project = new Project({ 'package.json': {}, 'features/a.feature': scenario('Then A-is') })
  await project.sumerish('init', '--js')
  expect((await project.sumerish('stubs', '--out', out)).stderr).toMatch(words)
})

test("init's sample fits a glob with a suffix", async () => {
  const project = new Project({
    'cucumber.json': { default: { import: ['e2e/**/*.steps.mjs'] } },
    'e2e/old.steps.mjs': '',
  })
  expect((await project.sumerish('init')).stdout).toContain(
    '"plugin": ["sumerish-gherkin/cucumber/plugin"],',
  )
  expect((await cucumber(project)).results['Adding an item'].status).toBe('PASSED')
})
