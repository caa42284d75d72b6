// What an audit must never do, and what it must never call clean.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, mkdirSync, readdirSync } from 'node:fs'
import { createServer } from 'node:http'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { scenarios } from '../support/gherkin.js'
import { audit, projectOn } from '../support/planted-suite.js'

const CODE = `import { appendFileSync, writeFileSync } from 'node:fs'
English.Before(function () { this.count = 0 })
When('Count-raise-do', function () { this.count += 1 })
Then('Count-{int}-is', function (count) { return equal(this.count, count) })
`
const SOUND = 'When Count-raise-do\nThen Count-1-is'

const suite = (steps, code = '', files = {}) =>
  projectOn('cucumber', CODE + code, { 'features/a.feature': scenarios(steps), ...files })

test.each([
  [
    'a runner that does not start',
    { a: SOUND },
    'throw new Error("no database")',
    /ran no scenario[^]*no database/,
  ],
  [
    'a failing BeforeAll',
    { a: SOUND },
    'English.BeforeAll(() => { throw new Error("no server") })',
    /no server/,
  ],
  [
    'a failing AfterAll',
    { a: SOUND },
    'English.AfterAll(() => { throw new Error("left over") })',
    /left over/,
  ],
  [
    'a red suite',
    { a: SOUND, b: 'Then Count-2-is' },
    '',
    /1 scenario failing as written:\n.*'b': .*Count-2-is[^]*The suite fails as written/,
  ],
  [
    'a suite that is all red',
    { b: 'Then Count-2-is' },
    '',
    /Nothing was audited. No scenario passes/,
  ],
  ['an undefined step', { a: SOUND, b: 'When I wave' }, '', /A step has no definition/],
  [
    'a pending step',
    { a: SOUND, b: 'When Later-do' },
    "When('Later-do', () => pending())",
    /1 scenario pending[^]*Pending steps fail the suite/,
  ],
  [
    'no Sumerish step',
    { a: 'When I wave' },
    "English.When('I wave', () => {})",
    /No step that ran has a Sumerish definition/,
  ],
  ['no check', { a: 'When Count-raise-do' }, '', /No scenario that passes has a Sumerish check/],
  ['no scenario', {}, '', /The runner ran no scenario/],
  [
    'a runner that dies without an action',
    { a: SOUND, b: SOUND },
    'English.After(function () { if (this.count === 0) process.exit(0) })',
    /Without the actions, cucumber-js stopped after 0 of 2 scenarios/,
  ],
  [
    'a runner that ends early as written',
    { a: SOUND, b: 'When Quit-do', c: SOUND },
    "When('Quit-do', () => process.exit(0))",
    /did not finish[^]*The suite fails as written/,
  ],
])('%s is not reported as clean', async (_, steps, code, words) => {
  const result = await suite(steps, code).sumerish('audit')
  expect(result).toMatchObject({ code: 2, stderr: expect.stringMatching(words) })
  expect(result.stdout + result.stderr).not.toMatch(/no (?:problems|findings)/i)
})

test('tags choose a part, and the summary says so', async () => {
  const project = suite({ a: SOUND }, '', {
    'features/b.feature': `@b\n${scenarios({ b: SOUND })}`,
  })
  const { code, stderr } = await audit(project, '--', '--tags', '@b')
  expect([code, stderr]).toEqual([0, expect.stringContaining("ran 1 of the suite's 2 scenarios")])
})

