// What a WebdriverIO configuration says of its Cucumber suite.
import { dirname, relative, resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import { parseArgs } from 'node:util'
import type { SuitePaths } from '../../steps/discovery/playwright-config.js'
import { withSlashes } from '../../workspace/files/globs.js'

type Specs = readonly (string | readonly string[])[]

export interface WebdriverioConfig {
  readonly rootDir?: string
  readonly specs?: Specs
  readonly suites?: Readonly<Record<string, Specs>>
  readonly cucumberOpts?: {
    readonly file?: string | false
    readonly require?: readonly string[]
    readonly import?: readonly string[]
    readonly requireModule?: readonly unknown[]
    readonly language?: string
  }
}

export interface ConfigModule {
  readonly config?: WebdriverioConfig
  readonly default?: { readonly config?: WebdriverioConfig }
}

/** The configuration in the module of a wdio.conf.js. */
export function configIn(module: ConfigModule, path: string): WebdriverioConfig {
  const config = module.config ?? module.default?.config
  if (!config) throw new Error(`${path} exports no 'config'.`)
  return config
}

export interface WebdriverioSuite extends SuitePaths {
  /** The arguments with which cucumber-js loads the same suite. */
  readonly args: readonly string[]
}

/** Loads a configuration. Of `wdioArgs`, `--spec` and `--suite` choose among its features. */
export async function loadWebdriverioSuite(
  path: string,
  wdioArgs: readonly string[],
): Promise<WebdriverioSuite> {
  const config = configIn((await import(pathToFileURL(path).href)) as ConfigModule, path)
  const { rootDir = dirname(path), specs = [], suites = {}, cucumberOpts = {} } = config
  const fromRoot = (patterns: Specs): string[] =>
    patterns.flat().map((pattern) => fromHere(resolve(rootDir, pattern)))
  const features = fromRoot([...specs, ...Object.values(suites).flat()])
  const steps = [...(cucumberOpts.require ?? []), ...(cucumberOpts.import ?? [])].map(fromHere)

  const list = { type: 'string', multiple: true } as const
  const options = { spec: list, suite: list }
  const { spec = [], suite = [] } = parseArgs({ args: [...wdioArgs], options }).values
  const unknown = suite.find((name) => !suites[name])
  if (unknown !== undefined) throw new Error(`${fromHere(path)} has no suite '${unknown}'.`)
  const chosen = [...spec, ...fromRoot(suite.flatMap((name) => suites[name] ?? []))]

  const { requireModule = [], language } = cucumberOpts
  const args = [
    ...(chosen.length > 0 ? chosen : features),
    // WebdriverIO imports the files of both options.
    ...steps.map((pattern) => `--import=${pattern}`),
    ...requireModule.flatMap((name) =>
      typeof name === 'string' ? `--require-module=${name}` : [],
    ),
    ...(language === undefined ? [] : [`--language=${language}`]),
  ]
  return { features: [...new Set(features)], steps, args }
}

function fromHere(path: string): string {
  return withSlashes(relative('.', path))
}
