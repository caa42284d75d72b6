// The programs that run a suite for an audit, with each runner. None goes through a shell.
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { parseArgs } from 'node:util'
import { CUCUMBER, PLAYWRIGHT_BDD } from '../../steps/discovery/module-names.js'
import { ownFile } from '../own-package.js'
import type { Runner } from '../project/config-schema.js'
import { readCucumberArguments } from '../runners/cucumber-command.js'
import { cucumberSettingsIn } from '../runners/cucumber-config.js'
import { requireRunner, scriptOf, splitOffWdioConfig } from '../runners/runner-files.js'
import { UserError } from '../user-error.js'

/** Each command is a script for Node with its arguments. */
export interface AuditCommands {
  /** The runner's name for a message. */
  readonly name: string
  /** Runs once, before the two runs. */
  readonly prepare?: readonly string[]
  readonly run: readonly string[]
}

/** `args` are the user's for the runner, and `folder` is the audit's temporary folder. */
export function auditCommands(
  runner: Runner,
  cwd: string,
  args: readonly string[],
  folder: string,
): AuditCommands {
  const endless = args.find((arg) => /^--(?:ui|watch)\b/.test(arg))
  if (endless !== undefined)
    throw new UserError(`With ${endless} the runner would never end. Leave it out of an audit.`)
  if (runner === 'playwright-bdd') return playwrightCommands(cwd, args, folder)
  if (runner === 'webdriverio') return webdriverioCommands(cwd, args, folder)
  return cucumberCommands(cwd, args)
}

function cucumberCommands(cwd: string, args: readonly string[]): AuditCommands {
  requireRunner(CUCUMBER, cwd)
  const { valuesOf, paths } = readCucumberArguments(args)
  const choosesProfile = valuesOf('profile').length > 0 || valuesOf('config').length > 0
  // Without a profile of the user's choice, the suite is what the project's own script runs.
  const { loadingArguments, choosingArguments } = cucumberSettingsIn(cwd)
  const ownChoice = choosingArguments.filter((arg) => paths.length === 0 || arg.startsWith('--'))
  const fromScript = choosesProfile ? [] : [...loadingArguments, ...ownChoice]
  return {
    name: 'cucumber-js',
    run: [ownFile('dist/runners/audit-cucumber.js'), ...fromScript, ...args],
  }
}

function playwrightCommands(cwd: string, args: readonly string[], folder: string): AuditCommands {
  const options = { config: { type: 'string', short: 'c' } } as const
  const { config } = parseArgs({ args: [...args], options, strict: false }).values
  const configArgs = typeof config === 'string' ? [`--config=${config}`] : []
  // These come after the user's arguments, and so win over those.
  const safety = [
    `--reporter=${ownFile('dist/runners/audit-playwright.js')}`,
    `--output=${join(folder, 'output')}`,
    '--update-snapshots=none',
    '--retries=0',
    '--max-failures=0',
    '--trace=off',
    // A shard may have no test. An audit without any is refused later.
    '--pass-with-no-tests',
  ]
  return {
    name: 'Playwright',
    prepare: [scriptOf(cwd, PLAYWRIGHT_BDD, 'bddgen'), ...configArgs],
    run: [scriptOf(cwd, '@playwright/test', 'playwright'), 'test', ...args, ...safety],
  }
}

/** WebdriverIO's flags can only add reporters, so it gets a configuration that wraps the project's. */
function webdriverioCommands(cwd: string, args: readonly string[], folder: string): AuditCommands {
  const { config: ownConfig, args: otherArgs } = splitOffWdioConfig(cwd, args)
  const unsafe = otherArgs.find((arg) => UNSAFE_FOR_WEBDRIVERIO.test(arg))
  if (unsafe !== undefined)
    throw new UserError(
      `An audit writes no report or snapshot, and retries nothing. Leave out ${unsafe}.`,
    )

  const importOf = (path: string): string => JSON.stringify(pathToFileURL(path).href)
  const lines = [
    `import { configForAudit } from ${importOf(ownFile('dist/runners/audit-webdriverio.js'))}`,
    `import * as own from ${importOf(ownConfig)}`,
    `export const config = configForAudit(own, ${JSON.stringify(ownConfig)})`,
  ]
  // The ending makes WebdriverIO load its TypeScript support, which the project's file may need.
  const wrapper = join(folder, 'wdio.conf.mts')
  writeFileSync(wrapper, `${lines.join('\n')}\n`)
  return {
    name: 'WebdriverIO',
    run: [scriptOf(cwd, '@wdio/cli', 'wdio'), 'run', wrapper, ...otherArgs],
  }
}

/** These flags would win over the configuration. */
const UNSAFE_FOR_WEBDRIVERIO =
  /^(?:-[rs]$|--(?:reporters|updateSnapshots|specFileRetries|cucumberOpts\.(?:format|publish|retry))\b)/
