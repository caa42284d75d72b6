// What `sumerish init` writes.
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

export const CONFIG = `{
  "$schema": "./node_modules/sumerish-gherkin/config.schema.json",
  "features": ["features"],
  "steps": ["features/**/*.{ts,js,mjs,cjs}"],
  "rules": { "verdict-as-boolean": "error" }
}
`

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
