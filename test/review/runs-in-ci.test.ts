// `sumerish review --results`, on runs as CI leaves them: rerun, sharded, failed in a hook, or very large.
import { spawnSync } from 'node:child_process'
import { beforeAll, describe, expect, test } from 'vitest'
import { readFailure } from '../../src/review/results/failure-message.js'
import { withRelativePaths } from '../../src/review/results/tidy-text.js'
import { Project, ROOT } from '../support/project.js'

const STEPS = `import { AfterAll, Given } from '@cucumber/cucumber'
import assert from 'node:assert'
import { existsSync } from 'node:fs'
Given('it passes', () => {})
Given('its worker dies', () => new Promise(() => setTimeout(process.exit, 200, 1)))
Given('it is pending', () => 'pending')
Given('it passes once mended', () => assert(existsSync('mended')))
Given('{int} lines differ', (count) => assert.deepStrictEqual(Array(count).fill('a'), Array(count).fill('b')))
Given('a large screenshot', function () { this.attach(Buffer.alloc(750_000), 'image/png') })
AfterAll(() => { if (existsSync('untidy')) throw new Error('no tidying\\nat all') })`

const projectOf = (scenarios, files = {}) =>
  new Project({
    'features/steps.mjs': STEPS,
    'features/a.feature': `Feature: F\n${scenarios.replaceAll('; ', '\n')}`,
    ...files,
  })
const run = (project, file, ...args) =>
  project.run('cucumber-js', ['--format', `message:${file}`, ...args])

describe('several files', () => {
  let project
  beforeAll(async () => {
    project = projectOf('Scenario: A; Then it passes; Scenario: B; Then it passes once mended', {
      'features/b.feature': 'Feature: G\nScenario: C\nThen it passes',
    })
    await run(project, 'ci/first.ndjson')
    project.write({ mended: '' })
    await run(project, 'ci/rerun.ndjson', '--name', 'B')
    await run(project, 'other-browser.ndjson')
    project.write({
      'both.ndjson': project.read('ci/first.ndjson') + project.read('ci/rerun.ndjson'),
    })
  })
  const summaryOf = async (args) =>
    JSON.parse((await project.sumerish('review', '--format=json', ...args.split(' '))).stdout).run

  test.each([
    '--results ci/first.ndjson --results ci/rerun.ndjson',
    '--results ci/rerun.ndjson --results ci/first.ndjson',
    '--results ci/first.ndjson ci/rerun.ndjson features',
    '--results ci/*.ndjson',
    '--results ci',
    '--results both.ndjson',
  ])('a rerun that passes makes its scenario flaky: %s', async (args) => {
    const { outcomes, counts } = await summaryOf(args)
    expect([outcomes, counts]).toEqual([{ flaky: 1, passed: 2 }, { passed: 3 }])
  })

  test('a later run of everything may be of another browser, and hides no failure', async () => {
    const { outcomes } = await summaryOf('--results ci/first.ndjson other-browser.ndjson')
    expect(outcomes).toEqual({ failed: 1, passed: 2 })
  })

  test('a failure in a file that is not under review is still told', async () => {
    const { problems } = await summaryOf('features/b.feature --results ci/first.ndjson')
    expect(problems).toEqual([expect.stringContaining('features/a.feature:4')])
  })

  test.each([
    ['none*.ndjson', 'matches no file'],
    ['features', 'has no file that ends in .ndjson'],
  ])('%s is refused', async (pattern, message) => {
    expect(await project.sumerish('review', '--results', pattern)).toMatchObject({
      code: 2,
      stderr: expect.stringContaining(message),
    })
  })
})

test('a failed AfterAll is named as the cause, in a parallel and in a serial run', async () => {
  const project = projectOf('Scenario: A; Then it passes', { untidy: '' })
  await run(project, 'parallel.ndjson', '--parallel', '1')
  const { stdout } = await project.sumerish('review', '--results', 'parallel.ndjson')
  expect(stdout).toContain(
    'The run failed outside these scenarios:\n  An AfterAll hook failed: Error: no tidying\n  at all\n',
  )
  await run(project, 'serial.ndjson')
  const serial = await project.sumerish('review', '--results', 'serial.ndjson')
  expect(serial.stdout + serial.stderr).toMatch(/AfterAll hook fail/)
})

