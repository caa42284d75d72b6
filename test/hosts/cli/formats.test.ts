import { readFileSync } from 'node:fs'
import Ajv from 'ajv-draft-04'
import addFormats from 'ajv-formats'
import { SaxesParser } from 'saxes'
import { expect, test } from 'vitest'
import { Progress } from '../../../src/hosts/cli/progress.js'
import { scenario } from '../../support/gherkin.js'
import { Project, ROOT } from '../../support/project.js'

const VALUE = '<a>&]]>%0A::x,{0}[b](c)\x1b\x9b\u202e'
const NAME = 'features/a, b: "<&>" 100%\n::error::\x1b.feature'
const hostile = () =>
  new Project({ [NAME]: scenario(`Then the A-"${VALUE}"-is-me`), 'features/clean.feature': '' })
const report = async (format, options) =>
  (await hostile().run('sumerish', ['lint', '--format', format], options)).stdout

test.each(['stylish', 'json', 'junit', 'sarif', 'github'])(
  '%s has no raw control character',
  async (format) => {
    const text = await report(format)
    expect(text).toContain('chain-order')
    expect(text).not.toMatch(/[^\P{Cc}\n]|\u202e/u)
    expect(text).not.toMatch(/^::error::/m)
  },
)

test('junit is well-formed XML in which errors fail and text stays text', async () => {
  const tags = []
  const parser = new SaxesParser()
  parser.on('opentag', ({ name, attributes }) => tags.push({ tag: name, ...attributes }))
  parser.write(await report('junit')).close()
  expect(tags.map(({ tag }) => tag).join(' ')).toBe(
    'testsuites testsuite testcase system-out testcase failure testsuite testcase',
  )
  expect(tags[0]).toMatchObject({ tests: '3', failures: '1' })
  expect(tags[1].name).toContain('a, b: "<&>" 100%')
  expect(tags[5]).toMatchObject({
    type: 'chain-order',
    message: expect.stringContaining('"<a>&]]>%0A::x,{0}[b](c)\\u001b'),
  })
})

test('sarif is valid against the 2.1.0 schema', async () => {
  const schema = JSON.parse(
    readFileSync(
      `${ROOT}node_modules/@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json`,
      'utf8',
    ),
  )
  const validate = addFormats(new Ajv({ strict: false, unicodeRegExp: false })).compile(schema)
  const log = JSON.parse(await report('sarif', { env: { GITHUB_WORKSPACE: '.' } }))
  expect(validate(log), JSON.stringify(validate.errors)).toBe(true)
  expect(validate({ ...log, version: '2' })).toBe(false)
  const [{ tool, results }] = log.runs
  const { artifactLocation, region } = results[1].locations[0].physicalLocation
  expect(decodeURIComponent(artifactLocation.uri)).toBe(NAME)
  expect([tool.driver.rules[results[1].ruleIndex].id, results[1].level, region.startLine]).toEqual([
    'chain-order',
    'error',
    3,
  ])
  expect(results[1].message.text).toContain('{{0}}\\[b\\](c)')
})

test("github escapes workflow commands, and names files from the checkout's root", async () => {
  const lines = (await report('github', { env: { GITHUB_WORKSPACE: 'features' } }))
    .trimEnd()
    .split('\n')
  const file = 'file=a%2C b%3A "<&>" 100%25%0A%3A%3Aerror%3A%3A\\u001b.feature'
  expect(lines).toHaveLength(2)
  expect(lines[0]).toBe(
    `::warning ${file},line=3,endLine=3,col=10,endColumn=13,title=swap-test::'the' doesn't change what the step says. Drop it.`,
  )
  expect(lines[1]).toMatch(/^::error file=.*title=chain-order::.*]]>%250A::x/)
})

test('--output writes the report, in the format of its ending unless told', async () => {
  const project = new Project({ 'features/a.feature': scenario('Then A-do') })
  const run = await project.run('sumerish', ['lint', '--output', 'out/a.xml'])
  expect(run).toEqual({
    code: 1,
    stdout: '',
    stderr: '1 error and 0 warnings, reported in out/a.xml.\n',
  })
  expect(project.read('out/a.xml')).toContain('<testsuites')
  await project.run('sumerish', ['lint', '--output', 'out/a.xml', '--format', 'stylish'], {
    env: { FORCE_COLOR: '1' },
  })
  expect(project.read('out/a.xml')).toMatch(/^features\/a\.feature:3:11 {2}error/)
  expect((await project.sumerish('lint', '--output', 'features/a.feature')).code).toBe(2)
  expect(project.read('features/a.feature')).toBe(scenario('Then A-do'))
})

test.each([
  [[], 0],
  [['--max-warnings', '2'], 0],
  [['--max-warnings', '1'], 1],
  [['--max-warnings=-1'], 0],
  [['--max-warnings', 'few'], 2],
])('two warnings with %j exit %i', async (flags, code) => {
  const project = new Project({ 'features/a.feature': scenario('Then the A-is please') })
  expect((await project.sumerish('lint', ...flags)).code).toBe(code)
})

test('--stdin-filename lints standard input as that file', async () => {
  const project = new Project({ 'sumerish.config.json': { ignore: ['old/**'] } })
  const lint = (name, input, ...rest) =>
    project.run('sumerish', ['lint', '--stdin-filename', name, ...rest], { input })
  expect(await lint('new/a.feature', scenario('Then A-do'))).toMatchObject({
    code: 1,
    stdout: expect.stringMatching(/^new\/a\.feature:3:11/),
  })
  expect(await lint('a.sum', 'A-do')).toMatchObject({ code: 0 })
  expect(await lint('old/a.feature', 'broken', '--format', 'json')).toMatchObject({
    code: 0,
    stdout: '[]\n',
  })
  expect((await lint('a.feature', '', '--fix')).code).toBe(2)
  expect((await lint('a.feature', '', 'features')).code).toBe(2)
})

test.each([
  [true, ['\r\x1b[KLinting: 2,000 of 3,000 files', '\r\x1b[K']],
  [false, []],
])('progress shows after a second, where isTTY is %s', (isTTY, expected) => {
  const written = []
  let now = 0
  const progress = new Progress({ isTTY, write: (text) => written.push(text) }, () => now)
  for (now of [900, 1000, 1050]) progress.update(now * 2, 3000)
  progress.clear()
  expect(written).toEqual(expected)
})
