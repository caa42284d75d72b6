// Yarn 4 with Plug'n'Play, where packages stay in zip files and there is no node_modules.
import { existsSync } from 'node:fs'
import { beforeAll, expect, test } from 'vitest'
import { definitions, scenarios } from '../support/gherkin.js'
import { npm } from '../support/installs.js'
import { modulesOf, Project, ROOT } from '../support/project.js'

const project = new Project({}, { modules: null })
let env
const yarn = (...args) =>
  project.exec(process.execPath, [`${modulesOf('yarn')}/@yarnpkg/cli-dist/bin/yarn.js`, ...args], {
    env,
  })
const PASSED = { code: 0, stdout: expect.stringMatching(/scenarios? \(\d passed\)/) }

const devDependencies = {
  'sumerish-gherkin': `file:${process.env.SUMERISH_TARBALL}`,
  '@cucumber/cucumber': '12',
  '@types/node': '20',
  tsx: '4',
  typescript: '5',
}

beforeAll(async () => {
  env = {
    YARN_NPM_REGISTRY_SERVER: (await npm(ROOT, 'config', 'get', 'registry')).stdout.trim(),
    YARN_ENABLE_TELEMETRY: '0',
    YARN_ENABLE_IMMUTABLE_INSTALLS: 'false',
    YARN_NPM_MINIMAL_AGE_GATE: '0',
    NODE_EXTRA_CA_CERTS: process.env.NODE_EXTRA_CA_CERTS,
  }
  project.write({ 'package.json': { private: true, devDependencies }, 'yarn.lock': '' })
  expect(await yarn('install')).toMatchObject({ code: 0 })
  expect(existsSync(project.path('node_modules'))).toBe(false)
})

test('init names only what is left to do, and that passes', async () => {
  const { stdout } = await yarn('sumerish', 'init')
  expect(stdout).toMatch(/Next:\n {2}yarn sumerish lint\n {2}yarn tsc\n {2}yarn cucumber-js\n$/)
  expect(await yarn('sumerish', 'lint')).toMatchObject({ code: 0, stdout: '' })
  expect(await yarn('tsc')).toMatchObject({ code: 0, stdout: '' })
  expect(await yarn('cucumber-js')).toMatchObject(PASSED)
  expect(await yarn('sumerish', 'audit')).toMatchObject({
    code: 0,
    stderr: expect.stringMatching(/^(\d+) of \1 checks? (?:was|were) shown to fail/m),
  })
})

test.each(['commonjs', 'module'])(
  'both kinds of module run together, in a package of type %s',
  async (type) => {
    project.write({
      'package.json': { private: true, type, devDependencies },
      'features/kinds.feature': scenarios({
        kinds: 'Then Required-is\nAnd [for 50ms]: Imported-will',
      }),
      'features/required.cjs':
        "require('sumerish-gherkin/cucumber').Then('Required-is', () => true)",
      'features/imported.mjs': definitions("Then('Imported-is', () => true)"),
    })
    expect(await yarn('cucumber-js')).toMatchObject(PASSED)
  },
)
