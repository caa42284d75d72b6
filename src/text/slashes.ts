/** A path with forward slashes, whichever system wrote it. */
export function withForwardSlashes(path: string): string {
  return path.replaceAll('\\', '/')
}
