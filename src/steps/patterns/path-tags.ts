// The tags to whose scenarios playwright-bdd keeps a definition.

/** Those in the names of a file and its folders. */
export function tagsInPath(path: string): string[] {
  return path.match(/@[^\s@./\\]+/g) ?? []
}

/** Those of its path and of `createBdd`'s option, as one text to compare. Nothing, where it has none. */
export function tagsOfDefinition(path: string, option: string | undefined): string | undefined {
  const all = [...tagsInPath(path), option ?? ''].filter((tags) => tags !== '')
  return all.length > 0 ? all.join(' and ') : undefined
}
