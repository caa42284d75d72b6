// Whether new code must be TypeScript, an ES module or CommonJS.
import { dirname } from 'node:path'
import { isTypeScript } from '../../steps/definitions/source-definition.js'
import type { StubStyle } from '../../steps/stubs/add-to-file.js'
import { unlessUnreadable } from '../user-error.js'
import { nearestManifest } from './manifest.js'
import { Project } from './project.js'

/** How code must be written to load from a file of this name, in this place. */
export function styleFor(path: string): StubStyle {
  if (isTypeScript(path)) return { typed: true, commonJs: false }
  if (/\.[cm]js$/i.test(path)) return { typed: false, commonJs: /\.cjs$/i.test(path) }
  return { typed: false, commonJs: nearestManifest(dirname(path)).type !== 'module' }
}

/** True unless the project has definitions and all are JavaScript. */
export function usesTypeScript(cwd: string): boolean {
  // The linter reports a bad configuration. A suggestion can do without it.
  const paths =
    unlessUnreadable(() => [...new Project(cwd).definitionPaths('allow').values()]) ?? []
  return paths.length === 0 || paths.some(isTypeScript)
}
