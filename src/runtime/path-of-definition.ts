import { relative, resolve } from 'node:path'
import { fileURLToPath } from 'node:url'

/** Most definitions are in the same file as the definition before them. */
let latest = { uri: '', cwd: '', path: '' }

/** The path of a definition's file, from the working folder. */
export function pathOfDefinition(uri: string, cwd: string): string {
  if (latest.uri !== uri || latest.cwd !== cwd)
    latest = { uri, cwd, path: relative(cwd, toAbsolutePath(uri, cwd)) }
  return latest.path
}

/** For an ES module, cucumber-js up to 12.5 gives a URL that it has taken for a path: `file:/a/steps.mjs`. */
function toAbsolutePath(uri: string, cwd: string): string {
  const url = /^file:[/\\]+(.*)/s.exec(uri)?.[1]?.replaceAll('\\', '/')
  return url === undefined ? resolve(cwd, uri) : fileURLToPath(`file:///${url}`)
}
