// The runner of a suite that is to be migrated: how to make its dry run, and what its code will import.
import { dirname, relative, resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import type { DryRunAnswer } from '../../migrate/survey/dry-run.js'
import {
  ADAPTER,
  CUCUMBER,
  PLAYWRIGHT_ADAPTER,
  PLAYWRIGHT_BDD,
} from '../../steps/discovery/module-names.js'
import { realPathOf } from '../files/find-files.js'
import type { Runner } from '../project/config-schema.js'
import { findInstalledPackage, resolveFrom } from '../project/installed-package.js'
import { notInstalled, requireRunner, splitOffWdioConfig } from '../runners/runner-files.js'
import { UserError } from '../user-error.js'
import { bddgenDryRun } from './bddgen-dry-run.js'
import { cucumberDryRun } from './cucumber-dry-run.js'

export interface SuiteRunner {
  /** As messages call it. */
  readonly name: string
  /** Our entry for this runner. */
  readonly adapter: string
  /** The package that the adapter builds on, and the folder for which the runner finds it. */
  readonly host: { readonly name: typeof CUCUMBER | typeof PLAYWRIGHT_BDD; readonly folder: string }
  readonly dryRun: (signal?: AbortSignal) => Promise<DryRunAnswer>
  /** What to do where the dry run fails, finds no scenarios or finds no definitions. */
  readonly remedies: Readonly<Record<'failure' | 'scenarios' | 'definitions', string>>
}

/** Throws unless a recent enough runner is installed. `args` are those of the runner's own command. */
export function suiteRunnerFor(runner: Runner, cwd: string, args: readonly string[]): SuiteRunner {
  const suiteRunner = RUNNERS[runner](cwd, args)
  requireRunner(suiteRunner.host.name, suiteRunner.host.folder)
  return suiteRunner
}

const RUNNERS: Record<Runner, (cwd: string, args: readonly string[]) => SuiteRunner> = {
  cucumber: (cwd, args) => ({
    name: 'cucumber-js',
    adapter: ADAPTER,
    host: { name: CUCUMBER, folder: cwd },
    dryRun: (signal) => cucumberDryRun(cwd, { args, folder: cwd }, [], signal),
    remedies: {
      failure: "Get 'cucumber-js --dry-run' to work, and give the same arguments here after '--'.",
      scenarios: "Give its paths or profile after '--', as in: sumerish migrate -- test/features",
      definitions:
        "Give its arguments after '--', as in: sumerish migrate -- --import 'steps/*.js'",
    },
  }),
  'playwright-bdd': (cwd, args) => ({
    name: 'bddgen',
    adapter: PLAYWRIGHT_ADAPTER,
    host: { name: PLAYWRIGHT_BDD, folder: cwd },
    dryRun: (signal) => bddgenDryRun(cwd, args, signal),
    remedies: {
      failure: "Get 'bddgen' to work, and give the same arguments here after '--'.",
      scenarios: "Check 'features' and 'tags' in Playwright's configuration.",
      definitions: "Check 'steps' in Playwright's configuration.",
    },
  }),
  webdriverio,
}

/** WebdriverIO has no dry run without a browser, so its own cucumber-js makes one from its configuration. */
function webdriverio(cwd: string, allArgs: readonly string[]): SuiteRunner {
  const folder = folderOfPackage(cwd, '@wdio/cucumber-framework')
  const { config, args } = splitOffWdioConfig(cwd, allArgs)
  // WebdriverIO loads TypeScript with a tsx of its own.
  const tsx = resolveFrom(folderOfPackage(cwd, '@wdio/cli'), 'tsx')
  const nodeOptions = tsx === undefined ? [] : ['--import', pathToFileURL(tsx).href]
  const request = { args, folder, webdriverioConfig: config }
  const name = relative(cwd, config)
  return {
    name: "WebdriverIO's cucumber-js",
    adapter: ADAPTER,
    host: { name: CUCUMBER, folder },
    dryRun: (signal) => cucumberDryRun(cwd, request, nodeOptions, signal),
    remedies: {
      failure: `${name} and its support code must load without a browser. After '--' it takes a configuration, --spec and --suite.`,
      scenarios: `Check 'specs' in ${name}, or name another configuration after '--'.`,
      definitions: `Check 'cucumberOpts.require' in ${name}.`,
    },
  }
}

function folderOfPackage(cwd: string, name: string): string {
  const installed = findInstalledPackage(cwd, name)
  if (!installed) throw notInstalled(name, cwd)
  return dirname(realPathOf(installed.manifestPath))
}

/** Throws unless each of these files will find the adapter, and the adapter the runner that runs the suite. */
export function requireAdapterFor(
  paths: readonly string[],
  { adapter, host }: SuiteRunner,
  cwd: string,
): void {
  const running = folderOfPackage(host.folder, host.name)
  for (const path of paths) {
    const entry = resolveFrom(dirname(resolve(cwd, path)), adapter)
    if (entry === undefined)
      throw new UserError(
        `${path} will import ${adapter}, which is not installed there. Add sumerish-gherkin to the project first.`,
      )
    const manifest = findInstalledPackage(dirname(entry), host.name)?.manifestPath
    const found = manifest === undefined ? undefined : dirname(realPathOf(manifest))
    if (found === running) continue
    const cause =
      found === undefined
        ? `${adapter} can't find ${host.name}`
        : `There are two copies of ${host.name}: ${adapter} would use ${relative(cwd, found)}`
    throw new UserError(
      `${cause}, while the suite runs on ${relative(cwd, running)}. Nothing was written.\nHave the project depend on one version of ${host.name}, and install again.`,
    )
  }
}
