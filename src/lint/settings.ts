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

/**
 * The settings that a configuration's `rules` come to, with the defaults filled in. It throws on an
 * unknown rule.
 */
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
  const contextFirst = rules['context-first']
  const undefinedStep = rules['undefined-step']
  const asksForHeader = typeof contextFirst === 'object' && contextFirst[1]?.require === true
  const bindEnglish = typeof undefinedStep === 'object' && undefinedStep[1]?.english === true
  const requireHeader = asksForHeader && severities.has('context-first')
  return { severities, requireHeader, bindEnglish }
}

/**
 * The project's rules, widened for a review: English steps are bound too, and steps with an unknown
 * definition are reported. A review fails no build, so it can afford to show more.
 */
export function rulesForReview(rules: RuleSettings = {}): RuleSettings {
  const { severities } = toSettings(rules)
  return {
    ...rules,
    'undefined-step': [severities.get('undefined-step') ?? 'off', { english: true }],
    'unchecked-step': severities.get('unchecked-step') ?? 'warning',
  }
}
