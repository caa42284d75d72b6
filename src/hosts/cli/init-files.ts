// What `sumerish init` writes.
import type { SuitePaths } from '../../steps/discovery/playwright-config.js'
import { toJson } from '../../text/safe-json.js'

export const FEATURE = `Feature: Basket
  A first feature in Sumerish. Replace it with your own.

  Scenario: Adding an item
    Given Basket-me Empty-is
    When Basket-me-go Item-"apple"-add-do
    Then Basket-me Item-en-1-is
    And Basket-me Empty-no-is
`

const WORLD = `
declare module 'sumerish-gherkin/cucumber' {
  interface World {
    basket: string[]
  }
}
`

export function steps(typed: boolean): string {
  return `import { equal, Given, Then, When } from 'sumerish-gherkin/cucumber'
${typed ? WORLD : ''}
Given('Basket-me Empty-is', function () {
  this.basket = []
})

// This check also proves the Given above, and serves Basket-me Empty-no-is.
Then('Basket-me Empty-is', function () {
  return this.basket.length === 0
})

When('Basket-me-go Item-{string}-add-do', function (item) {
  this.basket.push(item)
})

Then('Basket-me Item-en-{int}-is', function (count) {
  return equal(this.basket.length, count)
})
`
}

/** It needs no fixture of its own, so that it fits beside any `test` that the project has. */
export function playwrightSteps(typed: boolean, commonJs: boolean): string {
  const from = (names: string, module: string): string =>
    commonJs ? `const { ${names} } = require('${module}')` : `import { ${names} } from '${module}'`
  const world = typed ? 'this: World' : ''
  return `${from('expect', '@playwright/test')}
${from('createBdd, verdict', 'sumerish-gherkin/playwright-bdd')}

// For fixtures of your own, pass your \`test\`: createBdd(test).
const { Given, When, Then } = createBdd()
${typed ? '\ninterface World {\n  basket: string[]\n}\n' : ''}
Given('Basket-me Empty-is', function (${world}) {
  this.basket = []
})

// This check also proves the Given above, and serves Basket-me Empty-no-is.
Then('Basket-me Empty-is', function (${world}) {
  return verdict(expect(this.basket)).toHaveLength(0)
})

// Fixtures, such as { page }, come first.
When('Basket-me-go Item-{string}-add-do', function (${world && `${world}, `}{}, item) {
  this.basket.push(item)
})

Then('Basket-me Item-en-{int}-is', function (${world && `${world}, `}{}, count) {
  return verdict(expect(this.basket)).toHaveLength(count)
})
`
}

export const PLAYWRIGHT_CONFIG = `import { defineConfig } from '@playwright/test'
import { defineBddConfig } from 'playwright-bdd'

export default defineConfig({
  testDir: defineBddConfig({ featuresRoot: 'features' }),
})
`

export function sumerishConfig({ features, steps }: SuitePaths): string {
  const list = (paths: readonly string[]): string =>
    `[${paths.map((path) => toJson(path)).join(', ')}]`
  return `{
  "$schema": "./node_modules/sumerish-gherkin/config.schema.json",
  "features": ${list(features)},
  "steps": ${list(steps)},
  "rules": { "verdict-as-boolean": "error" }
}
`
}

/** The lines of a Cucumber profile. `import` keeps what Cucumber loads when it is told nothing. */
export function profile(typed: boolean, gate: boolean): string[] {
  return [
    ...(typed ? ["requireModule: ['tsx'],", "require: ['features/**/*.ts'],"] : []),
    "import: ['features/**/*.{js,mjs,cjs}'],",
    gate
      ? '// Lints first. An error stops the run.'
      : "// Once 'sumerish lint' passes, perhaps with --update-baseline, this lints before each run:",
    `${gate ? '' : '// '}plugin: ['sumerish-gherkin/cucumber/plugin'],`,
    "formatOptions: { snippetSyntax: 'sumerish-gherkin/cucumber/snippets' },",
  ]
}

export function cucumberConfig(lines: readonly string[]): string {
  return `module.exports = {\n  default: {\n${lines.map((line) => `    ${line}\n`).join('')}  },\n}\n`
}
