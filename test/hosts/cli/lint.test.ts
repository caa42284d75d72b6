import { expect, test } from 'vitest'
import { scenario } from '../../support/gherkin.js'
import { Project } from '../../support/project.js'

const faulty = { 'features/a.feature': scenario('Then Note-"🙈" Login-is-me', 'And the Cart-is') }

test('shows the line, a pointer under the fault, and the remedy', async () => {
  expect(await new Project(faulty).sumerish('lint')).toEqual({
    code: 1,
    stderr: '',
    stdout: `features/a.feature:3:28  error  '-me' (slot 1) must come before '-is' (slot 4).  chain-order
  3 | Then Note-"🙈" Login-is-me
    |                        ^^^
    | Write 'Login-me-is'.

features/a.feature:4:9  warning  'the' doesn't change what the step says.  swap-test
  4 | And the Cart-is
    |     ^^^
    | Drop it.

1 error and 1 warning in 1 file. 'sumerish lint --fix' fixes 2.
`,
  })
})

test("json has ESLint's shape, and lists clean files too", async () => {
  const project = new Project({
    'features/a.feature': scenario('Then A-do'),
    'features/b.feature': '',
  })
  const counts = { warningCount: 0, fixableErrorCount: 0, fixableWarningCount: 0 }
  const message = {
    ruleId: 'keyword-role',
    severity: 2,
    message: expect.stringContaining('Use When'),
    line: 3,
    column: 11,
    endLine: 3,
    endColumn: 14,
  }
  expect(JSON.parse((await project.sumerish('lint', '--format', 'json')).stdout)).toEqual([
    { filePath: project.path('features/a.feature'), messages: [message], errorCount: 1, ...counts },
    { filePath: project.path('features/b.feature'), messages: [], errorCount: 0, ...counts },
  ])
})

test('colour follows the environment', async () => {
  const project = new Project(faulty)
  const output = async (env) => (await project.run('sumerish', ['lint'], { env })).stdout
  expect(await output({ FORCE_COLOR: '1' })).toContain('\x1b[31m')
  expect(await output({ CI: 'true' })).not.toContain('\x1b')
  expect(await output({ FORCE_COLOR: '1', NO_COLOR: '1' })).not.toContain('\x1b')
})

test('the configuration is found upward, and its paths start from its own folder', async () => {
  const project = new Project({
    'sumerish.config.json': {
      features: ['specs'],
      ignore: ['specs/legacy'],
      rules: { 'chain-order': 'warning' },
    },
    'specs/deep/a.feature': scenario('Then A-is-me'),
    'specs/legacy/b.feature': scenario('Then it works'),
  })
  const { code, stdout } = await project.run('sumerish', ['lint'], { cwd: 'specs/deep' })
  expect(code).toBe(0)
  expect(stdout).toMatch(/^a\.feature:3:14 {2}warning[^]*in 1 file/)
  expect(await project.sumerish('lint', 'specs/legacy/b.feature')).toMatchObject({
    code: 0,
    stderr: expect.stringContaining("'ignore'"),
  })
})

test('a glob can name files or folders', async () => {
  const project = new Project({
    'a/specs/x.feature': scenario('Then A-do'),
    'b/specs/y.feature': scenario('Then A-do'),
    'a/specs/notes.txt': 'x',
  })
  expect(await project.findings('*/specs')).toHaveLength(2)
  expect(await project.findings('a/**', 'a/specs/x.feature')).toEqual([
    'a/specs/x.feature:3:11 keyword-role',
  ])
})

test.each([
  [['lint', '--fxi'], {}, /unknown option '--fxi'[^]*--fix/],
  [['lint', '--format', 'xml'], {}, /Allowed choices are stylish, json/],
  [['lnt'], {}, /Did you mean lint/],
  [['lint', 'nope'], {}, /No feature file matches 'nope'/],
  [['lint', 'features', 'x/*.feature'], {}, /No feature file matches 'x\/\*\.feature'/],
  [['lint', '--language', 'frr'], {}, /no language 'frr'.*'fr'/],
  [['lint', '--config', 'nope.json'], {}, /Can't read .*nope\.json: it does not exist/],
  [['lint', '--steps', 'nope/*.ts'], {}, /No file of step definitions matches/],
  [
    ['lint', '--steps', 'a.ts', 'b.ts'],
    { 'a.ts': '', 'b.ts': '' },
    /b\.ts is code.*put that glob in quotes/,
  ],
  [['stubs', '--out', 'features'], {}, /is a folder/],
  [['stubs', '--out', 'features/a.feature'], {}, /not a file of code/],
  [['stubs', '--out', 'a.ts', '--js'], {}, /--js asks for JavaScript/],
  [['stubs', '--out', 'a.ts'], { 'a.ts': '\nGiven(' }, /a\.ts:2 doesn't parse/],
  [['stubs', '--out', 'features/a.feature/b.ts'], {}, /Can't write .*a part of its path is a file/],
  ...[
    ['{\n"a": 1,\n}', /json:3 is not valid JSON/],
    ['', /it is empty/],
    [[], /must be an object/],
    ['null', /must be an object/],
    [{ fetures: [] }, /has no key 'fetures'\. Did you mean 'features'\?/],
    [{ features: 'specs' }, /'features' must be a list/],
    [{ features: [] }, /'features' .* is empty/],
    [{ language: 'french' }, /'language' must be a Gherkin language code/],
    [
      { rules: { 'swap-tset': 'off' } },
      /'rules' has no rule 'swap-tset'\. Did you mean 'swap-test'\?/,
    ],
    [{ rules: { 'swap-test': 'of' } }, /'rules\.swap-test' must be "error", "warning" or "off"/],
    [{ rules: { 'swap-test': ['off', {}] } }, /'rules\.swap-test' takes no options/],
    [
      { rules: { 'context-first': ['error', { requre: true }] } },
      /no option 'requre'\. Did you mean 'require'\?/,
    ],
    [{ glossary: { sku: 1 } }, /'glossary\.sku' must be text/],
  ].map(([config, message]) => [['lint'], { 'sumerish.config.json': config }, message]),
])('%j with %j exits 2 with a clear message', async (args, files, message) => {
  const project = new Project({ 'features/a.feature': scenario('Then A-is'), ...files })
  const { code, stdout, stderr } = await project.sumerish(...args)
  expect(stderr).toMatch(message)
  expect(stderr).not.toMatch(/^\s+at /m)
  expect({ code, stdout }).toEqual({ code: 2, stdout: '' })
  expect(project.read('features/a.feature')).toBe(scenario('Then A-is'))
})
