// Paths, `ignore` and monorepos, held against Cucumber and git themselves.
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { withSlashes } from '../../../src/workspace/files/globs.js'
import { ignoreList } from '../../../src/workspace/files/ignore-list.js'
import { cucumber } from '../../support/cucumber.js'
import { definitions, scenario } from '../../support/gherkin.js'
import { Project } from '../../support/project.js'

const FAULTY = scenario('Then A-is-me')
const filesOf = (findings) => findings.map((finding) => finding.replace(/:\d.*/, ''))

test('ignore ignores what git does', async () => {
  const files = ['a', 'b', 'a/b', 'b/a', 'a/(c)', 'a/b/a'].flatMap((folder) =>
    ['x.feature', 'y.wip.feature'].map((name) => `${folder}/${name}`),
  )
  const entry = fc
    .tuple(
      fc.constantFrom('', '', '!'),
      fc.constantFrom('', '', '/'),
      fc.array(fc.constantFrom('a', 'b', '(c)', '*', '**', '[ab]', '[!a]'), { maxLength: 2 }),
      fc.constantFrom('a', 'b/', '*', '**', '*/', 'x.feature', '*.wip.feature', '?.feature'),
    )
    .map(([not, root, folders, last]) => not + root + [...folders, last].join('/'))
    .filter((one) => !one.includes('**/**'))
  const lists = fc.sample(fc.array(entry, { minLength: 1, maxLength: 4 }), 150)
  const project = new Project(
    Object.fromEntries(lists.map((list, index) => [`${index}/.gitignore`, list.join('\n')])),
  )
  await project.succeed('git', 'init', '-q')
  const input = lists.flatMap((_, index) => files.map((file) => `${index}/${file}`)).join('\n')
  const ignored = new Set(
    (await project.exec('git', ['check-ignore', '--stdin'], { input })).stdout.split('\n'),
  )
  expect(ignored.size).toBeGreaterThan(200)
  for (const [index, list] of lists.entries())
    expect(files.filter(ignoreList(list)), list.join(' ')).toEqual(
      files.filter((file) => ignored.has(`${index}/${file}`)),
    )
})

test('a later entry takes a file back in', async () => {
  const project = new Project({
    'sumerish.config.json': { ignore: ['features/old/**', '!features/old/keep.feature'] },
    ...Object.fromEntries(
      ['a', 'old/b', 'old/keep'].map((name) => [`features/${name}.feature`, FAULTY]),
    ),
  })
  expect(filesOf(await project.findings())).toEqual([
    'features/a.feature',
    'features/old/keep.feature',
  ])
})

test('on Windows a backslash parts folders', () => {
  expect(['\\', '/'].map((separator) => withSlashes('a\\b', separator))).toEqual(['a/b', 'a\\b'])
})

test.each([
  'features/(shop)/*.feature',
  'features/@(shop|x)/*.feature',
  'features/a.feature:2:3',
  'features/*.feature:2',
  '@rerun.txt',
])('%s names what it does to Cucumber', async (path) => {
  const project = new Project({
    '@rerun.txt': 'features/a.feature:2\nfeatures/shop/a.feature:2\n',
    ...Object.fromEntries(
      ['a', '(shop)/a', 'shop/a'].map((name) => [`features/${name}.feature`, FAULTY]),
    ),
  })
  const sources = (await cucumber(project, '--dry-run', path)).all('source').map(({ uri }) => uri)
  expect(sources).not.toEqual([])
  expect(filesOf(await project.findings(path))).toEqual(sources)
})

