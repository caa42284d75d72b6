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
  // Spaces at an entry's end count only if escaped.
  const trimmed = globs.map((glob) => glob.replace(/(?<!\\) +$/, ''))
  const entries = trimmed.filter((glob) => !glob.startsWith('#')).map(toEntry)
  const isIgnored = (path: string, isFolder: boolean): boolean => {
    const lastMatch = entries.findLast(
      ({ matches, onlyFolders }) => (isFolder || !onlyFolders) && matches(path),
    )
    return lastMatch !== undefined && !lastMatch.reincludes
  }
  return (file) => {
    // As in git, nothing below an ignored folder can be taken back in. So for `a/b/c.feature`, the
    // folders `a` and `a/b` are tested first.
    const names = file.split('/')
    for (let depth = 1; depth < names.length; depth++) {
      if (isIgnored(names.slice(0, depth).join('/'), true)) return true
    }
    return isIgnored(file, false)
  }
}

/** Reads one line of the list, such as `drafts/`, `/old/**` or `!keep.feature`. */
function toEntry(entry: string): Entry {
  const reincludes = entry.startsWith('!')
  const glob = (reincludes ? entry.slice(1) : entry).replace(/\/$/, '')
  // A glob with a slash starts at the root, with or without `/` or `./`. Others match at any depth.
  const fromRoot = glob.includes('/') ? glob.replace(/^\.?\//, '') : `**/${glob}`
  // `a/**` is what is in `a`, but picomatch would match `a` itself too.
  const contentsOnly = fromRoot.replace(/\/\*\*$/, '/**/*')
  // The entry `./` has no text left by now, and stands for everything.
  const pattern = withLiteralBrackets(contentsOnly) || '**'
  const matches = libraries.picomatch()(pattern, {
    dot: true,
    nonegate: true,
    posix: true,
    literalBrackets: false,
  })
  return { matches, reincludes, onlyFolders: entry.endsWith('/') }
}
