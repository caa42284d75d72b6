import { rmSync } from 'node:fs'
import { beforeEach, expect, test } from 'vitest'
import { cucumber } from '../../support/cucumber.js'
import { definitions, scenario } from '../../support/gherkin.js'
import { Project } from '../../support/project.js'

const FILE = 'sumerish-baseline.json'
let project
beforeEach(async () => {
  project = new Project({
    'features/b.feature': scenario('Given zebras', 'And __proto__', 'And zebras', 'Then the A-is'),
    'features/a.feature': scenario('Given apples'),
  })
  expect(await project.sumerish('lint', '--update-baseline')).toEqual({
    code: 0,
    stdout: '',
    stderr: `${FILE} now holds 5 findings.\n`,
  })
})

test('is sorted, has a version, and makes the run pass', async () => {
  expect(project.read(FILE)).toBe(`{
  "version": 1,
  "files": {
    "features/a.feature": {
      "not-sumerish": {
        "apples": 1
      }
    },
    "features/b.feature": {
      "not-sumerish": {
        "__proto__": 1,
        "zebras": 2
      },
      "swap-test": {
        "the A-is": 1
      }
    }
  }
}
`)
  expect(await project.sumerish('lint', '--max-warnings', '0')).toEqual({
    code: 0,
    stdout: '',
    stderr: '',
  })
  expect(await project.findings('--no-baseline')).toHaveLength(5)
})

test('survives moved lines, other keywords, CRLF, a byte-order mark and another folder', async () => {
  project.write({
    'features/b.feature': `\n\n${scenario('Then the A-is', '*   zebras', 'When zebras', 'But __proto__')}`,
    [FILE]: `\uFEFF${project.read(FILE).replaceAll('\n', '\r\n')}`,
    'sumerish.config.json': '\uFEFF{\r\n}\r\n',
  })
  expect(await project.run('sumerish', ['lint'], { cwd: 'features' })).toEqual({
    code: 0,
    stdout: '',
    stderr: '',
  })
})

test('is not fooled by a swap, a repeat or another file', async () => {
  project.write({
    'features/a.feature': scenario('Given pears', 'And zebras'),
    'features/b.feature': `${project.read('features/b.feature')}And zebras`,
  })
  expect(await project.findings()).toEqual([
    'features/a.feature:3:11 not-sumerish',
    'features/a.feature:4:9 not-sumerish',
    'features/b.feature:7:5 not-sumerish',
  ])
})

test('is not fooled by other Examples rows, but lets an old outline have more values', async () => {
  const outline = (...rows) =>
    scenario(
      'Given I have <n> cukes',
      'When <verb>-do',
      'And <step>',
      'Examples:',
      '| n | verb | step |',
      ...rows,
    )
  project.write({ 'steps.js': '', 'features/a.feature': outline('| 1 | Run | I am old |') })
  await project.sumerish('lint', '--steps', 'steps.js', '--update-baseline')
  project.write({ 'features/a.feature': outline('| 2 | Swim | I am new |') })
  expect(await project.findings('--steps', 'steps.js')).toEqual([
    'features/a.feature:8:11 undefined-step',
    'features/a.feature:8:18 not-sumerish',
  ])
})

test('never accepts a file that does not parse', async () => {
  project.write({ 'features/a.feature': scenario('Given apples', 'bogus') })
  expect(await project.sumerish('lint', '--update-baseline')).toMatchObject({
    code: 1,
    stdout: expect.stringContaining('gherkin-syntax'),
  })
  expect(project.read(FILE)).toContain('apples')
  expect(await project.findings()).toEqual(['features/a.feature:4:5 gherkin-syntax'])
})

test('is found from a subfolder without a configuration', async () => {
  expect((await project.run('sumerish', ['lint', 'a.feature'], { cwd: 'features' })).code).toBe(0)
})

test('tells how many entries are stale, of those that the run could see', async () => {
  project.write({ 'features/b.feature': scenario('Given zebras', 'Then A-is') })
  expect(await project.sumerish('lint')).toMatchObject({
    code: 0,
    stderr: expect.stringContaining('3 stale entries'),
  })
  expect((await project.sumerish('lint', 'features/a.feature')).stderr).toBe('')
  rmSync(project.path('features/a.feature'))
  expect((await project.sumerish('lint')).stderr).toContain('4 stale entries')
  expect((await project.sumerish('lint', '--update-baseline')).stderr).toContain('holds 1 finding.')
})

test('an update keeps what it did not look at', async () => {
  project.write({
    'steps.js': definitions("Then('Unused-is', f)"),
    'features/c.feature': scenario('Then Undefined-is'),
  })
  await project.sumerish('lint', '--steps', 'steps.js', '--update-baseline')
  const before = project.read(FILE)
  expect(before).toMatch(/undefined-step[^]*unused-definition/)
  await project.sumerish('lint', '--update-baseline')
  await project.sumerish('lint', 'features/a.feature', '--steps', 'steps.js', '--update-baseline')
  expect(project.read(FILE)).toBe(before)
})

test.each([
  ['{ "version": 2, "files": [] }', /format version 2.*Upgrade/],
  ['{ "name": "package" }', /is not a Sumerish baseline/],
  ['{ "version": 1, "files": { "a": { "b": 1 } } }', /is not a Sumerish baseline/],
  ['<<<<<<< HEAD\n', /merge conflict/],
])('%s is refused, and never overwritten', async (text, message) => {
  project.write({ [FILE]: text })
  expect(await project.sumerish('lint', '--update-baseline')).toMatchObject({
    code: 2,
    stderr: expect.stringMatching(message),
  })
  expect(project.read(FILE)).toBe(text)
})

test('one that is named must exist', async () => {
  expect(await project.sumerish('lint', '--baseline', 'x.json')).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('--update-baseline'),
  })
})

test("the Cucumber plugin honours the configuration's baseline", async () => {
  rmSync(project.path(FILE))
  project.write({ 'sumerish.config.json': { baseline: 'qa/accepted.json' } })
  await project.sumerish('lint', '--update-baseline')
  expect(project.read('qa/accepted.json')).toContain('"../features/a.feature"')
  const run = () => cucumber(project, '--plugin', 'sumerish-gherkin/cucumber/plugin', '--dry-run')
  expect(await run()).toMatchObject({ code: 0, stderr: '' })
  project.write({ 'features/c.feature': scenario('Given pears') })
  expect(await run()).toMatchObject({ code: 1, stderr: expect.stringContaining('found 1 error') })
})
