// What `sumerish init` writes.
import { posix } from 'node:path'
import { dialectOf } from '../../parser/gherkin/dialects.js'
import type { SuitePaths } from '../../steps/discovery/playwright-config.js'
import type { StubStyle } from '../../steps/stubs/add-to-file.js'
import { stringLiteral } from '../../steps/stubs/parameters.js'
import { toJson } from '../../text/safe-json.js'
import { usesPlugAndPlay } from '../../workspace/project/package-manager.js'
import type { CucumberLayout } from './init-layout.js'

/** The sample feature, in the keywords of a Gherkin dialect. */
export function sampleFeature(language = 'en'): string {
  const dialect = dialectOf(language)
  // Each list of step keywords also has `* `, which shows no role.
  const firstWord = (keywords: readonly string[]): string =>
    keywords.find((keyword) => keyword !== '* ') ?? ''
  const feature = dialect.feature[0] ?? ''
  // The last of the scenario's keywords is taken, since English lists "Example" before "Scenario".
  const scenario = dialect.scenario.at(-1) ?? ''
  return `${feature}: Basket
  A first feature in Sumerish. Replace it with your own.

  ${scenario}: Adding an item
    ${firstWord(dialect.given)}Basket-me Empty-is
    ${firstWord(dialect.when)}Basket-me-go Item-"apple"-add-do
    ${firstWord(dialect.then)}Basket-me Item-en-1-is
    ${firstWord(dialect.and)}Basket-me Empty-no-is
`
}

function importLine(names: string, module: string, commonJs: boolean): string {
  return commonJs
    ? `const { ${names} } = require('${module}')`
    : `import { ${names} } from '${module}'`
}

const WORLD = `
declare module 'sumerish-gherkin/cucumber' {
  interface World {
    basket: string[]
  }
}
`

