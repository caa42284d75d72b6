// The oldest runners that the adapters work in. package.json accepts any version, since a narrower
// peer range would make npm move one that another package has locked.
import { CUCUMBER, PLAYWRIGHT_BDD } from './module-names.js'

const OLDEST = {
  [CUCUMBER]: { name: 'cucumber-js', version: '10.9' },
  [PLAYWRIGHT_BDD]: { name: 'playwright-bdd', version: '9.2' },
}

export function isBefore(version: string, other: string): boolean {
  return version.localeCompare(other, 'en', { numeric: true }) < 0
}

/** The message for a runner's version that is too old. Undefined, if it is new enough. */
export function whyTooOld(runner: keyof typeof OLDEST, version: string): string | undefined {
  const oldest = OLDEST[runner]
  if (!isBefore(version, oldest.version)) return undefined
  return `${oldest.name} ${version} is too old for Sumerish steps. Upgrade it, or the package that brings it, to ${oldest.version} or later.`
}
