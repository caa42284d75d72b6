import { relative, resolve } from 'node:path'
import { fileURLToPath } from 'node:url'

/** From the working folder. For an ES module, cucumber-js up to 12.5 gives a URL that it has taken for a path. */
export function pathOfDefinition(uri: string, cwd: string): string {
  const url = /^file:[/\\]+(.*)/s.exec(uri)?.[1]?.replaceAll('\\', '/')
  return relative(cwd, url === undefined ? resolve(cwd, uri) : fileURLToPath(`file:///${url}`))
}
