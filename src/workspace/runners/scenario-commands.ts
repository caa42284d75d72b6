// The programs that run one scenario with the project's own runner.
import { basename, dirname } from 'node:path'
import type * as Gherkin from '@cucumber/messages'
import { CUCUMBER, PLAYWRIGHT_BDD } from '../../steps/discovery/module-names.js'
import { exactly } from '../../steps/patterns/spelling-regexps.js'
import { portablePath } from '../files/paths.js'
import type { Runner } from '../project/config-schema.js'
import { findUpward } from '../project/project.js'
import { runnerOf } from './choose-runner.js'
import { CUCUMBER_CONFIGS, cucumberSettingsIn } from './cucumber-config.js'
import { scriptOf, wdioConfigIn } from './runner-files.js'

/** Each command is a script for Node with its arguments. None goes through a shell. */
export interface ScenarioRun {
  readonly cwd: string
  readonly name: string
  readonly commands: readonly (readonly string[])[]
}

/** What Cucumber would take for a glob, or for a list of paths. */
const NOT_LITERAL = /[*?[\]{}\\]|[+@!](?=\()|(?<=\/)@/g

/**
 * The commands that run one scenario of the feature file at an absolute path, and the folder to run
 * them in.
 */
export function scenarioRun(
  path: string,
  scenario: Gherkin.Scenario,
  chosen?: Runner,
): ScenarioRun {
  const cwd = folderToRunIn(dirname(path))
  const { name, location } = scenario
  const { runner } = runnerOf(cwd, chosen)
  if (runner === 'playwright-bdd')
    return { cwd, name, commands: playwrightCommands(cwd, path, name) }

  // The runners take the path for a glob, in which `?` matches the very character that it replaces.
  const file = `./${portablePath(cwd, path)}`.replace(NOT_LITERAL, '?')
  const place = `${file}:${location.line}`
  if (runner === 'webdriverio') {
    const wdio = scriptOf(cwd, '@wdio/cli', 'wdio')
    return { cwd, name, commands: [[wdio, 'run', wdioConfigIn(cwd), `--spec=${place}`]] }
  }
  const command = [
    scriptOf(cwd, CUCUMBER, 'cucumber-js'),
    ...cucumberSettingsIn(cwd).loadingArguments,
    place,
    // Before version 13, Cucumber also runs the paths of its configuration. The name keeps those out.
    `--name=${regExpOfName(scenario)}`,
  ]
  return { cwd, name, commands: [command] }
}

/**
 * Two commands: `bddgen` makes a spec file of each feature, such as `cart.feature.spec.js`, and
 * Playwright runs the scenario's test in it.
 */
function playwrightCommands(cwd: string, path: string, scenarioName: string): string[][] {
  const specFile = `.*/${exactly(basename(path))}\\.spec\\.`
  // Playwright searches a test's whole title, in which spaces part the name from the rest.
  const title = ` ${exactly(scenarioName)}( |$)`
  const test = [
    scriptOf(cwd, '@playwright/test', 'playwright'),
    'test',
    specFile,
    `--grep=${title}`,
  ]
  const generate = [scriptOf(cwd, PLAYWRIGHT_BDD, 'bddgen')]
  return [generate, test]
}

/**
 * A regular expression for a scenario's name. An outline's placeholder may stand for any text: `Add
 * <item>` gives `^Add .*$`.
 */
function regExpOfName({ name, examples }: Gherkin.Scenario): string {
  const isOutline = examples.length > 0
  const literalParts = isOutline ? name.split(/<[^<>]*>/) : [name]
  return `^${literalParts.map(exactly).join('.*')}$`
}

/** The nearest folder, from `start` up, with a configuration of Cucumber's or a package.json. */
function folderToRunIn(start: string): string {
  const files = ['package.json', ...CUCUMBER_CONFIGS].flatMap(
    (name) => findUpward(start, name) ?? [],
  )
  // All these folders lie on the way up from `start`, so the longest path is the nearest.
  const [nearest] = files.map(dirname).sort((a, b) => b.length - a.length)
  return nearest ?? start
}
