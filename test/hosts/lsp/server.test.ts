import { existsSync, rmSync } from 'node:fs'
import { afterEach, beforeEach, describe, expect, onTestFinished, test } from 'vitest'
import { TextDocument } from 'vscode-languageserver-textdocument'
import { startClient } from '../../../scripts/lsp-client.js'
import { definitions, scenario } from '../../support/gherkin.js'
import { applied, brief, shareServer } from '../../support/language-client.js'
import { Project, ROOT } from '../../support/project.js'

const FILE = 'features/é [1].feature'
const STEPS = definitions(
  "Given('Login-me-is', f)",
  "/* 🙈 */ Then('Cart-me Item-en-{int}-is', f)",
  'When(\'Note-"$1"-{string}-add-do\', f)',
  "When('[Admin]: Purge-do', f)",
  "require('node:fs').writeFileSync('ran', '')",
)

const sharedServer = shareServer()
let project, client
beforeEach(() => {
  project = new Project({
    'sumerish.config.json': { steps: ['steps/**/*.ts'], glossary: { note: 'memo' } },
    'steps/a.ts': STEPS,
  })
  client = sharedServer.clientIn(project.dir)
})
afterEach(() => {
  expect(existsSync(project.path('ran'))).toBe(false)
})

/** For a test that waits for diagnostics which it hasn't asked for, or changes a setting. */
async function useOwnServer() {
  const own = await startClient(`${ROOT}bin/sumerish.js`, project.dir)
  onTestFinished(async () => expect(await own.stop()).toBe(0))
  client = own
}

const crlf = (...lines) => scenario(...lines).replaceAll('\n', '\r\n')

/** Opens a text, and asks at the place of its `‸`. */
async function at(marked, method, name = FILE) {
  const position = TextDocument.create('', '', 0, marked).positionAt(marked.indexOf('‸'))
  await client.open(name, marked.replace('‸', ''))
  return client.ask(name, method, {
    position,
    range: { start: position, end: position },
    context: { diagnostics: [] },
  })
}

describe('diagnostics', () => {
  test('are those of the command, with its configuration, comments, baseline and bindings', async () => {
    project.write({ [FILE]: scenario('Given old English') })
    await project.sumerish('lint', '--update-baseline')
    const text = crlf(
      'Given old English',
      'And Note-"🙈" Login-is-me',
      '# sumerish-disable-next-line',
      'Then A-do',
      'And the Missing-is',
    )
    project.write({ [FILE]: text })
    const [{ messages }] = JSON.parse(
      (await project.sumerish('lint', FILE, '--format', 'json')).stdout,
    )
    const diagnostics = await client.open(FILE, text)
    expect(brief(diagnostics)).toEqual(['4:27 chain-order', '7:9 swap-test', '7:9 undefined-step'])
    expect(
      diagnostics.map(({ message, severity, range }) => [
        message,
        3 - severity,
        range.end.character + 1,
      ]),
    ).toEqual(messages.map(({ message, severity, endColumn }) => [message, severity, endColumn]))
  })

  test('include the rules on scenarios that are switched on', async () => {
    project.write({ 'sumerish.config.json': { rules: { 'no-check': 'error' } } })
    const diagnostics = await client.open(FILE, scenario('When Bill-pay-do'))
    expect(brief(diagnostics)).toEqual(['2:3 no-check'])
  })

  test('follow an edit after an emoji, and go when the file is closed', async () => {
    await client.open(FILE, crlf('When Note-"$1"-"🙈"-add-do'))
    const position = { line: 2, character: 30 }
    expect(
      brief(await client.change(FILE, { range: { start: position, end: position }, text: '-me' })),
    ).toEqual(['3:31 chain-order'])
    expect(await client.close(FILE)).toEqual([])
  })

  test('follow the definitions and the configuration on disk, unasked', async () => {
    await useOwnServer()
    expect(brief(await client.open(FILE, crlf('Then the Door-is')))).toEqual([
      '3:10 swap-test',
      '3:10 undefined-step',
    ])
    const after = (change) => (change(), client.next(FILE))
    expect(
      brief(await after(() => project.write({ 'steps/b.ts': definitions("Then('Door-is', f)") }))),
    ).toEqual(['3:10 swap-test'])
    const [failure] = await after(() => project.write({ 'sumerish.config.json': { rule: {} } }))
    expect(failure.message).toMatch(/not linted.*Did you mean 'rules'/)
    expect(
      (await client.ask(FILE, 'hover', { position: { line: 2, character: 15 } })).contents.value,
    ).toContain('There is a door.')
    expect(
      await after(() =>
        project.write({ 'sumerish.config.json': { rules: { 'swap-test': 'off' } } }),
      ),
    ).toEqual([])
    expect(brief(await after(() => rmSync(project.path('sumerish.config.json'))))).toEqual([
      '3:10 swap-test',
    ])
  })

  test('follow the modules that the definitions import, and the aliases that lead there', async () => {
    await useOwnServer()
    project.write({ 'steps/b.ts': "import 'more'", 'lib/a.ts': definitions("Then('Door-is', f)") })
    const after = async (files) => (project.write(files), brief(await client.next(FILE)))
    const aliasTo = (path) => ({
      'tsconfig.json': { compilerOptions: { paths: { more: [path] } } },
    })
    expect(await client.open(FILE, crlf('Then Door-is', 'And Gate-is'))).toEqual([])
    expect(await after(aliasTo('./lib/a.ts'))).toEqual(['4:9 undefined-step'])
    expect(await after({ 'lib/a.ts': definitions("Then('Gate-is', f) ") })).toEqual([
      '3:10 undefined-step',
    ])
  })

  test('cover free Sumerish, and can be switched off', async () => {
    await useOwnServer()
    expect(brief(await client.open('a.md', 'A-is-me\r\n```sumerish\r\n"🙈"-is-me\r\n```'))).toEqual(
      ['3:8 chain-order'],
    )
    expect(brief(await client.open('a.sum', 'A-is. B-is-me'))).toEqual(['1:11 chain-order'])
    const off = client.next('a.sum')
    await client.connection.sendNotification('workspace/didChangeConfiguration', {
      settings: { sumerish: { linting: { enabled: false } } },
    })
    expect(await off).toEqual([])
  })
})

