// Unsaved text, quick fixes, English steps, the outline, and clients that can do little.
import { describe, expect, test } from 'vitest'
import { CAPABILITIES } from '../../../scripts/lsp-client.js'
import { definitions, scenario } from '../../support/gherkin.js'
import { applied, brief, editorOn, sharedEditors } from '../../support/language-client.js'

const STEPS = definitions(
  "Then('Cart-me Empty-is', f)",
  "Then('Cart-me Item-en-{int}-is', f)",
  "When('Order-place-do', f)",
  "When('Box-{string}-open-do', f)",
  "cucumber.When('I buy/sell {int} apple(s) at {string}', f)",
  'cucumber.Then(/^the "([^"]*)" (?:shop )?is (open|shut) for (\\d+) days$/, f)',
)
const [A, CODE] = ['features/a.feature', 'features/steps.mjs']
const open = (files, parameters) => editorOn({ [CODE]: STEPS, ...files }, parameters)
const sharedEditorOn = sharedEditors()
const openShared = (files) => sharedEditorOn({ [CODE]: STEPS, ...files })

describe('with unsaved edits in a steps file', () => {
  test('each new definition fits the open text, and its finding goes', async () => {
    const capabilities = {
      ...CAPABILITIES,
      workspace: { workspaceEdit: { documentChanges: true } },
      window: { showDocument: { support: true } },
    }
    const bare = "import { When } from 'sumerish-gherkin/cucumber'\n"
    const { at, client } = await open({ [CODE]: bare }, { capabilities })
    let text = `// 🙈 unsaved\n${bare}`
    await client.open(CODE, text)
    const feature = scenario('When Door-open-do', 'And Gate-shut-do')
    for (const [word, left] of [
      ['Door', ['4:9 undefined-step']],
      ['Gate', []],
    ]) {
      const [{ edit, command }] = await at(A, feature.replace(word, `‸${word}`), 'codeAction')
      const [{ textDocument, edits }] = edit.documentChanges
      expect(textDocument.version).toEqual(expect.any(Number))
      text = applied(text, edits)
      const { line, character } = command.arguments[1]
      expect(text.split('\n')[line - 1]).toContain(word)
      expect(text.split('\n')[line].slice(character)).toBe('return pending()')
      const published = client.next(A)
      void client.change(CODE, { text })
      expect(brief(await published)).toEqual(left)
    }
    expect(text).toMatch(
      /^\/\/ 🙈 unsaved\nimport \{ When, pending \} from 'sumerish-gherkin\/cucumber'\n\nWhen/,
    )
  })

  test('it has findings of its own, and closing it brings the saved text back', async () => {
    const { client } = await open({ [A]: scenario('When Go-do'), [CODE]: definitions() })
    const text = definitions("When('Go-do', f)", "When('Login-is-me', f)", "When('Stay-do', f)")
    expect(brief(await client.open(CODE, text))).toEqual([
      '4:6 invalid-definition',
      '5:6 unused-definition',
    ])
    const used = client.next(CODE)
    expect(await client.open(A, scenario('When Go-do', 'And Stay-do'))).toEqual([])
    expect(brief(await used)).toEqual(['4:6 invalid-definition'])
    const published = client.next(A)
    await client.close(CODE)
    expect(await published).toHaveLength(2)
  })

  test('so does a module that it imports', async () => {
    const { client } = await open({ [CODE]: "import '../lib/a.mjs'", 'lib/a.mjs': definitions() })
    await client.open('lib/a.mjs', definitions("When('Go-do', f)"))
    expect(await client.open(A, scenario('When Go-do'))).toEqual([])
  })
})

