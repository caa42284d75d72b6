// The review of one change, in real git repositories.
import { renameSync, rmSync } from 'node:fs'
import MarkdownIt from 'markdown-it'
import { beforeAll, describe, expect, test } from 'vitest'
import { Project } from '../support/project.js'
import { Repository } from '../support/repository.js'

const feature = (lines) => `Feature: F\n${lines.replaceAll('; ', '\n')}\n`
const scenario = (lines) => feature(`Scenario: S; ${lines}`)
const titles = ({ sections }) =>
  sections.map(({ change, type, name }) => `${change} ${name || type}`)

describe('what weakens the suite', () => {
  const OUTLINE = 'When Item-<n>-add-do; Then Total-<sum>-is; Examples:; | n | sum |; | 1 | 5 |'
  const EDITS = [
    ['When Pay-do; Then Bill-is; And Mail-is', 'When Pay-do; Then Bill-is', 'check-removed'],
    ['When Pay-do; Then Bill-is', 'When Pay-do; Given Bill-is', 'check-removed'],
    ['When Pay-do; Then Bill-is', 'When Pay-do; Then Mail-is', 'check-replaced'],
    ['Then Bill-is; And Door-is', 'Then Door-is; And Mail-is', 'check-removed'],
    ['When Pay-do; And Wave-do; Then Bill-is', 'When Pay-do; Then Bill-is'],
    ['Then Bill-is; And Mail-is', 'Then Mail-is; And Bill-is'],
    ['Then Bill-is', 'Then Bill-no-is', 'negation-flipped'],
    ['Then the bill should be paid', 'Then the bill should not be paid', 'negation-flipped'],
    ['Then the bill is paid', 'Then Bill-pay-no-is', 'negation-flipped'],
    ['Then Total-5-is', 'Then Total-6-is', 'value-changed'],
    ['Then Total-5-is', 'Then Total-"5"-is', 'value-changed'],
    ['Then the total is "a"', 'Then the total is "A"', 'value-changed'],
    ['Then Row-en-is; | a |', 'Then Row-en-is; | b |', 'value-changed'],
    ['When Item-5-add-do; Then Bill-is', 'When Item-6-add-do; Then Bill-is'],
    ['Then Bill-is', 'Then Bill-will', 'now-waits'],
    ['Then the bill is paid', 'Then the bill is eventually paid', 'now-waits'],
    ['Then Bill-no-is', 'Then Bill-no-will'],
    ['Then Bill-will', 'Then [9s]: Bill-will', 'longer-wait'],
    ['Then [2s]: Bill-will', 'Then [1s]: Bill-will'],
    ['Then [2s]: Bill-no-will', 'Then [1s]: Bill-no-will', 'shorter-watch'],
    ['Then [for 2s]: Bill-will', 'Then [by 2s]: Bill-will', 'shorter-watch'],
    ['Then [for 2s]: Bill-will', 'Then Bill-is', 'shorter-watch'],
    [`${OUTLINE}; | 2 | 9 |`, OUTLINE, 'row-removed'],
    [OUTLINE, OUTLINE.replace('| 5', '| 6'), 'value-changed'],
    [OUTLINE, OUTLINE.replace('| 1', '| 2')],
    [OUTLINE, OUTLINE.replace('Examples', '@skip; Examples'), 'skipped'],
  ]
  let change

  beforeAll(async () => {
    const filesOf = (side) =>
      Object.fromEntries(
        EDITS.map((edit, index) => [
          `features/${index}.feature`,
          scenario(`Given Case-${index}-is; ${edit[side]}`),
        ]),
      )
    const repository = await Repository.of(filesOf(0))
    repository.write(filesOf(1))
    change = await repository.change()
  })

  test.each(EDITS.map(([before, after, kind], index) => ({ before, after, kind, index })))(
    '$before, as $after: $kind',
    ({ kind, index }) => {
      const inFile = ({ path }) => path === `features/${index}.feature`
      expect(change.sections.filter(inFile)).toMatchObject([{ change: 'changed' }])
      expect(change.weakenings.filter(inFile).map((weakening) => weakening.kind)).toEqual(
        kind ? [kind] : [],
      )
    },
  )

  test('a changed table shows the line that differs', () => {
    const changed = change.weakenings.find(({ after }) => after?.endsWith('… | b |'))
    expect(changed.before).toMatch(/^Then .* … \| a \|$/)
  })
})

