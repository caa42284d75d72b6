import { readdirSync, realpathSync, statSync, type Stats } from 'node:fs'
import { join, resolve, sep } from 'node:path'
import libraries from '../lazy-libraries.cjs'
import { attempt, codeOf } from '../user-error.js'
import { withLiteralBrackets, withSlashes } from './globs.js'

export interface Search {
  /** Whether a file found in a folder belongs. */
  readonly inFolder: (name: string) => boolean
  /** Whether a file that a glob matches belongs. A file that is named outright always does. */
  readonly inGlob: (name: string, glob: string) => boolean
}

/** Absolute paths, as they were reached, by their real paths: a file with two names is one file. */
export type FileSet = Map<string, string>

/** The files that one file name, folder name or glob stands for. A name that exists is no glob. */
export function findFiles(pattern: string, root: string, search: Search): FileSet {
  const found: FileSet = new Map()
  const path = resolve(root, pattern)
  const stats = statOf(path)
  if (stats?.isDirectory()) walk(path, search, found, new Set())
  else if (stats) found.set(realPathOf(path), path)
  else {
    const seenFolders = new Set<string>()
    for (const match of matchesOf(withSlashes(pattern), root)) {
      const file = resolve(match)
      if (statOf(file)?.isDirectory()) walk(file, search, found, seenFolders)
      else if (search.inGlob(file, pattern)) addFile(found, realPathOf(file), file)
    }
  }
  return found
}

/** What Cucumber would find. Any letter case counts, and where nothing is found, brackets group. */
function matchesOf(glob: string, cwd: string): string[] {
  const ignore = glob.includes('node_modules') ? [] : ['**/node_modules/**']
  const options = {
    cwd,
    ignore,
    absolute: true,
    onlyFiles: false,
    expandDirectories: false,
    caseSensitiveMatch: false,
  }
  const { globSync } = libraries.tinyglobby()
  const exact = globSync(withLiteralBrackets(glob), options)
  return (exact.length > 0 ? exact : globSync(glob, options)).sort()
}

export function realPathOf(path: string): string {
  try {
    return realpathSync.native(path)
  } catch {
    // A broken link keeps its name, so that reading it fails aloud.
    return path
  }
}

/** Nothing, where the path doesn't exist or can't be reached. */
export function statOf(path: string): Stats | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false })
  } catch {
    return undefined
  }
}

/** A file's own name wins over that of a link to it. */
export function addFile(found: FileSet, real: string, path: string): void {
  if (real === path || !found.has(real)) found.set(real, path)
}

// Not tinyglobby's walk: that skips a folder it can't read in silence, which would be a false pass.
function walk(folder: string, search: Search, found: FileSet, seen: Set<string>): void {
  const real = realPathOf(folder)
  if (seen.has(real)) return
  seen.add(real)
  const entries = attempt('read', folder, () => readdirSync(folder, { withFileTypes: true }))
  // Links come last, so that a folder is walked under its own name and not under a link's.
  entries.sort((a, b) => Number(a.isSymbolicLink()) - Number(b.isSymbolicLink()))
  const prefix = join(folder, sep)
  for (const entry of entries) {
    const { name } = entry
    if (name.startsWith('.') || name === 'node_modules') continue
    const path = prefix + name
    const isLink = entry.isSymbolicLink()
    if ((isLink ? statOf(path) : entry)?.isDirectory()) walk(path, search, found, seen)
    else if (isLink && search.inFolder(name) && !isLinkLoop(path))
      addFile(found, realPathOf(path), path)
    else if (entry.isFile() && search.inFolder(name)) addFile(found, real + sep + name, path)
  }
}

/** A link that only leads to itself hides no file. */
function isLinkLoop(path: string): boolean {
  try {
    statSync(path)
    return false
  } catch (error) {
    return codeOf(error) === 'ELOOP'
  }
}
