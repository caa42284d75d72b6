// `sumerish init`: the files and the next steps for the runner that a project uses.
import { lstatSync } from 'node:fs'
import { dirname, posix, resolve } from 'node:path'
import { PHRASEBOOK_NAME } from '../../migrate/phrasebook/phrasebook.js'
import { suitePathsIn, type SuitePaths } from '../../steps/discovery/playwright-config.js'
import { isBefore } from '../../steps/discovery/runner-versions.js'
import { realPathOf } from '../../workspace/files/find-files.js'
import { pathTakenInBy } from '../../workspace/files/paths.js'
import { readText } from '../../workspace/files/read-file.js'
import { writeFile } from '../../workspace/files/write-file.js'
import type { Runner } from '../../workspace/project/config-schema.js'
import { findInstalledPackage } from '../../workspace/project/installed-package.js'
import { styleFor } from '../../workspace/project/module-style.js'
import { packageManagerOf } from '../../workspace/project/package-manager.js'
import { CONFIG_NAME, Project } from '../../workspace/project/project.js'
import { PLAYWRIGHT_CONFIGS, runnerOf } from '../../workspace/runners/choose-runner.js'
import {
  CUCUMBER_CONFIGS,
  supportFilesOf,
  upToFeatures,
} from '../../workspace/runners/cucumber-config.js'
import { cucumberVersionIn } from '../../workspace/runners/start-dry-run.js'
import { attempt, unlessUnreadable } from '../../workspace/user-error.js'
import {
  adviceInSyntaxOf,
  cucumberConfig,
  extendingTsconfig,
  feature,
  PLAYWRIGHT_CONFIG,
  playwrightSteps,
  profile,
  steps,
  sumerishConfig,
  tsconfig,
} from './init-files.js'
import { cucumberLayoutIn, type CucumberLayout } from './init-layout.js'
import { print } from './output.js'

export interface InitOptions {
  readonly js?: boolean
  readonly runner?: Runner
}

/** `withEndings('a', 'ts js')` is `['a.ts', 'a.js']`. */
const withEndings = (stem: string, list: string): string[] =>
  list.split(' ').map((ending) => `${stem}.${ending}`)
const FIRST_WITH_PLUGINS = '12.5'
const USUAL_PATHS: SuitePaths = { features: ['features'], steps: ['features/**/*.{ts,js,mjs,cjs}'] }

/** What a runner still needs once its files are written. */
interface NextSteps {
  readonly packages: readonly string[]
  readonly commands: readonly string[]
}

/** Writes new files, and keeps a line for each thing that the user should be told. */
class SetUp {
  readonly lines: string[] = []
  readonly manager = packageManagerOf(process.cwd())

  /** `runnerToName` goes into the configuration, where the project's files would suggest another. */
  constructor(readonly runnerToName: Runner | undefined) {}

  /**
   * Writes files that only work together, and says whether it did. It writes none if any of them
   * is there already, or any of the `rivals`: other files that do the same job.
   */
  create(files: Record<string, string>, rivals: readonly string[] = []): boolean {
    const existing = [...Object.keys(files), ...rivals].find(exists)
    if (existing !== undefined) {
      this.lines.push(`Kept    ${existing}`)
      return false
    }
    for (const [path, text] of Object.entries(files)) {
      writeFile(path, [text])
      this.lines.push(`Wrote   ${path}`)
    }
    return true
  }
}

const BY_RUNNER: Record<Runner, (setUp: SetUp, typed: boolean) => NextSteps> = {
  cucumber: setUpCucumber,
  'playwright-bdd': setUpPlaywright,
  webdriverio: setUpWebdriverIo,
}

export async function init({ js = false, runner: chosen }: InitOptions): Promise<void> {
  const configured = unlessUnreadable(() => new Project(process.cwd()).runner)
  const { runner, notice } = runnerOf(process.cwd(), chosen ?? configured)
  const setUp = new SetUp(chosen)
  if (notice !== undefined) setUp.lines.push(notice, '')
  const { packages, commands } = BY_RUNNER[runner](setUp, !js)
  const { manager } = setUp
  const missing = ['sumerish-gherkin', ...packages].filter(
    (name) => !findInstalledPackage(process.cwd(), name),
  )
  // cucumber-js 13 refuses Node 20.
  const versioned = missing.map((name) =>
    name === '@cucumber/cucumber' && parseInt(process.versions.node) < 22 ? `${name}@12` : name,
  )
  const lines = [
    ...setUp.lines,
    '',
    'Next:',
    ...(exists('package.json') ? [] : [`  ${manager.init}`]),
    ...(missing.length > 0 ? [`  ${manager.addForDevelopment} ${versioned.join(' ')}`] : []),
    `  ${manager.exec} sumerish lint`,
    ...commands.map((command) => `  ${command}`),
  ]
  await print(lines.map((line) => `${line}\n`))
}