test('a change is shown in English, with its weakenings first and only its new findings', async () => {
  const repository = await Repository.of({
    'features/a.feature': feature(
      'Background:; Given Shop-open-is; Scenario: Paying; When Bill-pay-do; Then Cart-me Empty-is; Scenario: Old; When Button-click-do; Scenario: Gone; Then Door-open-is',
    ),
  })
  repository.write({
    'features/a.feature': feature(
      'Background:; Given Shop-open-no-is; Scenario: Paying; When Bill-pay-do; # sumerish-disable-next-line negative-only; Then Cart-me Empty-no-is; Scenario: Renamed; When Button-click-do; Scenario: New; When Bell-ring-do',
    ),
  })
  const { stdout } = await repository.sumerish('review', '--since', 'main')
  expect(stdout.split('\nThe whole suite')[0]).toMatchInlineSnapshot(`
    "Since main: 1 scenario added, 1 removed and 1 changed. 1 change to a Background, or to the tags of a Feature or Rule. Only counted: 1 scenario renamed.

    What weakens the suite
      Scenario removed: Gone  features/a.feature:9
      Negation flipped: Paying  features/a.feature:7
        - Then my cart is empty
        + Then my cart is not empty
      New disable comment  features/a.feature:6
        + # sumerish-disable-next-line negative-only

    Changed Background  features/a.feature:2
      - Given the shop is open
      + Given the shop is not open

    Changed: Paying  features/a.feature:4
        When I pay the bill
      - Then my cart is empty
      + Then my cart is not empty

    Removed: Gone  features/a.feature:9
      - Then the door is open

    Added: New  features/a.feature:10
      + When I ring the bell

    New findings
      advice  This scenario has no Then. Add a Then that says what should be true, or put Then before a step that does.  features/a.feature:10
    "
  `)
})

test('files that are renamed, deleted, untracked or were broken, and later commits of main', async () => {
  const repository = await Repository.of({
    'features/a.feature': scenario('Then A-is'),
    'features/--b.feature': scenario('Then B-is'),
    'features/c.feature': scenario('Then C-is; Feature: Twice'),
    'other/d.feature': scenario('Then D-is'),
  })
  await repository.git('checkout', 'main')
  repository.write({ 'features/later.feature': scenario('Then Later-is') })
  await repository.commit()
  await repository.git('checkout', 'work')
  renameSync(repository.path('features/a.feature'), repository.path('features/é "a".feature'))
  for (const path of ['features/--b.feature', 'other/d.feature']) rmSync(repository.path(path))
  repository.write({
    'features/c.feature': scenario('Then C-is'),
    'features/e.feature': 'Feature: E\nScenario: New\nWhen E-do\nThen E-is',
  })

  const change = await repository.change()
  expect(titles(change)).toEqual(['removed S', 'added New'])
  expect(change).toMatchObject({
    quiet: { moved: 1 },
    unparsed: [{ path: 'features/c.feature', when: 'before' }],
  })
  expect(titles(await repository.change('features/--b.feature'))).toEqual(['removed S'])
  expect((await repository.git('status', '--short')).stdout).toContain('?? features/e.feature')
})

test.each([
  ['a glob', 'specs/*.feature'],
  ['its own name', 'specs/gone.feature'],
])('without a configuration, a deleted file is found by %s', async (_, path) => {
  const repository = await Repository.of({
    'specs/kept.feature': scenario('Then A-is'),
    'specs/gone.feature': feature('Scenario: Gone; Then B-is'),
  })
  rmSync(repository.path('specs/gone.feature'))
  expect(titles(await repository.change(path))).toEqual(['removed Gone'])
})

test('a changed header of Examples is shown once, above all its rows', async () => {
  const outline = (rows) => ({
    'features/a.feature': scenario(`Then A-<n>-is; Examples:; ${rows}`),
  })
  const repository = await Repository.of(outline('| n |; | 1 |; | 2 |'))
  repository.write(outline('| n | m |; | 3 | 0 |; | 1 | 0 |'))
  const [{ lines }] = (await repository.change()).sections
  expect(lines.slice(1).map(({ mark, english }) => `${mark} ${english}`)).toEqual([
    'removed | n |',
    'added | n | m |',
    'added | 3 | 0 |',
    'removed | 1 |',
    'added | 1 | 0 |',
    'removed | 2 |',
  ])
})

test('with paths, the measures are still of the whole suite', async () => {
  const repository = await Repository.of({
    'features/a.feature': scenario('Then A-is'),
    'features/b.feature': scenario('When B-do'),
  })
  repository.write({
    'features/a.feature': scenario('Then A-no-is'),
    'features/b.feature': scenario('When C-do'),
  })
  const { stdout } = await repository.sumerish(
    'review',
    '--since=main',
    '--format=json',
    'features/a.feature',
  )
  const { change, measures, files } = JSON.parse(stdout)
  expect([change.sections.length, files.length]).toEqual([1, 1])
  expect(measures[0]).toMatchObject({ id: 'no-then', count: 1, of: 2 })
})

test('a monorepo, from its root and from a folder of a package', async () => {
  const repository = await Repository.of({
    'package.json': { workspaces: ['*'] },
    ...Object.fromEntries(
      ['a', 'b', 'c'].flatMap((name) => [
        [`${name}/sumerish.config.json`, { features: ['specs/**/*.feature'] }],
        [`${name}/specs/kept.feature`, feature(`Scenario: Kept ${name}; Then Kept-${name}-is`)],
        [`${name}/specs/gone.feature`, feature(`Scenario: Gone ${name}; Then Gone-${name}-is`)],
      ]),
    ),
  })
  for (const path of ['a/specs/gone.feature', 'b/specs/gone.feature', 'c'])
    rmSync(repository.path(path), { recursive: true })
  expect(titles(await repository.change())).toEqual([
    'removed Gone a',
    'removed Gone b',
    'removed Gone c',
    'removed Kept c',
  ])
  const { stdout } = await repository.run('sumerish', ['review', '--since=main', '--format=json'], {
    cwd: 'a/specs',
  })
  expect(JSON.parse(stdout).change.sections).toMatchObject([
    { path: 'gone.feature', name: 'Gone a' },
  ])
})

