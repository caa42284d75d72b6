// The programs that run one scenario with the project's own runner.
import { basename, dirname, join } from 'node:path'
import type * as Gherkin from '@cucumber/messages'
import { CUCUMBER, PLAYWRIGHT_BDD } from '../../steps/discovery/module-names.js'
import { exactly } from '../../steps/patterns/spelling-regexps.js'
import { statOf } from '../files/find-files.js'
import { portablePath } from '../files/paths.js'
import type { Runner } from '../project/config-schema.js'
import { findInstalledPackage } from '../project/installed-package.js'
import { manifestIfAny } from '../project/manifest.js'
import { usesPlugAndPlay } from '../project/package-manager.js'
import { findUpward } from '../project/project.js'
import { UserError } from '../user-error.js'
import { runnerOf, WEBDRIVERIO_CONFIGS } from './choose-runner.js'
import { CUCUMBER_CONFIGS, cucumberSettingsIn } from './cucumber-config.js'

/** Each command is a script for Node with its arguments. None goes through a shell. */
export interface ScenarioRun {
  readonly cwd: string
  readonly name: string
  readonly commands: readonly (readonly string[])[]
}

/** What Cucumber would take for a glob, or for a list of paths. */
const NOT_LITERAL = /[*?[\]{}\\]|[+@!](?=\()|(?<=\/)@/g

/** `path` is absolute. */
export function scenarioRun(
  path: string,
  scenario: Gherkin.Scenario,
  chosen?: Runner,
): ScenarioRun {
  const cwd = folderToRunIn(dirname(path))
  const { name, location } = scenario
  const file = `./${portablePath(cwd, path)}`
  const { runner } = runnerOf(cwd, chosen)
  const script = (from: string, program: string): string => scriptOf(cwd, from, program)
  if (runner === 'playwright-bdd') {
    // `bddgen` makes a spec file of each feature, such as `cart.feature.spec.js`, for Playwright to run.
    const spec = `/${exactly(basename(path))}\\.spec\\.`
    const test = [
      script('@playwright/test', 'playwright'),
      'test',
      `.*${spec}`,
      `--grep= ${exactly(name)}( |$)`,
    ]
    return { cwd, name, commands: [[script(PLAYWRIGHT_BDD, 'bddgen')], test] }
  }
  // As a glob, `?` matches the very character that it replaces.
  const place = `${file.replace(NOT_LITERAL, '?')}:${location.line}`
  if (runner === 'webdriverio')
    return {
      cwd,
      name,
      commands: [[script('@wdio/cli', 'wdio'), 'run', wdioConfigIn(cwd), `--spec=${place}`]],
    }
  // Before version 13, Cucumber also runs the paths of its configuration. The name keeps those out.
  // In an outline's name, each placeholder may stand for any text.
  const names = scenario.examples.length > 0 ? name.split(/<[^<>]*>/) : [name]
  const command = [
    script(CUCUMBER, 'cucumber-js'),
    ...cucumberSettingsIn(cwd).loadingArguments,
    place,
    `--name=^${names.map(exactly).join('.*')}$`,
  ]
  return { cwd, name, commands: [command] }
}

/** The nearest folder, from `start` up, with a configuration of Cucumber's or a package.json. */
function folderToRunIn(start: string): string {
  const found = ['package.json', ...CUCUMBER_CONFIGS].flatMap(
    (name) => findUpward(start, name) ?? [],
  )
  return found.map(dirname).sort((a, b) => b.length - a.length)[0] ?? start
}

/** The file behind a program in the `bin` of the installed package that `from` names. */
function scriptOf(cwd: string, from: string, program: string): string {
  const manifest = findInstalledPackage(cwd, from)?.manifestInNodeModules
  const script = manifest === undefined ? undefined : manifestIfAny(manifest).bin?.[program]
  if (manifest === undefined && usesPlugAndPlay(cwd))
    throw new UserError(
      `The editor can't start a runner under Plug'n'Play. Run 'yarn ${program}' in a terminal.`,
    )
  if (manifest === undefined || typeof script !== 'string')
    throw new UserError(`${from} is not installed for ${cwd}. Install it there, to run a scenario.`)
  return join(dirname(manifest), script)
}

function wdioConfigIn(cwd: string): string {
  const name = WEBDRIVERIO_CONFIGS.find((config) => statOf(join(cwd, config)))
  if (name === undefined)
    throw new UserError(`${cwd} has no wdio.conf.js. Run the scenario with 'wdio run' yourself.`)
  return name
}
