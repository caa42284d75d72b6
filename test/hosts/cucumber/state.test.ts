// State belongs to its scenario, its call or its load, and no run ends early with a pass.
import { readdirSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { cucumber, runTable, suite } from '../../support/cucumber.js'
import { definitions, scenario } from '../../support/gherkin.js'
import { NODE, Project } from '../../support/project.js'

const LATER =
  'const later = (ms, value) => new Promise((resolve) => setTimeout(resolve, ms, value))'

/** Runs a script that drives Cucumber's API, and gives what it prints to standard error. */
async function throughApi(files, script) {
  const project = new Project({
    ...files,
    'run.mjs': `import { loadConfiguration, loadSupport, runCucumber } from '@cucumber/cucumber/api'
const configured = async (provided) => (await loadConfiguration({ provided })).runConfiguration
${script}`,
  })
  return (await project.exec(NODE, ['run.mjs'])).stderr
}

describe("through Cucumber's API", () => {
  test.each([
    ['their own Worlds', ''],
    [
      'one shared World',
      'const shared = {}; cucumber.setWorldConstructor(function () { return shared })',
    ],
  ])("runs at once, with %s, don't see each other", async (_, world) => {
    const files = {
      'steps.mjs': definitions(
        LATER,
        world,
        "Then('Door-open-is', async function (...table) { await later(30); return table.length > 0 && scope(this) === 'B' })",
        "Given('Door-open-is', { timeout: 5 }, () => later(200))",
        // All are let through in one turn of the event loop.
        'let gate; cucumber.BeforeStep(() => (gate ??= later(100)))',
      ),
      'a.feature': scenario('Then Door-open-is'),
      'b.feature': scenario('Then Door-open-no-is'),
      'c.feature': scenario('Then [B]: Door-open-is', '| a |'),
      'd.feature': scenario('Given Door-open-is'),
    }
    const script = `const support = await loadSupport(await configured({ import: ['steps.mjs'] }))
const options = await Promise.all([...'abcd'].map((name) => configured({ paths: [name + '.feature'] })))
const runs = await Promise.all(options.map((one) => runCucumber({ ...one, support })))
console.error(runs.map(({ success }) => success).join())`
    expect(await throughApi(files, script)).toBe('false,true,true,false\n')
  })

  test("runs in turn don't share definitions or settings", async () => {
    const files = {
      'features/a.feature': scenario('Then A-is'),
      'strict.mjs': definitions(
        "Then('A-is', async () => true)",
        'configure({ strictAsync: true })',
      ),
      'yes.mjs': definitions("Then('A-is', async () => true)"),
      'no.mjs': definitions("Then('A-is', () => false)"),
    }
    const script = `for (const file of ['strict.mjs', 'yes.mjs', 'no.mjs'])
  console.error((await runCucumber(await configured({ import: [file] }))).success)`
    expect(await throughApi(files, script)).toBe('false\ntrue\nfalse\n')
  })

  test('what is configured before the first load is for that load', async () => {
    const steps = definitions("Then('A-is', async () => true)")
    const script = `(await import('sumerish-gherkin/cucumber')).configure({ strictAsync: true })
for (const file of ['a.mjs', 'b.mjs'])
  console.error((await runCucumber(await configured({ import: [file] }))).success)`
    const files = { 'features/a.feature': scenario('Then A-is'), 'a.mjs': steps, 'b.mjs': steps }
    expect(await throughApi(files, `;${script}`)).toBe('false\ntrue\n')
  })
})

describe.each([
  ['their own Worlds', ''],
  [
    'one shared World',
    'let shared; cucumber.setWorldConstructor(function (options) { return Object.assign((shared ??= {}), options) })',
  ],
])('hooks, with %s', (_, world) => {
  runTable(
    `${world}
const answerIn = (world) => { try { return report.answer(world) } catch { return 'none' } }
cucumber.BeforeStep(function () { this.log('scope ' + scope(this)) })
cucumber.Before(function () { this.log(['before', answerIn(this), answerIn(cucumber.world), scope(this)].join(' ')) })
cucumber.After(function () { this.log(['after', answerIn(this), answerIn(cucumber.world)].join(' ')) })
const report = When('Report-q', () => 'sent')
When('Rest-do', () => {})`,
    {
      "see this step's scope, and this scenario's answer": [
        'When [A]: Report-q\nAnd [B]: Rest-do',
        'PASSED',
        ['before none none ', 'scope A', 'sent', 'scope B', 'after sent sent'],
      ],
      'see nothing of the scenario before': [
        'When Rest-do',
        'PASSED',
        ['before none none ', 'scope undefined', 'after none none'],
      ],
    },
  )
})

describe('what outlives its step', () => {
  runTable(
    `${LATER}
let calls = 0, checked = false
Then('Mail-en-{int}-is', async (n) => equal(await later(60, 0), n))
Then('Slow-is', { timeout: 10 }, async () => equal(await later(150, 0), 1))
When('Wait-do', () => later(300))
Then('Crash-is', () => { if (calls++ === 0) setTimeout(() => { throw new Error('crash') }); return false })
Then('Quiet-is', async () => { const before = calls; await later(150); return calls === before })
Given('Tardy-is', { timeout: 20 }, () => later(100))
Then('Tardy-is', () => (checked = true))
When('Block-do', { timeout: 20 }, async () => { await 1; Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 60) })
Then('Unchecked-is', async () => !(await later(200, checked)) && !checked)`,
    {
      "a slow check's verdict stays its own": [
        'Then [200ms]: Mail-en-1-no-will\nWhen Wait-do',
        'PASSED',
      ],
      'a call is left behind': ['Then [10ms]: Slow-will', 'FAILED'],
      'and its verdict fails no later scenario': ['When Wait-do', 'PASSED'],
      'an uncaught error ends a -will step': ['Then [1m]: Crash-will', 'FAILED', 'crash'],
      'and its polling': ['Then Quiet-is', 'PASSED'],
      'as in Cucumber, a step that only blocks has not timed out': ['When Block-do', 'PASSED'],
      'a Given times out': ['Given Tardy-is', 'FAILED', 'timed out'],
      'and its check never runs': ['Then Unchecked-is', 'PASSED'],
    },
  )
})

const ENABLE = "mock.timers.enable({ apis: ['setTimeout', 'setInterval', 'Date'] })"
const MOCK = "import { mock } from 'node:test'"

describe.each([[[]], [['--parallel', '2']]])('with %j', (args) => {
  test.each([
    [
      'in a hook',
      {
        'features/z.mjs': definitions(
          MOCK,
          `cucumber.Before(() => { mock.timers.reset(); ${ENABLE} })`,
        ),
      },
    ],
    [
      'before the adapter loads',
      {
        'features/0.mjs': `${MOCK}\nmock.timers.enable({ apis: ['setTimeout'] }); performance.now = () => 0`,
      },
    ],
  ])('fake timers %s change nothing', async (_, files) => {
    const entries = {
      will: 'Then [200ms]: Mail-send-will',
      never: 'Then [50ms]: Mail-send-no-will',
      next: 'Then Mail-send-no-is',
    }
    const { code, results } = await cucumber(
      suite("Then('Mail-send-is', () => false)", entries, files),
      ...args,
    )
    expect(results).toMatchObject({
      will: { status: 'FAILED', message: expect.stringContaining('within 200ms') },
      never: { status: 'PASSED' },
      next: { status: 'PASSED' },
    })
    expect(code).toBe(1)
  })

  test('process.exit(0) in a step fails the run', async () => {
    const { code, stderr } = await cucumber(
      suite("When('Quit-do', () => process.exit(0))", { S: 'When Quit-do' }),
      ...args,
    )
    expect([code, stderr]).toEqual([
      1,
      expect.stringContaining("in the middle of the step 'Quit-do'"),
    ])
  })
})

test('a step that waits on nothing fails, and the run goes on', async () => {
  const code = `When('Hang-do', { timeout: -1 }, () => new Promise(() => {}))
When('Hang-do-will', { timeout: -1 }, () => new Promise(() => {}))
When('Rest-do', () => {})`
  const { code: exit, results } = await cucumber(
    suite(code, { a: 'When Hang-do', b: 'When Hang-do-will', c: 'When Rest-do' }),
  )
  const stuck = { message: expect.stringContaining('nothing is left to settle') }
  expect([exit, results]).toMatchObject([1, { a: stuck, b: stuck, c: { status: 'PASSED' } }])
})

test('a step that timed out and passed on a retry leaves the exit code 0', async () => {
  const code =
    "let tries = 0\nWhen('Flaky-do', { timeout: 20 }, () => (tries++ ? undefined : new Promise(() => {})))"
  expect(await cucumber(suite(code, { S: 'When Flaky-do' }), '--retry', '1')).toMatchObject({
    code: 0,
    stderr: '',
  })
})

test('Allure says "failed" of a check, and "broken" of a contract', async () => {
  const project = suite("Then('A-is', () => equal(1, 2))\nThen('B-is', () => 5)", {
    a: 'Then A-is',
    b: 'Then B-is',
  })
  await project.run('cucumber-js', ['--format', 'allure-cucumberjs/reporter'])
  const statuses = readdirSync(project.path('allure-results'))
    .filter((name) => name.endsWith('-result.json'))
    .map((name) => JSON.parse(project.read(`allure-results/${name}`)))
    .map(({ name, status }) => `${name} ${status}`)
  expect(statuses.sort()).toEqual(['a failed', 'b broken'])
})