/** The sample's definitions, for cucumber-js. */
export function cucumberSteps({ typed, commonJs }: StubStyle): string {
  return `${importLine('equal, Given, Then, When', 'sumerish-gherkin/cucumber', commonJs)}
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

/**
 * The sample's definitions, for playwright-bdd. They need no fixture, so they fit beside any `test`
 * that the project has.
 */
export function playwrightSteps(typed: boolean, commonJs: boolean): string {
  const thisParameter = typed ? 'this: World' : ''
  // The parameters before a step's values. `{}` takes no fixtures.
  const leadingParameters = typed ? 'this: World, {}' : '{}'
  return `${importLine('expect', '@playwright/test', commonJs)}
${importLine('createBdd, verdict', 'sumerish-gherkin/playwright-bdd', commonJs)}

// For fixtures of your own, pass your \`test\`: createBdd(test).
const { Given, When, Then } = createBdd()
${typed ? '\ninterface World {\n  basket: string[]\n}\n' : ''}
Given('Basket-me Empty-is', function (${thisParameter}) {
  this.basket = []
})

// This check also proves the Given above, and serves Basket-me Empty-no-is.
Then('Basket-me Empty-is', function (${thisParameter}) {
  return verdict(expect(this.basket)).toHaveLength(0)
})

// Fixtures, such as { page }, come first.
When('Basket-me-go Item-{string}-add-do', function (${leadingParameters}, item) {
  this.basket.push(item)
})

Then('Basket-me Item-en-{int}-is', function (${leadingParameters}, count) {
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

/**
 * The text of a new sumerish.config.json. An `optional` setting is written only if it has a value.
 */
export function sumerishConfig(
  { features, steps }: SuitePaths,
  optional: { readonly language?: string | undefined; readonly runner: string | undefined },
): string {
  const list = (paths: readonly string[]): string =>
    `[${paths.map((path) => toJson(path)).join(', ')}]`
  const settings: string[] = []
  // Under Plug'n'Play there is no node_modules to point into.
  if (!usesPlugAndPlay(process.cwd()))
    settings.push('"$schema": "./node_modules/sumerish-gherkin/config.schema.json"')
  settings.push(`"features": ${list(features)}`, `"steps": ${list(steps)}`)
  for (const [key, value] of Object.entries(optional)) {
    if (value) settings.push(`"${key}": ${toJson(value)}`)
  }
  return `{
  ${settings.join(',\n  ')},
  "rules": {
    "never-runs": "error",
    "no-check": "error",
    "stray-negation": "error",
    "stray-wait": "error",
    "twin-step": "error",
    "stray-window": "error",
    "undefined-step": ["error", { "english": true }],
    "unchecked-step": "error",
    "verdict-as-boolean": "error"
  }
}
`
}

/**
 * The lines of a Cucumber profile, in JavaScript. Without `lintsFirst`, the plugin's line is
 * commented out.
 */
export function profileLines(
  { style, folder, namesSupportCode, unconfigured }: CucumberLayout,
  lintsFirst: boolean,
): string[] {
  const lines: string[] = []
  // Under Plug'n'Play, Node can't require tsx itself, which is an ES module.
  const loader = usesPlugAndPlay(process.cwd()) ? 'tsx/cjs' : 'tsx'
  const list = (paths: readonly string[]): string =>
    paths.map((path) => stringLiteral(path)).join(', ')
  const { features, steps } = unconfigured
  if (features.length > 0) lines.push(`paths: [${list(features)}],`)
  if (steps.length > 0 && style.typed)
    lines.push(`requireModule: ['${loader}'],`, `require: [${list(steps)}],`)
  else if (steps.length > 0) lines.push(`import: [${list(steps)}],`)
  if (!namesSupportCode) {
    const inFolder = (glob: string): string => stringLiteral(posix.join(folder, glob))
    if (style.typed)
      lines.push(`requireModule: ['${loader}'],`, `require: [${inFolder('**/*.ts')}],`)
    // This keeps what Cucumber loads when it is told nothing.
    lines.push(`import: [${inFolder('**/*.{js,mjs,cjs}')}],`)
  }
  const plugin = "plugin: ['sumerish-gherkin/cucumber/plugin'],"
  if (lintsFirst) lines.push('// Lints first. An error stops the run.', plugin)
  else
    lines.push(
      "// Once 'sumerish lint' passes, perhaps with --update-baseline, this lints before each run:",
      `// ${plugin}`,
    )
  lines.push("formatOptions: { snippetSyntax: 'sumerish-gherkin/cucumber/snippets' },")
  return lines
}

/** The text of a cucumber.cjs whose default profile has these lines. */
export function cucumberConfig(lines: readonly string[]): string {
  const profile = lines.map((line) => `    ${line}\n`).join('')
  return `module.exports = {\n  default: {\n${profile}  },\n}\n`
}

/** `preserve` is how tsx and Playwright load code, in a package of either type. */
const CHECK_ONLY = {
  noEmit: true,
  strict: true,
  module: 'preserve',
  moduleResolution: 'bundler',
  skipLibCheck: true,
}

/**
 * The text of a tsconfig.json that checks the types in a folder, for a project that has no such
 * file.
 */
export function tsconfig(folder: string): string {
  const compilerOptions = { ...CHECK_ONLY, target: 'es2022', types: ['node'] }
  return `${toJson({ compilerOptions, include: [folder] }, 2)}\n`
}

/**
 * The text of a tsconfig.json for the folder of the steps, which the project's own may leave out.
 * `root` is the way up to the project's own, such as `..`.
 */
export function extendingTsconfig(root: string): string {
  // `strict` is left to the project. Steps may import any of its files, which `composite` forbids.
  const compilerOptions = { ...CHECK_ONLY, strict: undefined, composite: false, rootDir: root }
  const config = { extends: `${root}/tsconfig.json`, compilerOptions, include: ['.'], exclude: [] }
  return `${toJson(config, 2)}\n`
}

/**
 * Rewrites the lines of a profile in the syntax of an existing configuration file, for the user to
 * copy there.
 */
export function adviceInSyntaxOf(configName: string, lines: readonly string[]): string[] {
  if (configName.endsWith('.json')) return adviceInJson(lines)
  // YAML starts a comment with `#`, and ends no line with a comma.
  const asYaml = (line: string): string => line.replace(/^\/\//, '#').replace(/,$/, '')
  const advice = /\.ya?ml$/.test(configName) ? lines.map(asYaml) : lines
  return advice.map((line) => `  ${line}`)
}

/**
 * Rewrites the lines of a profile as JSON. JSON has no comments, so a setting that is commented out
 * follows at the end, after the sentence that explains it.
 */
function adviceInJson(lines: readonly string[]): string[] {
  // `import: ['a'],` gives `"import": ["a"]`.
  const asJson = (line: string): string =>
    line
      .replaceAll("'", '"')
      .replace(/(\w+): /g, '"$1": ')
      .replace(/,$/, '')
  const settings = lines.filter((line) => !line.startsWith('//')).map(asJson)
  const advice = `  ${settings.join(',\n  ')}`.split('\n')
  const comments = lines.filter((line) => line.startsWith('// '))
  // A profile has a second comment only where the plugin's line is commented out.
  const [explanation, pluginLine] = comments.map((line) => line.slice('// '.length))
  if (!explanation || !pluginLine) return advice
  return [...advice, explanation, `  ${asJson(pluginLine)}`]
}
