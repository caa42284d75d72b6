// Finds a package that is installed for a folder.
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { readJson } from '../files/read-file.js'
import { findUpward } from './project.js'

export interface InstalledPackage {
  /** Its package.json. Under Plug'n'Play that lies in an archive, which only Yarn's Node can read. */
  readonly manifestPath: string
  /** Its package.json in the nearest node_modules that has one, which any process can read. */
  readonly manifestInNodeModules: string | undefined
}

/**
 * Finds the package.json of a package that is installed for a folder. Undefined if it isn't
 * installed.
 */
export function findInstalledPackage(folder: string, name: string): InstalledPackage | undefined {
  // Under Plug'n'Play only Node's resolver finds a package.
  const resolved = resolveFrom(folder, `${name}/package.json`)
  // The resolver misses a package that doesn't export its package.json.
  const manifestInNodeModules = findUpward(folder, join('node_modules', name, 'package.json'))
  const manifestPath = resolved ?? manifestInNodeModules
  return manifestPath === undefined ? undefined : { manifestPath, manifestInNodeModules }
}

/** The version of a package that is installed for a folder. Undefined if it isn't installed. */
export function installedVersionOf(folder: string, name: string): string | undefined {
  const installed = findInstalledPackage(folder, name)
  if (!installed) return undefined
  const { version = '' } = readJson(installed.manifestPath) as { version?: string }
  return version
}

/** The file that `require(specifier)` would load in a folder. Undefined if that would fail. */
export function resolveFrom(folder: string, specifier: string): string | undefined {
  try {
    return createRequire(join(folder, 'package.json')).resolve(specifier)
  } catch {
    return undefined
  }
}
