// This package's own files. The path up to them is the same from src/, dist/ and the bundles.
import { readFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'

/** The absolute path of a file of this package, such as `ownFile('package.json')`. */
export function ownFile(path: string): string {
  return fileURLToPath(new URL(`../../${path}`, import.meta.url))
}

/** The version of this package. */
export function version(): string {
  const manifest = readFileSync(ownFile('package.json'), 'utf8')
  return (JSON.parse(manifest) as { version: string }).version
}
