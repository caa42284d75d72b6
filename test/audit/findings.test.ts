// What the audit finds on cucumber-js, and how its findings pass through lint's machinery.
import { describe, expect, test } from 'vitest'
import { scenarios } from '../support/gherkin.js'
import { audit, projectOn } from '../support/planted-suite.js'

const suite = (code, steps, files) =>
  projectOn('cucumber', code, { 'features/a.feature': scenarios(steps), ...files })

const COUNTER = `English.Before(function () { this.count = 0 })
When('Count-raise-do', function () { this.count += 1 })
Then('Count-{int}-is', function (count) { return equal(this.count, count) })
`

test('a sound suite is clean, whatever a probe throws, and whenever', async () => {
  const project = suite(
    `${COUNTER}
Then('Name-{string}-is', function (name) {
  if (name !== 'Ann') setTimeout(() => { throw new Error('late') }, 30)
  if (name !== 'Ann') void Promise.reject(new Error('lost'))
  if (name !== 'Ann') throw 'no error'
  return this.count > 0
})
When('Rest-do', () => new Promise((resolve) => setTimeout(resolve, 80)))`,
    { a: 'When Count-raise-do\nThen Name-"Ann"-is\nWhen Rest-do\nThen Count-1-is' },
  )
  const { code, findings, stderr } = await audit(project)
  expect([code, findings]).toEqual([0, []])
  expect(stderr).toContain('2 of 2 checks were shown to fail, in 1 scenario.\n')
  expect(stderr).not.toContain('Not audited')
})

test("a Given's check is asked before its doer, and without a When the Givens are left out", async () => {
  const project = suite(
    `Given('Door-open-is', function () { this.isOpen = true })
Then('Door-open-is', function () { return this.isOpen === true })
Given('Lamp-lit-is', function () {})
Then('Room-bright-is', () => true)`,
    {
      a: 'Given Door-open-is\nAnd Lamp-lit-is\nThen Room-bright-is',
      b: 'Given Lamp-lit-is\nThen Room-bright-is',
    },
  )
  expect((await audit(project)).findings).toEqual([
    'idle-action Scenario: b',
    'unproven-check Room-bright-is',
  ])
})

test('a probe gets a table of its own, and leaves the header alone', async () => {
  const project = suite(
    `${COUNTER}
Then('Row-is', function (table) {
  const rows = table.raw()
  assert.deepEqual(rows.shift(), ['count', 'note'])
  return equal(rows[0][0], String(this.count))
})`,
    { a: 'When Count-raise-do\nThen Row-is\n| count | note |\n| 1 | x |' },
  )
  const { messages } = await audit(project)
  expect(messages.map(({ message }) => message)).toEqual([
    expect.stringMatching(/^Changing column 2 of the table .* with 'zzx' in place of 'x'/),
  ])
})

test('what was not audited is counted with its reason, and is never called proven', async () => {
  const project = suite(
    `${COUNTER}
runner.defineParameterType({ name: 'user', regexp: /[A-Z]\\w+/ })
English.When('I act in English', function () { this.hasActed = true })
Then('Deed-done-is', function () { return this.hasActed })
Then('Owner-{user}-is', function (user) { return this.count > 0 })
Then('Audit-spared-is', { audit: false }, () => true)
When('Shop-close-do', () => skipped())`,
    {
      a: 'When I act in English\nThen Deed-done-is',
      b: 'When Count-raise-do\nThen Owner-Ann-is\nAnd Audit-spared-is',
      c: 'When Shop-close-do\nThen Count-7-is',
    },
  )
  const { code, findings, stderr } = await audit(project)
  expect([code, findings]).toEqual([0, []])
  expect(stderr.replace(/:\d+ /g, ' ')).toContain(`1 of 3 checks was shown to fail, in 2 scenarios.
Not audited:
  1 scenario skipped:
    features/a.feature 'c'
  1 check spared by { audit: false }:
    features/steps.mjs 'Audit-spared-is'
  1 check only after actions that can't be left out, since they are English or spared:
    features/steps.mjs 'Deed-done-is'
  1 value that can't be changed soundly:
    features/steps.mjs the {user} of 'Owner-{user}-is'
  1 English step
`)
})

