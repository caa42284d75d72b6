import fc from 'fast-check'
import { expect, test } from 'vitest'
import { typeErrors } from '../../support/compiler.js'
import { validStep } from '../../support/arbitraries.js'
import { cucumber } from '../../support/cucumber.js'
import { scenario, scenarios } from '../../support/gherkin.js'
import { Project } from '../../support/project.js'

const statuses = ({ results }) => Object.values(results).map(({ status }) => status)

test('the stubs of generated steps compile, and the real runner shows each as pending', async () => {
  const steps = fc
    .sample(validStep, 150)
    .map(
      ({ keyword, text }, index) =>
        `${keyword} ${text}${['', '', '\n| a |', '\n"""\n"""'][index % 4]}`,
    )
  steps.push(
    'When Note-"a (b) {c} / [0, 0]"-add-do',
    'Then Row-is\n| a |',
    'Then Row-no-is',
    'Then Row-will\n"""\n"""',
  )
  const project = new Project({
    'features/a.feature': scenarios({ ...steps }),
    'package.json': { type: 'module' },
  })
  expect(await project.sumerish('stubs', '--out', 'features/steps/all.ts')).toMatchObject({
    code: 0,
    stdout: '',
  })
  const flags = [
    '--strict',
    '--noEmit',
    '--skipLibCheck',
    '--module',
    'nodenext',
    '--types',
    'node',
  ]
  expect(typeErrors(project, ...flags, 'features/steps/all.ts')).toBe('')
  const run = await cucumber(
    project,
    '--require-module',
    'tsx',
    '--require',
    'features/steps/all.ts',
  )
  expect(statuses(run)).toEqual(steps.map(() => 'PENDING'))
})

test.each([
  ['steps.js', {}, 'require('],
  ['steps.js', { type: 'module' }, 'import {'],
  ['steps.cjs', { type: 'module' }, 'require('],
  ['steps.mjs', {}, 'import {'],
])('JavaScript stubs in %s load in a package with %j', async (name, manifest, syntax) => {
  const project = new Project({
    'features/a.feature': scenario('Given Row-en-2-is', '| a |'),
    'package.json': manifest,
  })
  await project.sumerish('stubs', '--out', `features/${name}`)
  expect(project.read(`features/${name}`)).toContain(syntax)
  expect(statuses(await cucumber(project))).toEqual(['PENDING'])
})

test('a second run adds only what is missing', async () => {
  const project = new Project({ 'features/a.feature': scenario('Then A-is') })
  const args = ['stubs', '--steps', 'steps/*.ts', '--out', 'steps/a.ts']
  await project.sumerish(...args)
  const first = project.read('steps/a.ts')
  expect((await project.sumerish(...args)).stderr).toContain('no stubs')
  project.write({ 'features/b.feature': scenario('Then A-will', 'And B-is') })
  await project.sumerish(...args)
  expect(project.read('steps/a.ts')).toBe(
    `${first}\nThen('B-is', function () {\n  return pending()\n})\n`,
  )
})

test("without --steps, the code in the features' folder counts as definitions", async () => {
  const project = new Project({ 'features/a.feature': scenario('Then A-is') })
  await project.sumerish('stubs', '--out', 'features/first.mjs')
  expect(await project.sumerish('stubs')).toMatchObject({ code: 0, stdout: '' })
})

test('a step that is too long for a pattern gets a notice, and a long value a stub', async () => {
  const steps = [
    `Then ${'A-1 '.repeat(9000)}B-is`,
    `And ${'Cart-'.repeat(9000)}is`,
    `And Note-"${'x'.repeat(9000)}"-is`,
  ]
  const project = new Project({ 'features/a.feature': scenario(...steps) })
  const { code, stdout, stderr } = await project.sumerish('stubs')
  expect([code, stdout.match(/Then\(.*?,/g), stderr.match(/too long/g)]).toEqual([
    1,
    ["Then('Note-{string}-is',"],
    ['too long', 'too long'],
  ])
  expect((await project.sumerish('review')).code).toBe(0)
})

test('says which steps it had to leave out', async () => {
  const project = new Project({
    'features/a.feature': scenario('Then A-is', 'And B-is-me', 'And C-is', 'And C-no-is'),
    'steps.js': "require('@cucumber/cucumber').Then('C-no-is', () => {})",
  })
  const { code, stdout, stderr } = await project.sumerish('stubs', '--steps', 'steps.js')
  expect(stdout.match(/Then\(.*?,/g)).toEqual(["Then('A-is',"])
  expect(stderr).toMatch(/No stub for 1 step with errors, such as 'B-is-me'[^]*No stub for 'C-is'/)
  expect(code).toBe(1)
})
