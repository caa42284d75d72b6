// Projects whose layout, installation or files once stood in a migration's way.
import { cpSync, mkdirSync, readdirSync, symlinkSync } from 'node:fs'
import { expect, test } from 'vitest'
import { contentsOf, englishProject, feature, migrated, PHRASEBOOK } from '../support/migration.js'
import { Project, ROOT } from '../support/project.js'

const PAY = "When('I pay', function () { this.log('pay') })"
const STEPS = `import { When } from '@cucumber/cucumber'\n${PAY}\n`
const PAYING = feature('When I pay')

test("a path on the command line replaces the configuration's", async () => {
  const project = englishProject(PAY, PAYING, {
    'cucumber.json': { default: { paths: ['features/*.feature'] } },
    'features/one.feature': PAYING,
  })
  await project.sumerish('migrate', '--apply', '--', 'features/one.feature')
  expect(project.read('features/one.feature')).toBe(feature('When Pay-do'))
  expect(project.read('features/a.feature')).toBe(PAYING)
  await project.sumerish('init', '--js')
  expect(JSON.parse(project.read('sumerish.config.json')).features).toEqual(['features/*.feature'])
})

test('init takes the paths that the migration used', async () => {
  const project = new Project({ 'qa/specs/a.feature': PAYING, 'qa/glue/steps.mjs': STEPS })
  await migrated(project, 'qa/specs', '--import', 'qa/glue/*.mjs')
  await project.sumerish('init')
  expect(JSON.parse(project.read('sumerish.config.json'))).toMatchObject({
    features: ['qa/specs'],
    steps: ['qa/glue/*.mjs'],
  })
  expect(await project.findings()).toEqual(['qa/specs/a.feature:2:1 no-check'])
  expect((await project.run('cucumber-js')).stdout).toContain('1 step (1 passed)')
})

test("the message gives the command that moves a sibling package's definitions", async () => {
  const project = new Project({
    'app/features/a.feature': PAYING,
    'other/features/a.feature': PAYING,
    'steps/pay.mjs': STEPS,
  })
  const inApp = (...args) => project.run('sumerish', args, { cwd: 'app' })
  const { stdout } = await inApp('migrate', '--', '--import', '../steps/*.mjs')
  expect(stdout).toContain("npx sumerish migrate --root .. -- --import '../steps/*.mjs'")
  await inApp('migrate', '--apply', '--root', '..', '--', '--import', '../steps/*.mjs')
  expect(project.read('app/features/a.feature')).toBe(feature('When Pay-do'))
  // The other package's step is still English, so it keeps its definition.
  expect(project.read('steps/pay.mjs')).toMatch(/whenInEnglish\('I pay'[^]*When\('Pay-do'/)
  expect((await inApp('migrate', '--root', 'features')).stderr).toContain(
    "doesn't hold this folder",
  )
})

test('two copies of Cucumber are named before anything is written', async () => {
  const project = new Project(
    { 'features/a.feature': PAYING, 'features/steps.mjs': STEPS },
    { modules: null },
  )
  // The project's own copy. The linked toolkit still finds the repository's.
  mkdirSync(project.path('node_modules/@cucumber'), { recursive: true })
  for (const folder of ['node_modules', 'node_modules/@cucumber']) {
    const names = readdirSync(`${ROOT}${folder}`).filter((name) => !/^@?cucumber$/.test(name))
    for (const name of names)
      symlinkSync(`${ROOT}${folder}/${name}`, project.path(`${folder}/${name}`))
  }
  const cucumber = 'node_modules/@cucumber/cucumber'
  cpSync(`${ROOT}${cucumber}`, project.path(cucumber), { recursive: true })

  const { code, stderr } = await project.sumerish('migrate', '--apply')
  expect([code, stderr]).toEqual([2, expect.stringContaining('two copies of @cucumber/cucumber')])
  expect(project.read('features/steps.mjs')).toBe(STEPS)
})

test('a definition has the line of its source, whatever a loader makes of that', async () => {
  const project = englishProject(`\n\n\n${PAY}`, PAYING, {
    'loader.mjs': `export async function load(url, context, next) {
  const loaded = await next(url, context)
  return url.endsWith('steps.mjs') ? { ...loaded, source: String(loaded.source).replaceAll('\\n\\n', '\\n') } : loaded
}`,
  })
  await project.sumerish('migrate', '--', '--loader', './loader.mjs')
  expect(JSON.parse(project.read(PHRASEBOOK)).phrases[0].definition).toBe('features/steps.mjs:7')
})

test.each([
  [Buffer.from(`\uFEFF${PAYING}`, 'utf16le'), 'features/a.feature is in UTF-16'],
  [PAYING.replaceAll('\n', '\r'), 'features/a.feature ends its lines with CR alone'],
])('a feature that Cucumber misreads is refused with the cause %#', async (text, message) => {
  const project = englishProject(PAY, text)
  const before = contentsOf(project)
  const { code, stderr } = await project.sumerish('migrate', '--apply')
  expect([code, stderr]).toEqual([2, expect.stringContaining(message)])
  expect(contentsOf(project)).toEqual(before)
})

test('a NUL in a steps file is named as the cause', async () => {
  const project = englishProject(`${PAY} // \0`, PAYING)
  expect((await project.sumerish('migrate')).stdout).toContain('has a NUL character')
})

test('cucumber-js comes first, where a project has playwright-bdd too', async () => {
  const project = englishProject(PAY, PAYING, {
    'package.json': {
      devDependencies: { 'playwright-bdd': '9' },
      scripts: { test: 'cucumber-js' },
    },
  })
  expect((await project.sumerish('migrate')).stderr).toContain('a dry run of cucumber-js')
  expect((await project.sumerish('migrate', '--runner', 'playwright-bdd')).stderr).toContain(
    "Get 'bddgen' to work",
  )
})
