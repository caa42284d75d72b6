// A pnpm workspace: two applications, a package of shared steps, a wrapper module and a path alias.
import { beforeAll, expect, test } from 'vitest'
import { scenario } from '../support/gherkin.js'
import { modulesOf, Project } from '../support/project.js'

const APPS = ['shop', 'admin']
let project
const inFolder = (cwd, ...args) =>
  project.exec(process.execPath, [`${modulesOf('pnpm')}/pnpm/bin/pnpm.cjs`, ...args], { cwd })

beforeAll(async () => {
  const toolkit = {
    'sumerish-gherkin': `file:${process.env.SUMERISH_TARBALL}`,
    '@cucumber/cucumber': '12',
  }
  const app = (name) => ({
    'package.json': {
      name,
      type: 'module',
      dependencies: { ...toolkit, '@team/steps': 'workspace:*', tsx: '4' },
    },
    'tsconfig.json': { compilerOptions: { paths: { '~/*': ['./support/*'] } } },
    'sumerish.config.json': { steps: ['features/*.ts'], rules: { 'unchecked-step': 'error' } },
    'cucumber.json': {
      default: {
        requireModule: ['tsx'],
        require: ['features/*.ts'],
        plugin: ['sumerish-gherkin/cucumber/plugin'],
      },
    },
    'support/bdd.ts': "export * from 'sumerish-gherkin/cucumber'",
    'features/steps.ts': `import '@team/steps'\nimport { Then } from '~/bdd'\nThen('${name}-open-is', () => true)`,
    'features/a.feature': scenario('When Login-do', `Then ${name}-open-is`),
  })
  project = new Project(
    {
      'package.json': { private: true, devDependencies: toolkit },
      'pnpm-workspace.yaml': "packages: ['apps/*', 'packages/*']",
      'packages/steps/package.json': {
        name: '@team/steps',
        type: 'module',
        exports: './index.js',
        dependencies: toolkit,
      },
      'packages/steps/index.js':
        "import { When } from 'sumerish-gherkin/cucumber'\nWhen('Login-do', () => {})\nWhen('Logout-do', () => {})",
      ...Object.fromEntries(
        APPS.flatMap((name) =>
          Object.entries(app(name)).map(([path, text]) => [`apps/${name}/${path}`, text]),
        ),
      ),
    },
    { modules: null },
  )
  expect(await inFolder('.', 'install', '--prefer-offline', '--no-frozen-lockfile')).toMatchObject({
    code: 0,
  })
})

const FOLDERS = ['.', ...APPS.map((name) => `apps/${name}`)]

test.each(FOLDERS)('lints from %s with no notice', async (folder) => {
  expect(await inFolder(folder, 'exec', 'sumerish', 'lint')).toEqual({
    code: 0,
    stdout: '',
    stderr: '',
  })
})

test('runs, with the plugin', async () => {
  expect((await inFolder('apps/shop', 'exec', 'cucumber-js')).stdout).toContain(
    '2 steps (2 passed)',
  )
})

test('finds a typo in each application', async () => {
  for (const name of APPS)
    project.write({ [`apps/${name}/features/b.feature`]: scenario('When Logni-do') })
  const found = []
  for (const folder of FOLDERS)
    found.push(
      (await inFolder(folder, 'exec', 'sumerish', 'lint')).stdout.match(
        /^\S+(?=:3:10 .*undefined-step)/gm,
      ),
    )
  expect(found).toEqual([
    ['apps/admin/features/b.feature', 'apps/shop/features/b.feature'],
    ['features/b.feature'],
    ['features/b.feature'],
  ])
})
