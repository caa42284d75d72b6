import { pathToFileURL } from 'node:url'
import { beforeAll, describe, expect, test } from 'vitest'
import { cucumber } from '../support/cucumber.js'
import { scenario } from '../support/gherkin.js'
import { checkout, emptyFolder, install, pack, succeed } from '../support/packed.js'
import { Project } from '../support/project.js'

const feature = {
  'features/a.feature': scenario(
    'Given Login-me-is',
    'When Item-2-add-do',
    '| a |',
    'Then Mail-no-will',
  ),
}

describe('the packed package, in an empty folder', () => {
  let tarball, project
  beforeAll(async () => {
    tarball = await pack()
    project = await install(emptyFolder(), tarball)
    project.write(feature)
  })

  test('is well formed', async () => {
    expect(await new Project().run('publint', ['run', tarball, '--strict'])).toMatchObject({
      code: 0,
    })
  })

  test('lints, and is a library, without Cucumber', async () => {
    expect(await project.sumerish('lint')).toEqual({ code: 0, stdout: '', stderr: '' })
    const { stdout } = await succeed(
      project,
      'node',
      '-p',
      "Object.keys(require('sumerish-gherkin')).join(' ')",
    )
    expect(stdout.trim()).toBe(
      'SUFFIXES bind fix gloss headOf lint parseFeature parseStep printStep stubs',
    )
    expect((await project.exec('node', ['-e', "require.resolve('@cucumber/cucumber')"])).code).toBe(
      1,
    )
  })

  test('writes stubs that compile under strict and show as pending', async () => {
    await install(project, '@cucumber/cucumber@12', 'typescript@6.0', 'tsx', '@types/node@20')
    expect((await project.sumerish('stubs', '--out', 'features/steps/a.ts')).code).toBe(0)
    const flags = ['--strict', '--noEmit', '--module', 'nodenext', '--types', 'node']
    expect(await project.run('tsc', [...flags, 'features/steps/a.ts'])).toMatchObject({
      stdout: '',
      code: 0,
    })
    const run = await cucumber(
      project,
      '--require-module',
      'tsx',
      '--require',
      'features/steps/a.ts',
    )
    expect(run.results.S.steps).toEqual(['PENDING', 'SKIPPED', 'SKIPPED'])
    expect(run.code).toBe(1)
  })

  test('exports only what the adapter promises', async () => {
    const { stdout } = await succeed(
      project,
      'node',
      '-p',
      "Object.keys(require('sumerish-gherkin/cucumber')).join(' ')",
    )
    expect(stdout.trim()).toBe('Given Then When configure equal pending scope skipped')
  })
})

test('installs from a git URL', { timeout: 600_000 }, async () => {
  const repository = checkout({ modules: null })
  await succeed(repository, 'git', 'init', '-q')
  await succeed(repository, 'git', 'add', '.')
  await succeed(
    repository,
    'git',
    '-c',
    'user.name=test',
    '-c',
    'user.email=test@example.com',
    'commit',
    '-qm',
    'test',
    '--no-gpg-sign',
  )
  const project = await install(emptyFolder(), `git+${pathToFileURL(repository.dir)}`)
  project.write({ 'features/a.feature': scenario('Then A-is-me') })
  expect(await project.findings()).toEqual(['features/a.feature:3:14 chain-order'])
})