test('old features are read with their old definitions', async () => {
  const steps = (lines) => `import { Then } from 'sumerish-gherkin/cucumber'\n${lines}`
  const repository = await Repository.of({
    'sumerish.config.json': { steps: ['steps/*.mjs'] },
    'steps/cart.mjs': steps("Then('Cart-empty-is', { english: 'all is paid' }, () => true)"),
    'steps/mail.mjs': steps("Then('Mail-send-is', () => true)"),
    'features/cart.feature': scenario('Then Cart-empty-is'),
    'features/mail.feature': scenario('Then Mail-send-is'),
  })
  rmSync(repository.path('steps/mail.mjs'))
  repository.write({
    'steps/cart.mjs': steps("Then('Basket-empty-is', { english: 'all is paid' }, () => true)"),
    'features/cart.feature': scenario('Then Basket-empty-is'),
  })
  expect(await repository.change()).toMatchObject({
    sections: [],
    quiet: { reworded: 1 },
    findings: [{ path: 'features/mail.feature', topic: 'undefined-step' }],
  })
})

test('removing a positive use is a new finding in another file', async () => {
  const repository = await Repository.of({
    'features/a.feature': scenario('Then Error-no-is'),
    'features/b.feature': scenario('Then Error-is'),
  })
  rmSync(repository.path('features/b.feature'))
  expect((await repository.change()).findings).toMatchObject([
    { path: 'features/a.feature', topic: 'negative-only' },
  ])
})

test('with results, each changed scenario has its own', async () => {
  const repository = await Repository.of({
    'features/a.feature': scenario('Then Total-5-is'),
    'features/steps.mjs':
      "import { Then, equal } from 'sumerish-gherkin/cucumber'\nThen('Total-{int}-is', (sum) => equal(5, sum))",
  })
  repository.write({
    'features/a.feature': scenario(
      'Then Total-6-is; Scenario: T; Then Total-5-is; And Total-7-no-is',
    ),
  })
  await repository.run('cucumber-js', ['--format', 'message:run.ndjson'])
  const { sections } = await repository.change('--results', 'run.ndjson')
  expect(sections.map(({ result }) => result)).toEqual([
    { outcome: 'failed', message: expect.stringContaining('6') },
    { outcome: 'passed', message: null },
  ])
  for (const format of ['text', 'markdown', 'html']) {
    const { stdout } = await repository.sumerish(
      'review',
      '--since=main',
      '--results=run.ndjson',
      `--format=${format}`,
    )
    expect(stdout).toMatch(/Changed: S.*failed/i)
  }
})

test("the Markdown fits a comment and says what it left out, and users' text stays text", async () => {
  const many = (value) =>
    feature(
      Array.from(
        { length: 900 },
        (_, n) => `Scenario: <img src=x> @ann ${n}; Then Note-${n}-"${value}"-is`,
      ).join('; '),
    )
  const repository = await Repository.of({ 'features/a.feature': many('a') })
  repository.write({ 'features/a.feature': many('```<script>') })
  const { stdout } = await repository.sumerish('review', '--since=main', '--format=markdown')
  expect(stdout.length).toBeLessThan(65_536)
  expect(stdout).toMatch(/\d+ more weakenings would not fit[^]*\d+ more changes would not fit/)
  const page = await repository.sumerish('review', '--since=main', '--format=html')
  for (const html of [new MarkdownIt({ html: true }).render(stdout), page.stdout])
    expect(html).not.toMatch(/<img|<script/)
})

test('a ref that is unknown or looks like an option, a shallow clone and no repository each get a remedy', async () => {
  const files = { 'features/a.feature': scenario('Then A-is') }
  const repository = await Repository.of(files)
  const refusal = async (project, ref, cwd) => {
    const { code, stderr } = await project.run('sumerish', ['review', `--since=${ref}`], { cwd })
    expect(code).toBe(2)
    return stderr
  }
  expect(await refusal(repository, 'mian')).toContain("git knows no commit 'mian'. Name the branch")
  expect(await refusal(repository, '--output=x')).toContain('git knows no commit')
  expect(await refusal(new Project(files), 'main')).toContain('needs a git repository')

  repository.write({ 'features/b.feature': scenario('Then B-is') })
  await repository.commit()
  await repository.git(
    'clone',
    '--depth=1',
    '--no-single-branch',
    `file://${repository.dir}`,
    'clone',
  )
  expect(await refusal(repository, 'main', 'clone')).toContain("Did you mean 'origin/main'?")
  expect(await refusal(repository, 'origin/main', 'clone')).toContain('git fetch --unshallow')
})
