// What a review counts, and what it leaves alone.
import { expect, test } from 'vitest'
import { definitions } from '../support/gherkin.js'
import { Project } from '../support/project.js'

async function review(feature, files = {}) {
  const project = new Project({ 'features/a.feature': `Feature: F\n${feature}`, ...files })
  const whole = JSON.parse((await project.sumerish('review', '--format', 'json')).stdout)
  const byId = (list) => Object.fromEntries(list.map((one) => [one.id, one]))
  return { ...whole, project, measure: byId(whole.measures), topic: byId(whole.topics) }
}

const withSteps = (...lines) => ({
  'sumerish.config.json': { steps: ['steps.js'] },
  'steps.js': definitions(...lines),
})

test('the steps without a definition have one count, in the measure, the topic and the badges', async () => {
  const { measure, topic, project } = await review(
    `Scenario: S
Given Door-is
And Window-is
And Window-is-me
And it is English
Scenario Outline: O
Then Door-<state>-is
Examples: Some states
| state |
| open |
| shut |
| ajar |`,
    withSteps("Then('Door-is', f)", "Then('Door-ajar-is', f)"),
  )
  expect([measure.defined.of - measure.defined.count, topic['undefined-step'].count]).toEqual([
    4, 4,
  ])
  expect(topic['undefined-step'].places.map(({ text }) => text)).not.toContain('Some states')
  expect(
    (await project.sumerish('review', '--format', 'html')).stdout.match(/>No definition</g),
  ).toHaveLength(4)
})

test.each([
  [
    'with definitions',
    withSteps(
      "Then('Error-{string}-is', f)",
      "Then('Door-is', f)",
      "Given('Light-is', f)",
      "Then('Light-is', f)",
    ),
    3,
  ],
  ['by their wording alone', {}, 3],
])('checks that are only ever negated, %s', async (name, files, of) => {
  const { measure, topic } = await review(
    `Scenario: S
Given Light-is
Then Error-"a"-no-is
And Error-"b"-no-will
And Door-no-is
And Door-will
And Light-no-is`,
    files,
  )
  // Only the definitions show that the Given runs the check too.
  const lonely =
    name === 'with definitions' ? ['Error-"a"-no-is'] : ['Error-"a"-no-is', 'Light-no-is']
  expect(measure['negative-only']).toMatchObject({ count: lonely.length, of })
  expect(topic['negative-only'].places.map(({ text }) => text)).toEqual(lonely)
})

test('counted nouns and the names of code are no duplicates, but a slip is', async () => {
  const steps = [
    'I see 1 image',
    'I see 2 images',
    'I call mget',
    'I call mset',
    'I mcreate it',
    'I create it',
    'I pay the invoice',
    'I pay the invioce',
  ]
  const { duplicates } = await review(
    `Scenario: S\n${steps.map((step) => `Then ${step}`).join('\n')}`,
  )
  expect(duplicates.map((one) => one.steps.map(({ text }) => text))).toEqual([steps.slice(-2)])
})

test('a check under And is told of its keyword, and not that nothing is checked', async () => {
  const { topic } = await review(
    'Scenario: S\nWhen I search\nAnd I should see a result\nScenario: T\nGiven I should be rich\nWhen I type "should"',
  )
  expect(topic['check-keyword'].places).toMatchObject([{ line: 4 }])
  expect(topic['no-then'].places).toMatchObject([{ text: 'T' }])
})
