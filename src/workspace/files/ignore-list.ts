// The configuration's `ignore`, read as a .gitignore. Braces work too, as in the other globs.
import libraries from '../lazy-libraries.cjs'
import { withLiteralBrackets } from './globs.js'

interface Entry {
  readonly matches: (path: string) => boolean
  readonly reincludes: boolean
  readonly onlyFolders: boolean
}

/** A test of whether a file is ignored. Entries and paths start from one folder, with forward slashes. */
export function ignoreList(globs: readonly string[]): (file: string) => boolean {
  // Reversed, since the last entry that matches decides. Spaces at an entry's end count only if escaped.
  const entries = globs
    .filter((glob) => !glob.startsWith('#'))
    .map((glob) => toEntry(glob.replace(/(?<!\\) +$/, '')))
    .reverse()
  const isIgnored = (path: string, isFolder: boolean): boolean =>
    entries.find(({ matches, onlyFolders }) => (isFolder || !onlyFolders) && matches(path))
      ?.reincludes === false
  // As in git, nothing below an ignored folder can be taken back in.
  return (file) =>
    file
      .split('/')
      .some((_, index, parts) =>
        isIgnored(parts.slice(0, index + 1).join('/'), index < parts.length - 1),
      )
}

function toEntry(entry: string): Entry {
  const reincludes = entry.startsWith('!')
  const glob = (reincludes ? entry.slice(1) : entry).replace(/\/$/, '')
  // Without a slash it matches at any depth. `a/**` is what is in `a`, and not `a` itself.
  const fromRoot = glob.includes('/') ? glob.replace(/^\.?\//, '') : `**/${glob}`
  const anchored = fromRoot.replace(/\/\*\*$/, '/**/*')
  const matches = libraries.picomatch()(withLiteralBrackets(anchored) || '**', {
    dot: true,
    nonegate: true,
    posix: true,
    literalBrackets: false,
  })
  return { matches, reincludes, onlyFolders: entry.endsWith('/') }
}
