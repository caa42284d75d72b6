import { readFileSync } from 'node:fs'
import Ajv from 'ajv'
import { beforeAll, expect, test } from 'vitest'
import { contentsOf, editPhrasebook, englishProject, PHRASEBOOK } from '../support/migration.js'
import { ROOT } from '../support/project.js'

const DEFINITIONS = `import { Then as Check } from 'sumerish-gherkin/cucumber'
Check('Shop-open-is', () => true)
When('I add {int} apple(s) to the cart/basket', function (count) {})
Then('the door is( not) locked', function () {})
Then('the cart is empty', function () {})
Then('a cart is empty', function () {})
Then('the total is {int} and {int}', function (a, b) {})`
const FEATURE = `Feature: F
Scenario: S
When I add 2 apples to the cart
And I add 3 apples to the cart
And I add 1 apple to the basket
Then the door is locked
And the door is not locked
And the cart is empty
And the cart is empty
And a cart is empty
And the total is 1 and 2
And Shop-open-is
`
let project, drafted

beforeAll(async () => {
  project = englishProject(DEFINITIONS, FEATURE)
  const before = contentsOf(project)
  const { stderr } = await project.sumerish('migrate')
  expect(stderr).toContain("Loading the project's support code")
  drafted = project.read(PHRASEBOOK)
  expect(contentsOf(project)).toEqual({ ...before, [`./${PHRASEBOOK}`]: drafted })
})

test('it is sorted, fits its schema, and has distinct drafts', () => {
  const book = JSON.parse(drafted)
  expect(
    new Ajv().validate(JSON.parse(readFileSync(`${ROOT}phrasebook.schema.json`, 'utf8')), book),
  ).toBe(true)
  expect(book.version).toBe(1)
  expect(
    book.phrases.map(({ english, sumerish, uses, doubt }) => [
      english,
      sumerish,
      uses,
      doubt !== undefined,
    ]),
  ).toEqual([
    ['I add {1} apples to the cart', 'Cart-go Apple-en-{1} Add-do', 3, false],
    ['a cart is empty', 'A-cart_is-empty-is', 1, true],
    ['the cart is empty', 'Cart-empty-is', 2, false],
    ['the door is locked', 'Door-lock-is', 1, false],
    ['the door is not locked', 'Door-lock-no-is', 1, false],
    ['the total is {1} and {2}', 'Total-{1}-is and {2}', 1, false],
  ])
  expect(book.phrases[0].definition).toBe('features/steps.mjs:6')
})

test('drafting again keeps every edit, even where a definition has moved or gone', async () => {
  const other = englishProject(
    `\n\n${DEFINITIONS}`,
    FEATURE.replace('And the total is 1 and 2\n', ''),
    { [PHRASEBOOK]: drafted },
  )
  const edits = {
    'a cart is empty': 'Some-cart-empty-is',
    'the cart is empty': null,
    'the total is {1} and {2}': 'Sum-{2}-{1}-is',
  }
  editPhrasebook(other, edits)
  await other.sumerish('migrate')
  const { phrases } = JSON.parse(other.read(PHRASEBOOK))
  expect(
    Object.fromEntries(phrases.map(({ english, sumerish }) => [english, sumerish])),
  ).toMatchObject(edits)
  expect(phrases[1]).toEqual({
    english: 'a cart is empty',
    sumerish: 'Some-cart-empty-is',
    definition: 'features/steps.mjs:11',
    uses: 1,
  })
})

test('--diff writes nothing, and git can apply what it prints', async () => {
  const other = englishProject(DEFINITIONS, FEATURE)
  const before = contentsOf(other)
  const { stdout } = await other.sumerish('migrate', '--diff')
  expect(contentsOf(other)).toEqual(before)
  expect(await other.exec('git', ['apply'], { input: stdout })).toMatchObject({ code: 0 })
  expect(await other.findings('--steps', 'features/steps.mjs')).toEqual([])
})

test.each([
  [
    {
      'I add {1} apples to the cart': 'Apple-add-do',
      'a cart is empty': 'Cart-empty-ed',
      'the door is locked': 'Door-is-me',
      'the door is not locked': 'Door-open-is',
    },
    [
      '7: .* loses the value \\{1\\}',
      "13: .* family of 'the cart is empty'",
      "26: .*'-me'",
      '32: .* loses a negation',
    ],
  ],
  [
    {
      'I add {1} apples to the cart': 'Apple-"{1}"-add-do',
      'a cart is empty': 'Shop-open-no-is',
      'the door is locked': 'Door-lock-will',
      'the door is not locked': 'Cart-empty-no-is',
      'the total is {1} and {2}': 'Total-{1}-{2}-{2}-is',
    },
    [
      '7: .* a value in quotes',
      "13: .* family of 'Shop-open-is'",
      '26: .* would wait',
      "32: .* family of 'the cart is empty'",
      '38: .* a value twice',
    ],
  ],
  [{ 'the door is locked': 'Gate-lock-no-is' }, ['26: .* adds a negation']],
])('wrong phrases are refused with their places %#', async (edits, messages) => {
  project.write({ [PHRASEBOOK]: drafted })
  editPhrasebook(project, edits)
  const before = contentsOf(project)
  const { code, stderr } = await project.sumerish('migrate', '--apply')
  expect(code).toBe(2)
  for (const message of messages) expect(stderr).toMatch(new RegExp(`${PHRASEBOOK}:${message}`))
  expect(contentsOf(project)).toEqual(before)
})

test.each([
  ['{ "version": 1,', 'is not valid JSON'],
  ['[]', "'version' is missing"],
  ['{ "version": 2, "phrases": [] }', 'Upgrade sumerish-gherkin'],
  [
    '{ "version": 1, "phrases": [{ "english": "a", "sumerish": 1 }] }',
    "'phrases.0.sumerish' must be text, or null",
  ],
  [
    '{ "version": 1, "phrases": [{ "english": "a", "sumrish": "A-is" }] }',
    "Did you mean 'sumerish'?",
  ],
])('%s is refused, and stays as it is', async (text, message) => {
  project.write({ [PHRASEBOOK]: text })
  expect(await project.sumerish('migrate')).toMatchObject({
    code: 2,
    stderr: expect.stringContaining(message),
  })
  expect(project.read(PHRASEBOOK)).toBe(text)
})
