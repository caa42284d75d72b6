import { realpathSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { cucumber, suite } from '../../support/cucumber.js'
import { definitions, scenario } from '../../support/gherkin.js'

const PLUGIN = ['--plugin', 'sumerish-gherkin/cucumber/plugin']
const CODE = "Then('A-is', () => true)"

describe('the plugin', () => {
  test('stops the run on an error, with exit 1', async () => {
    const { code, stderr, results } = await cucumber(
      suite(CODE, { good: 'Then A-is', bad: 'Then A-is-me' }),
      ...PLUGIN,
    )
    expect(stderr).toMatch(
      /features\/a\.feature:5:10 {2}error.*chain-order[^]*found 1 error, so no step was run/,
    )
    expect({ code, results }).toEqual({ code: 1, results: {} })
  })

  test.each([
    ['a finding', {}, 'found 1 error'],
    ['a bad configuration', { 'sumerish.config.json': { rule: {} } }, "Did you mean 'rules'?"],
  ])('stops on %s, with no stack trace of its own', async (_, files, words) => {
    const project = suite(CODE, { S: 'Then A-is-me' }, files)
    const { code, stderr } = await cucumber(project, ...PLUGIN)
    expect([code, stderr]).toEqual([1, expect.stringContaining(words)])
    // Frames name real paths, and in this repository the package is only a link.
    const installed = realpathSync(project.path('node_modules/sumerish-gherkin'))
    expect(stderr).not.toContain(join(installed, 'dist'))
  })

  describe('counts only what will run:', () => {
    const files = {
      'features/a.feature': [
        'Feature: F',
        'Scenario: good',
        'Then A-is',
        '@wip',
        'Scenario: draft',
        'Then it is still in English',
        'Scenario Outline: rows',
        'Then <step>',
        'Examples:',
        '| step |',
        '| A-is |',
        '@wip',
        'Examples:',
        '| step |',
        '| A-is-me |',
        '@wip',
        'Rule: later',
        'Background:',
        'Given more English',
        'Scenario: of the rule',
        'Then A-is',
      ].join('\n'),
      'features/draft.feature': '@wip\nFeature: D\nThen A-is\nScenario: D\nThen B-is-me',
    }

    test.each([
      [['--tags', 'not @wip'], 0],
      [['--name', 'good'], 0],
      [['features/a.feature:2:11'], 0],
      [['features/a.feature:15'], 1],
      [['--name', 'draft'], 1],
      [['--name', 'of the rule'], 1],
    ])('with %j it exits with %s', async (args, exit) => {
      const { code, stderr } = await cucumber(suite(CODE, {}, files), ...PLUGIN, ...args)
      expect([code, stderr]).toEqual([exit, exit ? expect.stringContaining('found 1 error') : ''])
    })
  })

  test('shows warnings and goes on', async () => {
    const { code, stderr, results } = await cucumber(suite(CODE, { S: 'Then the A-is' }), ...PLUGIN)
    expect(stderr).toContain('swap-test')
    expect([code, results.S.status]).toEqual([0, 'PASSED'])
  })

  test('makes a dry run fail on an undefined step', async () => {
    const project = suite(
      CODE,
      { S: 'Then B-is' },
      { 'sumerish.config.json': { steps: ['features'] } },
    )
    expect((await cucumber(project, '--dry-run')).code).toBe(0)
    expect(await cucumber(project, '--dry-run', ...PLUGIN)).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('undefined-step'),
    })
  })

  test('calls no definition unused when only some files run', async () => {
    const files = {
      'sumerish.config.json': { steps: ['features'] },
      'features/b.feature': 'Feature: B',
    }
    const project = suite(CODE, { S: 'Then A-is' }, files)
    expect(await cucumber(project, ...PLUGIN, 'features/b.feature')).toMatchObject({
      code: 0,
      stderr: '',
    })
  })

  test("honours the configuration, and Cucumber's language", async () => {
    const project = suite(
      CODE,
      {},
      {
        'features/a.feature': 'Fonctionnalité: F\nScénario: S\nAlors A-is\nEt the A-is',
        'features/old.feature': 'Fonctionnalité: F\n@old\nScénario: T\nAlors ça marche',
        'sumerish.config.json': { ignore: ['**/old.feature'], rules: { 'swap-test': 'off' } },
      },
    )
    expect(
      await cucumber(project, ...PLUGIN, '--language', 'fr', '--tags', 'not @old'),
    ).toMatchObject({ code: 0, stderr: '' })
  })
})

describe('with the plugin, matching', () => {
  const STEPS = `When('Cart-me Item-{int}-add-do', () => {})
When('Nested-do', { timeout: 60_000 }, async () => {
  const { execFileSync } = await import('node:child_process')
  execFileSync(process.execPath, [process.argv[1], 'other.feature', '--import', 'features/steps.mjs'])
})`
  const expressionsOf = (run) =>
    run
      .all('parameterType')
      .map(({ regularExpressions }) => regularExpressions)
      .join()

  test.each([[[]], [['--parallel', '2']]])(
    'is narrowed to the spellings of the run, with %j',
    async (args) => {
      const entries = {
        plain: 'When Cart-me Item-1-add-do',
        other: 'When CART-me Item-<n>-Add-do\nExamples:\n| n |\n| 2 |',
      }
      const project = suite(STEPS, entries)
      const run = await cucumber(project, ...PLUGIN, ...args)
      expect([run.code, expressionsOf(run)]).toEqual([
        0,
        expect.stringContaining('(?:Cart|CART)-me'),
      ])
      expect(expressionsOf(await cucumber(project))).toContain('[Cc][Aa]')
    },
  )

  test('stays general in a Cucumber that a step starts', async () => {
    const other = { 'other.feature': scenario('When the cart-ME item-1-add-do.') }
    const run = await cucumber(suite(STEPS, { S: 'When Nested-do' }, other), ...PLUGIN)
    expect(run.results.S).toMatchObject({ status: 'PASSED' })
  })
})

