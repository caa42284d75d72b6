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
    | (Name extends 'undefined-step' ? readonly [Level, { readonly english?: boolean }] : never)
}

export interface LintSettings {
  /** A rule that is off has no entry. */
  readonly severities: ReadonlyMap<RuleName, Severity>
  readonly requireHeader: boolean
  /** Whether English steps are bound too. */
  readonly bindEnglish: boolean
}

export function toSettings(rules: RuleSettings = {}): LintSettings {
  const unknown = Object.keys(rules).find((name) => !isRuleName(name))
  if (unknown !== undefined) {
    throw new RangeError(`There is no rule '${unknown}'. The rules are ${RULE_NAMES.join(', ')}.`)
  }
  const severities = new Map<RuleName, Severity>()
  for (const { name, severity, offByDefault } of RULES) {
    const setting = rules[name] ?? (offByDefault ? 'off' : severity)
    const level = typeof setting === 'string' ? setting : setting[0]
    if (level !== 'off') severities.set(name, level === 'warn' ? 'warning' : level)
  }
  // A setting with options is a list, such as `['error', { require: true }]`.
  const header = rules['context-first']
  const binding = rules['undefined-step']
  return {
    severities,
    requireHeader:
      severities.has('context-first') && typeof header === 'object' && header[1]?.require === true,
    bindEnglish: typeof binding === 'object' && binding[1]?.english === true,
  }
}

/** A review gates nothing, so it also shows what is known of English steps, and what is unknown. */
export function rulesForReview(rules: RuleSettings = {}): RuleSettings {
  const { severities } = toSettings(rules)
  return {
    ...rules,
    'undefined-step': [severities.get('undefined-step') ?? 'off', { english: true }],
    'unchecked-step': severities.get('unchecked-step') ?? 'warning',
  }
}