test('no report is overwritten or published, no file changes, and nothing is retried', async () => {
  const project = suite(
    { a: SOUND, b: 'When Fail-do' },
    "When('Fail-do', () => { appendFileSync(process.env.TRIES, 'x'); throw new Error('no') })",
    {
      'report.html': 'the real report',
      'cucumber.json': {
        default: { format: ['html:report.html', 'json:new.json'], retry: 3, publish: true },
      },
    },
  )
  const other = suite({})
  mkdirSync(other.path('tmp'))
  const before = readdirSync(project.dir)
  const uploads = []
  const server = createServer((request, response) => {
    uploads.push(request.url)
    response.end()
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => server.close())
  const env = {
    TRIES: other.path('tries'),
    TMPDIR: other.path('tmp'),
    CUCUMBER_PUBLISH_ENABLED: 'true',
    CUCUMBER_PUBLISH_URL: `http://127.0.0.1:${server.address().port}`,
  }
  const { stderr } = await project.run('sumerish', ['audit', '--', '--format', 'junit:junit.xml'], {
    env,
  })
  expect(stderr).toContain('1 scenario failing as written')
  expect(project.read('report.html')).toBe('the real report')
  expect(readdirSync(project.dir)).toEqual(before)
  expect(uploads).toEqual([])
  // Once in each run.
  expect(other.read('tries')).toBe('xx')
  expect(readdirSync(other.path('tmp'))).toEqual([])
})

test('after a failed check, the second run does no action that a real run would not reach', async () => {
  const project = suite(
    { a: 'When Count-raise-do\nThen Count-1-is\nGiven Log-written-is\nAnd I log' },
    `Given('Log-written-is', () => appendFileSync('log', 'S'))
English.Given('I log', () => appendFileSync('log', 'E'))`,
  )
  expect((await audit(project)).code).toBe(0)
  expect(project.read('log')).toBe('SE')
})

test('a When that tidies up is kept by its option', async () => {
  const project = suite(
    { a: `${SOUND}\nWhen Tidy-do` },
    "When('Tidy-do', { audit: false }, () => appendFileSync('log', 'T'))",
  )
  expect((await audit(project)).code).toBe(0)
  expect(project.read('log')).toBe('TT')
})

describe('the switch', () => {
  test('fails any other run that it leaks into', async () => {
    const project = suite({ a: SOUND })
    for (const value of ['1', `${process.pid} ${project.dir}`]) {
      const { code, stdout, stderr } = await project.run('cucumber-js', [], {
        env: { SUMERISH_AUDIT: value },
      })
      expect(code).not.toBe(0)
      expect(stdout + stderr).toContain(
        "SUMERISH_AUDIT is set, but 'sumerish audit' has not started this run",
      )
    }
  })

  test('does not reach a run that a step starts', async () => {
    const project = suite(
      { a: 'When Inner-run-do\nThen Count-1-is' },
      `import { execFileSync } from 'node:child_process'
When('Inner-run-do', function () {
  execFileSync(process.execPath, ['node_modules/.bin/cucumber-js', 'inner'])
  this.count += 1
})`,
      {
        'inner/b.feature': scenarios({ b: SOUND }),
        'inner/steps.mjs': "import '../features/steps.mjs'",
      },
    )
    const { code, stderr } = await audit(project)
    expect([code, stderr]).toEqual([
      0,
      expect.stringContaining('1 of 1 check was shown to fail, in 1 scenario.'),
    ])
  })
})

test('an interrupt ends the runner and what it has started, and leaves nothing behind', async () => {
  const project = suite(
    { a: 'When Hang-do\nThen Count-0-is' },
    `import { spawn } from 'node:child_process'
When('Hang-do', { timeout: -1 }, () => new Promise(() => {
  const server = spawn(process.execPath, ['-e', 'process.on("SIGINT", () => {}); setInterval(() => {}, 1000)'])
  writeFileSync('pids', JSON.stringify([process.pid, server.pid]))
}))`,
  )
  mkdirSync(project.path('tmp'))
  const env = { ...process.env, TMPDIR: project.path('tmp') }
  const args = ['node_modules/.bin/sumerish', 'audit', '--output', 'audit.json']
  const child = spawn(process.execPath, args, { cwd: project.dir, env })
  const closed = new Promise((resolve) => child.on('close', resolve))
  const pids = await vi.waitFor(() => JSON.parse(project.read('pids')), 60_000)
  child.kill('SIGINT')
  expect(await closed).toBe(130)
  await vi.waitFor(() => {
    for (const pid of pids) expect(() => process.kill(pid, 0)).toThrow('ESRCH')
  }, 10_000)
  expect(readdirSync(project.path('tmp'))).toEqual([])
  expect(existsSync(project.path('audit.json'))).toBe(false)
})

test('a damaged record is refused, with the cause', async () => {
  const project = suite({ a: SOUND })
  await project.sumerish('audit', '--record', 'record.json')
  const whole = project.read('record.json')
  const judge = (text) => {
    project.write({ 'other.json': text })
    return project.sumerish('audit', '--from', 'record.json', 'other.json')
  }
  // A checkout or an editor may change how it is laid out.
  const relaid = JSON.stringify(JSON.parse(whole), null, 2).replaceAll('\n', '\r\n')
  expect((await judge(`\uFEFF${relaid}`)).code).toBe(0)
  for (const [text, words] of [
    ['', 'other.json is damaged'],
    [whole.slice(0, 300), 'other.json is damaged'],
    [whole.replace('"passed"', '"failed"'), 'other.json is damaged'],
    [whole.replace('"version":1', '"version":2'), 'has format version 2'],
    ['[]', 'other.json is not the record of an audit'],
  ])
    expect(await judge(text)).toMatchObject({ code: 2, stderr: expect.stringContaining(words) })

  project.write({ 'features/a.feature': scenarios({ b: SOUND }) })
  expect((await judge(whole)).stderr).toContain('features/a.feature has changed since record.json')
  expect((await project.sumerish('audit', '--from', 'none.json')).code).toBe(2)
})

test("a file that the suite's own code has changed is named", async () => {
  const project = suite(
    { a: 'When Count-raise-do\nThen Snapshot-is' },
    "Then('Snapshot-is', function () { appendFileSync('a.snap', 'x'); return this.count > 0 })",
    { 'a.snap': '', 'notes.txt': 'mine' },
  )
  await project.succeed('git', 'init')
  await project.succeed('git', 'add', 'a.snap')
  expect((await audit(project)).stderr).toContain("The suite's own code has changed a.snap. ")
})

test('a suite that mocks the file system is audited all the same', async () => {
  const project = suite(
    { a: `${SOUND}\nAnd Fine-is` },
    `import mock from 'mock-fs'
English.BeforeAll(() => mock({}))
Then('Fine-is', () => true)`,
  )
  expect((await audit(project)).findings).toEqual(['unproven-check Fine-is'])
})
