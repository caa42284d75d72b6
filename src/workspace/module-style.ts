import { dirname } from 'node:path'
import type { StubStyle } from '../steps/stubs/add.js'
import { findUpward } from './project.js'
import { readJson } from './read.js'

/** How code must be written to load from a file of this name, in this place. */
export function styleFor(path: string): StubStyle {
  if (/\.[cm]?tsx?$/i.test(path)) return { typed: true, commonJs: false }
  if (/\.[cm]js$/i.test(path)) return { typed: false, commonJs: /\.cjs$/i.test(path) }
  const manifest = findUpward(dirname(path), 'package.json')
  const { type } = ((manifest === undefined ? {} : readJson(manifest)) ?? {}) as { type?: unknown }
  return { typed: false, commonJs: type !== 'module' }
}
