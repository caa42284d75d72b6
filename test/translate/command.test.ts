// `sumerish translate`, as a user runs it.
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { definitions, scenario } from '../support/gherkin.js'
import { Project, ROOT } from '../support/project.js'

const CONFIG = {
  steps: ['features/**/*.mjs'],
  rules: { 'twin-step': 'error', 'stray-wait': 'error', 'missing-for': 'error' },
}
const projectWith = (files) => new Project({ 'sumerish.config.json': CONFIG, ...files })
const stepsOf = (text) =>
  text.match(/^ *(?:Given|When|Then|And|But) .*/gm).map((line) => line.trim())

test('an English suite becomes clean, defined and pending, and reads as it was written', async () => {
  const cases = join(ROOT, 'test/cases/english')
  const names = readdirSync(cases)
  const english = names.map((name) => readFileSync(join(cases, name), 'utf8'))
  const project = projectWith(
    Object.fromEntries(names.map((name, at) => [`features/${name}`, english[at]])),
  )

  const { code, stderr } = await project.sumerish('translate', '--write')
  expect(stderr).toContain('Translated 90 steps in 6 files')
  expect(code).toBe(0)
  expect(await project.findings()).toEqual([])
  const run = await project.run('cucumber-js', ['--format', 'summary'])
  expect(run.stdout).toContain('25 scenarios (25 pending)')

  await project.sumerish('translate', '--to', 'english', '--out', 'english')
  const before = english.flatMap(stepsOf)
  const after = names.flatMap((name) => stepsOf(project.read(`english/${name}`)))
  expect(after.filter((step, index) => step !== before[index])).toEqual([
    'Then my booking should stay checked in for 1 second',
    'And "alice" should no longer be on the waiting list within 5 seconds',
  ])
})

test('without --write it prints a patch that git applies, and writes nothing', async () => {
  const feature = scenario('When I add "fig" to my cart')
  const project = projectWith({ 'features/cart.feature': feature })
  const { stdout, stderr } = await project.sumerish('translate')
  expect(stderr).toContain('Nothing was written.')
  expect(project.read('features/cart.feature')).toBe(feature)
  expect(readdirSync(project.path('features'))).toEqual(['cart.feature'])

  expect((await project.exec('git', ['apply'], { input: stdout })).stderr).toBe('')
  expect(project.read('features/cart.feature')).toBe(scenario('When Cart-me-go "fig"-add-do'))
  expect(project.read('features/cart.mjs')).toContain(`{ english: 'I add "{1}" to my cart' }`)
})

