// Which runner a project uses.
import { dirname, join } from 'node:path'
import { PLAYWRIGHT_BDD } from '../../steps/discovery/module-names.js'
import { listOf } from '../../text/lists.js'
import { statOf } from '../files/find-files.js'
import { readText } from '../files/read-file.js'
import type { Runner } from '../project/config-schema.js'
import { nearestManifest } from '../project/manifest.js'
import { CONFIG_NAME, findUpward } from '../project/project.js'
import { cucumberSettingsIn } from './cucumber-config.js'

const withCodeEndings = (stem: string): string[] =>
  ['ts', 'js', 'mjs', 'cjs', 'mts', 'cts'].map((ending) => `${stem}.${ending}`)
export const PLAYWRIGHT_CONFIGS = withCodeEndings('playwright.config')
export const WEBDRIVERIO_CONFIGS = withCodeEndings('wdio.conf')

export interface RunnerChoice {
  readonly runner: Runner
  /** Set where the project has signs of several: which was taken, and how to choose another. */
  readonly notice: string | undefined
}

/**
 * The runner of the project in a folder: the user's choice, else a runner that is configured there,
 * else one among the dependencies, else Cucumber.
 */
export function runnerOf(folder: string, chosen: Runner | undefined): RunnerChoice {
  if (chosen) return { runner: chosen, notice: undefined }
  const packageFolder = dirname(findUpward(folder, 'package.json') ?? join(folder, 'package.json'))
  const configured = [folder, packageFolder].flatMap(runnersConfiguredIn)
  const [runner = 'cucumber', ...others] = new Set([...configured, ...runnersDependedOnIn(folder)])
  if (others.length === 0) return { runner, notice: undefined }
  return {
    runner,
    notice: `This project has signs of ${listOf([runner, ...others], 'and')}, and ${runner} was taken. To choose, add --runner, or set 'runner' in ${CONFIG_NAME}.`,
  }
}

/** The runners that a folder's own files set up for feature files. */
function runnersConfiguredIn(folder: string): Runner[] {
  const anyMentions = (names: readonly string[], content: RegExp): boolean =>
    names
      .map((name) => join(folder, name))
      .some((path) => statOf(path)?.isFile() && content.test(readText(path).text))
  const runners: Runner[] = []
  if (anyMentions(PLAYWRIGHT_CONFIGS, /playwright-bdd/)) runners.push('playwright-bdd')
  if (anyMentions(WEBDRIVERIO_CONFIGS, /cucumber/)) runners.push('webdriverio')
  if (cucumberSettingsIn(folder).isSetUp) runners.push('cucumber')
  return runners
}

/**
 * The runners among the dependencies of the nearest package.json. Cucumber is left out: the other
 * two bring it along, or are often installed beside it.
 */
function runnersDependedOnIn(folder: string): Runner[] {
  const { dependencies, devDependencies } = nearestManifest(folder)
  const names = Object.keys({ ...dependencies, ...devDependencies })
  const runners: Runner[] = []
  if (names.includes(PLAYWRIGHT_BDD)) runners.push('playwright-bdd')
  if (names.includes('@wdio/cucumber-framework')) runners.push('webdriverio')
  return runners
}
