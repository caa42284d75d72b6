import { describe, expect, test } from 'vitest'
import { parse } from 'yaml'
import { definitions, scenario } from '../support/gherkin.js'
import { modulesOf, Project } from '../support/project.js'

const modules = modulesOf('shop')

const FILES = {
  'features/a.feature': scenario(
    'Given the Login-is-me',
    '# sumerish-disable-next-line',
    'Then A-do',
    'And B-do',
    'And Sign-in-ed',
    'And Missing-is',
  ),
  'features/b.feature': `\uFEFF# language: fr\r\nFonctionnalité: F\r\nPlan du scénario: S\r\nAlors Known-<x>\r\nExemples:\r\n| x |\r\n| is |\r\n| do |\r\n`,
  'features/empty.feature': '',
  'features/old/c.feature': scenario('Given English'),
  'features/windows.feature': Buffer.from(scenario('Then Café-is-me'), 'latin1'),
  'steps.js': definitions("Then('Known-is', f)"),
  'sumerish.config.json': {
    steps: ['steps.js'],
    ignore: ['features/old'],
    rules: { 'root-collision': 'off' },
  },
}

describe.each([
  ['gherkin-lint', '.gherkin-lintrc', 'on'],
  ['gplint', '.gplintrc', 'error'],
])('%s', (host, rc, level) => {
  async function lint(project, options) {
    project.write({ [rc]: { sumerish: options ? [level, options] : level } })
    const run = await project.run(host, [
      '--rulesdir',
      'node_modules/sumerish-gherkin/gherkin-lint',
      '--format',
      'json',
      'features',
    ])
    const files = JSON.parse(/^\[.*/m.exec(run.stdout + run.stderr)?.[0] ?? '[]')
    const errors = files.flatMap(({ filePath, errors }) =>
      errors.map(({ rule, line, message }) => `${rule} ${filePath}:${line} ${message}`),
    )
    return { code: run.code, errors: errors.sort() }
  }

  async function command(project, least) {
    const files = JSON.parse(
      (await project.sumerish('lint', 'features', '--format', 'json')).stdout,
    )
    const lines = files.flatMap(({ filePath, messages }) =>
      messages
        .filter(({ severity }) => severity >= least)
        .map(({ line, message, ruleId }) => `sumerish ${filePath}:${line} ${message} (${ruleId})`),
    )
    return lines.sort()
  }

  test("reports the command's errors, and with an option its warnings", async () => {
    const project = new Project(FILES, { modules })
    const errors = await command(project, 2)
    expect(errors).toHaveLength(5)
    expect(await lint(project)).toEqual({ code: 1, errors })
    const all = await command(project, 1)
    expect(all).toHaveLength(6)
    expect(await lint(project, { warnings: true })).toEqual({ code: 1, errors: all })
  })

  test('reports the rules on scenarios that the configuration switches on', async () => {
    const project = new Project(
      {
        'features/a.feature': scenario('When Bill-pay-do', 'And Bell-ring-do'),
        'sumerish.config.json': {
          rules: { 'no-check': 'error', 'long-scenario': ['error', { max: 1 }] },
        },
      },
      { modules },
    )
    const errors = await command(project, 2)
    expect(errors.join()).toMatch(/long-scenario.*no-check/)
    expect(await lint(project)).toEqual({ code: 1, errors })
  })

  test('honours the baseline', async () => {
    const project = new Project(
      { ...FILES, 'sumerish.config.json': { baseline: 'accepted.json' } },
      { modules },
    )
    await project.sumerish('lint', '--update-baseline')
    expect(await lint(project)).toEqual({ code: 0, errors: [] })
    project.write({ 'features/new.feature': scenario('Given English') })
    expect(await lint(project)).toEqual({
      code: 1,
      errors: [expect.stringMatching(/new\.feature:3 .*\(not-sumerish\)$/)],
    })
  })

  test.each([
    [{ 'other.json': { rule: {} } }, "Did you mean 'rules'?"],
    [
      { 'other.json': { steps: ['steps.js'] }, 'steps.js': definitions("Then('A-do', f)") },
      'steps.js:3: ',
    ],
  ])('fails once, in plain words, on %j', async (files, words) => {
    const project = new Project(
      { 'features/a.feature': '', 'features/b.feature': '', ...files },
      { modules },
    )
    expect(await lint(project, { config: 'other.json' })).toEqual({
      code: 1,
      errors: [expect.stringContaining(words)],
    })
  })
})

test("the lint and audit steps of the shop's workflow pass", async () => {
  const project = new Project({}, { modules }).copy('examples/shop')
  const commands = parse(
    project.read('.github/workflows/features.yml'),
  ).jobs.features.steps.flatMap(({ run }) => (/^npx \S*(lint|sumerish)/.test(run) ? run : []))
  expect(commands).toHaveLength(3)
  for (const line of commands)
    expect(await project.exec('bash', ['-c', line]), line).toMatchObject({ code: 0, stdout: '' })
})