describe('quick fixes', () => {
  const english = {
    'sumerish.config.json': {
      steps: [CODE],
      rules: { 'undefined-step': ['error', { english: true }], 'not-sumerish': 'off' },
    },
  }

  test('the nearest step comes first, with the values, negation and wait of this one', async () => {
    const { at } = openShared(english)
    for (const [step, wanted] of [
      ['Then Cart-me Empti-is', 'Cart-me Empty-is'],
      ['Then [2s]: Cart-me Itme-en-3-no-will', '[2s]: Cart-me Item-en-3-no-will'],
      ['When I buy 3 aple at "home"', 'I buy 3 apple at "home"'],
    ]) {
      const [first] = await at(A, scenario(`‸${step}`), 'codeAction')
      expect(first).toMatchObject({ title: `Change to '${wanted}'`, isPreferred: true })
    }
    const titles = async (step) =>
      (await at(A, scenario(`‸${step}`), 'codeAction')).map(({ title }) => title)
    expect((await titles('Then Cart-me Abandoned-is'))[0]).toMatch(/^Create/)
    expect(await titles('Then the "a" is not open for 2 days')).toEqual([
      'Disable undefined-step for this line',
    ])
  })

  test('a step that says something else is never the preferred fix', async () => {
    const { at } = openShared({
      ...english,
      [CODE]: definitions(
        "Then('Item-{string}-available-is', f); Then('Artikel-verfügbar-is', f)",
        "When('Cart-go Item-add-do', f); When('Purse-{int}-ex Purse-{int}-go Move-do', f)",
        "cucumber.Given('I am logged in as {string}', f)",
      ),
    })
    for (const step of [
      'Then Item-"fig"-unavailable-is',
      'Then Item-"fig"-available-on-is',
      'Then Artikel-unverfügbar-is',
      'When Cart-ex Item-add-do',
      'When Purse-1-go Purse-2-ex Move-do',
      'Given I am logged out as "bob"',
    ]) {
      const actions = await at(A, scenario(`‸${step}`), 'codeAction')
      const change = actions.find(({ title }) => title.startsWith('Change to'))
      expect(change, step).toMatchObject({ isPreferred: false })
    }
  })

  test('all missing definitions are created at once', async () => {
    const text = scenario('When ‸Door-open-do', 'Then Door-open-is', 'And Door-open-no-is')
    const { at, save, project } = openShared({ [A]: text.replace('‸', '') })
    const all = (await at(A, text, 'codeAction')).find(({ title }) =>
      title.startsWith('Create all 2 '),
    )
    save(all.edit)
    expect((await project.findings()).join()).not.toContain('undefined-step')
  })

  test.each([
    [A, scenario('Then ‸the Cart-me Empty-is'), '    # sumerish-disable-next-line swap-test\n'],
    ['a.sum', '‸A-is-me', '// sumerish-disable-next-line chain-order\n'],
    [A, scenario('Then A-is', '‸oops'), undefined],
  ])('a disable comment is offered in %s where it works', async (name, text, comment) => {
    const { at } = openShared()
    const action = (await at(name, text, 'codeAction')).find(({ title }) =>
      title.startsWith('Disable'),
    )
    expect(action && Object.values(action.edit.changes)[0][0].newText).toBe(comment)
  })
})

describe('completion', () => {
  test('offers a step once under its scope, and a Background only where one can stand', async () => {
    const { at } = openShared({
      [CODE]: definitions("When('Pay-do', f); When('[Till]: Pay-do', f)"),
    })
    const labels = async (text) => (await at(A, text, 'completion')).map(({ label }) => label)
    expect(await labels(scenario('When [Till]: Pa‸'))).toEqual(['Pay-do'])
    expect(await labels(scenario('When Pay-do', 'Back‸'))).toEqual([])
    expect(await labels(scenario('When Pay-do', 'Rule: R', 'Back‸'))).toEqual(['Background:'])
  })

  test('goes on from what is typed, in Sumerish and in English', async () => {
    const { at } = openShared()
    const texts = async (step) =>
      (await at(A, scenario(`${step}‸`), 'completion'))
        .filter(({ kind }) => kind === 15)
        .map(({ textEdit }) => textEdit.newText)
    expect(await texts('When Order-pla')).toEqual(['Order-place-do'])
    expect(await texts('When Box-"$a"-op')).toEqual(['Box-"$a"-open-do'])
    expect(await texts('When I ')).toContain('I ${1|buy,sell|} ${2:1} apple at "${3:text}"')
    expect(await texts('Then the "Corner" is')).toEqual([
      'the "Corner" is ${1|open,shut|} for ${2:1} days',
    ])
    expect(await texts('When I buy 2 apples at "home"')).toEqual([])
  })

  test.each([
    ['Fe‸', ['Feature:']],
    ['Feature: F\n  Sc‸', ['Scenario:', 'Scenario Outline:', 'Scenario Template:']],
    ['Feature: F\n  Wh‸', []],
    [scenario('wh‸'), ['When']],
    [scenario('When A-do', '"""', 'Wh‸', '"""'), []],
    ['# language: fr\nFonctionnalité: F\n  Scénario: S\n    Al‸', ['Alors']],
  ])('offers the keywords that fit %j', async (text, labels) => {
    const { at } = openShared()
    expect((await at(A, text, 'completion')).map(({ label }) => label)).toEqual(labels)
  })
})

