// `sumerish init`: the files and the next steps for the runner that a project uses.
import { lstatSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, posix, resolve } from 'node:path'
import { PHRASEBOOK_NAME } from '../../migrate/phrasebook.js'
import { suitePathsIn, type SuitePaths } from '../../steps/discovery/playwright-config.js'
import { CUCUMBER_CONFIGS, supportFilesOf, upToFeatures } from '../../workspace/cucumber-config.js'
import { realPathOf, statOf } from '../../workspace/find-files.js'
import { styleFor } from '../../workspace/module-style.js'
import { pathTakenInBy } from '../../workspace/paths.js'
import { CONFIG_NAME } from '../../workspace/project.js'
import { readText } from '../../workspace/read-file.js'
import { cucumberVersionIn, isBefore } from '../../workspace/run-cucumber.js'
import { runnerOf, type Runner } from '../../workspace/runner.js'
import { attempt } from '../../workspace/user-error.js'
import { writeFile } from '../../workspace/write-file.js'
import {
  cucumberConfig,
  extendingTsconfig,
  feature,
  inSyntaxOf,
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
}

const endings = (stem: string, list: string): string[] =>
  list.split(' ').map((ending) => `${stem}.${ending}`)
const PLAYWRIGHT_CONFIGS = endings('playwright.config', 'ts js mjs cjs mts cts')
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

  /** Files that only work together are written only if none of them, and no rival, is there. */
  create(files: Record<string, string>, rivals: readonly string[] = []): boolean {
    const existing = [...Object.keys(files), ...rivals].find(exists)
    if (existing !== undefined) this.lines.push(`Kept    ${existing}`)
    else {
      for (const [path, text] of Object.entries(files)) {
        writeFile(path, [text])
        this.lines.push(`Wrote   ${path}`)
      }
    }
    return existing === undefined
  }
}

const BY_RUNNER: Record<Runner, (setUp: SetUp, typed: boolean) => NextSteps> = {
  cucumber: setUpCucumber,
  'playwright-bdd': setUpPlaywright,
  webdriverio: setUpWebdriverIo,
}

export async function init({ js = false }: InitOptions): Promise<void> {
  const setUp = new SetUp()
  const { packages, commands } = BY_RUNNER[runnerOf(process.cwd())](setUp, !js)
  const missing = ['sumerish-gherkin', ...packages].filter((name) => !isInstalled(name))
  // cucumber-js 13 refuses Node 20.
  const versioned = missing.map((name) =>
    name === '@cucumber/cucumber' && parseInt(process.versions.node) < 22 ? `${name}@12` : name,
  )
  const lines = [
    ...setUp.lines,
    '',
    'Next:',
    ...(exists('package.json') ? [] : ['  npm init -y']),
    ...(missing.length > 0 ? [`  npm install --save-dev ${versioned.join(' ')}`] : []),
    '  npx sumerish lint',
    ...commands.map((command) => `  ${command}`),
  ]
  await print(lines.map((line) => `${line}\n`))
}

function setUpCucumber(setUp: SetUp, mayBeTyped: boolean): NextSteps {
  const layout = cucumberLayoutIn(process.cwd(), mayBeTyped)
  // The plugin would stop the runs of a suite that is still in English.
  const settings = profile(layout, !layout.hasOtherFeatures)
  const checking = createSample(setUp, layout)
  if (!setUp.create({ 'cucumber.cjs': cucumberConfig(settings) }, CUCUMBER_CONFIGS)) {
    setUp.lines.push(
      '',
      'Make sure that your Cucumber profile has these, beside its own:',
      ...settings.map((line) => `  ${inSyntaxOf(CUCUMBER_CONFIGS.find(exists) ?? '', line)}`),
    )
  }
  const loaded = layout.isConfigured ? supportFilesOf(process.cwd()) : undefined
  if (loaded && exists(layout.stepsPath) && !loaded.has(realPathOf(resolve(layout.stepsPath))))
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

function createSample(setUp: SetUp, layout: CucumberLayout): NextSteps {
  const { featurePath, stepsPath, style, language } = layout
  const rivals = endings(stepsPath.replace(/\.\w+$/, ''), 'ts js mjs cjs')
  // A suite that is being migrated has its own examples.
  if (!exists(PHRASEBOOK_NAME))
    setUp.create({ [featurePath]: feature(language), [stepsPath]: steps(style) }, rivals)
  setUp.create({ [CONFIG_NAME]: sumerishConfig(layout, language) })
  return style.typed ? setUpTypeChecking(setUp, dirname(stepsPath)) : { packages: [], commands: [] }
}

/** The loaders check no types, and the contracts of the patterns protect nobody without that. */
function setUpTypeChecking(setUp: SetUp, stepsFolder: string): NextSteps {
  // Support code often stands beside the folder of steps, and declares the World.
  const folder = upToFeatures(stepsFolder)
  const hasOwn = exists('tsconfig.json')
  const path = hasOwn ? posix.join(folder, 'tsconfig.json') : 'tsconfig.json'
  setUp.create({
    [path]: hasOwn ? extendingTsconfig(posix.relative(folder, '.')) : tsconfig(folder),
  })
  return {
    packages: ['typescript', '@types/node'],
    commands: [hasOwn ? `npx tsc -p ${folder}` : 'npx tsc'],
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
  return { packages, commands: [...commands, 'npx wdio'] }
}

function setUpPlaywright(setUp: SetUp, typed: boolean): NextSteps {
  const config = PLAYWRIGHT_CONFIGS.find(exists)
  const found =
    config === undefined ? undefined : suitePathsIn({ path: config, text: readText(config).text })
  const paths = found ?? USUAL_PATHS
  const [features = '', stepFiles = ''] = [paths.features[0], paths.steps[0]]
  const stepsPath = pathTakenInBy(
    found ? stepFiles : 'features/steps',
    'basket',
    typed ? 'ts' : 'mjs',
  )
  const style = styleFor(resolve(stepsPath))
  setUp.create({
    [pathTakenInBy(features, 'basket', 'feature')]: feature(),
    [stepsPath]: playwrightSteps(style.typed, style.commonJs),
  })
  setUp.create({ [CONFIG_NAME]: sumerishConfig(paths) })
  if (config === undefined)
    setUp.create({ [`playwright.config.${typed ? 'ts' : 'mjs'}`]: PLAYWRIGHT_CONFIG })
  else if (!found)
    setUp.lines.push(
      '',
      `The paths in ${config} could not be read. Make sure that it and ${CONFIG_NAME} name the same features and steps.`,
    )
  const { packages = [], commands = [] } = style.typed
    ? setUpTypeChecking(setUp, dirname(stepsPath))
    : {}
  return {
    packages: ['@playwright/test', ...packages],
    commands: [...commands, 'npx bddgen && npx playwright test'],
  }
}

/** A broken link counts too: it is the user's. */
function exists(path: string): boolean {
  return attempt('write', path, () => lstatSync(path, { throwIfNoEntry: false }) !== undefined)
}

function isInstalled(name: string): boolean {
  const folders = createRequire(resolve('package.json')).resolve.paths(name) ?? []
  return folders.some((folder) => statOf(resolve(folder, name)) !== undefined)
}
