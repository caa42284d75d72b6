import { expect, test } from 'vitest'
import { warmCucumber } from '../../support/cucumber.js'
import { definitions, scenario, scenarios } from '../../support/gherkin.js'
import { sharedEditors } from '../../support/language-client.js'

const editorOn = sharedEditors()

const STEPS = definitions(
  'cucumber.defineParameterType({ name: "shade", regexp: /dark red|blue/, transformer: String })',
  "Given('Box-{string} Ball-{shade}-is', function (box, shade) { this.box = box + shade })",
  'Then(`Box-{string} Ball-{shade}-is`, function (box, shade) { return this.box === box + shade })',
  "Then('[Shed]: Box-{string} Ball-{shade}-no-is', () => false)",
  "Then('Lid-open-is', () => true)",
  "Then('Door-open-is', () => false)",
  "cucumber.Then('Gate-open-is', () => {})",
)
const feature = (name) =>
  scenarios({
    forms: [
      `Given ${name('"a"', 'dark red')}-is`,
      `Then ${name('"a"', 'blue')}-no-is.`,
      `And [50ms]: ${name('"a"', 'dark red')}-will`,
      `And [50ms]: ${name('"🙈"', 'blue')}-no-will`,
    ],
    scoped: `Then [Shed]: ${name('"a"', 'blue')}-no-is`,
    'row <r>': [
      `Given ${name('"<b>"', 'blue')}-is`,
      `Then ${name('"a"', '<s>')}-<r>`,
      'Examples:',
      '| b | s | r |',
      '| a | blue | is |',
      '| b | blue | no-is |',
      '| a | dark red | ed |',
    ],
    'cell <n>': [
      'Then <what>',
      'Examples:',
      '| n | what |',
      `| 1 | ${name('"\\|"', 'blue')}-no-is |`,
      '| 2 | Lid-open-is |',
    ],
    other: ['Then Gate-open-is', 'And Hatch-open-is'],
  })
const OLD = feature((box, shade) => `Box-${box} Ball-${shade}`)
const FILES = { 'features/steps.mjs': STEPS, 'features/a.feature': OLD }
const onBox = OLD.replace('Given Box', 'Given B‸ox')

test('a rename changes a whole family, and Cucumber gives the same results', async () => {
  const { project, at, save } = editorOn(FILES)
  const statuses = async () =>
    Object.entries((await warmCucumber(project)).results).map(([name, { steps }]) => [name, steps])
  const before = await statuses()
  expect(new Set(before.flatMap(([, steps]) => steps))).toEqual(
    new Set(['PASSED', 'FAILED', 'UNDEFINED']),
  )

  expect(await at('features/a.feature', onBox, 'prepareRename')).toMatchObject({
    placeholder: 'Box-{string} Ball-{shade}-is',
  })
  save(
    await at('features/a.feature', onBox, 'rename', {
      newName: 'Crate-{string}-in {shade}-toy-is',
    }),
  )
  expect(project.read('features/a.feature')).toBe(
    feature((box, shade) => `Crate-${box}-in ${shade}-toy`),
  )
  expect(project.read('features/steps.mjs')).toBe(
    STEPS.replace(/`(.*)`/, "'$1'").replaceAll(
      'Box-{string} Ball-{shade}',
      'Crate-{string}-in {shade}-toy',
    ),
  )
  expect(await statuses()).toEqual(before)
})

test('from a definition with unsaved edits, it reaches a feature that the configuration leaves out', async () => {
  const { at, nameOf } = editorOn({
    ...FILES,
    'drafts/b.feature': scenario('Then lid-Open-no-is'),
  })
  const { changes } = await at(
    'features/steps.mjs',
    `\n\n${STEPS.replace('Lid', 'L‸id')}`,
    'rename',
    { newName: 'Cap-open-is' },
  )
  expect(
    Object.entries(changes).map(([uri, [{ range, newText }]]) => [
      nameOf(uri),
      range.start.line + 1,
      newText,
    ]),
  ).toEqual([
    ['features/steps.mjs', 9, "'Cap-open-is'"],
    ['drafts/b.feature', 3, 'Cap-open-no-is'],
    ['features/a.feature', 22, 'Cap-open-is'],
  ])
})

test('a name that is invalid or taken is refused', async () => {
  const { at } = editorOn(FILES)
  for (const [newName, message] of [
    ['Cap-is-me', 'chain-order'],
    ['the cap is open', /Sumerish|suffix/],
    ['Cap-{int}-is', 'takes no values'],
    ['Cap-"<n>"-open-is', 'for a placeholder'],
    ['Cap-open-no-is', 'would change what the steps do'],
    ['Cap-open-will', 'would change what the steps do'],
    ['door-OPEN-is', "taken, by Then('Door-open-is') at features/steps.mjs:8"],
    ['Gate-open-is', 'would not run as it does now'],
    ['Hatch-open-is', "'Hatch-open-is' at features/a.feature:25"],
  ]) {
    await expect(
      at('features/steps.mjs', STEPS.replace('Lid', 'L‸id'), 'rename', { newName }),
      newName,
    ).rejects.toThrow(message)
  }
})

