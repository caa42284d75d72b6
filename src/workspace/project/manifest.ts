import { readJson } from '../files/read-file.js'
import { unlessUnreadable } from '../user-error.js'
import { findUpward } from './project.js'

/** The parts of a package.json that are read. Users write it, so none is sure to be there. */
export interface Manifest {
  readonly name?: string
  readonly type?: unknown
  readonly packageManager?: unknown
  readonly workspaces?: unknown
  readonly bin?: Record<string, unknown>
  readonly scripts?: Record<string, unknown>
  readonly dependencies?: Record<string, unknown>
  readonly devDependencies?: Record<string, unknown>
  readonly peerDependencies?: Record<string, unknown>
  readonly optionalDependencies?: Record<string, unknown>
}

/**
 * The nearest package.json from a folder up, or an empty manifest. Throws if the file isn't valid
 * JSON.
 */
export function nearestManifest(folder: string): Manifest {
  const path = findUpward(folder, 'package.json')
  if (path === undefined) return {}
  return readJson(path) ?? {}
}

/** The package.json at a path. Empty if the file is missing or can't be read. */
export function manifestIfAny(path: string): Manifest {
  return unlessUnreadable(() => readJson(path)) ?? {}
}
