// `sumerish review --results`, on the messages of real runs.
import { beforeAll, expect, test } from 'vitest'
import { cucumber } from '../support/cucumber.js'
import { Project } from '../support/project.js'
import { ranProject, RUN_SUITE } from '../support/run-suite.js'

const CART = 'features/shop/cart.feature'
let messages
beforeAll(async () => {
  messages = (await ranProject()).read('messages.ndjson')
})

const review = (files, ...args) =>
  new Project({ ...RUN_SUITE, 'run.ndjson': messages, ...files }).sumerish(
    'review',
    '--results',
    'run.ndjson',
    ...args,
  )

async function json(files, ...args) {
  const { stdout, stderr } = await review(files, '--format', 'json', ...args)
  expect(stdout, stderr).not.toBe('')
  const whole = JSON.parse(stdout)
  const scenarios = whole.files
    .flatMap(({ feature }) => feature.children)
    .filter(({ type }) => type === 'scenario')
  return {
    ...whole,
    stderr,
    of: Object.fromEntries(scenarios.map(({ name, results }) => [name, results])),
  }
}

test('each scenario and row has its status, time, failing step, answers, screenshots and retries', async () => {
  const { run, of } = await json()
  expect(run).toEqual({
    started: expect.stringMatching(/^\d{4}-.*Z$/),
    finished: expect.stringMatching(/Z$/),
    counts: { failed: 3, pending: 1, 'not-run': 1, passed: 3 },
    outcomes: { failed: 3, pending: 1, 'not-run': 1, flaky: 1, passed: 2 },
    problems: [],
    unmatched: 0,
  })
  expect(of.Adding).toMatchObject([
    { line: 10, status: 'passed', stale: false, milliseconds: expect.any(Number) },
  ])
  expect(of.Adding[0].steps[2]).toMatchObject({ line: 12, attachments: [{ text: '1' }] })
  expect(of.Counting.map(({ line, status }) => [line, status])).toEqual([
    [21, 'passed'],
    [22, 'failed'],
  ])
  expect(of.Counting[1].steps.slice(2)).toMatchObject([
    {
      line: 17,
      text: 'Then Cart-me Item-en-2-is',
      status: 'failed',
      message: expect.stringContaining('is not true'),
    },
    {
      line: null,
      attachments: [{ mediaType: 'image/png', image: expect.stringMatching(/^iVBOR/) }],
    },
  ])
  expect(of['Warming up']).toMatchObject([
    { status: 'passed', retries: [{ status: 'failed', text: 'Then Till-ready-is' }] },
  ])
  expect(of.Closed[0].steps[0]).toMatchObject({ text: 'Hook: open the shop', status: 'failed' })
  expect(of.Hostile[0].steps[0].message).not.toContain('\x1b')
})

test.each([
  ['lines above it', (text) => `# new\n\n${text}`, [false, false, false]],
  ['a step', (text) => text.replace('"apple"', '"fig"'), [true, false, false]],
  ['a keyword', (text) => text.replace('And Cart', 'Given Cart'), [true, false, false]],
  ['its name', (text) => text.replace('Adding', 'Adding one'), [true, false, false]],
  ['a cell', (text) => text.replace('| plum | 2', '| plum | 1'), [false, false, true]],
  [
    'the order of its rows',
    (text) => text.replace(/(.*pear.*\n)(.*plum.*\n)/, '$2$1'),
    [false, false, false],
  ],
  ['the Background', (text) => text.replace('Login-me-is', 'Login-me-no-is'), [true, true, true]],
])('after a change to %s, just what it touches is stale', async (_, change, stale) => {
  const { of, run } = await json({ [CART]: change(RUN_SUITE[CART]) })
  const results = [...(of.Adding ?? of['Adding one']), ...of.Counting]
  expect(results.map((result) => result.stale)).toEqual(stale)
  expect(run.counts.stale ?? 0).toBe(stale.filter(Boolean).length)
})

test('shards add up, also when they ran in the folder of a package', async () => {
  const project = new Project(RUN_SUITE)
  const shards = {}
  for (const shard of ['1/2', '2/2']) {
    await cucumber(project, '--shard', shard)
    shards[`a/${shard[0]}.ndjson`] = project.read('messages.ndjson')
  }
  const inPackage = (name) =>
    Object.entries(RUN_SUITE).map(([path, text]) => [`${name}/${path}`, text])
  const root = new Project({
    ...Object.fromEntries([...inPackage('a'), ...inPackage('b')]),
    ...shards,
  })
  const { stdout } = await root.sumerish(
    'review',
    '--format',
    'json',
    '--results',
    'a/1.ndjson',
    '--results',
    'a/2.ndjson',
  )
  const { files, run } = JSON.parse(stdout)
  expect(run.counts['not-run']).toBe(8)
  expect(
    files
      .filter(({ feature }) => feature.children.some(({ results }) => results.length > 0))
      .map(({ path }) => path[0]),
  ).toEqual(['a', 'a'])
})

test('the Markdown and the text have the results', async () => {
  const { stdout } = await review({}, '--format', 'markdown')
  expect(stdout).toMatch(
    /\*\*3 failed, 1 pending, 1 not run, 1 flaky, 2 passed\*\* in the run of \d{4}/,
  )
  expect(stdout).toContain('My cart has 2 items. `Then Cart-me Item-en-2-is`')
  expect(stdout).toContain('- **Failed** for `plum, 2`')
  expect(stdout).toContain('I put "apple" in my cart. *(own)*')
  const text = (await review({})).stdout
  expect(text).toContain(
    ': 3 failed, 1 pending, 1 not run, 1 flaky, 2 passed. Each Examples row counts as one.',
  )
  expect(text.match(/^ {2}\S.*: (?:failed|pending) {2}features\/\S+:\d+$/gm)).toHaveLength(4)
})

test.each([
  ['what steps print between the messages', (text) => text.replace('\n', '\nhello\n{"own":1}\n')],
  ['CRLF and a byte-order mark', (text) => `\uFEFF${text.replaceAll('\n', '\r\n')}`],
  ['UTF-16', (text) => Buffer.from(`\uFEFF${text}`, 'utf16le')],
])('it reads past %s', async (_, change) => {
  expect((await json({ 'run.ndjson': change(messages) })).run.counts.failed).toBe(3)
})

test.each([
  ['empty', () => '', 'is empty'],
  ['cut off within a line', (text) => text.slice(0, -200), 'is cut off'],
  ["Cucumber's JSON report", () => '[\n{"elements": []}\n]', 'is not a file of Cucumber messages'],
  [
    'without the line of a failure',
    (text) => text.replace(/^(?=.*"FAILED".*not true).*"testStepFinished".*$/gm, 'x$&'),
    'is damaged',
  ],
  [
    'of another suite',
    (text) => text.replaceAll('.feature', '2.feature'),
    'has no results for these features',
  ],
])('a file that is %s is refused', async (_, change, message) => {
  expect(await review({ 'run.ndjson': change(messages) })).toMatchObject({
    code: 2,
    stdout: '',
    stderr: expect.stringContaining(`run.ndjson ${message}`),
  })
})