describe('a check that takes a message from a queue', () => {
  const queue = (options) =>
    suite(
      `${COUNTER}
When('Mail-send-do', function () { this.queue = ['first', 'second'] })
Then('Mail-{string}-next-is', { plain: true, ${options} }, function (text) { assert.equal(this.queue.shift(), text) })`,
      {
        mail: 'When Mail-send-do\nThen Mail-"first"-next-is\nAnd Mail-"second"-next-is',
        count: 'When Count-raise-do\nThen Count-1-is',
      },
    )

  test('is named where its probes make a scenario fail, and is not blamed', async () => {
    const { code, findings, stderr } = await audit(queue(''))
    expect([code, findings]).toEqual([0, []])
    expect(stderr).toContain('1 scenario failing when probed, and passing alone.')
    expect(stderr).toContain("'mail', after probes of 'Mail-{string}-next-is'")
  })

  test('is spared by its option', async () => {
    const { code, findings, stderr } = await audit(queue('audit: false'))
    expect([code, findings]).toEqual([0, []])
    expect(stderr).toContain('1 check spared by { audit: false }')
    expect(stderr).not.toContain('failing when probed')
  })
})

test('a check is probed no more once it has shown all that it can', async () => {
  const rows = Array.from({ length: 30 }, (_, index) => [
    `s${index}`,
    'When Count-raise-do\nThen Counted-1-is',
  ])
  const project = suite(
    `${COUNTER}import { appendFileSync } from 'node:fs'
Then('Counted-{int}-is', function (count) { appendFileSync('calls', count === 1 ? '=' : 'x'); return equal(this.count, count) })`,
    Object.fromEntries(rows),
  )
  expect((await audit(project)).code).toBe(0)
  expect(project.read('calls').replaceAll('=', '')).toBe('x')
})

describe("lint's machinery", () => {
  const WEAK = `${COUNTER}Then('Fine-is', () => true)\n`
  const STEPS = {
    a: 'When Count-raise-do\nThen Count-1-is',
    b: 'When Count-raise-do\nThen Fine-is',
  }

  /** A project with a record, so that each further audit only judges. */
  async function recorded(code = WEAK, files = {}) {
    const project = suite(code, STEPS, files)
    await project.sumerish('audit', '--record', 'record.json')
    return project
  }
  const judge = (project, ...args) => project.sumerish('audit', '--from', 'record.json', ...args)

  test('levels, --max-warnings, formats and --output', async () => {
    const project = await recorded()
    expect((await judge(project, '--format', 'github')).stdout).toMatch(
      /^::warning file=features\/a.feature,line=5,.*\n::error file=features\/steps.mjs,/,
    )
    await judge(project, '--output', 'audit.sarif')
    const { results } = JSON.parse(project.read('audit.sarif')).runs[0]
    expect(results.map(({ ruleId }) => ruleId)).toEqual(['idle-action', 'unproven-check'])

    project.write({ 'sumerish.config.json': { rules: { 'unproven-check': 'warning' } } })
    expect((await judge(project)).code).toBe(0)
    expect((await judge(project, '--max-warnings', '1')).code).toBe(1)
    project.write({
      'sumerish.config.json': { rules: { 'unproven-check': 'off', 'idle-action': 'error' } },
    })
    expect(await audit(project, '--from', 'record.json')).toMatchObject({
      code: 1,
      findings: ['idle-action Scenario: b'],
    })
  })

  test('disable comments, in features and in code, which lint does not call unused', async () => {
    const project = await recorded(
      WEAK.replace(
        "Then('Fine",
        "// sumerish-disable-next-line unproven-check -- always so\nThen('Fine",
      ),
      {
        'features/a.feature': scenarios(STEPS).replace(
          /(?= {2}Scenario)/g,
          '# sumerish-disable-next-line idle-action\n',
        ),
      },
    )
    const { messages } = await audit(project, '--from', 'record.json')
    // The first scenario needs its action.
    expect(messages.map(({ ruleId, line }) => [ruleId, line])).toEqual([['disable-comment', 2]])
    expect(await project.findings()).toEqual([])
  })

  test("the baseline, where neither command drops the other's entries", async () => {
    const project = await recorded(WEAK, {
      'features/b.feature': `@draft\n${scenarios({ c: 'When I wave' })}`,
      'cucumber.json': { default: { tags: 'not @draft' } },
    })
    expect((await project.sumerish('lint', '--update-baseline')).stderr).toContain(
      'holds 1 finding',
    )
    expect((await judge(project, '--update-baseline')).stderr).toContain('holds 3 findings')
    expect((await project.sumerish('lint', '--update-baseline')).stderr).toContain(
      'holds 3 findings',
    )
    expect(await audit(project, '--from', 'record.json')).toMatchObject({
      code: 0,
      findings: [],
      stderr: expect.stringContaining('The baseline hides 2 findings.'),
    })
    expect((await project.sumerish('lint')).stderr).not.toContain('stale')
    expect((await judge(project, '--no-baseline')).code).toBe(1)

    const steps = project.read('features/steps.mjs')
    project.write({
      'features/steps.mjs': steps.replace(
        "'Fine-is', () => true",
        "'Fine-is', function () { return this.count > 0 }",
      ),
    })
    expect((await project.sumerish('audit')).stderr).toContain('has 2 stale entries')
  })

  test('review --audit puts the findings first, from a report of another machine', async () => {
    const project = await recorded(WEAK, {
      'features/b.feature': scenarios({ c: 'Then Count-0-iz' }).replace(
        '  Scenario',
        '@x\nScenario',
      ),
      'cucumber.json': { default: { tags: 'not @x' } },
    })
    await judge(project, '--output', 'audit.json')
    project.write({
      'audit.json': project.read('audit.json').replaceAll(project.dir, '/builds/shop'),
    })
    const { stdout } = await project.sumerish(
      'review',
      '--audit',
      'audit.json',
      '--format',
      'markdown',
    )
    const order = ['`Fine-is`', 'pass without their actions', 'Count-0-iz'].map((words) =>
      stdout.indexOf(words),
    )
    expect(order, stdout).not.toContain(-1)
    expect(order).toEqual(order.toSorted((a, b) => a - b))

    await project.sumerish('lint', '--output', 'lint.json')
    for (const [file, words] of [
      ['record.json', 'is a record, and not yet a report'],
      ['lint.json', "so it is no audit's report"],
      ['cucumber.json', 'is not the JSON report of an audit'],
    ])
      expect(await project.sumerish('review', '--audit', file)).toMatchObject({
        code: 2,
        stderr: expect.stringContaining(words),
      })
  })
})

