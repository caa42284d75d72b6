import { describe, expect, test } from 'vitest'
import { definitions, scenario } from '../../support/gherkin.js'
import { Project } from '../../support/project.js'

describe('steps', () => {
  const project = () =>
    new Project({
      'features/a.feature': scenario(
        'Given Login-me-is',
        'When Fee-2-settle-do',
        'Then Login-me-no-is',
      ),
      'features/steps.mjs': definitions(
        "Given('Login-me-is', () => {})",
        "Then('Login-me-is', () => true)",
        "When('Fee-{int}-settle-do', { english: 'I pay {1} <b>|euros' }, (fee) => {})",
        "Then('File-{string}-exist-is', (name) => true)",
      ),
    })
  const listed = async (...words) => {
    const { stdout } = await project().sumerish('steps', '--format', 'json', ...words)
    return JSON.parse(stdout).steps
  }

  test('lists each family with its roles, English, place and uses', async () => {
    expect(await listed()).toMatchObject([
      {
        pattern: 'Fee-{int}-settle-do',
        roles: ['Given', 'When'],
        english: 'I pay {int} <b>|euros',
        line: 5,
        uses: 1,
      },
      {
        pattern: 'File-{string}-exist-is',
        roles: ['Given', 'Then'],
        english: 'the file {string} exists',
        uses: 0,
      },
      {
        pattern: 'Login-me-is',
        english: 'I am logged in',
        uses: 2,
        definitions: [{ roles: ['Given'] }, { line: 4 }],
      },
    ])
  })

  test.each([
    [['settle'], 'Fee-{int}-settle-do'],
    [['I paid'], 'Fee-{int}-settle-do'],
    [['the', 'files', 'exist'], 'File-{string}-exist-is'],
    [['login-me'], 'Login-me-is'],
  ])('%j finds one step', async (words, pattern) => {
    expect((await listed(...words)).map((family) => family.pattern)).toEqual([pattern])
  })

  test('in Markdown, English stays text', async () => {
    const { stdout } = await project().sumerish('steps', 'pay', '--format', 'markdown')
    expect(stdout).toContain(
      '| `Fee-{int}-settle-do` | Given, When | I pay {int} \\<b\\>\\|euros |',
    )
  })
})

describe('format', () => {
  const untidy = 'Feature: F\r\nScenario: S\r\nGiven User-en-is\r\n|a|bb|\r\n|ccc|d|\r\n'
  const tidy =
    'Feature: F\r\n  Scenario: S\r\n    Given User-en-is\r\n      | a   | bb |\r\n      | ccc | d  |\r\n'

  test('--check writes nothing, and fails until the files are formatted', async () => {
    const project = new Project({ 'features/a.feature': untidy })
    expect(await project.sumerish('format', '--check')).toMatchObject({
      code: 1,
      stdout: expect.stringContaining('a.feature'),
    })
    expect(project.read('features/a.feature')).toBe(untidy)
    expect((await project.sumerish('format')).code).toBe(0)
    expect(project.read('features/a.feature')).toBe(tidy)
    expect(await project.sumerish('format', '--check')).toMatchObject({ code: 0, stdout: '' })
  })

  test("keeps a file's tabs, and fails on a file that it can't read", async () => {
    const project = new Project({
      'features/a.feature': 'Feature: F\n\tScenario: S\nGiven A-is\n',
      'features/b.feature': 'Scenario: S\n',
    })
    const { code, stderr } = await project.sumerish('format')
    expect(project.read('features/a.feature')).toBe('Feature: F\n\tScenario: S\n\t\tGiven A-is\n')
    expect(stderr).toContain('b.feature:1 is not valid Gherkin')
    expect(code).toBe(2)
  })
})

test('--help groups the commands by what a user wants to do', async () => {
  const { stdout } = await new Project().sumerish('--help')
  expect(stdout).toMatch(
    /To start:\n {2}init[^]*To write steps:\n {2}translate[^]*To check and read a suite:\n {2}lint/,
  )
  expect(stdout).not.toContain('Commands:')
})
