// Which runner a project uses, and what its scripts and configuration tell the commands.
import { existsSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { readFeature } from '../../../src/parser/gherkin/feature.js'
import { cucumberCallsIn } from '../../../src/workspace/runners/cucumber-command.js'
import { scenarioRun } from '../../../src/workspace/runners/scenario-commands.js'
import { definitions, scenario } from '../../support/gherkin.js'
import { playwrightConfig } from '../../support/playwright.js'
import { Project, ROOT } from '../../support/project.js'

const FEATURE = { 'features/a.feature': scenario('Then A-is') }
const CUCUMBER = { 'cucumber.cjs': 'module.exports = { default: {} }' }
const PLAYWRIGHT = { 'playwright.config.mjs': playwrightConfig() }
const LISTED = { 'package.json': { devDependencies: { 'playwright-bdd': '9' } } }

test.each([
  ['a dependency alone', LISTED, [], 'playwright-bdd', false],
  ["Cucumber's configuration beside it", { ...LISTED, ...CUCUMBER }, [], 'cucumber', true],
  [
    'a script beside it',
    { 'package.json': { ...LISTED['package.json'], scripts: { e2e: 'cucumber-js' } } },
    [],
    'cucumber',
    true,
  ],
  ['both configurations', { ...CUCUMBER, ...PLAYWRIGHT }, [], 'playwright-bdd', true],
  [
    "Playwright's own tests",
    { ...CUCUMBER, 'playwright.config.ts': 'export default {}' },
    [],
    'cucumber',
    false,
  ],
  ['a flag', { ...CUCUMBER, ...PLAYWRIGHT }, ['--runner', 'cucumber'], 'cucumber', false],
  [
    'a setting',
    { ...CUCUMBER, 'sumerish.config.json': { runner: 'playwright-bdd' } },
    [],
    'playwright-bdd',
    false,
  ],
])('stubs go by %s', async (_, files, flags, runner, isTold) => {
  const { stdout, stderr } = await new Project({ ...FEATURE, ...files }).sumerish('stubs', ...flags)
  expect(stdout).toContain(`from 'sumerish-gherkin/${runner}'`)
  expect(stderr).toEqual(
    isTold ? expect.stringContaining(`${runner} was taken. To choose, add --runner`) : '',
  )
})

test('init keeps the runner that it was told', async () => {
  const project = new Project({ ...CUCUMBER, ...PLAYWRIGHT })
  await project.sumerish('init', '--runner', 'cucumber')
  expect(JSON.parse(project.read('sumerish.config.json')).runner).toBe('cucumber')
  expect(project.read('features/steps/basket.ts')).toContain('sumerish-gherkin/cucumber')
})

test('stubs take no fixtures where the definers have a World', async () => {
  const project = new Project({
    ...LISTED,
    'features/a.feature': scenario('Then A-1-is'),
    'features/fixtures.ts':
      'import { createBdd } from "sumerish-gherkin/playwright-bdd";\nexport const { When, Then } = createBdd(test, { worldFixture: "world" });\nWhen("B-do", function () {});',
  })
  await project.sumerish('stubs', '--out', 'features/new.ts')
  expect(project.read('features/new.ts')).toContain(
    'Then("A-{int}-is", function (a: number) {\n  return pending();\n});',
  )
})

test.each([
  ['cucumber-js a', [['a']]],
  ['tsc && NODE_OPTIONS="--import tsx" npx cucumber-js -p ci "a b" > log', [['-p', 'ci', 'a b']]],
  ['cross-env A=1 node --inspect node_modules/@cucumber/cucumber/bin/cucumber.js a', [['a']]],
  ['concurrently "npm start" "cucumber-js a"', [['a']]],
  ['with-database -- cucumber-js a', [['a']]],
  ['eslint cucumber.js src', []],
  ['prettier --check cucumber-js src', []],
  ['echo "run cucumber-js src"', []],
  ['npm ls cucumber-js', []],
  ['node cucumber.js src', []],
])('the script %s calls Cucumber with %j', (script, calls) => {
  expect(cucumberCallsIn(script)).toEqual(calls)
})

test('init takes no other command for Cucumber', async () => {
  const project = new Project({
    'package.json': { scripts: { lint: 'eslint cucumber.js src' } },
    'src/a.js': '',
  })
  await project.sumerish('init')
  expect(
    ['src', 'features'].map((folder) => existsSync(project.path(`${folder}/basket.feature`))),
  ).toEqual([false, true])
})

describe('a configuration that Cucumber must be told of', () => {
  const PROFILE = "{ import: ['support/*.mjs'] }"
  test.each([
    [
      'in a script',
      {
        'package.json': { scripts: { test: 'cucumber-js --config conf/bdd.mjs' } },
        'conf/bdd.mjs': `export default ${PROFILE}`,
      },
      'npm run test',
    ],
    [
      'as a profile',
      {
        'package.json': { scripts: { test: 'cucumber-js -p ci' } },
        'cucumber.mjs': `export const ci = ${PROFILE}\nexport default {}`,
      },
      'npm run test',
    ],
    [
      'in TypeScript',
      { 'package.json': { type: 'module' }, 'cucumber.ts': `export default ${PROFILE}` },
      'npx cucumber-js --config=cucumber.ts',
    ],
  ])('%s is passed on by init and by "Run scenario"', async (_, files, command) => {
    const project = new Project({
      ...FEATURE,
      'support/a.mjs': definitions("Then('A-is', () => true)"),
      ...files,
    })
    const { stdout } = await project.sumerish('init')
    expect(stdout).toContain(`\n  ${command}\n`)
    expect(stdout).toContain('Wrote   support/basket.mjs')
    expect(existsSync(project.path('cucumber.cjs'))).toBe(false)

    const [{ node }] = readFeature(project.read('features/a.feature')).blocks
    const [args] = scenarioRun(project.path('features/a.feature'), node).commands
    const loader = 'cucumber.ts' in files ? ['--import', 'tsx'] : []
    expect((await project.exec(process.execPath, [...loader, ...args])).stdout).toContain(
      '1 scenario (1 passed)',
    )
  })
})

test.each([[{}], [FEATURE]])('the advice for cucumber.json is JSON, beside %j', async (files) => {
  const { stdout } = await new Project({ 'cucumber.json': { default: {} }, ...files }).sumerish(
    'init',
  )
  const blocks = stdout.split('Next:')[0].match(/(?:^ {2}.*\n)+/gm)
  const settings = Object.assign({}, ...blocks.map((block) => JSON.parse(`{${block}}`)))
  expect(Object.keys(settings).sort()).toEqual([
    'formatOptions',
    'import',
    'plugin',
    'require',
    'requireModule',
  ])
})

test.each([
  [{ 'yarn.lock': '' }, 'yarn add --dev', 'yarn sumerish lint'],
  [{ 'pnpm-lock.yaml': '' }, 'pnpm add --save-dev', 'pnpm exec sumerish lint'],
  [{ 'package.json': { packageManager: 'bun@1.2.0' } }, 'bun add --dev', 'bunx sumerish lint'],
])('with %j, advice names its package manager', async (files, add, lint) => {
  const project = new Project({ 'package.json': {}, ...files }, { modules: null })
  const { stdout } = await project.exec(process.execPath, [`${ROOT}bin/sumerish.js`, 'init'])
  expect(stdout).toMatch(new RegExp(`${add} sumerish-gherkin.*\\n  ${lint}\\n`))
  expect(stdout).not.toMatch(/\bnp[mx] /)
})

test("playwright-bdd's @skip and @fixme need no definitions", async () => {
  const project = new Project({
    'sumerish.config.json': { steps: ['features/*.mjs'] },
    'features/a.mjs':
      "import { createBdd } from 'sumerish-gherkin/playwright-bdd'\ncreateBdd().Then('A-is', () => true)",
    'features/a.feature':
      'Feature: F\n@fixme\nScenario: S\nThen B-is\nAnd B-is-me\nScenario Outline: O\nThen <x>-is\nExamples:\n|x|\n|A|\n|C|\n@skip\nExamples:\n|x|\n|D|\nRule: R\nBackground:\nGiven E-is\n@skip\nScenario: T\nThen A-is',
    'features/b.feature': '@skip\nFeature: F\nBackground:\nGiven B-is\nScenario: S\nThen B-is',
  })
  expect(await project.findings()).toEqual([
    'features/a.feature:5:9 chain-order',
    'features/a.feature:11:2 undefined-step',
  ])
})
