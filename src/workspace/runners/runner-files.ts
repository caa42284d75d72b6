// The files that it takes to start a project's runner.
import { dirname, join, resolve } from 'node:path'
import { whyTooOld } from '../../steps/discovery/runner-versions.js'
import { statOf } from '../files/find-files.js'
import { findInstalledPackage, installedVersionOf } from '../project/installed-package.js'
import { manifestIfAny } from '../project/manifest.js'
import { packageManagerOf, usesPlugAndPlay } from '../project/package-manager.js'
import { UserError } from '../user-error.js'
import { WEBDRIVERIO_CONFIGS } from './choose-runner.js'

/** Throws unless a recent enough runner is installed for the folder. */
export function requireRunner(name: Parameters<typeof whyTooOld>[0], folder: string): void {
  const version = installedVersionOf(folder, name)
  if (version === undefined) throw notInstalled(name, folder)
  const refusal = whyTooOld(name, version)
  if (refusal !== undefined) throw new UserError(refusal)
}

export function notInstalled(name: string, folder: string): UserError {
  return new UserError(
    `${name} is not installed here. Run this in the folder where you run the suite, after '${packageManagerOf(folder).install}'.`,
  )
}

/**
 * The file behind a program in the `bin` of an installed package, such as `wdio` of `@wdio/cli`.
 */
export function scriptOf(cwd: string, packageName: string, program: string): string {
  const installed = findInstalledPackage(cwd, packageName)
  // Under Plug'n'Play, only a process that Yarn has started can load a package.
  const isStartedByYarn = process.versions.pnp !== undefined
  const manifestPath = isStartedByYarn ? installed?.manifestPath : installed?.manifestInNodeModules
  if (manifestPath === undefined && !isStartedByYarn && usesPlugAndPlay(cwd))
    throw new UserError(
      `The editor can't start a runner under Plug'n'Play. Run 'yarn ${program}' in a terminal.`,
    )
  const script = manifestPath === undefined ? undefined : manifestIfAny(manifestPath).bin?.[program]
  if (manifestPath === undefined || typeof script !== 'string')
    throw new UserError(
      `${packageName} is not installed for ${cwd}. Install it there, to run a scenario.`,
    )
  return join(dirname(manifestPath), script)
}

export function wdioConfigIn(cwd: string): string {
  const name = WEBDRIVERIO_CONFIGS.find((config) => statOf(join(cwd, config)))
  if (name === undefined)
    throw new UserError(
      `${cwd} has no wdio.conf.js. Go to the folder that has WebdriverIO's configuration.`,
    )
  return name
}

/** Parts the arguments of `wdio run` into the configuration's full path and the others. */
export function splitOffWdioConfig(
  cwd: string,
  args: readonly string[],
): { config: string; args: readonly string[] } {
  const [first = '', ...rest] = args
  const namesConfig = /\.[cm]?[jt]s$/.test(first) && !first.startsWith('-')
  if (namesConfig) return { config: resolve(cwd, first), args: rest }
  return { config: resolve(cwd, wdioConfigIn(cwd)), args }
}
