import { relative, sep } from 'node:path'

/** A path from a folder, with forward slashes on every system. */
export function portablePath(folder: string, path: string): string {
  return relative(folder, path).replaceAll(sep, '/')
}