test('steps that differ in values, negation or waiting get one family, across files', async () => {
  const project = projectWith({
    'features/a.feature': scenario('Then there should be 1 room', 'And the total is 5'),
    'features/b.feature': scenario(
      'Then there are not 2 rooms',
      'And there are eventually 3 rooms',
      'And the total is "free"',
    ),
  })
  await project.sumerish('translate', '--write', '--stubs', 'features/steps.mjs')
  expect(project.read('features/steps.mjs').match(/^Then\('.*?'/gm)).toEqual([
    "Then('Room-en-{int}-is'",
    "Then('Total-{string}-is'",
  ])
  expect(await project.findings()).toEqual([])
})

test('an outline keeps its placeholders, and one whose cells negate is left with the reason', async () => {
  const outline = [
    'Feature: F',
    '  Scenario Outline: O',
    '    When I order <count> of <dish>',
    '    Then the order <verdict> be accepted',
    '    Examples:',
    '      | count | dish     | verdict    |',
    '      | 1     | fish pie | should     |',
    '      | 2     | soup     | should not |',
    '',
  ].join('\n')
  const project = projectWith({ 'features/a.feature': outline })
  const { code, stderr } = await project.sumerish('translate', '--write')
  expect(project.read('features/a.feature')).toBe(
    outline.replace('I order <count> of <dish>', '<count>-order-do of "<dish>"'),
  )
  expect(stderr).toContain('A cell of <verdict> has a negation')
  expect(code).toBe(1)
})

test('it keeps comments, tables, line ends and the encoding', async () => {
  const text =
    '\uFEFF# café\r\nFeature: F\r\n  Scenario: S\r\n    Given   these users:\r\n      |a|  b |\r\n'
  const project = projectWith({ 'features/a.feature': Buffer.from(text, 'utf16le') })
  await project.sumerish('translate', '--write')
  expect(readFileSync(project.path('features/a.feature'), 'utf16le')).toBe(
    text.replace('these users:', 'User-en-is:'),
  )
})

test('an action after a Then gets When, and the checks after it keep their role', async () => {
  const project = projectWith({
    'features/a.feature': scenario(
      'Then the cart is empty',
      'And I click "Buy"',
      'And the cart is full',
    ),
  })
  await project.sumerish('translate', '--write')
  expect(stepsOf(project.read('features/a.feature'))).toEqual([
    'Then Cart-empty-is',
    'When "Buy"-click-do',
    'Then Cart-full-is',
  ])
})

test('a value with code in it stays text in the stub', async () => {
  const project = projectWith({
    'features/a.feature': scenario("When I greet o'brien\\', process.exit(3), '"),
  })
  await project.sumerish('translate', '--write')
  expect((await project.run('cucumber-js', ['--format', 'summary'])).stdout).toContain('1 pending')
})

test("steps that an English definition serves are migrate's", async () => {
  const project = projectWith({
    'features/a.feature': scenario('Given I am here', 'Then the door is open'),
    'features/steps.mjs': definitions("cucumber.Given('I am here', () => {})"),
  })
  const { stderr } = await project.sumerish('translate', '--write')
  expect(stepsOf(project.read('features/a.feature'))).toEqual([
    'Given I am here',
    'Then Door-open-is',
  ])
  expect(stderr).toContain("English definitions serve 1 step. 'sumerish migrate' moves")
})

describe('nothing is written', () => {
  const feature = scenario('Then the door is open')
  test.each([
    [
      'for another dialect',
      { 'features/b.feature': '# language: fr\nFonctionnalité: F\n' },
      [],
      "in the dialect 'fr'",
    ],
    ['for a syntax error', { 'features/b.feature': 'Scenario: S\n' }, [], 'not valid Gherkin'],
    [
      'for a broken steps file',
      { 'features/steps.mjs': definitions('Then(') },
      [],
      "doesn't parse",
    ],
    ['where the stubs have no place', { blocked: '' }, ['--stubs', 'blocked/steps.mjs'], 'blocked'],
    ['for a file that is no code', {}, ['--stubs', 'steps.txt'], 'not a file of code'],
    ['with --to english', {}, ['--to', 'english'], 'never rewrites'],
  ])('%s', async (_, files, args, message) => {
    const project = projectWith({ 'features/a.feature': feature, ...files })
    const { code, stderr } = await project.sumerish('translate', '--write', ...args)
    expect(stderr).toContain(message)
    expect(code).toBe(2)
    expect(project.read('features/a.feature')).toBe(feature)
    expect(existsSync(project.path('.sumerish-undo.json'))).toBe(false)
  })
})

describe('--to english', () => {
  const feature = scenario(
    'Given User-"bob" Delete-do',
    'Then Cart-me Empty-no-is',
    'And I am English',
    'And Login-is-me',
  )
  const english = scenario(
    'Given [user "bob"] [do: delete] (literal)',
    'Then my cart is not empty',
    'And I am English',
    'And Login-is-me',
  )

  test('marks a literal reading, and leaves what it cannot read', async () => {
    const project = projectWith({ 'features/a.feature': feature })
    expect((await project.sumerish('translate', '--to', 'english')).stdout).toBe(english)
  })

  test('never overwrites the features', async () => {
    const project = projectWith({ 'features/a.feature': feature })
    const { code } = await project.sumerish('translate', '--to', 'english', '--out', 'features')
    expect([code, project.read('features/a.feature')]).toEqual([2, feature])
  })

  test("serves as git's textconv", async () => {
    const project = projectWith({
      'features/a.feature': scenario('Then Cart-me Empty-is'),
      '.gitattributes': '*.feature diff=sumerish\n',
    })
    const git = (...args) =>
      project.succeed('git', '-c', 'user.name=T', '-c', 'user.email=t@example.com', ...args)
    await git('init', '-q')
    await git('add', 'features')
    await git('commit', '-qm', 'First')
    project.write({ 'features/a.feature': scenario('Then Cart-me Empty-no-is') })
    const textconv = 'diff.sumerish.textconv=node node_modules/.bin/sumerish translate --to english'
    expect((await git('-c', textconv, 'diff')).stdout).toContain(
      '-    Then my cart is empty\n+    Then my cart is not empty',
    )
  })
})

test('explain, lint and stubs all lead to the same translation', async () => {
  const project = projectWith({
    'features/a.feature': scenario('Then my booking should not be cancelled'),
    'features/steps.mjs': definitions(
      "Then('Booking-me Void-is', { english: 'my booking is cancelled' }, () => true)",
    ),
  })
  const explained = await project.sumerish('explain', 'Then my booking should not be cancelled')
  expect(explained.stdout).toContain('Sumerish   Then Booking-me Void-no-is')
  expect((await project.sumerish('lint')).stdout).toContain(
    "Write 'Booking-me Void-no-is', or run 'sumerish translate --write'.",
  )
  expect((await project.sumerish('stubs')).stderr).toContain(
    "'sumerish translate --write' rewrites",
  )
})

test('lint translates nothing where there are thousands of findings', async () => {
  const project = projectWith({
    'features/a.feature': scenario(...Array(1001).fill('Then the door is open')),
    'features/steps.mjs': '',
  })
  const { stdout } = await project.sumerish('lint', '--format', 'json')
  expect(JSON.parse(stdout)[0].messages).toHaveLength(1001)
  expect(stdout).not.toContain('Door-open-is')
})