function setUpCucumber(setUp: SetUp, mayBeTyped: boolean): NextSteps {
  const layout = cucumberLayoutIn(process.cwd(), mayBeTyped)
  // The plugin would stop the runs of a suite that is still in English.
  const settings = profile(layout, !layout.hasOtherFeatures)
  const checking = createSample(setUp, layout)
  const { config } = layout
  const rivals = config === undefined ? CUCUMBER_CONFIGS : [config]
  const wroteConfig = setUp.create({ 'cucumber.cjs': cucumberConfig(settings) }, rivals)
  if (!wroteConfig) {
    setUp.lines.push(
      '',
      'Make sure that your Cucumber profile has these, beside its own:',
      ...adviceInSyntaxOf(config ?? '', settings),
    )
  }
  const loaded = layout.isConfigured ? supportFilesOf(process.cwd()) : undefined
  const isSampleUnloaded =
    loaded && exists(layout.stepsPath) && !loaded.has(realPathOf(resolve(layout.stepsPath)))
  if (isSampleUnloaded)
    setUp.lines.push(
      '',
      `Add ${layout.stepsPath} to the files that Cucumber loads, and to 'steps' in ${CONFIG_NAME}.`,
    )
  const version = cucumberVersionIn(process.cwd())
  if (version !== undefined && isBefore(version, FIRST_WITH_PLUGINS))
    setUp.lines.push(
      '',
      `cucumber-js ${version} ignores the plugin, which needs ${FIRST_WITH_PLUGINS}. Until you upgrade, run 'sumerish lint' before it.`,
    )
  const loader = layout.style.typed && !layout.isConfigured ? ['tsx'] : []
  return {
    packages: ['@cucumber/cucumber', ...loader, ...checking.packages],
    commands: [...checking.commands, layout.command],
  }
}

/** Writes the sample feature, its steps and our configuration. Gives what checking their types needs. */
function createSample(setUp: SetUp, layout: CucumberLayout): NextSteps {
  const { featurePath, stepsPath, style, language } = layout
  const rivals = withEndings(stepsPath.replace(/\.\w+$/, ''), 'ts js mjs cjs')
  // A suite that is being migrated has its own examples.
  if (!exists(PHRASEBOOK_NAME))
    setUp.create({ [featurePath]: feature(language), [stepsPath]: steps(style) }, rivals)
  setUp.create({ [CONFIG_NAME]: sumerishConfig(layout, { language, runner: setUp.runnerToName }) })
  return style.typed ? setUpTypeChecking(setUp, dirname(stepsPath)) : { packages: [], commands: [] }
}

/** The loaders check no types, and the contracts of the patterns protect nobody without that. */
function setUpTypeChecking(setUp: SetUp, stepsFolder: string): NextSteps {
  // Support code often stands beside the folder of steps, and declares the World.
  const folder = upToFeatures(stepsFolder)
  const hasTsconfig = exists('tsconfig.json')
  const path = hasTsconfig ? posix.join(folder, 'tsconfig.json') : 'tsconfig.json'
  setUp.create({
    [path]: hasTsconfig ? extendingTsconfig(posix.relative(folder, '.')) : tsconfig(folder),
  })
  return {
    packages: ['typescript', '@types/node'],
    commands: [`${setUp.manager.exec} tsc${hasTsconfig ? ` -p ${folder}` : ''}`],
  }
}

/** WebdriverIO brings its own cucumber-js. A second one would never be the one that runs. */
function setUpWebdriverIo(setUp: SetUp, mayBeTyped: boolean): NextSteps {
  const layout = cucumberLayoutIn(process.cwd(), mayBeTyped, 'step-definitions')
  const { packages, commands } = createSample(setUp, layout)
  setUp.lines.push(
    '',
    `Make sure that 'cucumberOpts.require' in your WebdriverIO configuration takes in ${layout.stepsPath}.`,
  )
  return { packages, commands: [...commands, `${setUp.manager.exec} wdio`] }
}

function setUpPlaywright(setUp: SetUp, typed: boolean): NextSteps {
  const config = PLAYWRIGHT_CONFIGS.find(exists)
  const configuredPaths =
    config === undefined ? undefined : suitePathsIn({ path: config, text: readText(config).text })
  const paths = configuredPaths ?? USUAL_PATHS
  const [features = ''] = paths.features
  const [stepFiles = ''] = paths.steps
  const stepsPath = pathTakenInBy(
    configuredPaths ? stepFiles : 'features/steps',
    'basket',
    typed ? 'ts' : 'mjs',
  )
  const style = styleFor(resolve(stepsPath))
  setUp.create({
    [pathTakenInBy(features, 'basket', 'feature')]: feature(),
    [stepsPath]: playwrightSteps(style.typed, style.commonJs),
  })
  setUp.create({ [CONFIG_NAME]: sumerishConfig(paths, { runner: setUp.runnerToName }) })
  if (config === undefined)
    setUp.create({ [`playwright.config.${typed ? 'ts' : 'mjs'}`]: PLAYWRIGHT_CONFIG })
  else if (!configuredPaths)
    setUp.lines.push(
      '',
      `The paths in ${config} could not be read. Make sure that it and ${CONFIG_NAME} name the same features and steps.`,
    )
  const { packages = [], commands = [] } = style.typed
    ? setUpTypeChecking(setUp, dirname(stepsPath))
    : {}
  return {
    packages: ['playwright-bdd', '@playwright/test', ...packages],
    commands: [
      ...commands,
      `${setUp.manager.exec} bddgen && ${setUp.manager.exec} playwright test`,
    ],
  }
}

/** A broken link counts too: it is the user's. */
function exists(path: string): boolean {
  return attempt('write', path, () => lstatSync(path, { throwIfNoEntry: false }) !== undefined)
}
