// `sumerish init`: the files and the next steps for the runner that a project uses.
import { lstatSync } from 'node:fs'
import { dirname, posix, resolve } from 'node:path'
import { PHRASEBOOK_NAME } from '../../migrate/phrasebook/phrasebook.js'
import { suitePathsIn, type SuitePaths } from '../../steps/discovery/playwright-config.js'
import { isBefore } from '../../steps/discovery/runner-versions.js'
import { realPathOf } from '../../workspace/files/find-files.js'
import { newPathMatching } from '../../workspace/files/paths.js'
import { readText } from '../../workspace/files/read-file.js'
import { writeFile } from '../../workspace/files/write-file.js'
import type { Runner } from '../../workspace/project/config-schema.js'
import {
  findInstalledPackage,
  installedVersionOf,
} from '../../workspace/project/installed-package.js'
import { styleFor } from '../../workspace/project/module-style.js'
import { packageManagerOf } from '../../workspace/project/package-manager.js'
import { CONFIG_NAME, Project } from '../../workspace/project/project.js'
import { PLAYWRIGHT_CONFIGS, runnerOf } from '../../workspace/runners/choose-runner.js'
import {
  CUCUMBER_CONFIGS,
  supportFilesOf,
  upToFeatures,
} from '../../workspace/runners/cucumber-config.js'
import { explainingFailure, unlessUnreadable } from '../../workspace/user-error.js'
import {
  adviceInSyntaxOf,
  cucumberConfig,
  cucumberSteps,
  extendingTsconfig,
  PLAYWRIGHT_CONFIG,
  playwrightSteps,
  profileLines,
  sampleFeature,
  sumerishConfig,
  tsconfig,
} from './init-files.js'
import { cucumberLayoutIn, type CucumberLayout } from './init-layout.js'
import { print } from './output.js'

export interface InitOptions {
  readonly js?: boolean
  readonly runner?: Runner
}

const FIRST_WITH_PLUGINS = '12.5'
const USUAL_PATHS: SuitePaths = { features: ['features'], steps: ['features/**/*.{ts,js,mjs,cjs}'] }

/** What a runner still needs once its files are written. */
interface NextSteps {
  readonly packages: readonly string[]
  readonly commands: readonly string[]
}

const NO_NEXT_STEPS: NextSteps = { packages: [], commands: [] }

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

  /** Adds a paragraph on something that the user must see to. */
  advise(...lines: string[]): void {
    this.lines.push('', ...lines)
  }
}

const SET_UP_BY_RUNNER: Record<Runner, (setUp: SetUp, typed: boolean) => NextSteps> = {
  cucumber: setUpCucumber,
  'playwright-bdd': setUpPlaywright,
  webdriverio: setUpWebdriverIo,
}

/**
 * `sumerish init`: writes the files that the project's runner needs, and prints what to run next.
 */
export async function init({ js = false, runner: chosen }: InitOptions): Promise<void> {
  const configured = unlessUnreadable(() => new Project(process.cwd()).runner)
  const { runner, notice } = runnerOf(process.cwd(), chosen ?? configured)
  const setUp = new SetUp(chosen)
  if (notice !== undefined) setUp.lines.push(notice, '')
  const { packages, commands } = SET_UP_BY_RUNNER[runner](setUp, !js)

  const { manager } = setUp
  const toInstall = missingPackages(['sumerish-gherkin', ...packages])
  const next: string[] = []
  if (!exists('package.json')) next.push(manager.init)
  if (toInstall.length > 0) next.push(`${manager.addForDevelopment} ${toInstall.join(' ')}`)
  next.push(`${manager.exec} sumerish lint`, ...commands)
  setUp.advise('Next:', ...next.map((command) => `  ${command}`))
  await print(setUp.lines.map((line) => `${line}\n`))
}

/** Those of the packages that aren't installed, as arguments for the package manager. */
function missingPackages(names: readonly string[]): string[] {
  const missing = names.filter((name) => !findInstalledPackage(process.cwd(), name))
  // cucumber-js 13 refuses Node 20.
  const needsOlderCucumber = parseInt(process.versions.node) < 22
  return missing.map((name) =>
    name === '@cucumber/cucumber' && needsOlderCucumber ? `${name}@12` : name,
  )
}

/**
 * Writes the sample and the configurations for cucumber-js, and advises on what it can't do itself.
 */
function setUpCucumber(setUp: SetUp, mayBeTyped: boolean): NextSteps {
  const layout = cucumberLayoutIn(process.cwd(), mayBeTyped)
  // The plugin would stop the runs of a suite that is still in English.
  const lintsFirst = !layout.hasOtherFeatures
  const profile = profileLines(layout, lintsFirst)
  const typeChecking = createSample(setUp, layout)
  const { config } = layout
  const rivals = config === undefined ? CUCUMBER_CONFIGS : [config]
  const wroteConfig = setUp.create({ 'cucumber.cjs': cucumberConfig(profile) }, rivals)
  if (!wroteConfig) {
    setUp.advise(
      'Make sure that your Cucumber profile has these, beside its own:',
      ...adviceInSyntaxOf(config ?? '', profile),
    )
  }
  if (isSampleUnloaded(layout))
    setUp.advise(
      `Add ${layout.stepsPath} to the files that Cucumber loads, and to 'steps' in ${CONFIG_NAME}.`,
    )
  const version = installedVersionOf(process.cwd(), '@cucumber/cucumber')
  if (version !== undefined && isBefore(version, FIRST_WITH_PLUGINS))
    setUp.advise(
      `cucumber-js ${version} ignores the plugin, which needs ${FIRST_WITH_PLUGINS}. Until you upgrade, run 'sumerish lint' before it.`,
    )
  // A project that names its own support code has its own way to load TypeScript.
  const needsLoader = !layout.namesSupportCode || layout.unconfigured.steps.length > 0
  const loader = layout.style.typed && needsLoader ? ['tsx'] : []
  return {
    packages: ['@cucumber/cucumber', ...loader, ...typeChecking.packages],
    commands: [...typeChecking.commands, layout.command],
  }
}

