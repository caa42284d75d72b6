import { readdirSync, realpathSync, statSync, type Stats } from 'node:fs'
import { join, resolve, sep } from 'node:path'
import libraries from '../lazy-libraries.cjs'
import { explainingFailure, errorCodeOf } from '../user-error.js'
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
    for (const match of globMatches(withSlashes(pattern), root)) {
      const file = resolve(match)
      if (statOf(file)?.isDirectory()) walk(file, search, found, seenFolders)
      else if (search.inGlob(file, pattern)) addFile(found, realPathOf(file), file)
    }
  }
  return found
}

/** The files and folders that a glob matches, as Cucumber would find them: in any letter case. */
function globMatches(glob: string, cwd: string): string[] {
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
  // `(a|b)` is first taken as part of a name, and as a choice only if that finds nothing.
  const literalMatches = globSync(withLiteralBrackets(glob), options)
  if (literalMatches.length > 0) return literalMatches.sort()
  return globSync(glob, options).sort()
}

/** The path with every link followed, or the path as it is where that fails. */
export function realPathOf(path: string): string {
  try {
    return realpathSync.native(path)
  } catch {
    // A broken link keeps its name, so that reading it fails aloud.
    return path
  }
}

/** A file's or folder's stats. Undefined if the path doesn't exist or can't be reached. */
export function statOf(path: string): Stats | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false })
  } catch {
    return undefined
  }
}

/** Adds a file to a set. If it is reached by several names, its own name wins over a link's. */
export function addFile(files: FileSet, realPath: string, path: string): void {
  const isOwnName = realPath === path
  if (isOwnName || !files.has(realPath)) files.set(realPath, path)
}

/**
 * Adds to `found` the files below a folder that the search wants. `seen` holds the folders walked
 * so far, since links can form a circle. tinyglobby isn't used: it skips an unreadable folder in
 * silence, which would be a false pass.
 */
function walk(folder: string, search: Search, found: FileSet, seen: Set<string>): void {
  const real = realPathOf(folder)
  if (seen.has(real)) return
  seen.add(real)
  const entries = explainingFailure('read', folder, () =>
    readdirSync(folder, { withFileTypes: true }),
  )
  // Links come last, so that a folder is walked under its own name and not under a link's.
  entries.sort((a, b) => Number(a.isSymbolicLink()) - Number(b.isSymbolicLink()))
  const prefix = join(folder, sep)
  for (const entry of entries) {
    const { name } = entry
    if (name.startsWith('.') || name === 'node_modules') continue
    const path = prefix + name
    const isLink = entry.isSymbolicLink()
    const target = isLink ? statOf(path) : entry
    if (target?.isDirectory()) {
      walk(path, search, found, seen)
      continue
    }
    if (!search.inFolder(name)) continue
    if (entry.isFile()) addFile(found, real + sep + name, path)
    else if (isLink && !isLinkLoop(path)) addFile(found, realPathOf(path), path)
  }
}

/**
 * Whether a link only leads back to itself. No file is behind such a link, so it can be skipped.
 */
function isLinkLoop(path: string): boolean {
  try {
    statSync(path)
    return false
  } catch (error) {
    return errorCodeOf(error) === 'ELOOP'
  }
}
