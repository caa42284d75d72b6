// Globs as Cucumber and git read them, in the syntax of the library that matches them.
import { sep } from 'node:path'

/** To Cucumber and git, a bracket or a bar is plain text, unless it belongs to an extended glob such as `@(a|b)`. */
export function withLiteralBrackets(glob: string): string {
  return glob.replace(/[@+*?!]\([^()]*\)|\\.|[()|]/g, (part) =>
    part.length === 1 ? `\\${part}` : part,
  )
}

/** On Windows a backslash parts folders, and escapes nothing. */
export function withSlashes(glob: string, separator: string = sep): string {
  return separator === '\\' ? glob.replaceAll('\\', '/') : glob
}
