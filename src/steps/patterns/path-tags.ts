// The tags to whose scenarios playwright-bdd keeps a definition.

/** The tags in the names of a file and its folders: `@cart`, for `steps/@cart/add.ts`. */
export function tagsInPath(path: string): string[] {
  return path.match(/@[^\s@./\\]+/g) ?? []
}

/**
 * The tags of a definition's path and of `createBdd`'s option, as one text to compare. Nothing,
 * where there are none.
 */
export function tagsOfDefinition(path: string, option: string | undefined): string | undefined {
  const all = [...tagsInPath(path), option ?? ''].filter((tags) => tags !== '')
  return all.length > 0 ? all.join(' and ') : undefined
}
