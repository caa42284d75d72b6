// The lists of files that a Git hook gives `sumerish lint`.
import { expect, test } from 'vitest'
import { definitions, scenario } from '../../support/gherkin.js'
import { Project } from '../../support/project.js'

const filesIn = (folder) => ({
  [`${folder}sumerish.config.json`]: { steps: ['features/*.mjs'] },
  [`${folder}features/a.feature`]: scenario('Then A-is-me'),
  [`${folder}features/a.mjs`]: definitions(
    "Then('B-is-me', () => true)",
    "Then('C-is', () => true)",
  ),
  [`${folder}src/app.js`]: '',
})

test.each(['', 'apps/shop/'])('a steps file in "%s" is linted as definitions', async (folder) => {
  const project = new Project(filesIn(folder))
  const [steps, feature] = ['a.mjs', 'a.feature'].map((name) => `${folder}features/${name}`)
  expect(await project.findings(project.path(steps))).toEqual([`${steps}:3:6 invalid-definition`])
  expect((await project.sumerish('lint', steps)).stderr).toBe('')
  expect(await project.findings(steps, feature)).toEqual(await project.findings())
})

test('other code is refused, with the remedy', async () => {
  expect(await new Project(filesIn('')).sumerish('lint', 'src/app.js')).toMatchObject({
    code: 2,
    stderr: expect.stringContaining("src/app.js is code, and 'steps' doesn't cover it"),
  })
})

test('--fix counts each unchecked step once', async () => {
  const project = new Project({
    'features/a.feature': scenario('Then the A-is', 'And B-is'),
    'features/a.mjs': definitions('Then(process.env.PATTERN, () => true)'),
  })
  const { stderr } = await project.sumerish('lint', '--fix', '--steps', 'features')
  expect(stderr).toContain('2 steps went unchecked')
  expect(project.read('features/a.feature')).toBe(scenario('Then A-is', 'And B-is'))
})
