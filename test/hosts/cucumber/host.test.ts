// What works in plain Cucumber must work through the adapter, and src/hosts/cucumber leans on
// each fact that is pinned here.
import { describe, expect, test } from 'vitest'
import { cucumber, suite, warmCucumber } from '../../support/cucumber.js'
import { definitions, scenario, scenarios } from '../../support/gherkin.js'
import { Project } from '../../support/project.js'

const statuses = ({ results }) =>
  Object.fromEntries(Object.entries(results).map(([name, { status }]) => [name, status]))
const { version } = JSON.parse(new Project().read('node_modules/@cucumber/cucumber/package.json'))

const BODY =
  "\nGiven('Login-is', function () { this.user = 1 })\nThen('Login-is', function () { return this.user === 1 })\n"
const IMPORT = "import { Given, Then } from 'sumerish-gherkin/cucumber'"
const REQUIRE = "const { Given, Then } = require('sumerish-gherkin/cucumber')"
const TSX = ['--require-module', 'tsx', '--require', 'features/steps.ts']

test.each([
  ['ESM', 'steps.mjs', IMPORT, {}, []],
  ['CommonJS', 'steps.cjs', REQUIRE, {}, ['--require', 'features/steps.cjs']],
  ['TypeScript in a module package', 'steps.ts', `${IMPORT}; type T = 1`, { type: 'module' }, TSX],
  ['TypeScript in a CommonJS package', 'steps.ts', `${IMPORT}; type T = 1`, {}, TSX],
])("%s runs, and reports point at the user's line", async (_, name, head, manifest, args) => {
  const feature = scenarios({ good: 'Given Login-is', bad: 'Then Login-is' })
  const run = await cucumber(
    new Project({
      'package.json': manifest,
      [`features/${name}`]: head + BODY,
      'features/a.feature': feature,
    }),
    ...args,
  )
  expect(statuses(run)).toEqual({ good: 'PASSED', bad: 'FAILED' })
  expect(run.all('stepDefinition').map(({ sourceReference }) => sourceReference)).toEqual([
    { uri: `features/${name}`, location: { line: 2 } },
  ])
  expect(run.results.bad.message).toContain(`${name}:3:`)
  expect(run.results.bad.message).not.toContain('/dist/')
})

test('a family can span two copies of the adapter', async () => {
  const project = new Project({
    'features/a.ts': `${IMPORT}\nGiven('Login-is', function () { this.user = 1 })`,
    'features/b.mjs': definitions("Then('Login-is', function () { return equal(this.user, 1) })"),
    'features/a.feature': scenario('Given Login-is', 'Then Login-is'),
  })
  const run = await cucumber(
    project,
    '--require-module',
    'tsx/cjs',
    '--require',
    'features/a.ts',
    '--import',
    'features/b.mjs',
  )
  expect(statuses(run)).toEqual({ S: 'PASSED' })
})

test("usage and ambiguity name the pattern and the user's lines", async () => {
  const project = suite("When('Item-{int}-do', () => {})\nWhen('Item-{float}-do', () => {})", {
    S: 'When Item-1-do',
  })
  const { output, results } = await warmCucumber(project)
  expect(results.S.status).toBe('AMBIGUOUS')
  expect(output).toMatch(
    /\{Item-\}\{int\}\{-do\} .*features\/steps\.mjs:3[^]*\{float\}.*features\/steps\.mjs:4/,
  )
  expect((await project.run('cucumber-js', ['--format', 'usage'])).stdout).toMatch(
    /\{Item-\}\{int\}\{-do\}.*features\/steps\.mjs:3/,
  )
})

test("reports mark a step's values, and none of its other text", async () => {
  const run = await warmCucumber(
    suite("When('Cart-{word}-go Item-{string}-add-do', () => {})", {
      S: 'When Cart-big-go Item-"a"-add-do',
    }),
  )
  const [{ testSteps }] = run.all('testCase')
  const [{ stepMatchArguments }] = testSteps[0].stepMatchArgumentsLists
  expect(stepMatchArguments.map(({ group }) => group.value).filter(Boolean)).toEqual(['big', '"a"'])
})

