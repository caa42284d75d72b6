/** The tags in the names of a file and its folders. playwright-bdd keeps its steps to those scenarios. */
export function tagsInPath(path: string): string | undefined {
  return path.match(/@[^\s@./\\]+/g)?.join(' ')
}
