// A step's kind and its negation, and the doubts on both.
import { beforeAll, expect, test } from 'vitest'
import {
  editPhrasebook,
  englishProject,
  feature,
  migrated,
  PHRASEBOOK,
} from '../support/migration.js'

const DEFINITIONS = `When('{string} locks the shed', function (who) { record(this, 'lock', [who]) })
Then('the kiln should not be cracked', function () { record(this, 'kiln', []) })
Then('I click the bell', function () { record(this, 'bell', []) })
Given('the clay is wet', function () { record(this, 'clay', []) })
When('I fire the kiln', function () { record(this, 'fire', []) })
Then('I should see the no entry sign', function () { record(this, 'sign', []) })
Then('the shelf does not hold a bowl', function () { record(this, 'shelf', []) })
Then('it outputs the glaze', function () { record(this, 'glaze', []) })
When('{string} walks to the sown by me bed', function (who) { record(this, 'walk', [who]) })`
const FEATURE = feature(
  'When I fire the kiln',
  'And the kiln should not be cracked',
  'And "Al" walks to the sown by me bed',
  'Then I should see the no entry sign',
  'And "Al" locks the shed',
  'And "Bo" locks the shed',
  'Then I click the bell',
  'And the shelf does not hold a bowl',
  'And it outputs the glaze',
  'And the clay is wet',
)

let report, entries

async function drafted() {
  const project = englishProject(DEFINITIONS, FEATURE)
  return { project, ...(await project.sumerish('migrate')) }
}

beforeAll(async () => {
  const { project, stdout } = await drafted()
  report = stdout
  const { phrases } = JSON.parse(project.read(PHRASEBOOK))
  entries = Object.fromEntries(phrases.map((entry) => [entry.english, entry]))
})

test.each([
  ['{1} locks the shed', '{1} Shed-lock-do', 'not taken for a check, though most of its steps'],
  ['the kiln should not be cracked', 'Kiln-crack-no-is', 'taken for a check, though most of its'],
  ['I click the bell', 'Bell-click-do', 'though it is defined with Then'],
  ['{1} walks to the sown by me bed', '{1} Walk-do Sown-go by Me-bed', 'cut apart'],
  ['I should see the no entry sign', 'No_entry-sign-visible-is', undefined],
  ['I fire the kiln', 'Kiln-fire-do', undefined],
])('%s is drafted as %s', (english, sumerish, doubt) => {
  expect(entries[english].sumerish).toBe(sumerish)
  expect(entries[english].doubt).toEqual(doubt && expect.stringContaining(doubt))
})

test('a verb that the lexicon lacks is no plural', () => {
  expect(entries['it outputs the glaze'].sumerish).toBe('It Glaze-output-is')
})

test('the doubted drafts are listed, the most used first', () => {
  expect(report).toMatch(
    /most used first:\n {2}\{1\} locks the shed {2}\(2 steps\)\n.*lock-do\n.*It is not/,
  )
})

test('each step gets the keyword of its kind', async () => {
  const { project } = await drafted()
  const { stdout } = await migrated(project)
  const keywords = project.read('features/a.feature').match(/^\w+(?= )/gm)
  expect(keywords.join(' ')).toBe('When Then When Then When And And Then And Given')
  expect(stdout).toMatch(/sumerish init .*\n.*sumerish audit .*\n.*sumerish review .*\n$/)
})

test('the kind that the phrasebook has wins', async () => {
  const { project } = await drafted()
  editPhrasebook(project, {
    '{1} locks the shed': '{1} Shed-lock-is',
    'it outputs the glaze': 'Glaze-output-do',
    'the clay is wet': { sumerish: 'Clay-wet-is', keyword: 'Then' },
  })
  await migrated(project)
  const code = project.read('features/steps.mjs')
  for (const start of [
    "Then('{string} Shed-lock-is'",
    "When('Glaze-output-do'",
    "Then('Clay-wet-is'",
  ])
    expect(code).toContain(start)
})

test.each([
  ['Shelf Bowl-no Hold-is', false, 'has no -no on its head'],
  ['Shelf-bare-is', false, 'loses a negation'],
])('%s is refused, until the entry overrules the count', async (sumerish, negated, message) => {
  const { project } = await drafted()
  const english = 'the shelf does not hold a bowl'
  editPhrasebook(project, { [english]: sumerish })
  expect((await project.sumerish('migrate', '--diff')).stderr).toContain(message)
  editPhrasebook(project, { [english]: { sumerish, negated: !negated } })
  expect((await project.sumerish('migrate', '--diff')).stderr).toContain('Change one of the two')
  editPhrasebook(project, { [english]: { sumerish, negated } })
  expect((await project.sumerish('migrate', '--diff')).stdout).toContain(`Then ${sumerish}`)
})

test("a corrected keyword has the file's own spelling", async () => {
  const project = englishProject(
    `When('я открываю дверь', function () { record(this, 'open', []) })
Then('дверь открыта', function () { record(this, 'is', []) })`,
    '# language: ru\nФункция: F\nСценарий: S\nКогда я открываю дверь\nТогда дверь открыта\nИ я открываю дверь\nИ дверь открыта\n',
  )
  await migrated(project)
  expect(project.read('features/a.feature').match(/^\S+(?= \S+-(?:do|is))/gm)).toEqual([
    'Когда',
    'Тогда',
    'Когда',
    'Тогда',
  ])
})