describe('with hooks, a World, retries, workers and shards', () => {
  const code = `
cucumber.setWorldConstructor(class extends cucumber.World { items = [] })
cucumber.Before('@full', function () { this.items.push('x') })
cucumber.AfterStep(function ({ result }) { this.log(result.status) })
Given('Item-en-{int}-is', (count) => { cucumber.world.items = Array(count).fill('x') })
Then('Item-en-{int}-is', function (count) { return equal(this.items.length, count) })
const tried = new Set()
Then('Flaky-is', () => tried.size === tried.add(1).size)`
  const feature = `${scenarios({ a: 'Given Item-en-2-is\n* Item-en-3-is\nThen Item-en-2-no-is', b: '* Item-en-1-is', c: 'Then Flaky-is' })}@full\nScenario: d\nThen Item-en-1-will`
  const project = () => suite(code, {}, { 'features/a.feature': feature })

  test.each([[[]], [['--parallel', '2']]])('%j', async (args) => {
    const run = await warmCucumber(project(), '--retry', '1', ...args)
    expect(statuses(run)).toEqual({ a: 'PASSED', b: 'FAILED', c: 'PASSED', d: 'PASSED' })
    expect(run.results.b.log).toEqual(['FAILED'])
  })

  test.runIf(parseInt(version) >= 12)('--shard', async () => {
    expect(statuses(await warmCucumber(project(), '--shard', '2/2'))).toEqual({
      b: 'FAILED',
      d: 'PASSED',
    })
  })
})

describe('under a definition wrapper', () => {
  const wrapped = (
    prefix,
  ) => `cucumber.setDefinitionFunctionWrapper((fn, options) => ${prefix} function (...all) {
  if (options) this.log(options.name)
  return fn.apply(this, all)
})
When('A-{int}-do', { wrapperOptions: { name: 'wrapped' } }, (count) => {})
When('B-do', function (table) { this.log(table.raw()[0][0]) })
Given('C-is', (table) => {})
Then('C-is', async () => false)`

  test.each(['', 'async'])('%s steps run, with their options', async (prefix) => {
    const { results } = await warmCucumber(
      suite(wrapped(prefix), { S: 'When A-1-do\nAnd B-do\n| cell |' }),
    )
    expect(results.S).toMatchObject({ status: 'PASSED', log: ['wrapped', 'cell'] })
  })

  test.runIf(parseInt(version) >= 12)(
    'it gets the same arguments with the plugin as without',
    async () => {
      const code = `cucumber.setDefinitionFunctionWrapper((fn) => function (...all) {
  if (all.length > 2) this.log(JSON.stringify(all.slice(0, -1)))
  return fn.apply(this, all)
})
When('A-{int}-{string}-do', (count, name) => {})`
      const project = suite(code, { S: 'When A-1-"b"-do' })
      for (const args of [[], ['--plugin', 'sumerish-gherkin/cucumber/plugin']])
        expect((await warmCucumber(project, ...args)).results.S.log).toEqual(['["",1,"","b",""]'])
    },
  )

  test.each(['', 'async'])('%s only some of a family need take a table', async (prefix) => {
    const entries = {
      positive: 'Then C-is',
      negated: 'Then C-no-is',
      table: 'Given C-is\n| a |',
      dropped: 'When A-1-do\n| a |',
    }
    const run = await warmCucumber(suite(wrapped(prefix), entries))
    expect(statuses(run)).toEqual({
      positive: 'FAILED',
      negated: 'PASSED',
      table: 'FAILED',
      dropped: 'FAILED',
    })
    expect(run.results.table.message).toContain('still not true')
    expect(run.results.dropped.message).toContain("doesn't take the step's data table")
  })

  test("Cucumber's own definitions are still wrapped", async () => {
    const code = `${wrapped('')}\ncucumber.When('it runs', { wrapperOptions: { name: 'plain' } }, () => {})`
    expect((await warmCucumber(suite(code, { S: 'When it runs' }))).results.S.log).toEqual([
      'plain',
    ])
  })
})

test.runIf(parseInt(version) >= 13)('takes a table and a doc string together', async () => {
  const code = `Given('A-is', function (text, table) { this.log(text + table.raw()) })\nThen('A-is', () => true)\nWhen('B-do', (table) => {})`
  const both = '\n"""\nx\n"""\n| y |'
  const { results } = await warmCucumber(
    suite(code, { S: `Given A-is${both}\nThen A-is`, dropped: `When B-do${both}` }),
  )
  expect(results.S).toMatchObject({ status: 'PASSED', log: ['xy'] })
  expect(results.dropped.message).toContain("doesn't take the step's data table")
})

test.runIf(parseInt(version) < 13)(
  'a table and a doc string together need version 13',
  async () => {
    const { results, output } = await warmCucumber(
      suite("When('A-do', (text, table) => {})", { S: 'When A-do\n"""\nx\n"""\n| y |' }),
    )
    // Up to the first releases of 12, the parser refuses such a step itself.
    if (results.S) expect(results.S.message).toContain('That needs cucumber-js 13')
    else
      expect([version, output]).toEqual([
        expect.stringMatching(/^(?:10|12\.5)\./),
        expect.stringContaining('Parse error'),
      ])
  },
)