test('hover and go to definition name what runs, for derived and English steps', async () => {
  const { at } = openShared()
  const { value } = (await at(A, scenario('Then Cart-me‸ Empty-no-will'), 'hover')).contents
  expect(value).toContain(
    "Runs `Then('Cart-me Empty-is')` at `features/steps.mjs:3`. The step passes where that is false.",
  )
  expect(value).not.toContain('Promise')
  const step = scenario('When I ‸sell 2 apples at "home"')
  expect((await at(A, step, 'hover')).contents.value).toContain('steps.mjs:7')
  expect(await at(A, step, 'definition')).toMatchObject([{ range: { start: { line: 6 } } }])
})

const NESTED =
  'Feature: F\n  Background:\n\n  Rule: R\n    @a\n    Scenario: S‸\n      When <a>\n      Examples:\n\n    Example: T\n'

test('the outline has features, rules and scenarios', async () => {
  const { at } = openShared()
  const print = ({ name, range, children }) => [
    `${name} ${range.start.line + 1}-${range.end.line + 1}`,
    ...children.map(print),
  ]
  expect((await at(A, NESTED, 'documentSymbol')).map(print)).toEqual([
    ['F 1-10', ['Background 2-2'], ['R 4-10', ['S 5-8', ['Examples 8-8']], ['T 10-10']]],
  ])
})

describe('the protocol', () => {
  test('a client gets only what it has declared', async () => {
    const { at, project } = await open({}, { capabilities: {} })
    expect(
      (await at(A, scenario('When Box‸'), 'completion')).map(({ textEdit }) => textEdit.newText),
    ).toContain('Box-"text"-open-do')
    expect((await at(A, scenario('When Order‸-place-do'), 'hover')).contents).toEqual({
      kind: 'plaintext',
      value: expect.not.stringMatching(/[*`]/),
    })
    expect(await at(A, NESTED, 'documentSymbol')).toContainEqual(
      expect.objectContaining({ name: 'S', containerName: 'R' }),
    )
    project.write({ 'sumerish.config.json': { steps: ['new/*.mjs'] } })
    expect((await at(A, scenario('When ‸Go-do'), 'codeAction')).map(({ title }) => title)).toEqual([
      'Disable undefined-step for this line',
    ])
  })

  test('a file of checksums has no findings', async () => {
    const { client } = await open()
    expect(await client.open('SHA256.sum', `${'ab12'.repeat(16)}  tool-1.0.tgz\n`)).toEqual([])
    expect(await client.open('b.sum', `SHA256 (a-is-me) = ${'ab12'.repeat(16)}\n`)).toEqual([])
  })

  test('a file on another host is served, and the server goes on', async () => {
    const { client } = await open()
    const textDocument = {
      uri: 'file://server/share/a.feature',
      version: 1,
      languageId: 'cucumber',
      text: scenario('Then A-is'),
    }
    await client.connection.sendNotification('textDocument/didOpen', { textDocument })
    await client.connection.sendNotification('workspace/didChangeWatchedFiles', { changes: [] })
    expect(
      await client.connection.sendRequest('textDocument/documentSymbol', { textDocument }),
    ).toMatchObject([{ name: 'F' }])
  })

  test('null settings change nothing, and a request after shutdown is an error', async () => {
    const { client, at } = await open(
      {},
      { initializationOptions: { sumerish: { linting: { enabled: false } } } },
    )
    await client.connection.sendNotification('workspace/didChangeConfiguration', { settings: null })
    expect(await client.open(A, scenario('Then A-is-me'))).toEqual([])
    await client.connection.sendRequest('shutdown')
    await expect(at(A, scenario('Then A‸-is'), 'hover')).rejects.toMatchObject({ code: -32600 })
  })
})

test.each(['a.feature', '@[a] {b,c} $(d).feature', '-a.feature'])(
  '"Run scenario" runs only that one of %s',
  async (name) => {
    const text =
      'Feature: F\n  Scenario: Other\n    When Go-do\n  Scenario: --a (<n>)\n    When Go-do\n    Examples:\n      | n |\n      | 1 |\n      | 2 |\n'
    const { client, project } = await open({
      'cucumber.json': { default: { paths: ['features/*.feature'] } },
      [CODE]: definitions("When('Go-do', () => {})"),
      [`features/${name}`]: text,
      'features/z.feature': scenario('When Go-do'),
    })
    await client.open(`features/${name}`, text)
    const textDocument = { uri: client.uriOf(`features/${name}`) }
    expect(await client.connection.sendRequest('sumerish/scenarioLines', textDocument)).toEqual([
      1, 3,
    ])
    const { cwd, commands } = await client.connection.sendRequest('sumerish/scenarioRun', {
      textDocument,
      position: { line: 4, character: 0 },
    })
    expect(cwd).toBe(project.dir)
    expect((await project.exec(process.execPath, commands[0])).stdout).toContain(
      '2 scenarios (2 passed)',
    )
  },
)
