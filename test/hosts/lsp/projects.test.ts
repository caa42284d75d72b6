// The server in projects whose files are shared, or half written.
import { expect, test } from 'vitest'
import { definitions, scenario } from '../../support/gherkin.js'
import { brief, editorOn } from '../../support/language-client.js'

const FEATURE = 'features/a.feature'

test('a half-typed package.json is shown, and the server goes on once it is whole', async () => {
  const { project, client } = await editorOn({
    'sumerish.config.json': { steps: ['features/*.ts'] },
    'package.json': {},
    'features/a.ts': definitions("import { name } from './name'", "Then('A-is', () => name)"),
    'features/name.ts': 'export const name = true',
  })
  expect(brief(await client.open(FEATURE, scenario('Then B-is')))).toEqual(['3:10 undefined-step'])
  const broken = client.next(FEATURE)
  project.write({ 'package.json': '{ "name": ' })
  expect(await broken).toMatchObject([
    { message: expect.stringMatching(/not linted.*package\.json/) },
  ])
  const mended = client.next(FEATURE)
  project.write({ 'package.json': { name: 'a' } })
  expect(brief(await mended)).toEqual(['3:10 undefined-step'])
})

test("a monorepo's baseline counts in the editor and in a package's folder, as at the top", async () => {
  const name = `apps/shop/${FEATURE}`
  const { project, client } = await editorOn({
    'apps/shop/sumerish.config.json': {},
    [name]: scenario('Given old English'),
  })
  await project.succeed('rm', 'sumerish.config.json')
  await project.sumerish('lint', '--update-baseline')
  const text = scenario('Given old English', 'And new English')
  project.write({ [name]: text })
  expect(await project.findings()).toEqual([`${name}:4:9 not-sumerish`])
  expect(brief(await client.open(name, text))).toEqual(['4:9 not-sumerish'])
  expect((await project.run('sumerish', ['lint'], { cwd: 'apps/shop' })).stdout).toContain(
    '1 error',
  )
})

test('a header offers both windows, and a hover says what each does', async () => {
  const { at } = await editorOn({ 'features/a.mjs': definitions("Then('A-is', () => true)") })
  const offered = await at(FEATURE, scenario('Then [Hall/f‸'), 'completion')
  expect(offered.map(({ textEdit }) => textEdit.newText)).toEqual(['by 5s', 'for 1s'])
  const hover = async (step) =>
    (await at(FEATURE, scenario(`Then ${step}`), 'hover')).contents.value
  expect(await hover('[for 2s]: A‸-will')).toContain('for the whole window')
  expect(await hover('[by 2s]: A‸-no-will')).toContain('until it holds')
})
