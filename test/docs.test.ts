import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { expect, test } from 'vitest'
import { generatedFiles } from '../scripts/generated.js'
import { gloss, lint } from '../src/index.js'
import { validatePattern } from '../src/steps/patterns/validate-pattern.js'
import { problemsInConfig } from '../src/workspace/config-schema.js'
import { cucumber } from './support/cucumber.js'
import { scenario } from './support/gherkin.js'
import { Project, ROOT } from './support/project.js'

const read = (path) => readFileSync(join(ROOT, path), 'utf8')
const fences = (path, language) =>
  [...read(path).matchAll(new RegExp(`^\`\`\`${language}\n([^]*?)^\`\`\`$`, 'gm'))].map(
    ([, code]) => code,
  )
const PAGES = [
  'README.md',
  'CONTRIBUTING.md',
  ...readdirSync(join(ROOT, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
]

function inShop(files) {
  const shop = [
    'package.json',
    'tsconfig.json',
    'src/shop.ts',
    'src/mailer.ts',
    'features/steps/world.ts',
  ]
  return new Project({
    ...Object.fromEntries(shop.map((name) => [name, read(`examples/shop/${name}`)])),
    ...files,
  })
}

test.each(Object.entries(generatedFiles()))('%s is up to date (npm run generate)', (path, text) => {
  expect(read(path)).toBe(text)
})

test.each(PAGES)('the links in %s lead somewhere', (page) => {
  const broken = [...read(page).matchAll(/\]\((?!https:)([^)#]*)(?:#([^)]+))?\)/g)].filter(
    ([, file, anchor]) => {
      const target = file ? join(dirname(page), file) : page
      if (!existsSync(join(ROOT, target))) return true
      const slug = (heading) =>
        heading
          .replace(/^#+ |[^\w -]/g, '')
          .replaceAll(' ', '-')
          .toLowerCase()
      return (
        anchor &&
        !read(target)
          .match(/^#+ .*/gm)
          .map(slug)
          .includes(anchor)
      )
    },
  )
  expect(broken.map(([link]) => link)).toEqual([])
})

test('every step on the language page is clean', () => {
  const steps = [...read('docs/language.md').matchAll(/`((?:Given|When|Then) [^`]+)`/g)].map(
    ([, step]) => step,
  )
  expect(steps.length).toBeGreaterThan(15)
  expect(lint(scenario(...fences('docs/language.md', 'gherkin'), ...steps))).toEqual([])
})

test('its free Sumerish is clean', () => {
  const path = 'docs/language.md'
  expect(fences(path, 'sumerish')).toHaveLength(1)
  expect(lint(read(path), { path })).toEqual([])
})

test('the sample configuration is valid', () => {
  expect(problemsInConfig(JSON.parse(fences('docs/cli.md', 'json')[0]))).toEqual([])
})

test('the library sample prints what it says', async () => {
  const [code] = fences('docs/cli.md', 'js')
  const { stdout } = await new Project({ 'a.mjs': code }).exec(process.execPath, ['a.mjs'])
  expect(stdout.trim().split('\n')).toEqual(
    [...code.matchAll(/\) \/\/ (.*)/g)].map(([, said]) => said),
  )
})

test("the README's feature passes with its definitions, against the shop", async () => {
  const project = inShop({
    'features/a.feature': fences('README.md', 'gherkin')[0],
    'features/steps/a.ts': fences('README.md', 'ts')[0],
    'features/steps/stock.ts':
      "import { Before } from '@cucumber/cucumber'\nBefore(function () { this.shop.list({ name: 'apple', cents: 50, stock: 1 }) })",
  })
  expect(await project.findings('--steps', 'features/steps')).toEqual([])
  expect(await project.run('tsc')).toMatchObject({ stdout: '', code: 0 })
  const run = await cucumber(project, '--require-module', 'tsx', '--require', 'features/steps/*.ts')
  expect(run.results['Buying an apple'].steps).toEqual(Array(5).fill('PASSED'))
})

test('the samples of step definitions compile and load', async () => {
  const samples = fences('docs/steps.md', 'ts').map((code, index) => [
    `features/steps/${index}.ts`,
    code,
  ])
  const project = inShop({
    ...Object.fromEntries(samples),
    'cucumber.cjs': fences('docs/cucumber.md', 'js')[0],
    'features/a.feature': scenario('Then Login-me-no-is'),
  })
  expect(await project.run('tsc')).toMatchObject({ stdout: '', code: 0 })
  expect((await cucumber(project)).results.S.status).toBe('PASSED')
})

test('the readings in the docs are the real ones', () => {
  const rows = [...read('docs/review.md').matchAll(/^\| `(.*)` \| (.*) \|$/gm)]
  expect(rows.length).toBeGreaterThan(5)
  for (const [, step, reading] of rows) expect(gloss(step)).toBe(reading)
})

test.each(['docs/architecture.md', 'CONTRIBUTING.md'])('the paths that %s names exist', (page) => {
  const paths = [...read(page).matchAll(/`([\w-]+\/[\w./-]+)`/g)].map(([, path]) => path)
  const exists = (path) => ['.', 'src'].some((from) => existsSync(join(ROOT, from, path)))
  expect(paths.length).toBeGreaterThan(10)
  expect(paths.filter((path) => !exists(path))).toEqual([])
})

test('the patterns on the browser page are valid', () => {
  const samples = fences('docs/browser.md', 'ts').join('\n')
  const calls = [...samples.matchAll(/^(Given|When|Then)\('([^']+)'/gm)]
  expect(calls.length).toBeGreaterThan(4)
  expect(calls.flatMap(([, definer, pattern]) => validatePattern(definer, pattern) ?? [])).toEqual(
    [],
  )
})

/** Runs each `$ npx …` of a page's console blocks, and expects the output that follows it there. */
async function expectSession(project, session) {
  const [, line, ...output] = /^\$ npx (.*)\n([^]*)/.exec(session)
  const [command, ...args] = line.split(' ')
  const { stdout } = await project.run(command, args)
  expect(stdout).toBe(output.join(''))
}

test('the guide to migrating shows what really happens', async () => {
  const page = 'docs/adopting.md'
  const [features, code] = [fences(page, 'gherkin'), fences(page, 'js')]
  const project = new Project({
    'features/files.feature': features[0],
    'features/steps.mjs': code[0],
  })
  const [draft, apply] = fences(page, 'console')
  await expectSession(project, draft)
  expect(JSON.parse(project.read('sumerish-phrasebook.json')).phrases).toContainEqual(
    JSON.parse(fences(page, 'json')[0]),
  )
  await expectSession(project, apply)
  expect([project.read('features/files.feature'), project.read('features/steps.mjs')]).toEqual([
    features[1],
    code[1],
  ])
})