test('a plain negative that fails on its guard is not blamed for a value', async () => {
  const project = suite(
    `When('Note-write-do', function () { this.note = 'tea' })
Then('Note-{string}-no-is', { plain: true }, function (text) {
  assert.ok(this.note, 'There is no note.')
  assert.notEqual(this.note, text)
})`,
    { a: 'When Note-write-do\nThen Note-"jam"-no-is' },
  )
  const { findings, stderr } = await audit(project)
  expect(findings).toEqual([])
  expect(stderr).toContain('1 value only in negated steps that never failed')
})

test('a value is changed within its kind, so parsing neither proves nor blames a check', async () => {
  const project = suite(
    `${COUNTER}
Then('Body-is', function (text) { return equal([JSON.parse(text), this.count], [JSON.parse(text), 1]) })
Then('Money-{string}-is', function (text) { return equal(this.count, Number(text.replace(/\\D/g, ''))) })
Then('Flag-{string}-is', function (text) { return equal(this.count === 0, text === 'Yes') })
Then('Date-{string}-later-is', function (date) { return this.count > 0 && '2020-05-05' < date })`,
    {
      a: 'When Count-raise-do\nThen Body-is\n"""\n{"a": 1}\n"""\nAnd Money-"$1"-is\nAnd Flag-"No"-is\nAnd Date-"2025-01-01"-later-is',
    },
  )
  expect((await audit(project)).findings).toEqual(['ignored-value Body-is'])
})

test('disable comments in a block, above tags, and with a misspelled rule', async () => {
  const project = suite(
    `${COUNTER}/* sumerish-disable-next-line unproven-check */
Then('Fine-is', () => true)
// sumerish-disable-next-line unproven-chek
Then('Good-is', () => true)`,
    {},
    {
      'features/a.feature':
        'Feature: F\n# sumerish-disable-next-line idle-action\n@tag\nScenario: a\nWhen Count-raise-do\nThen Fine-is\nAnd Good-is',
    },
  )
  const { messages } = await audit(project)
  expect(messages.map(({ message }) => message)).toEqual([
    expect.stringContaining('unproven-chek'),
    expect.stringContaining("Nothing made 'Good-is' fail."),
  ])
})
