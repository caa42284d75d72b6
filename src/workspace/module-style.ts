// Whether new code must be TypeScript, an ES module or CommonJS.
import { dirname } from 'node:path'
import type { StubStyle } from '../steps/stubs/add-to-file.js'
import { findUpward, Project } from './project.js'
import { readJson } from './read-file.js'
import { UserError } from './user-error.js'

const TYPED = /\.[cm]?tsx?$/i

/** How code must be written to load from a file of this name, in this place. */
export function styleFor(path: string): StubStyle {
  if (TYPED.test(path)) return { typed: true, commonJs: false }
  if (/\.[cm]js$/i.test(path)) return { typed: false, commonJs: /\.cjs$/i.test(path) }
  const manifest = findUpward(dirname(path), 'package.json')
  const { type } = ((manifest === undefined ? {} : readJson(manifest)) ?? {}) as { type?: unknown }
  return { typed: false, commonJs: type !== 'module' }
}

/** True unless the project has definitions and all are JavaScript. */
export function usesTypeScript(cwd: string): boolean {
  try {
    const paths = [...new Project(cwd).definitionPaths('allow').values()]
    return paths.length === 0 || paths.some((path) => TYPED.test(path))
  } catch (error) {
    // The linter reports a bad configuration. A suggestion can do without it.
    if (error instanceof UserError) return true
    throw error
  }
}
