// Where the files that definitions import come from.
import type { SourceFile } from '../definitions/source-definition.js'

export interface ResolvedModule {
  /** The same for every name of one file. */
  readonly path: string
  /** Nothing, where it can't be read. */
  readonly read: () => SourceFile | undefined
  /** False for a dependency that has nothing to do with steps. It is read only for its constants. */
  readonly mayHoldSteps: boolean
  /** Whether it belongs to another package than the file that imports it. */
  readonly inOtherPackage: boolean
}

/** `other` is what has no code to read, such as `node:fs`. */
export type Resolution = ResolvedModule | 'missing' | 'other'

export type Resolve = (from: string, specifier: string, how: 'import' | 'require') => Resolution

const ENDINGS = ['.ts', '.mts', '.cts', '.tsx', '.js', '.mjs', '.cjs', '.jsx']

/**
 * A `Resolve` that follows relative imports among the given files. It is for the library, which
 * touches no disk.
 */
export function resolveAmong(files: readonly SourceFile[]): Resolve {
  const byPath = new Map(files.map((file) => [joinPath('', file.path), file]))
  return (from, specifier) => {
    const isRelative = /^\.\.?(?:\/|$)/.test(specifier)
    if (!isRelative) return 'other'
    const folderWithSlash = from.replace(/[^/\\]*$/, '')
    const path = joinPath(folderWithSlash, specifier)
    // Any ending is tried, since TypeScript writes `./a.js` for `a.ts`.
    const withoutEnding = path.replace(/\.[cm]?[jt]sx?$/, '')
    const stems = [withoutEnding, `${path}/index`]
    const guesses = [path, ...stems.flatMap((stem) => ENDINGS.map((ending) => stem + ending))]
    const file = guesses.map((guess) => byPath.get(guess)).find(Boolean)
    return file
      ? { path: file.path, read: () => file, mayHoldSteps: true, inOtherPackage: false }
      : 'other'
  }
}

/**
 * Joins a path to a folder, with forward slashes: `a/b/` and `../c` give `a/c`. `folder` must be
 * empty or end in a slash.
 */
function joinPath(folder: string, path: string): string {
  const parts: string[] = []
  for (const part of (folder + path).split(/[/\\]/)) {
    const canGoUp = parts.length > 0 && parts.at(-1) !== '..'
    // An empty part at the start is the root of an absolute path.
    const isNeedless = part === '.' || (part === '' && parts.length > 0)
    if (part === '..' && canGoUp) parts.pop()
    else if (!isNeedless) parts.push(part)
  }
  return parts.join('/')
}
