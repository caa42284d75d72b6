// The linter, the stubs and the review know what a plain function serves.
import { expect, test } from 'vitest'
import { bind, lint, stubs } from '../../src/index.js'
import { definitions, scenario } from '../support/gherkin.js'
import { Project } from '../support/project.js'

const CODE = definitions(
  'const PLAIN = { plain: true }',
  "Given('Cart-is', PLAIN, function (done) {})",
  "Then('Cart-is', PLAIN, function (table, callback) {})",
  "Then('Till-is', { plain: true }, f)",
  "Then('Till-no-is', { plain: true }, f)",
  "Then('Door-is', f)",
)
const files = [{ path: 'steps.js', text: CODE }]
const NEGATED = scenario('Then Cart-no-is', 'And Cart-no-will', 'And Cart-will', 'And Till-no-will')

test('a plain check serves no derived -no, and a plain doer runs no check', () => {
  expect(lint(NEGATED, { definitions: files })).toMatchObject(
    [3, 4].map((line) => ({
      line,
      rule: 'undefined-step',
      message: expect.stringContaining('is plain'),
    })),
  )
  expect(bind([{ text: 'Cart-is', role: 'Given' }], files)[0].definitions).toMatchObject([
    { line: 4 },
  ])
})

test('one negated stub serves -no-is and -no-will', () => {
  const code = stubs([{ path: 'a.feature', text: NEGATED }], { definitions: files })
  expect(code.match(/Then\(.*?,/g)).toEqual(["Then('Cart-no-is',"])
})

test('its callback is no error, and the review counts it as work that is left', async () => {
  const project = new Project({
    'sumerish.config.json': { steps: ['steps.js'], rules: { 'unused-definition': 'off' } },
    'steps.js': CODE,
    'features/a.feature': scenario('Then Door-is'),
  })
  expect(await project.findings()).toEqual([])
  const review = JSON.parse((await project.sumerish('review', '--format', 'json')).stdout)
  expect(review.measures.at(-1)).toMatchObject({ id: 'plain-check', count: 3, of: 4 })
  expect(review.topics).toMatchObject([
    { id: 'plain-check', places: [{ line: 5 }, { line: 6 }, { line: 7 }] },
  ])
})
