// Whether new code must be TypeScript, an ES module or CommonJS.
import { dirname } from 'node:path'
import { isTypeScript } from '../../steps/definitions/source-definition.js'
import type { StubStyle } from '../../steps/stubs/add-to-file.js'
import { unlessUnreadable } from '../user-error.js'
import { nearestManifest } from './manifest.js'
import { Project } from './project.js'

/**
 * Whether the file at a path is TypeScript, an ES module or CommonJS: by its ending, or else by its
 * package's `type`.
 */
export function styleFor(path: string): StubStyle {
  if (isTypeScript(path)) return { typed: true, commonJs: false }
  if (/\.cjs$/i.test(path)) return { typed: false, commonJs: true }
  if (/\.mjs$/i.test(path)) return { typed: false, commonJs: false }
  return { typed: false, commonJs: nearestManifest(dirname(path)).type !== 'module' }
}

/**
 * Whether to suggest code in TypeScript: yes, unless the project has definitions and all are
 * JavaScript.
 */
export function usesTypeScript(cwd: string): boolean {
  // The linter reports a bad configuration. A suggestion can do without it.
  const files = unlessUnreadable(() => new Project(cwd).definitionPaths('allow'))
  if (!files || files.size === 0) return true
  return [...files.values()].some(isTypeScript)
}