describe('the snippets', () => {
  const SNIPPETS = [
    '--format-options',
    JSON.stringify({ snippetSyntax: 'sumerish-gherkin/cucumber/snippets' }),
  ]
  const suggested = (run) => run.all('suggestion').map(({ snippets }) => snippets[0].code)
  const steps = {
    a: 'Then [1.5s]: Item-en-5-no-will',
    b: 'When the Note-"a (b) {c}"-2-add-do-pl.\n| a |',
    c: 'Given Balance-me--2.5-is',
    d: 'Given I have 3 (ripe) cukes',
  }

  test('serve their steps', async () => {
    const project = suite('', steps)
    const [a, b, c, d] = suggested(await cucumber(project, ...SNIPPETS))
    expect(a).toBe(
      "Then('Item-en-{int}-will', async function (itemCount) {\n  return pending()\n})",
    )
    expect(d).toContain('use the Given from @cucumber/cucumber')
    project.write({
      'features/steps.mjs': definitions(a, b, c, d.replace('Given(', 'cucumber.Given(')),
    })
    expect(Object.values((await cucumber(project)).results).map(({ status }) => status)).toEqual(
      Array(4).fill('PENDING'),
    )
  })

  test('are typed in a TypeScript project, and are printed', async () => {
    const { stdout } = await cucumber(suite('', steps, { 'features/more.ts': '' }), ...SNIPPETS)
    expect(stdout).toContain(
      "When('Note-{string}-{int}-add-do', function (note: string, otherNote: number, table: DataTable) {",
    )
  })
})

describe('the plugin goes by what the run loads:', () => {
  const CONFIG = { 'sumerish.config.json': { steps: ['features', 'profiles'] } }
  const dryRun = (project, ...args) => cucumber(project, '--dry-run', ...PLUGIN, ...args)

  test('it sees definitions that no reading could, and that none serves a typo', async () => {
    const code = `for (const root of ['A', 'B'].sort()) Then(root + '-{n}-is', (n) => true)
      cucumber.defineParameterType({ name: 'n', regexp: new RegExp('\\\\d'.trim()) })
      cucumber.Then(new RegExp('C-is'.trim()), () => {})
      if (process.env.NEVER) Then('D-is', () => true)`
    const good = suite(code, { S: 'Then A-1-no-is\nAnd B-2-is\nAnd C-is' }, CONFIG)
    expect(await dryRun(good)).toMatchObject({ code: 0, stderr: '' })
    const { stderr } = await dryRun(
      suite(code, { S: 'Then A-1-is\nAnd E-1-is\nAnd D-is\nAnd A-x-is' }, CONFIG),
    )
    expect(stderr.match(/(?<=feature:)\d+(?=.*undefined-step)/g)).toEqual(['4', '5', '6'])
  })

  test('one profile of two, with the scenarios of its tag', async () => {
    const project = suite(
      '',
      {},
      {
        ...CONFIG,
        'features/a.feature':
          'Feature: F\n@a\nScenario: S\nThen A-is\n@b\nScenario: T\nThen A-is\nAnd B-is',
        'profiles/a.mjs': definitions(CODE),
        'profiles/b.mjs': definitions(CODE, "Then('B-is', () => true)"),
      },
    )
    expect(await dryRun(project, '--import', 'profiles/a.mjs', '--tags', '@a')).toMatchObject({
      code: 0,
      stderr: '',
    })
    expect((await dryRun(project, '--import', 'profiles/a.mjs', '--tags', '@b')).stderr).toMatch(
      /a\.feature:8:5.*undefined-step/,
    )
  })

  test('and lets a run end whose support code throws', async () => {
    const { code, stderr } = await dryRun(
      suite("throw new Error('mine')", { S: 'Then A-is' }, CONFIG),
    )
    expect([code, stderr]).toEqual([1, expect.stringContaining('mine')])
  })
})

test('a snippet serves its step, where a parameter type would take a suffix', async () => {
  const type = "cucumber.defineParameterType({ name: 'answer', regexp: /yes|no/ })"
  const options = [
    '--format-options',
    '{"snippetSyntax":"sumerish-gherkin/cucumber/snippets"}',
    '--format',
    'snippets',
  ]
  const project = suite(type, { S: 'Then Error-5-no-is', T: 'Then Reply-yes-is' })
  const { stdout } = await cucumber(project, ...options)
  expect(stdout.match(/(?<=Then\(').*(?=')/g)).toEqual(['Error-{int}-is', 'Reply-{answer}-is'])
})
