// One fact has one form.
import { expect, test } from 'vitest'
import { lint } from '../../src/index.js'
import { definitions, scenario } from '../support/gherkin.js'
import { Project } from '../support/project.js'

const rules = { 'twin-step': 'error' }
const twinsIn = (text) =>
  lint(text, { rules }).map(({ line, rule, remedy }) => `${line} ${rule} ${remedy}`)
const projectWith = (files, config = { rules }) =>
  new Project({ 'sumerish.config.json': { steps: ['features/*.mjs'], ...config }, ...files })
const BOOK = "When('Room-{string}-book-do', (room) => {})"

test('the form that is used most wins', () => {
  const text = scenario(
    'When Room-"Oak"-book-do',
    'And Book-do Room-"Elm"',
    'And Book-do Room-"Yew"',
    'And Room-"Ash" Book-do-no',
  )
  expect(twinsIn(text)).toEqual([
    `3 twin-step Write 'Book-do Room-"Oak"'.`,
    `6 twin-step Write 'Book-no-do Room-"Ash"'.`,
  ])
  expect(lint(text)).toEqual([])
})

test.each([
  ['Dog Man-bite-do', 'Man Dog-bite-do'],
  ['Room-"Oak"-book-do', 'Room-3 Book-do'],
  ['Cart-me-go Item-move-do Box-ex', 'Cart-me-ex Item-move-do Box-go'],
])('%s is no twin of %s', (first, second) => {
  expect(twinsIn(scenario(`When ${first}`, `And ${second}`))).toEqual([])
})

test('--fix writes the defined form, and keeps each value in its place', async () => {
  const outline = [
    'When Move-do "b"-go "<from>"-ex',
    'Then [2s]: Door Open-no-will',
    'Examples:',
    '| from |',
    '| a |',
  ]
  const project = projectWith({
    'features/a.feature': scenario(...outline),
    'features/steps.mjs': definitions(
      "When('Move-do {string}-ex {string}-go', (from, to) => {})",
      "Then('Door-open-is', () => true)",
    ),
  })
  expect((await project.findings()).filter((finding) => finding.includes('.feature'))).toEqual([
    'features/a.feature:3:10 twin-step',
    'features/a.feature:4:10 twin-step',
  ])
  expect(await project.findings('--fix')).toEqual([])
  expect(project.read('features/a.feature')).toBe(
    scenario(
      'When Move-do "<from>"-ex "b"-go',
      'Then [2s]: Door-open-no-will',
      ...outline.slice(2),
    ),
  )
})

test('of two defined forms, the rarer is reported at its steps and its pattern, and not fixed', async () => {
  const rare = scenario('When Book-do Room-"Oak"')
  const project = projectWith({
    'features/a.feature': rare,
    'features/b.feature': scenario('When Room-"Oak"-book-do', 'And Room-"Elm"-book-do'),
    'features/steps.mjs': definitions("When('Book-do Room-{string}', (room) => {})", BOOK),
  })
  const findings = ['features/a.feature:3:10 twin-step', 'features/steps.mjs:3:6 twin-step']
  expect(await project.findings('--fix')).toEqual(findings)
  expect(await project.findings('features/a.feature')).toEqual(findings)
  expect(project.read('features/a.feature')).toBe(rare)
})

test('stubs writes no second definition, unless the rule is off', async () => {
  const files = {
    'features/a.feature': scenario('When Book-do Room-"Oak"'),
    'features/steps.mjs': definitions(BOOK),
  }
  const on = await projectWith(files).sumerish('stubs')
  expect([on.code, on.stdout]).toEqual([1, ''])
  expect(on.stderr).toContain(`Write 'Room-"Oak"-book-do'.`)
  expect((await projectWith(files, {}).sumerish('stubs')).stdout).toContain(
    "When('Book-do Room-{string}'",
  )
})

test('as a warning, it leaves the step an undefined one', async () => {
  const files = {
    'features/a.feature': scenario('When Book-do Room-"Oak"'),
    'features/steps.mjs': definitions(BOOK),
  }
  const project = projectWith(files, { rules: { 'twin-step': 'warning' } })
  expect(await project.findings()).toContain('features/a.feature:3:10 undefined-step')
})

test("a review's likely duplicates are twins, and no text is paired with a count", async () => {
  const steps = [
    'Room-"Oak"-book-do',
    'Book-do Room-"Elm"',
    'Dog Man Bite-do',
    'Man Dog Bite-do',
    'Item-en-3 Add-do',
    'Item-"fig" Add-do',
  ]
  const project = new Project({
    'features/a.feature': scenario(...steps.map((step) => `When ${step}`)),
  })
  const { duplicates } = JSON.parse((await project.sumerish('review', '--format', 'json')).stdout)
  expect(duplicates.map((group) => group.steps.map(({ text }) => text))).toEqual([
    steps.slice(0, 2),
  ])
})