test.each([
  ["doesn't parse, and may use", { 'features/b.feature': scenario('Then Lid-open-is', 'oops') }],
  ["b.mjs:1 doesn't parse", { 'features/b.mjs': 'Then(' }],
  [
    'is not written out',
    { 'features/b.mjs': definitions("const LID = 'Lid-open-no-is'", 'Then(LID, () => true)') },
  ],
  [
    'is computed',
    { 'features/b.mjs': definitions('Then(`Lid-open-${process.env.X}`, () => true)') },
  ],
  ['is computed at run time', { 'features/b.mjs': definitions('Then(process.env.X, () => true)') }],
  ['has an error', { 'features/b.feature': scenario('Then Lid-open-is-no') }],
  [
    'takes words of the pattern',
    {
      'features/b.feature': scenario(
        'Then <x>-open-is',
        'And I see <x>',
        'Examples:',
        '| x |',
        '| Lid |',
        '| Door |',
      ),
    },
  ],
])('nothing is renamed where something %s', async (message, files) => {
  const { at } = editorOn({ ...FILES, ...files })
  await expect(
    at('features/steps.mjs', STEPS.replace('Lid', 'L‸id'), 'rename', { newName: 'Cap-shut-is' }),
  ).rejects.toThrow(message)
})

test.each([
  ['Box-{string}-go Item-{string}-add-do', 'Item-{string}-add-do Box-{string}-go', false],
  ['Box-{string}-ex Box-{string}-go Move-do', 'Box-{string}-go Box-{string}-ex Move-do', false],
  ['Row-{int}-column-{int}-pick-do', 'Column-{int}-row-{int}-pick-do', false],
  ['Login-do as {string} with {string}', 'Login-do with {string} as {string}', false],
  ['Box-{string}-go Item-{string}-add-do', 'Crate-{string}-go Thing-{string}-put-do', true],
  ['File-{string}-rename-do {string}-go', 'File-{string}-ex File-{string}-go Rename-do', true],
])('%s can become %s: %s, since values keep their order', async (old, newName, isAllowed) => {
  const code = definitions(`When('${old}', (a, b) => {})`, 'cucumber.When(process.env.X, () => {})')
  const { at } = editorOn({ 'features/steps.mjs': code })
  const renaming = at('features/steps.mjs', code.replace("When('", "When('‸"), 'rename', {
    newName,
  })
  if (isAllowed) expect(JSON.stringify(await renaming)).toContain(newName)
  else await expect(renaming).rejects.toThrow('swap the meaning')
})

test('it reaches a feature that has never been saved', async () => {
  const { at, nameOf } = editorOn(FILES)
  const { changes } = await at('features/new.feature', scenario('Then L‸id-open-is'), 'rename', {
    newName: 'Cap-open-is',
  })
  expect(Object.keys(changes).map(nameOf)).toContain('features/new.feature')
})

test('an outline whose rows run several patterns does not say which to rename', async () => {
  const { at } = editorOn(FILES)
  const text = scenario('Then <x>-o‸pen-is', 'Examples:', '| x |', '| Lid |', '| Door |')
  await expect(at('features/a.feature', text, 'prepareRename')).rejects.toThrow('Several patterns')
})

test('other code is left to the editor, and an English step is sent to migrate', async () => {
  const { at } = editorOn(FILES)
  expect(await at('features/steps.mjs', STEPS.replace('(box', '(b‸ox'), 'prepareRename')).toBeNull()
  await expect(
    at('features/a.feature', OLD.replace('Gate', 'Ga‸te'), 'prepareRename'),
  ).rejects.toThrow('sumerish migrate')
})

test('references are the steps that run a definition, from either end', async () => {
  const { at, nameOf } = editorOn({
    ...FILES,
    'features/b.feature': scenario('Then Lid-open-no-will'),
  })
  const places = async (...question) =>
    (await at(...question, 'references')).map(
      ({ uri, range }) => `${nameOf(uri)}:${range.start.line + 1}`,
    )
  const lid = ['features/steps.mjs:7', 'features/a.feature:18', 'features/b.feature:3']
  expect(await places('features/steps.mjs', STEPS.replace('Lid', 'L‸id'))).toEqual(lid)
  expect(await places('features/b.feature', scenario('Then Lid‸-open-no-will'))).toEqual(lid)
  expect(await places('features/steps.mjs', STEPS.replace('Gate', 'G‸ate'))).toEqual([
    'features/steps.mjs:9',
    'features/a.feature:24',
  ])
})