describe('code actions', () => {
  test('fix one step, or all', async () => {
    const text = crlf('Given Note-"🙈" Login-is‸-me', 'And the Login-me-is')
    const [one, all] = await at(text, 'codeAction')
    const result = ({ edit }) => applied(text.replace('‸', ''), edit.changes[client.uriOf(FILE)])
    expect(result(one)).toBe(crlf('Given Note-"🙈" Login-me-is', 'And the Login-me-is'))
    expect([all.kind, result(all)]).toEqual([
      'source.fixAll.sumerish',
      crlf('Given Note-"🙈" Login-me-is', 'And Login-me-is'),
    ])
    const range = { start: { line: 2, character: 0 }, end: { line: 2, character: 0 } }
    expect(
      await client.ask(FILE, 'codeAction', {
        range,
        context: { diagnostics: [], only: ['source.fixAll'] },
      }),
    ).toEqual([all])
  })

  test('create a definition that serves the step, also from an Examples row', async () => {
    await useOwnServer()
    const text = crlf(
      'Then <what>-is',
      'Examples:',
      '| what |',
      '| Cart-me Item-en-1 |',
      '| Door-‸2-no |',
    )
    const [{ title, edit }] = await at(text, 'codeAction')
    expect(title).toBe('Create step definition in steps/a.ts')
    const published = client.next(FILE)
    project.write({ 'steps/a.ts': applied(STEPS, edit.changes[client.uriOf('steps/a.ts')]) })
    expect(project.read('steps/a.ts')).toBe(
      `${STEPS}\n\nThen('Door-{int}-is', function (door: number) {\n  return pending()\n})\n`,
    )
    expect(brief(await published)).toEqual(['6:7 example-shape'])
  })

  test("create a project's first file of definitions", async () => {
    rmSync(project.path('steps'), { recursive: true })
    const [{ edit }] = await at(crlf('When Go‸-do'), 'codeAction', 'features/door.feature')
    const [create, { edits }] = edit.documentChanges
    expect(create).toMatchObject({ kind: 'create', uri: client.uriOf('steps/door.ts') })
    expect(applied('', edits)).toMatch(/^import \{ When, pending \}[^]*When\('Go-do'/)
  })
})

describe('hover', () => {
  test('gives the suffixes, the reading and the signature', async () => {
    const { contents } = await at(crlf('Then Note-"🙈 <b>"-no-wi‸ll'), 'hover')
    expect(contents.value).toBe(`**The memo will not be "🙈 \\<b\\>".** *(generated)*

\`Note-"🙈 <b>"-no-will\`
- \`-no\` negation (red group, slot 2)
- \`-will\` future (amber group, slot 4)

It needs a definition such as:

\`\`\`typescript
Then('Note-{string}-will', (note: string) => Promise<boolean>)
\`\`\``)
  })

  test('warns of wrong order, and leaves English alone', async () => {
    expect((await at(crlf('Given Login-is‸-me'), 'hover')).contents.value).toMatch(
      /^\*\*Wrong order:\*\* '-me' \(slot 1\)/,
    )
    expect(await at(crlf('Given I am ‸here'), 'hover')).toBeNull()
  })
})

describe('completion', () => {
  const labels = async (...values) =>
    (await at(values[0], 'completion', values[1])).map(({ label }) => label)

  test.each([
    ['Then "🙈"-me-‸', 'en do no in go ex ed will is q pl re'],
    ['Then Cart-no-is-‸', 'ed will q pl re'],
    ['Then Cart-me-‸-no-is', 'en do'],
    ['Then Cart-me Item-en-2-no-is‸', ''],
    ['Then Gate-is‸', ''],
    ['Then Cart-go-w‸ Empty', 'in ex ed will is q pl re'],
    ['Then Note-"a-‸', ''],
    ['Then [Ad-‸', ''],
    ['Then Note-"a-‸"', ''],
  ])('offers the suffixes that fit %s', async (step, expected) => {
    expect((await labels(crlf(step))).join(' ')).toBe(expected)
  })

  test('offers the steps that the role allows, with their derived forms', async () => {
    const cart = (...endings) => endings.map((ending) => `Cart-me Item-en-{int}-${ending}`)
    expect(await labels(crlf('Then ‸'))).toEqual(cart('is', 'no-is', 'will', 'no-will'))
    expect(await labels(crlf('Then [2s]: ‸'))).toEqual(cart('will', 'no-will'))
    expect(await labels(crlf('When A-do', 'And ‸'))).toEqual([
      'Note-"$1"-{string}-add-do',
      '[Admin]: Purge-do',
    ])
    expect(await labels(crlf('Given Lo‸'))).toEqual([
      'Login-me-is',
      ...cart('is', 'no-is'),
      'Note-"$1"-{string}-add-do',
      '[Admin]: Purge-do',
    ])
  })

  test('as snippets, which replace what is typed after the header', async () => {
    const [{ textEdit, insertTextFormat }, ...rest] = await at(
      crlf('When [Shop]: No‸te Old-do'),
      'completion',
    )
    expect([applied(crlf('When [Shop]: Note Old-do'), [textEdit]), insertTextFormat, rest]).toEqual(
      [crlf('When [Shop]: Note-"\\$1"-"${1:text}"-add-do'), 2, []],
    )
  })

  test('works in a fence', async () => {
    expect(await labels('```sumerish\nA-is. B-q-‸\n```', 'a.md')).toEqual(['pl', 're'])
  })
})

test.each([
  ['a derived step', ['Then [2s]: Cart-me Item-en-2-no‸-will']],
  [
    'an outline',
    ['Then Cart-me Item-en-<n>‸-<r>', 'Examples:', '| n | r |', '| 1 | is |', '| 2 | no |'],
  ],
  ['a file that does not parse', ['Then A-is', 'half a li', 'And Cart-me‸ Item-en-2-is', '"""']],
])('goes to the definition from %s', async (_, lines) => {
  const range = { start: { line: 3, character: 14 }, end: { line: 3, character: 40 } }
  expect(await at(crlf(...lines), 'definition')).toEqual([
    { uri: client.uriOf('steps/a.ts'), range },
  ])
})

test.each([[[]], [['half a li']]])(
  'gives tokens to Sumerish steps and to nothing else, with %j',
  async (rest) => {
    const text = crlf(
      'Given I am here',
      '"""',
      'Then A-is',
      '"""',
      'Then [2s]: Note-"🙈"-me--5-no-will.',
      ...rest,
    )
    await client.open(FILE, text)
    const { data } = await client.ask(FILE, 'semanticTokens/full')
    const tokens = []
    for (let [index, line, column] = [0, 0, 0]; index < data.length; index += 5) {
      ;[line, column] = [line + data[index], (data[index] > 0 ? 0 : column) + data[index + 1]]
      const type = client.capabilities.semanticTokensProvider.legend.tokenTypes[data[index + 3]]
      tokens.push(
        `${text.split('\r\n')[line].slice(column, column + data[index + 2])} ${type.replace('sumerish', '')}`,
      )
    }
    expect(tokens).toEqual([
      '[2s]: Header',
      'Note Root',
      '"🙈" Value',
      '-me Purple',
      '-5 Value',
      '-no Red',
      '-will Amber',
    ])
    const hyphens = await client.connection.sendRequest('sumerish/hyphens', {
      uri: client.uriOf(FILE),
    })
    expect(hyphens.map(({ start }) => start.character)).toEqual([19, 24, 27, 30, 33])
  },
)

test('knows that a plain check serves no derived -no', async () => {
  project.write({ 'steps/b.ts': definitions("Then('Till-open-is', { plain: true }, f)") })
  const labels = (await at(crlf('Then ‸'), 'completion')).map(({ label }) => label)
  expect(labels.filter((label) => label.startsWith('Till'))).toEqual([
    'Till-open-is',
    'Till-open-will',
  ])
  expect((await at(crlf('Then Till‸-open-is'), 'hover', 'b.feature')).contents.value).toContain(
    'is `plain`',
  )
  const [{ edit }] = await at(crlf('Then Till‸-open-no-is'), 'codeAction', 'c.feature')
  expect(JSON.stringify(edit)).toContain("Then('Till-open-no-is'")
})
