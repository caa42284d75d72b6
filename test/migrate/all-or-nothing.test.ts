// Whatever goes wrong, the project is as it was, or the next run puts it back.
import { existsSync } from 'node:fs'
import { expect, test } from 'vitest'
import { contentsOf, englishProject, PHRASEBOOK } from '../support/migration.js'
import { Project } from '../support/project.js'

const FEATURE = 'Feature: F\nScenario: S\nWhen I add 2 apples\n'
const DEFINITION = "When('I add {int} apples', function (count) {})"

/** A project whose support code runs `code` only in the dry run of the proof. */
const sabotaged = (code) =>
  englishProject(DEFINITION, FEATURE, {
    'features/sabotage.mjs': `import * as fs from 'node:fs'
import { When } from '@cucumber/cucumber'
if (fs.readFileSync('features/a.feature', 'utf8').includes('-do')) { ${code} }`,
  })

test.each([
  [
    'a second definition matches',
    'When(/Apple/, function () {})',
    /features\/a.feature:3: .* reaches .*Apple.* and should reach/,
  ],
  ["the rewritten code doesn't load", "throw new Error('no good')", /doesn't load[^]*no good/],
  [
    'it is interrupted',
    "process.kill(process.ppid, 'SIGINT'); await new Promise((end) => setTimeout(end, 9000))",
    /interrupted/,
  ],
])('where %s, every file is put back', async (_, code, message) => {
  const project = sabotaged(code)
  const before = contentsOf(project)
  const result = await project.run('sumerish', ['migrate', '--apply'])
  expect(result).toMatchObject({ code: 2, stderr: expect.stringMatching(message) })
  expect(result.stderr).toContain('Every file is as it was.')
  expect(contentsOf(project)).toEqual(before)
})

test('after a kill, the next run puts the files back, but never over a later edit', async () => {
  const project = sabotaged("process.kill(process.ppid, 'SIGKILL')")
  const before = contentsOf(project)
  await project.run('sumerish', ['migrate', '--apply'])
  const left = project.read('features/a.feature')
  expect(left).not.toBe(FEATURE)

  project.write({ 'features/a.feature': `${left}# mine\n` })
  expect(await project.sumerish('migrate')).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('features/a.feature has been edited since'),
  })
  expect(project.read('features/a.feature')).toContain('# mine')

  project.write({ 'features/a.feature': left })
  expect((await project.sumerish('migrate', '--diff')).stderr).toContain('Put 2 files back.')
  expect(contentsOf(project)).toEqual(before)
})

test('where the disk takes no more, every file is put back', async () => {
  // The journal fits under this limit on a file's size, and the longer Sumerish doesn't.
  const project = englishProject(
    `${DEFINITION}\nWhen(/^I (${Array.from({ length: 90 }, (_, n) => `w${n}`).join('|')})$/, function (word) {})`,
    FEATURE + Array.from({ length: 90 }, (_, n) => `And I w${n}\n`).join(''),
  )
  const before = contentsOf(project)
  const command = `trap '' XFSZ; ulimit -f 8; exec "$0" node_modules/.bin/sumerish migrate --apply`
  const result = await project.exec('bash', ['-c', command, process.execPath])
  expect(result).toMatchObject({
    code: 2,
    stderr: expect.stringMatching(
      /Can't write .*larger than this system allows[^]*Every file is as it was/,
    ),
  })
  expect(contentsOf(project)).toEqual(before)
})

test.each([
  [
    "support code that doesn't load",
    () => englishProject("import 'missing-package'", FEATURE),
    /dry run failed[^]*missing-package/,
  ],
  ['support code that exits', () => englishProject('process.exit(0)', FEATURE), /ended early/],
  [
    "a feature that doesn't parse",
    () => englishProject(DEFINITION, 'Feature: F\nFeature: G\nScenario: S\n| a |\nGiven a\nb'),
    /a.feature doesn't parse/,
  ],
  ['a project without scenarios', () => new Project(), /found no scenarios/],
  [
    'a project without cucumber-js',
    () => new Project({ 'features/a.feature': FEATURE }, { modules: null }),
    /@cucumber\/cucumber is not installed/,
  ],
])('%s gets a message, and nothing is written', async (_, make, message) => {
  const project = make()
  const before = contentsOf(project)
  const result = await project.exec(
    process.execPath,
    [`${import.meta.dirname}/../../bin/sumerish.js`, 'migrate', '--apply'],
    { env: { NODE_PATH: '' } },
  )
  expect(result).toMatchObject({ code: 2, stderr: expect.stringMatching(message) })
  expect(contentsOf(project)).toEqual(before)
})

test("a profile is used, but no step or hook runs, no report is written and the plugin doesn't stop it", async () => {
  const project = englishProject(
    "import { BeforeAll } from '@cucumber/cucumber'\nBeforeAll(() => process.exit(9))\nWhen('I add {int} apples', (count) => process.exit(9))",
    'Feature: F\n',
    {
      'specs/a.feature': FEATURE,
      'cucumber.json': {
        ci: {
          paths: ['specs'],
          import: ['features/steps.mjs'],
          format: ['html:report.html'],
          parallel: 2,
          plugin: ['sumerish-gherkin/cucumber/plugin'],
        },
      },
    },
  )
  expect(await project.sumerish('migrate', '--apply', '--', '-p', 'ci')).toMatchObject({ code: 0 })
  expect(project.read('specs/a.feature')).toContain('Apple-en-2 Add-do')
  expect([PHRASEBOOK, 'report.html'].map((name) => existsSync(project.path(name)))).toEqual([
    true,
    false,
  ])
})
