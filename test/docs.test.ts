import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { expect, test } from 'vitest'
import { generatedFiles } from '../scripts/generated.js'
import { gloss, lint, SUFFIXES } from '../src/index.js'
import { validatePattern } from '../src/steps/patterns/validate-pattern.js'
import { problemsInConfig } from '../src/workspace/project/config-schema.js'
import { typeErrors } from './support/compiler.js'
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

/** A sample that starts with its path, in a comment. */
const asFile = (sample) => ({ [/^(?:#|\/\/) (\S+)/.exec(sample)[1]]: sample })

/** As the install commands of the docs leave it. */
const newProject = () =>
  new Project({
    'package.json': {
      devDependencies: {
        '@cucumber/cucumber': '12',
        tsx: '*',
        typescript: '*',
        '@types/node': '*',
      },
    },
  })

test("the README's first samples pass in a project made by init, and its lint output is real", async () => {
  const [[feature], [code], [session]] = ['gherkin', 'ts', 'console'].map((language) =>
    fences('README.md', language),
  )
  const project = newProject()
  await project.sumerish('init')
  project.write({ ...asFile(feature), ...asFile(code) })
  expect(typeErrors(project)).toBe('')
  expect((await cucumber(project)).results['What the shop sells'].steps).toEqual(
    Array(4).fill('PASSED'),
  )
  project.write(asFile(feature.replace('available-is', 'availble-is').replace('no-is', 'is-no')))
  await expectSession(project, session)
})

test('the tutorial shows what really happens', async () => {
  const project = newProject()
  const samples = [
    ...read('docs/tutorial.md').matchAll(/^```(gherkin|ts|console|sh(?=\nnpx))\n([^]*?)^```$/gm),
  ]
  for (const [, language, sample] of samples) {
    if (language === 'console') await expectSession(project, sample)
    else if (language === 'sh') await project.run('sumerish', sample.trim().split(' ').slice(2))
    else project.write(asFile(sample))
  }
  expect(typeErrors(project)).toBe('')
  expect(project.read('review.html')).toContain('is not available')
})

test("the messages under Troubleshooting are the product's", () => {
  const source = readdirSync(join(ROOT, 'src'), { recursive: true })
    .filter((name) => name.endsWith('.ts'))
    .map((name) => read(`src/${name}`))
    .join('\n')
  const messages = [...read('docs/troubleshooting.md').matchAll(/^\| `(.*?)`/gm)].map(
    ([, text]) => text,
  )
  // These come from Cucumber and TypeScript.
  expect(messages.filter((text) => !source.includes(text))).toEqual([
    "instance of Cucumber that isn't running",
    "Type 'Verdict' is not assignable to type 'boolean'",
    "is not assignable to type 'Status'",
    "does not exist on type 'World'",
    'errored when',
    'function timed out',
  ])
})

test('the reference card has every suffix, with its slot and a real reading', () => {
  const rows = [
    ...read('docs/reference.md').matchAll(/^\| (\d) \| `-(\w+)` \|.*\| `(.*)` \| (.*) \|$/gm),
  ]
  expect(Object.fromEntries(rows.map(([, slot, name]) => [name, { slot: Number(slot) }]))).toEqual(
    Object.fromEntries(Object.entries(SUFFIXES).map(([name, { slot }]) => [name, { slot }])),
  )
  for (const [, , , step, reading] of rows) expect(gloss(step)).toBe(reading)
})

test('the English steps of the guide to writing become what it says, with two stubs', async () => {
  const rows = [...read('docs/writing.md').matchAll(/^\| `(.*)` \| `(.*)` \|$/gm)]
  const project = new Project({ 'features/a.feature': scenario(...rows.map((row) => row[1])) })
  expect((await project.sumerish('translate', '--write')).stderr).toContain('Added 2 stubs')
  expect(project.read('features/a.feature')).toBe(scenario(...rows.map((row) => row[2])))
})

test('each step on the reference card is valid, and reads as the card says', () => {
  const rows = [
    ...read('docs/reference.md').matchAll(/^\| ([^|]*\.) \| `((?:Given|When|Then) (.*))` \|$/gm),
  ]
  expect(rows).toHaveLength(21)
  for (const [, english, line, step] of rows) {
    expect(lint(scenario(line))).toEqual([])
    expect(gloss(step)).toBe(english)
  }
})

test.each(['docs/steps.md', 'docs/reference.md'])(
  'the definitions in %s compile and load',
  async (page) => {
    const samples = fences(page, 'ts').map((code, index) => [`features/steps/${index}.ts`, code])
    const project = inShop({
      ...Object.fromEntries(samples),
      'cucumber.cjs': fences('docs/cucumber.md', 'js')[0],
      'features/a.feature': scenario('Then Login-me-no-is'),
    })
    expect(typeErrors(project)).toBe('')
    expect((await cucumber(project)).results.S.status).toBe('PASSED')
  },
)

test('the readings in the docs are the real ones', () => {
  const rows = [...read('docs/review.md').matchAll(/^\| `([A-Z[].*)` \| (.*) \|$/gm)]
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
  const withoutTimes = (text) => text.replace(/\dm[ \d.]+s/g, 'some time')
  expect(withoutTimes(stdout)).toBe(withoutTimes(output.join('')))
}

test('the page on the audit shows what really happens', async () => {
  const [[feature], [code], [session]] = ['gherkin', 'js', 'console'].map((language) =>
    fences('docs/audit.md', language),
  )
  const project = new Project({ ...asFile(feature), ...asFile(code) })
  const { stdout, stderr } = await project.sumerish('audit')
  const [start, ...summary] = stderr.split(/(?<=\n)/)
  expect(['$ npx sumerish audit\n', start, stdout, ...summary].join('')).toBe(session)
})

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
