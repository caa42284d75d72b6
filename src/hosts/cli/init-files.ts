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
export function feature(language = 'en'): string {
  const dialect = dialectOf(language)
  const [given, when, then, and] = [dialect.given, dialect.when, dialect.then, dialect.and].map(
    (keywords) => keywords.find((keyword) => keyword !== '* ') ?? '',
  )
  // The last of the scenario's keywords is taken, since English lists "Example" before "Scenario".
  return `${dialect.feature[0] ?? ''}: Basket
  A first feature in Sumerish. Replace it with your own.

  ${dialect.scenario.at(-1) ?? ''}: Adding an item
    ${given ?? ''}Basket-me Empty-is
    ${when ?? ''}Basket-me-go Item-"apple"-add-do
    ${then ?? ''}Basket-me Item-en-1-is
    ${and ?? ''}Basket-me Empty-no-is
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
export function steps({ typed, commonJs }: StubStyle): string {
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
  const world = typed ? 'this: World' : ''
  return `${importLine('expect', '@playwright/test', commonJs)}
${importLine('createBdd, verdict', 'sumerish-gherkin/playwright-bdd', commonJs)}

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

export function sumerishConfig(
  { features, steps }: SuitePaths,
  optional: { readonly language?: string | undefined; readonly runner: string | undefined },
): string {
  const list = (paths: readonly string[]): string =>
    `[${paths.map((path) => toJson(path)).join(', ')}]`
  // Under Plug'n'Play there is no node_modules to point into.
  const schema = '"$schema": "./node_modules/sumerish-gherkin/config.schema.json"'
  const settings = [
    ...(usesPlugAndPlay(process.cwd()) ? [] : [schema]),
    `"features": ${list(features)}`,
    `"steps": ${list(steps)}`,
    ...Object.entries(optional).flatMap(([key, value]) =>
      value ? `"${key}": ${toJson(value)}` : [],
    ),
  ]
  return `{
  ${settings.join(',\n  ')},
  "rules": {
    "stray-negation": "error",
    "stray-wait": "error",
    "stray-window": "error",
    "undefined-step": ["error", { "english": true }],
    "unchecked-step": "error",
    "verdict-as-boolean": "error"
  }
}
`
}

/**
 * The lines of a Cucumber profile. `import` keeps what Cucumber loads when it is told nothing.
 * Without `lintsFirst`, the plugin's line is commented out.
 */
export function profile(
  { style, folder, isConfigured }: CucumberLayout,
  lintsFirst: boolean,
): string[] {
  const within = (glob: string): string => stringLiteral(posix.join(folder, glob))
  // Under Plug'n'Play, Node can't require tsx itself, which is an ES module.
  const loader = usesPlugAndPlay(process.cwd()) ? 'tsx/cjs' : 'tsx'
  const loading = [
    ...(style.typed ? [`requireModule: ['${loader}'],`, `require: [${within('**/*.ts')}],`] : []),
    `import: [${within('**/*.{js,mjs,cjs}')}],`,
  ]
  return [
    ...(isConfigured ? [] : loading),
    lintsFirst
      ? '// Lints first. An error stops the run.'
      : "// Once 'sumerish lint' passes, perhaps with --update-baseline, this lints before each run:",
    `${lintsFirst ? '' : '// '}plugin: ['sumerish-gherkin/cucumber/plugin'],`,
    "formatOptions: { snippetSyntax: 'sumerish-gherkin/cucumber/snippets' },",
  ]
}

export function cucumberConfig(lines: readonly string[]): string {
  return `module.exports = {\n  default: {\n${lines.map((line) => `    ${line}\n`).join('')}  },\n}\n`
}

/** `preserve` is how tsx and Playwright load code, in a package of either type. */
const CHECK_ONLY = {
  noEmit: true,
  strict: true,
  module: 'preserve',
  moduleResolution: 'bundler',
  skipLibCheck: true,
}

export function tsconfig(folder: string): string {
  const compilerOptions = { ...CHECK_ONLY, target: 'es2022', types: ['node'] }
  return `${toJson({ compilerOptions, include: [folder] }, 2)}\n`
}

/** For the folder of the steps, where the project's own may leave them out. `root` is the way up to that. */
export function extendingTsconfig(root: string): string {
  const compilerOptions = { ...CHECK_ONLY, strict: undefined, composite: false, rootDir: root }
  return `${toJson({ extends: `${root}/tsconfig.json`, compilerOptions, include: ['.'], exclude: [] }, 2)}\n`
}

/** The lines of `profile`, as advice for a configuration that is there already. */
export function adviceInSyntaxOf(config: string, lines: readonly string[]): string[] {
  if (config.endsWith('.json')) return adviceInJson(lines)
  const isYaml = /\.ya?ml$/.test(config)
  return lines.map((line) => `  ${isYaml ? line.replace(/^\/\//, '#').replace(/,$/, '') : line}`)
}

/** JSON has no comments, so a setting that is to wait follows in a sentence of its own. */
function adviceInJson(lines: readonly string[]): string[] {
  const asJson = (line: string): string =>
    line
      .replaceAll("'", '"')
      .replace(/(\w+): /g, '"$1": ')
      .replace(/,$/, '')
  const settings = lines.filter((line) => !line.startsWith('//')).map(asJson)
  const advice = `  ${settings.join(',\n  ')}`.split('\n')
  const comments = lines.filter((line) => line.startsWith('// ')).map((line) => line.slice(3))
  // `profile` has a second comment only where the plugin's line is commented out.
  const [sentence, waiting] = comments
  return sentence && waiting ? [...advice, sentence, `  ${asJson(waiting)}`] : advice
}