describe('a monorepo', () => {
  const monorepo = (files) =>
    new Project({
      ...Object.fromEntries(
        ['A', 'B'].flatMap((root) => [
          [`packages/${root}/sumerish.config.json`, { steps: ['steps.mjs'] }],
          [`packages/${root}/steps.mjs`, definitions(`Then('${root}-is', f)`)],
          [`packages/${root}/features/a.feature`, scenario('Then A-is', 'And B-is')],
        ]),
      ),
      ...files,
    })
  const BOTH = [
    'packages/A/features/a.feature:4:9 undefined-step',
    'packages/B/features/a.feature:3:10 undefined-step',
  ]

  test.each([[[]], [['packages']], [['packages/*/features']]])(
    'lints from its root with %j',
    async (paths) => {
      const project = monorepo()
      expect(await project.findings(...paths)).toEqual(BOTH)
      expect((await project.sumerish('lint', ...paths)).stderr).toBe('')
    },
  )

  test("leaves out no package that doesn't say where its features are", async () => {
    const project = monorepo({
      'packages/C/sumerish.config.json': {},
      'packages/C/test/a.feature': FAULTY,
      'packages/D/features/a.feature': FAULTY,
    })
    expect(
      filesOf(await project.findings())
        .map((path) => path[9])
        .sort(),
    ).toEqual([...'ABCD'])
  })

  test('is reviewed as a whole, and gets stubs one package at a time', async () => {
    const project = monorepo()
    expect((await project.sumerish('review')).stdout).toMatch(/Steps with a definition +2 of 4/)
    expect(await project.sumerish('stubs')).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('packages/A and packages/B'),
    })
    expect((await project.sumerish('stubs', 'packages/A')).stdout).toContain("Then('B-is'")
  })

  test("keeps each package's entries in a baseline at its root", async () => {
    const project = monorepo({ 'sumerish-baseline.json': { version: 1, files: {} } })
    await project.sumerish('lint', '--update-baseline')
    await project.sumerish('lint', 'packages/A', '--update-baseline')
    expect(await project.sumerish('lint')).toEqual({ code: 0, stdout: '', stderr: '' })
  })

  test("says so where the root's configuration hides a package's", async () => {
    const { stderr } = await monorepo({ 'sumerish.config.json': {} }).sumerish('lint', 'packages/A')
    expect(stderr).toContain('packages/A/sumerish.config.json is not used')
  })
})

test("says that unused definitions weren't looked for, where nothing names the suite", async () => {
  const project = new Project({
    'test/a.feature': scenario('Then A-is'),
    'a.mjs': definitions("Then('A-is', f)"),
  })
  expect((await project.sumerish('lint', 'test/a.feature', '--steps', 'a.mjs')).stderr).toMatch(
    /^Unused definitions were not looked for.*'features'/,
  )
})

describe('English steps', () => {
  const english = (rules) =>
    new Project({
      'sumerish.config.json': { steps: ['features'], rules: { 'not-sumerish': 'off', ...rules } },
      'features/a.feature': scenario('Given it works', 'And it wroks', 'And twice'),
      'features/a.mjs': definitions(
        "cucumber.Given('it works', f); cucumber.Given('twice', f); cucumber.Given(/^twi/, f)",
      ),
    })

  test('are bound only on request', async () => {
    expect(await english().findings()).toEqual([])
    expect(await english({ 'undefined-step': ['error', { english: true }] }).findings()).toEqual([
      'features/a.feature:4:9 undefined-step',
      'features/a.feature:5:9 ambiguous-step',
    ])
  })

  test('always are in the review', async () => {
    expect((await english().sumerish('review')).stdout).toMatch(
      /without a definition: 1[^]*several definitions: 1/,
    )
  })
})

test.each([
  ['lint', '--out', 'a.json', '"filePath"'],
  ['review', '--output', 'a.md', 'scenario'],
  ['stubs', '--output', 'a.ts', 'pending'],
])('%s takes %s too', async (command, flag, name, words) => {
  const project = new Project({ 'features/a.feature': scenario('Then A-is') })
  await project.sumerish(command, flag, name)
  expect(project.read(name)).toContain(words)
})

test('lint --output x.html points to review', async () => {
  const project = new Project({ 'features/a.feature': FAULTY })
  expect((await project.sumerish('lint', '--output', 'x.html')).stderr).toContain(
    "'sumerish review --out x.html'",
  )
})

test('two findings at one cell are JUnit cases of distinct names', async () => {
  const project = new Project({
    'features/a.feature': scenario(
      'Then A-$<n>-is',
      'And B-%<n>-is',
      'Then C-<m>-is',
      'And D-<m>x-is',
      'Examples:',
      '| n | m |',
      '| 1 | $ |',
    ),
  })
  const names = (await project.sumerish('lint', '--format', 'junit')).stdout.match(
    /testcase name="[^"]*"/g,
  )
  expect([names.length, new Set(names).size]).toEqual([4, 4])
})
