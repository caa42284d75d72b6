import { execFileSync } from 'node:child_process'
import { cpSync, existsSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { describe, expect, test } from 'vitest'
import { cucumber } from '../support/cucumber.js'
import { definitions, scenario } from '../support/gherkin.js'
import { install, npm } from '../support/installs.js'
import { modulesOf, Project, ROOT } from '../support/project.js'

const FEATURE = {
  'features/a.feature': scenario(
    'Given Login-me-is',
    'When Item-2-add-do',
    '| a |',
    'Then Mail-no-will',
  ),
}

const projectWith = (name) => new Project(FEATURE, { modules: modulesOf(name) })

async function exportsOf(project, entry) {
  const { stdout } = await project.succeed('node', '-p', `Object.keys(require('${entry}')).join()`)
  return stdout.trim().replaceAll(',', ' ')
}

describe('the packed package', () => {
  test('is well formed', async () => {
    const flags = ['run', process.env.SUMERISH_TARBALL, '--strict']
    expect(await new Project().run('publint', flags)).toMatchObject({ code: 0 })
  })

  test('init says where cucumber-js is too old for the plugin, and its sample runs there', async () => {
    const [eleven, oldest] = ['eleven', 'oldest'].map(
      (name) => new Project({}, { modules: modulesOf(name) }),
    )
    expect((await eleven.sumerish('init')).stdout).toMatch(
      /cucumber-js 11\.3\.\d+ ignores the plugin/,
    )
    expect((await cucumber(eleven)).results['Adding an item'].status).toBe('PASSED')
    expect((await oldest.sumerish('init')).stdout).not.toContain('ignores the plugin')
  })

  test('lints, and is a library, without Cucumber', async () => {
    const project = projectWith('bare')
    expect(await project.sumerish('lint')).toEqual({ code: 0, stdout: '', stderr: '' })
    expect(await exportsOf(project, 'sumerish-gherkin')).toBe(
      'SUFFIXES bind fix gloss headOf lint parseFeature parseStep printStep stubs',
    )
    expect(existsSync(project.path('node_modules/@cucumber/cucumber'))).toBe(false)
  })

  test('writes stubs that compile under strict and show as pending', async () => {
    const project = projectWith('http-api')
    const steps = 'features/steps/a.ts'
    expect((await project.sumerish('stubs', '--out', steps)).code).toBe(0)
    const flags = ['--strict', '--noEmit', '--module', 'nodenext', '--types', 'node']
    expect(await project.run('tsc', [...flags, steps])).toMatchObject({ stdout: '', code: 0 })
    const run = await cucumber(project, '--require-module', 'tsx', '--require', steps)
    expect(run.results.S.steps).toEqual(['PENDING', 'SKIPPED', 'SKIPPED'])
    expect(run.code).toBe(1)
  })

  test('exports only what the adapter promises', async () => {
    expect(await exportsOf(projectWith('http-api'), 'sumerish-gherkin/cucumber')).toBe(
      'Given Then When configure equal pending scope skipped verdict',
    )
  })
})

/** A repository with the working tree as a clone would have it: nothing built or installed. */
async function repositoryOfWorkingTree() {
  const repository = new Project({}, { modules: null })
  const flags = ['ls-files', '-z', '--cached', '--others', '--exclude-standard']
  const names = execFileSync('git', flags, { cwd: ROOT, encoding: 'utf8' }).split('\0')
  for (const name of names.filter((one) => one && existsSync(join(ROOT, one))))
    cpSync(join(ROOT, name), repository.path(name))
  const author = ['-c', 'user.name=test', '-c', 'user.email=test@example.com']
  await repository.succeed('git', 'init', '-q')
  await repository.succeed('git', 'add', '.')
  await repository.succeed('git', ...author, 'commit', '-qm', 'test', '--no-gpg-sign')
  return repository
}

test('installs from a git URL, which builds it', { timeout: 600_000 }, async () => {
  const { dir } = await repositoryOfWorkingTree()
  const project = new Project({ 'features/a.feature': scenario('Then A-is-me') }, { modules: null })
  await install(project.dir, { 'sumerish-gherkin': `git+${pathToFileURL(dir)}` })
  expect(await project.findings()).toEqual(['features/a.feature:3:14 chain-order'])
})

test('installing it moves no cucumber-js that a runner has locked, and one that is too old is refused', async () => {
  const project = new Project(
    {
      'runner/package.json': {
        name: 'runner',
        version: '1.0.0',
        dependencies: { '@cucumber/cucumber': '10.8.0' },
      },
      'features/a.feature': scenario('Then A-is'),
      'features/a.mjs': definitions("Then('A-is', () => true)"),
    },
    { modules: null },
  )
  await npm(project.path('runner'), 'pack')
  await install(project.dir, { runner: 'file:runner/runner-1.0.0.tgz' })
  await npm(
    project.dir,
    'install',
    '--save-dev',
    '--prefer-offline',
    '--no-audit',
    process.env.SUMERISH_TARBALL,
  )
  expect(JSON.parse(project.read('node_modules/@cucumber/cucumber/package.json')).version).toBe(
    '10.8.0',
  )
  expect(await project.run('cucumber-js')).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('cucumber-js 10.8.0 is too old for Sumerish steps. Upgrade it'),
  })
})
