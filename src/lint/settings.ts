// The level of each rule, from the configuration and the defaults.
import type { Severity } from '../grammar/rule.js'
import { isRuleName, RULE_NAMES, RULES, type RuleName } from './rules/index.js'

/** `warn` is ESLint's word for `warning`. */
export const LEVELS = ['error', 'warning', 'warn', 'off'] as const
export type Level = (typeof LEVELS)[number]

export type RuleSettings = {
  readonly [Name in RuleName]?:
    | Level
    | readonly [Level]
    | (Name extends 'context-first' ? readonly [Level, { readonly require?: boolean }] : never)
}

export interface LintSettings {
  /** A rule that is off has no entry. */
  readonly severities: ReadonlyMap<RuleName, Severity>
  readonly requireHeader: boolean
}

export function toSettings(rules: RuleSettings = {}): LintSettings {
  const unknown = Object.keys(rules).find((name) => !isRuleName(name))
  if (unknown !== undefined) {
    throw new RangeError(`There is no rule '${unknown}'. The rules are ${RULE_NAMES.join(', ')}.`)
  }
  const severities = new Map<RuleName, Severity>()
  for (const { name, severity } of RULES) {
    const setting = rules[name] ?? severity
    const level = typeof setting === 'string' ? setting : setting[0]
    if (level !== 'off') severities.set(name, level === 'warn' ? 'warning' : level)
  }
  const header = rules['context-first']
  const options = typeof header === 'object' ? header[1] : undefined
  return { severities, requireHeader: severities.has('context-first') && options?.require === true }
}
