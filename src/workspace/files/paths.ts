import { relative, sep } from 'node:path'

/** A path from a folder, with forward slashes on every system. */
export function portablePath(folder: string, path: string): string {
  return relative(folder, path).replaceAll(sep, '/')
}

/**
 * Makes up a path for a new file, such that a configured file, folder or glob takes it in. With the
 * stem `cart`, both `steps` and `steps/*.{ts,js}` give `steps/cart.ts`. `ending` is used only if
 * the pattern has no ending of its own.
 */
export function newPathMatching(pattern: string, stem: string, ending = 'ts'): string {
  // Such as `.ts`, `.{js,mjs}` or `.feature`.
  const hasFileEnding = /\.\{?(?:[cm]?[jt]s|feature)\b[^/]*$/.test(pattern)
  if (!hasFileEnding) {
    // The folder is what comes before the first `*`, without a slash at its end.
    const folder = pattern.replace(/\/?\*.*|\/$/, '')
    return `${folder}/${stem}.${ending}`
  }
  const withoutAnyDepth = pattern.replaceAll('**/', '')
  // `{ts,js}` gives `ts`.
  const withFirstChoices = withoutAnyDepth.replace(/\{([^,}]*)[^}]*\}/g, '$1')
  // A `*` in the file's name becomes the stem. Any other `*` needs some name too.
  const withStem = withFirstChoices.replace(/\*(?=[^/]*$)/, stem)
  return withStem.replaceAll('*', 'steps')
}
