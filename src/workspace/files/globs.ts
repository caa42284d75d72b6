// Globs as Cucumber and git read them, in the syntax of the library that matches them.
import { relative, resolve, sep } from 'node:path'
import libraries from '../lazy-libraries.cjs'

/**
 * Escapes round brackets and bars, which are plain text to Cucumber and git: `a (1)` gives `a
 * \(1\)`. An extended glob such as `@(a|b)` stays as it is.
 */
export function withLiteralBrackets(glob: string): string {
  // Extended globs and escaped characters are matched too, but only so as to pass over them.
  return glob.replace(/[@+*?!]\([^()]*\)|\\.|[()|]/g, (match) => {
    const isBareBracketOrBar = match.length === 1
    return isBareBracketOrBar ? `\\${match}` : match
  })
}

/**
 * On Windows, turns a glob's backslashes into slashes: there they part folders, and escape nothing.
 */
export function withSlashes(glob: string, separator: string = sep): string {
  return separator === '\\' ? glob.replaceAll('\\', '/') : glob
}

/** Whether some paths, folders or globs, which start from `root`, stand for a file. It needn't exist. */
export function wouldTakeIn(patterns: readonly string[], root: string, path: string): boolean {
  return patterns.some((pattern) => {
    const fromPattern = relative(resolve(root, pattern.replace(/(?::\d+)+$/, '')), path)
    if (!fromPattern.startsWith(`..${sep}`)) return true
    const glob = withLiteralBrackets(withSlashes(pattern)).replace(/^\.\//, '')
    const matches = libraries.picomatch()([glob, `${glob}/**`], { nocase: true })
    return matches(withSlashes(relative(root, path))) || matches(withSlashes(path))
  })
}