/** Whether the sample's steps are on disk, but known to be outside the code that Cucumber loads. */
function isSampleUnloaded({ namesSupportCode, stepsPath }: CucumberLayout): boolean {
  if (!namesSupportCode) return false
  const loaded = supportFilesOf(process.cwd())
  if (!loaded || !exists(stepsPath)) return false
  return !loaded.has(realPathOf(resolve(stepsPath)))
}

/** Writes the sample feature, its steps and our configuration. Gives what checking their types needs. */
function createSample(setUp: SetUp, layout: CucumberLayout): NextSteps {
  const { featurePath, stepsPath, style, language } = layout
  // The sample's steps may be there already, in another language.
  const withoutEnding = stepsPath.replace(/\.\w+$/, '')
  const rivals = ['ts', 'js', 'mjs', 'cjs'].map((ending) => `${withoutEnding}.${ending}`)
  if (!isBeingMigrated())
    setUp.create(
      { [featurePath]: sampleFeature(language), [stepsPath]: cucumberSteps(style) },
      rivals,
    )
  setUp.create({ [CONFIG_NAME]: sumerishConfig(layout, { language, runner: setUp.runnerToName }) })
  return style.typed ? setUpTypeChecking(setUp, dirname(stepsPath)) : NO_NEXT_STEPS
}

/**
 * Writes a tsconfig.json for the steps, and gives what running `tsc` needs. The runners' loaders
 * check no types, so only `tsc` shows a definition that returns the wrong thing.
 */
function setUpTypeChecking(setUp: SetUp, stepsFolder: string): NextSteps {
  // Support code often stands beside the folder of steps, and declares the World.
  const folder = upToFeatures(stepsFolder)
  const packages = ['typescript', '@types/node']
  const tsc = `${setUp.manager.exec} tsc`
  if (!exists('tsconfig.json')) {
    setUp.create({ 'tsconfig.json': tsconfig(folder) })
    return { packages, commands: [tsc] }
  }
  const wayUp = posix.relative(folder, '.')
  setUp.create({ [posix.join(folder, 'tsconfig.json')]: extendingTsconfig(wayUp) })
  return { packages, commands: [`${tsc} -p ${folder}`] }
}

/**
 * Writes the sample for WebdriverIO. It asks for no cucumber-js, since WebdriverIO brings its own
 * and would never run another.
 */
function setUpWebdriverIo(setUp: SetUp, mayBeTyped: boolean): NextSteps {
  const layout = cucumberLayoutIn(process.cwd(), mayBeTyped, 'step-definitions')
  const { packages, commands } = createSample(setUp, layout)
  if (!isBeingMigrated())
    setUp.advise(
      `Make sure that 'cucumberOpts.require' in your WebdriverIO configuration takes in ${layout.stepsPath}.`,
    )
  return { packages, commands: [...commands, `${setUp.manager.exec} wdio`] }
}

/**
 * Writes the sample and the configurations for playwright-bdd, at the paths that Playwright's
 * configuration names, if any.
 */
function setUpPlaywright(setUp: SetUp, typed: boolean): NextSteps {
  const config = PLAYWRIGHT_CONFIGS.find(exists)
  const configuredPaths =
    config === undefined ? undefined : suitePathsIn({ path: config, text: readText(config).text })
  const paths = configuredPaths ?? USUAL_PATHS
  const ending = typed ? 'ts' : 'mjs'
  const featurePath = newPathMatching(paths.features[0] ?? '', 'basket', 'feature')
  const stepsPattern = configuredPaths ? (configuredPaths.steps[0] ?? '') : 'features/steps'
  const stepsPath = newPathMatching(stepsPattern, 'basket', ending)
  const style = styleFor(resolve(stepsPath))

  if (!isBeingMigrated())
    setUp.create({
      [featurePath]: sampleFeature(),
      [stepsPath]: playwrightSteps(style.typed, style.commonJs),
    })
  setUp.create({ [CONFIG_NAME]: sumerishConfig(paths, { runner: setUp.runnerToName }) })
  if (config === undefined) setUp.create({ [`playwright.config.${ending}`]: PLAYWRIGHT_CONFIG })
  else if (!configuredPaths)
    setUp.advise(
      `The paths in ${config} could not be read. Make sure that it and ${CONFIG_NAME} name the same features and steps.`,
    )
  const typeChecking = style.typed ? setUpTypeChecking(setUp, dirname(stepsPath)) : NO_NEXT_STEPS
  const { exec } = setUp.manager
  return {
    packages: ['playwright-bdd', '@playwright/test', ...typeChecking.packages],
    commands: [...typeChecking.commands, `${exec} bddgen && ${exec} playwright test`],
  }
}

/** Such a suite has its own examples, and needs no sample. */
function isBeingMigrated(): boolean {
  return exists(PHRASEBOOK_NAME)
}

/** Whether anything is at a path. A broken link counts too, since it must not be overwritten. */
function exists(path: string): boolean {
  return explainingFailure(
    'write',
    path,
    () => lstatSync(path, { throwIfNoEntry: false }) !== undefined,
  )
}
