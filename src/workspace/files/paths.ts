import { relative, sep } from 'node:path'

/** A path from a folder, with forward slashes on every system. */
export function portablePath(folder: string, path: string): string {
  return relative(folder, path).replaceAll(sep, '/')
}

/** A path for a new file that a configured file, folder or glob takes in. `ending` is for a folder. */
export function pathTakenInBy(pattern: string, stem: string, ending = 'ts'): string {
  const hasFileEnding = /\.\{?(?:[cm]?[jt]s|feature)\b[^/]*$/.test(pattern)
  if (!hasFileEnding) return `${pattern.replace(/\/?\*.*|\/$/, '')}/${stem}.${ending}`
  // `**/` goes, and braces give their first choice. A `*` in the file's name becomes the stem, and
  // any other becomes `steps`: `test/*/**/*.{ts,js}` gives `test/steps/<stem>.ts`.
  return pattern
    .replace(/\*\*\//g, '')
    .replace(/\{([^,}]*)[^}]*\}/g, '$1')
    .replace(/\*(?=[^/]*$)/, stem)
    .replaceAll('*', 'steps')
}
