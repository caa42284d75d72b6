// Whether TypeScript tells `null` from other values, which decides where new code needs a cast.
import { dirname } from 'node:path'
import { isBefore } from '../../steps/discovery/runner-versions.js'
import { readText } from '../files/read-file.js'
import { installedVersionOf } from '../project/installed-package.js'
import { findUpward } from '../project/project.js'
import { unlessUnreadable } from '../user-error.js'

const FIRST_STRICT_BY_DEFAULT = '6'

/** True also where it isn't certain, since a needless cast still compiles. */
export function checksNull(path: string): boolean {
  const config = findUpward(dirname(path), 'tsconfig.json')
  const text = config === undefined ? undefined : unlessUnreadable(() => readText(config).text)
  if (text === undefined) return true
  const uncommented = text.replace(/^\s*(?:\/\/|\/\*).*/gm, '')
  const settingOf = (name: string): string | undefined =>
    new RegExp(`"${name}"\\s*:\\s*(true|false)`).exec(uncommented)?.[1]
  const setting = settingOf('strictNullChecks') ?? settingOf('strict')
  if (uncommented.includes('"extends"')) return settingOf('strictNullChecks') !== 'false'
  if (setting !== undefined) return setting === 'true'
  const version = installedVersionOf(dirname(path), 'typescript')
  return version === undefined || !isBefore(version, FIRST_STRICT_BY_DEFAULT)
}