test('a scenario whose worker died is named, beside the results that there are', async () => {
  const project = projectOf('Scenario: A; Then it passes; Scenario: B; Then its worker dies')
  await run(project, 'run.ndjson', '--parallel', '2')
  const { stdout } = await project.sumerish('review', '--results', 'run.ndjson')
  expect(stdout).toMatch(/1 unknown, 1 passed\.\n {2}B: unknown/)
})

test('a failure is still told after its scenario has been edited', async () => {
  const project = projectOf('Scenario: A; Then it passes once mended')
  await run(project, 'run.ndjson')
  project.write({ 'features/a.feature': 'Feature: F\nScenario: A\nThen it passes' })
  const { stdout } = await project.sumerish('review', '--results', 'run.ndjson')
  expect(stdout).toContain('1 scenario failed before being edited')
})

test('failures come before what is pending, by the name of their row, with a diff that says where it is cut', async () => {
  const project = projectOf(
    `${'Scenario: P; Then it is pending; '.repeat(12)}Scenario Outline: Pots <n>; Then <n> lines differ; Examples:; | n |; | 15 |`,
  )
  await run(project, 'run.ndjson')
  const review = async (format) =>
    (await project.sumerish('review', '--results', 'run.ndjson', '--format', format)).stdout
  expect((await review('text')).split('\n')[2]).toMatch(/^ {2}Pots 15: failed/)
  expect(await review('markdown')).toMatch(
    /1\. \*\*Pots 15: failed[^]*?```diff\n[^`]*\n {3}\+ +'a',\n[^`]*… and \d+ more lines\n {3}```/,
  )
})

test('120 MB of screenshots give each format under a heap of 96 MB', async () => {
  const project = projectOf(`Scenario: A; ${'Given a large screenshot; '.repeat(120)}`)
  await run(project, 'run.ndjson')
  for (const out of ['a.html', 'a.json', 'a.md']) {
    const { status, stderr } = spawnSync(
      process.execPath,
      [
        '--max-old-space-size=96',
        `${ROOT}bin/sumerish.js`,
        'review',
        '--results=run.ndjson',
        `--out=${out}`,
      ],
      { cwd: project.dir, encoding: 'utf8' },
    )
    expect(status, stderr).toBe(0)
  }
  const { steps } = JSON.parse(project.read('a.json')).files[0].feature.children[0].results[0]
  expect(steps.map(({ attachments }) => attachments[0].image.length)).toEqual(Array(120).fill(1e6))
})

test.each([
  [
    'Cucumber',
    'E\n    + expected - actual\n\n     a\n    -b\n    +c',
    { seen: ['-b'], expected: ['+c'] },
  ],
  ['Node', 'E\n+ actual - expected\n\n+ b\n- c', { seen: ['+ b'], expected: ['- c'] }],
  [
    'Playwright',
    'E\n- Expected  - 1\n+ Received  + 1\n\n- c\n+ b\nCall log:\n  - waiting',
    { seen: ['+ Received  + 1', '+ b'], expected: ['- Expected  - 1', '- c'] },
  ],
])("each line of %s's diff is on its own side", (_, message, sides) => {
  const { lines, stack } = readFailure(`${message}\n    at f (a.js:1:2)`)
  const on = (wanted) => lines.filter(({ side }) => side === wanted).map(({ text }) => text)
  expect({ seen: on('seen'), expected: on('expected') }).toEqual(sides)
  expect(stack).toBe('    at f (a.js:1:2)')
})

test.each([
  ['file:///ci/shop/', '/'],
  ['C:\\ci\\shop\\', '\\'],
])('the paths of a stack from %s become relative', (root, slash) => {
  const stack = (start, separator) =>
    `E\n    at f (${start}src${separator}a.js:1:2)\n    at ${start}steps${separator}b.js:3:4`
  expect(withRelativePaths(stack(root, slash), new Set([`steps${slash}b.js`]))).toBe(stack('', '/'))
})
