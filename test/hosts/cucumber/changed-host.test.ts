// A release of cucumber-js could change what it doesn't document. Each test alters one such fact in
// the real runner.
import { expect, test } from 'vitest'
import { cucumber, suite } from '../../support/cucumber.js'

const BUILDER = `import { supportCodeLibraryBuilder as builder } from '@cucumber/cucumber'\n`
const CHANGED = "cucumber-js doesn't work as sumerish-gherkin expects"

test.each(['defaultTimeout', 'definitionFunctionWrapper', 'World'])(
  'a %s that is kept elsewhere stops the run',
  async (field) => {
    const run = await cucumber(
      suite(
        `${BUILDER}Then('A-is', () => true)
const { ${field}: value } = builder
Object.defineProperty(builder, '${field}', { get: () => value, set() {} })`,
        { S: 'Then A-is' },
      ),
    )
    expect(run.code).toBe(1)
    expect(run.output).toContain(`${CHANGED}: it keeps no ${field}`)
  },
)

test('a timeout that is read only once fails the steps that have their own', async () => {
  const { results } = await cucumber(
    suite(
      `${BUILDER}Then('A-is', () => true)
const [config] = builder.stepDefinitionConfigs
config.options = Object.create(config.options, { timeout: { value: undefined } })`,
      { waits: 'Then A-will', looks: 'Then A-is' },
    ),
  )
  expect(results.waits.message).toContain(`${CHANGED}: it doesn't read a definition's timeout`)
  expect(results.looks.status).toBe('PASSED')
})
