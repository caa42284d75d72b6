import { nearest } from '../text/did-you-mean.js'
import { listOf } from '../text/lists.js'
import { withoutOurFrames } from './errors.js'
import { formatValue } from './format-value.js'

export interface Settings {
  /** The window of a `-will` step whose header has none, in milliseconds. 5,000 by default. */
  readonly within: number
  /** The same for a `-no-will` check. 1,000 by default. */
  readonly steadyFor: number
  /** The pause between two calls of a check, in milliseconds. 50 by default. */
  readonly interval: number
  /** Allows promises only from definitions with `-will`. Off by default. */
  readonly strictAsync: boolean
}

const DEFAULTS: Settings = { within: 5000, steadyFor: 1000, interval: 50, strictAsync: false }

export function settingOf<Name extends keyof Settings>(
  configured: Partial<Settings>,
  name: Name,
): Settings[Name] {
  return configured[name] ?? DEFAULTS[name]
}

/** Checks the `settings` that a user has passed to `configure`, and copies them into `configured`. */
export function applySettings(configured: Partial<Settings>, settings: Partial<Settings>): void {
  const isObject = Object(settings) === settings
  if (!isObject)
    throw withoutOurFrames(new TypeError('configure() takes an object, such as { within: 10000 }.'))
  for (const [name, value] of Object.entries(settings) as [string, unknown][]) {
    const restoresDefault = value === undefined && name in DEFAULTS
    if (restoresDefault) continue
    const problem = problemWithSetting(name, value)
    if (problem !== undefined) throw withoutOurFrames(new TypeError(`configure(): ${problem}`))
  }
  Object.assign(configured, settings)
}

/** What is wrong with a setting's name or value, if anything. */
function problemWithSetting(name: string, value: unknown): string | undefined {
  const names = Object.keys(DEFAULTS)
  if (!names.includes(name)) {
    const near = nearest(name, names)
    const remedy = near ? `Did you mean '${near}'?` : `Use ${listOf(names, 'or')}.`
    return `there is no setting '${name}'. ${remedy}`
  }
  if (name === 'strictAsync') {
    if (typeof value === 'boolean') return undefined
    return `'${name}' must be true or false, not ${formatValue(value)}.`
  }
  const isPositive = Number.isFinite(value) && Number(value) > 0
  const isNoPause = name === 'interval' && value === 0
  if (isPositive || isNoPause) return undefined
  return `'${name}' must be a number of milliseconds, such as 2000, not ${formatValue(value)}.`
}
